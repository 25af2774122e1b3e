#include "ui/figures/export/slides.h"

#include "core/derivation/chapters.h"
#include "core/input_error.h"
#include "core/symbolic/commentary.h"
#include "core/symbolic/mason.h"
#include "core/symbolic/simplify.h"
#include "core/tr.h"
#include "ui/figures/drawing/caption.h"
#include "ui/figures/drawing/reduction_figure.h"
#include "ui/figures/export/chart_pieces.h"
#include "ui/figures/export/derivation_pieces.h"
#include "ui/figures/export/parameter_table.h"
#include "ui/figures/export/slide.h"
#include <QSet>
#include <numeric>

namespace scatterflow {
namespace {

/// Adds those that the slide does not have yet.
void remind(Slide& slide, const std::vector<Equation>& reminders)
{
    constexpr std::size_t mostEquations = 40;
    slide.firstFaint = slide.equations.size();
    for (const Equation& reminder : reminders) {
        if (std::ranges::none_of(slide.equations,
                                 [&](const Equation& each) { return areAlike(each.left, reminder.left); }))
            slide.equations.push_back(reminder);
    }
    if (slide.equations.size() > mostEquations) {
        slide.equations.resize(mostEquations);
        slide.text += u' ' + Tr::tr("The derivation's text defines the other names.");
    }
}

constexpr std::size_t mostNodesOnSlide = 100;
constexpr std::size_t mostAbbreviations = 8;

std::vector<Equation> definitionsOf(const Derivation& derivation, const Formula& user)
{
    std::vector<Equation> equations;
    for (const std::size_t index : derivation.definitionsFor(user))
        equations.push_back(derivation.definitions[index].equation());
    return equations;
}

bool isCustomary(const Equation& definition, const Derivation& derivation)
{
    return derivation.definitions[derivation.definitionsFor(definition.left).back()].name.customary;
}

bool uses(const Formula& formula, const Formula& symbol)
{
    bool found = false;
    formula.forEachSymbol([&](const Name& name) { found = found || name.identifier == symbol.name().identifier; });
    return found;
}

Slide slideOfChapter(const Derivation& derivation, std::size_t index)
{
    const Chapter& chapter = derivation.chapters[index];
    const Narration narration = narrate(derivation, chapter);
    Slide slide{index == 0 ? narration.title : Tr::tr("Step %1: %2").arg(index).arg(narration.title), narration.text,
                narration.equations};
    if (derivation.modes)
        return slide;
    if (chapter.last + 1 < derivation.steps.size()) {
        remind(slide, otherLabels(derivation, chapter.last, narration));
        return slide;
    }
    // The last gain stands in full, in place of a name for it and of the equation that only repeats it.
    const Formula sink = Formula::symbol(derivation.nodes[derivation.sink()].name);
    std::erase_if(slide.equations, [&](const Equation& each) { return areAlike(each.left, sink); });
    slide.equations.push_back(derivation.reduced);
    const auto isUnused = [&derivation, all = slide.equations](const Equation& each) {
        return !derivation.definitionsFor(each.left).empty() &&
               std::ranges::none_of(all, [&](const Equation& other) { return uses(other.right, each.left); });
    };
    std::erase_if(slide.equations, isUnused);
    std::vector<Equation> reminders = definitionsOf(derivation, derivation.reduced.right);
    std::erase_if(reminders, [&](const Equation& each) { return !uses(derivation.reduced.right, each.left); });
    remind(slide, reminders);
    return slide;
}

Slide slideOfMason(const Derivation& derivation)
{
    const MasonsRule& mason = derivation.mason;
    Slide slide{Tr::tr("Mason's rule"), explainCaps(mason)};
    if (!mason.isComplete())
        return slide;
    Formula gains;
    for (std::size_t path = 0; path < mason.paths.size(); ++path)
        gains = gains +
                slide.equations.emplace_back(Equation{Formula::symbol(pathName(mason, path)), mason.paths[path].gain})
                    .right;
    for (std::size_t loop = 0; loop < mason.loops.size(); ++loop)
        gains = gains +
                slide.equations.emplace_back(Equation{Formula::symbol(loopName(mason, loop)), mason.loops[loop].gain})
                    .right;
    slide.equations.push_back({Formula::symbol(determinantName(mason)), determinantOf(mason)});
    for (std::size_t path = 0; path < mason.paths.size(); ++path)
        slide.equations.push_back({Formula::symbol(determinantName(mason, path)), determinantOf(mason, path)});
    slide.equations.push_back({derivation.reduced.left, quotientOf(mason)});
    std::vector<Equation> reminders = definitionsOf(derivation, gains);
    std::erase_if(reminders, [&](const Equation& each) { return isCustomary(each, derivation); });
    slide.firstFaint = slide.equations.size();
    slide.equations.insert(slide.equations.end(), reminders.begin(), reminders.end());
    return slide;
}

Slide slideOfResult(const Subject& subject, bool followsSteps)
{
    constexpr std::size_t longestFormula = 150;
    const Derivation& derivation = subject.derivation();
    std::vector<Equation> definitions = definitionsOf(derivation, derivation.formula);
    const auto abbreviations = static_cast<std::size_t>(
        std::ranges::count_if(definitions, [&](const Equation& each) { return !isCustomary(each, derivation); }));
    const bool isTooLong = subject.request().method == Method::Automatic &&
                           (abbreviations > mostAbbreviations || lengthOf(derivation.formula) > longestFormula);
    QStringList sentences;
    if (isTooLong)
        sentences << Tr::tr("The formula is too long for a slide; the derivation's text has it.");
    else if (followsSteps)
        sentences << explainFormula(derivation);
    if (const Complex value = derivation.solvedAt(subject.cursor).value; isFinite(value))
        sentences << Tr::tr("At %1 this is %2.")
                         .arg(formatEngineering(subject.cursor, "Hz", 6), valueText(derivation, value));
    Slide slide{Tr::tr("Result"), sentences.join(u' ').trimmed()};
    if (isTooLong)
        return slide;
    slide.equations = {{derivation.subject, derivation.formula}};
    if (const std::optional<Equation> product = productOfCascade(derivation.cascade))
        slide.equations.push_back(*product);
    std::stable_partition(definitions.begin(), definitions.end(),
                          [&](const Equation& each) { return uses(derivation.formula, each.left); });
    remind(slide, definitions);
    slide.firstFaint = 1;
    const auto sizeOf = [](std::size_t sum, const Equation& each) { return sum + each.right.size() + 3; };
    slide.size = std::accumulate(slide.equations.begin(), slide.equations.end(), std::size_t{0}, sizeOf) < 70 ? 40 : 29;
    return slide;
}

/// The names that the slides define and that no book has.
std::size_t abbreviationsOn(const std::vector<Slide>& slides, const Derivation& derivation)
{
    QSet<QString> defined;
    for (const Slide& slide : slides) {
        for (const Equation& equation : slide.equations)
            defined << (equation.left.kind() == Formula::Kind::Symbol ? equation.left.name().identifier : QString());
    }
    return static_cast<std::size_t>(std::ranges::count_if(derivation.definitions, [&](const Definition& each) {
        return !each.name.customary && defined.contains(each.name.identifier);
    }));
}

class Lecture {
public:
    Lecture(const Subject& subject, const Theme& colours)
        : m_subject(subject), m_diagram(subject.diagram()), m_colours(colours)
    {
    }

    Pieces slides(const SlideParts& parts)
    {
        using enum SlidePart;
        if (parts.contains(Title))
            addTitle();
        if (parts.contains(Circuit) && !m_diagram.blocks.empty())
            addCircuit();
        addGraphs(parts.contains(Flow), parts.contains(Steps));
        if (parts.contains(Mason))
            addMason();
        if (parts.contains(Result))
            addSlide(m_pieces, slideOfResult(m_subject, parts.contains(Steps)), m_colours);
        if (parts.contains(Plot))
            addPlot();
        if (m_pieces.empty())
            throw InputError(Tr::tr("none of the chosen parts has anything to show"));
        return std::move(m_pieces);
    }

private:
    [[nodiscard]] const Derivation& derivation() const { return m_subject.derivation(); }

    void addTitle()
    {
        const QString subject =
            Tr::tr("Derivation of %1").arg(DerivationPieces(m_diagram, derivation(), 0, m_colours).subject());
        const bool isTitled = !m_diagram.settings.title.trimmed().isEmpty();
        addTitleSlide(m_pieces, isTitled ? m_diagram.settings.title : subject, isTitled ? subject : QString(),
                      m_colours);
    }

    /// Where the values have no room beside their blocks, they are listed above.
    void addCircuitSlide(Slide slide, const Diagram& circuit, double leastHeight,
                         const std::function<void(QPainter&, double)>& paint)
    {
        constexpr double mostZoom = 2.6;
        constexpr qsizetype longestList = 520;
        const Netlist netlist = compileNetlist(circuit);
        const Routing routing = routeWires(circuit, netlist.nets);
        const Sheet sheet{.diagram = circuit, .netlist = netlist, .routing = routing, .isOnSlide = true};
        double zoom = 1;
        QRectF room = slide.roomForFigure(leastHeight);
        FigurePainter figure = fitted(room, mostZoom, paint, &zoom);
        QStringList values;
        for (const QStringList& row :
             slide.equations.empty() ? parameterTable(circuit, true).mid(1) : QList<QStringList>()) {
            if (const auto block = findBlock(circuit, row[0]);
                block && captionOf(sheet, *block, false, zoom, leastSlideType).lacksValues)
                values << row[0] + ": " + QString(row[2]).replace(u';', u',');
        }
        if (!values.isEmpty() && values.join("; ").size() <= longestList) {
            slide.text = (slide.text + u' ' + values.join("; ") + u'.').trimmed();
            room = slide.roomForFigure(leastHeight);
            figure = fitted(room, mostZoom, paint);
        }
        addSlide(m_pieces, slide, m_colours, room, figure);
    }

    [[nodiscard]] static DrawStyle styleAt(const Theme& colours, double zoom)
    {
        return {.colours = colours, .zoom = zoom, .weight = std::max(1.0, 1.2 / zoom), .leastType = leastSlideType};
    }

    void addCircuit()
    {
        struct Drawn {
            Diagram diagram;
            Netlist netlist = compileNetlist(diagram);
            Routing routing = routeWires(diagram, netlist.nets);
        };
        Diagram circuit = m_diagram;
        circuit.nodes.clear();
        circuit.branches.clear();
        const auto drawn = std::make_shared<const Drawn>(Drawn{circuit});
        addCircuitSlide({Tr::tr("Circuit")}, circuit, 300,
                        [drawn, &colours = m_colours](QPainter& painter, double zoom) {
                            drawCircuit(painter,
                                        {.diagram = drawn->diagram,
                                         .netlist = drawn->netlist,
                                         .routing = drawn->routing,
                                         .isOnSlide = true},
                                        styleAt(colours, zoom));
                        });
    }

    void addGraph(Slide slide, const Chapter& steps, const QRectF& room, bool marksChanges)
    {
        if (derivation().nodes.size() > mostNodesOnSlide)
            throw InputError(Tr::tr("a graph of more than %1 nodes cannot be read on a slide").arg(mostNodesOnSlide));
        const auto figure = std::make_shared<const ReductionFigure>(
            m_diagram, derivation(), steps, StepMarks{.changes = marksChanges, .room = room}, m_memo);
        const auto isUnlabelled = [](const ReductionFigure::Arc& arc) {
            return arc.role != ReductionFigure::Role::Gone && arc.label.place.area.isEmpty();
        };
        if (std::ranges::any_of(figure->arcs(), isUnlabelled) && figure->arcs().size() > 1)
            slide.remark = Tr::tr("Labels without room are left out.");
        addSlide(m_pieces, slide, m_colours, room, [figure, &colours = m_colours](QPainter& painter) {
            figure->draw(painter, {.colours = colours, .weight = 1.3}, {}, {});
        });
    }

    void addGraphs(bool flow, bool steps)
    {
        constexpr double leastHeight = 330;
        if (!flow && !steps)
            return;
        const Derivation& derived = derivation();
        if (derived.modes) {
            Slide whole{titleOf(Rule::Start)};
            remind(whole, otherLabels(derived, 0, {}));
            if (flow)
                addGraph(whole, {}, whole.roomForFigure(440), false);
            for (std::size_t index = 0; steps && index < derived.chapters.size(); ++index) {
                const auto figure = figureOf(m_diagram, derived, derived.chapters[index], {.room = {0, 0, 1, 1}});
                addCircuitSlide(slideOfChapter(derived, index), *figure->circuit(), 240,
                                [figure, &colours = m_colours](QPainter& painter, double zoom) {
                                    figure->draw(painter, styleAt(colours, zoom), {}, {});
                                });
            }
            return;
        }
        std::vector<Slide> slides;
        double top = 0;
        double bottom = std::numeric_limits<double>::max();
        for (std::size_t index = 0; index < (steps ? derived.chapters.size() : 1); ++index) {
            const QRectF own = slides.emplace_back(slideOfChapter(derived, index)).roomForFigure(leastHeight);
            top = std::max(top, own.top());
            bottom = std::min(bottom, own.bottom());
        }
        QRectF room = slides.front().roomForFigure(leastHeight);
        room.setTop(top);
        room.setHeight(std::max(leastHeight, bottom - top));
        for (std::size_t index = flow ? 0 : 1; index < slides.size(); ++index)
            addGraph(slides[index], derived.chapters[index], room, true);
    }

    void addMason()
    {
        const Slide slide = slideOfMason(derivation());
        const std::size_t step = derivation().setupSteps;
        if (derivation().modes)
            addSlide(m_pieces, slide, m_colours);
        else
            addGraph(slide, {step, step}, slide.roomForFigure(300), false);
    }

    void addPlot()
    {
        const FrequencyChart chart = m_subject.chart({&m_colours});
        if (chart.chart.lines.empty())
            return;
        const Slide slide{Tr::tr("Frequency response")};
        const QRectF room = slide.roomForFigure(0);
        // Its smallest type has 12 pixels, and a long legend takes room from the curves.
        const PrintedChart printable = printed(chart.chart, {});
        const double legend = plotPiece(printable, m_colours, 1, 300).bounds.height() - 300;
        const Piece plot = plotPiece(printable, m_colours, 1, std::max(120.0, room.height() / 1.5 - legend - 8));
        addSlide(m_pieces, slide, m_colours, room,
                 fitted(room, 1.5, [plot](QPainter& painter, double /*zoom*/) { plot.draw(painter); }));
    }

    const Subject& m_subject;
    const Diagram& m_diagram;
    const Theme& m_colours;
    std::shared_ptr<Sheet::Memo> m_memo = std::make_shared<Sheet::Memo>();
    Pieces m_pieces;
};

} // namespace

QStringList slidePartKeys()
{
    return {"title", "circuit", "flow", "steps", "mason", "result", "plot"};
}

QStringList slidePartTitles()
{
    return {Tr::tr("Title"),        Tr::tr("Circuit"), Tr::tr("Signal flow"), Tr::tr("Steps"),
            Tr::tr("Mason's rule"), Tr::tr("Result"),  Tr::tr("Plot")};
}

SlideParts usualSlideParts(const Subject& subject)
{
    using enum SlidePart;
    constexpr std::size_t mostWalks = 12;
    constexpr std::size_t mostBranches = 50;
    const Derivation& derivation = subject.derivation();
    SlideParts parts{Title, Result};
    if (!subject.diagram().blocks.empty())
        parts.insert(Circuit);
    if (subject.study.netlist().lacking.isEmpty())
        parts.insert(Plot);
    if (derivation.modes) {
        parts.insert(Steps);
        return parts;
    }
    std::vector<Slide> slides{slideOfResult(subject, false)};
    const bool isOpen = subject.request().method == Method::Automatic;
    const bool isTangled =
        derivation.nodes.size() > mostNodesOnSlide || derivation.network->graph.branches.size() > mostBranches;
    const auto offer = [&](SlidePart part, const std::vector<Slide>& more) {
        std::vector<Slide> all = slides;
        all.insert(all.end(), more.begin(), more.end());
        if (isOpen && (isTangled || abbreviationsOn(all, derivation) > mostAbbreviations))
            return;
        slides = std::move(all);
        parts.insert(part);
    };
    offer(Flow, {slideOfChapter(derivation, 0)});
    std::vector<Slide> steps;
    for (std::size_t index = 1; index < derivation.chapters.size(); ++index)
        steps.push_back(slideOfChapter(derivation, index));
    if (parts.contains(Flow))
        offer(Steps, steps);
    const MasonsRule& mason = derivation.mason;
    if (parts.contains(Flow) && mason.isComplete() && mason.paths.size() + mason.loops.size() <= mostWalks &&
        mason.sets.size() <= 2 * mostWalks)
        offer(Mason, {slideOfMason(derivation)});
    return parts;
}

Pieces slidesOf(const Subject& subject, const SlideParts& parts, const Theme& colours)
{
    return Lecture(subject, colours).slides(parts);
}

} // namespace scatterflow
