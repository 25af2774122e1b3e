#include "ui/figures/export/views.h"

#include "core/analysis/properties.h"
#include "core/board/board.h"
#include "core/circuit/hierarchy.h"
#include "core/circuit/substitution.h"
#include "core/exercise/design_tasks.h"
#include "core/input_error.h"
#include "core/io/derivation_text.h"
#include "core/translation.h"
#include "ui/figures/chart/time_chart.h"
#include "ui/figures/drawing/bounce_figure.h"
#include "ui/figures/drawing/sheet.h"
#include "ui/figures/export/chart_pieces.h"
#include "ui/figures/export/derivation_pieces.h"
#include "ui/figures/export/parameter_table.h"
#include "ui/figures/export/pieces.h"
#include "ui/figures/export/slides.h"
#include "ui/figures/export/task_pieces.h"

namespace scatterflow {
namespace {

void requirePorts(const Subject& subject)
{
    if (subject.study.netlist().ports.empty())
        throw InputError(Tr::tr("there is no port, and so no S-matrix; trace and derive give the ratios of waves"));
}

double pointsOf(const Diagram& diagram)
{
    double points = 0;
    for (const Task& task : diagram.exercise.tasks)
        points += task.points;
    return points;
}

ConvertedMatrix matrixOf(const Subject& subject, MatrixForm form)
{
    requirePorts(subject);
    ConvertedMatrix converted = subject.field()->matrixAs(form);
    if (converted.entries.empty())
        throw InputError(converted.whyNot);
    return converted;
}

QString programForMatrix(const Subject& subject, const ViewOptions& options, Language language)
{
    return matrixSource(symbolOf(options.form), matrixOf(subject, options.form).entries, language);
}

QString programForFormula(const Subject& subject, const ViewOptions& /*options*/, Language language)
{
    return formulaSource(subject.derivation(), subject.cursor, language);
}

} // namespace

/// Each public function adds the pieces of one view.
class Composer {
public:
    Composer(const Subject& subject, const ViewOptions& options, bool isFirst)
        : m_isFirst(isFirst), m_subject(subject), m_diagram(subject.diagram()), m_netlist(subject.study.netlist()),
          m_options(options), m_colours(options.monochrome ? monochromeTheme() : lightTheme())
    {
    }

    [[nodiscard]] Pieces pieces() { return std::move(m_pieces); }

    void addCircuitDrawing() { m_pieces.push_back(drawing(true, m_options.notes)); }
    void addFlow()
    {
        m_pieces.push_back(m_options.step ? reduction(*m_options.step) : drawing(false, m_options.notes));
    }
    void addBoard() { m_pieces.push_back(boardPiece(m_subject.board(), m_colours)); }

    void addFormula() { derived().addFormula(m_pieces); }
    void addSlides()
    {
        m_pieces =
            slidesOf(m_subject, m_options.slideParts ? *m_options.slideParts : usualSlideParts(m_subject), m_colours);
    }

    void addPlot()
    {
        const FrequencyChart plot = m_subject.chart({&m_colours});
        if (plot.chart.lines.empty())
            throw InputError(Tr::tr("none of the chosen traces exists in a %1-port").arg(m_netlist.ports.size()));
        m_pieces.push_back(plotPiece(printed(plot.chart, m_options.zoom), m_colours, m_options.aspect));
    }

    void addSmithChart()
    {
        constexpr double reach = 1.2;
        requirePorts(m_subject);
        const ViewSettings& view = m_diagram.view;
        const Curves& curves = m_subject.curves();
        const auto twoPort =
            m_subject.ask([&](const Control&) { return circledTwoPortOf(m_subject.study, m_subject.cursor); });
        const auto chain = view.smithChain ? traceChain(*field(), m_options.drive) : std::vector<ChainArc>();
        m_pieces.push_back(
            smithPiece(smithFigureOf(view, curves, circlesOf(view, twoPort, m_colours, reach), chain, m_subject.cursor,
                                     printedSmithLook(m_colours, m_options.grid, m_options.smithZoom))));
    }

    void addTimePlot()
    {
        const Chart chart = chartOverTime(m_diagram.view.time, m_subject.timeCurves(), {&m_colours});
        m_pieces.push_back(plotPiece(printed(chart, m_options.timeZoom), m_colours, m_options.aspect));
    }

    void addBounces()
    {
        if (!tryBounces())
            throw InputError(Tr::tr("only a chain of two-ports with lines in it has a bounce diagram"));
    }

    void addMatrix()
    {
        const ConvertedMatrix matrix = matrixOf(m_subject, m_options.form);
        m_pieces.push_back(
            matrixPiece(symbolOf(m_options.form), m_subject.cursor, cellsOf(matrix, m_options.form, m_options.style)));
        QStringList modes;
        for (const PortMode& mode : matrix.modes)
            modes << mode.letter + QString::number(mode.port + 1);
        if (!modes.isEmpty())
            m_pieces.push_back(textPiece(Tr::tr("The rows and the columns are %1.").arg(modes.join(", "))));
    }

    void addDerivation()
    {
        addTitle();
        derived().addSection(m_pieces, Detail::Whole);
    }

    void addReport()
    {
        addTitle();
        addNotes();
        addCircuit();
        if (hasValues() && hasPrintedParts(m_diagram)) {
            addSection(Tr::tr("Board"));
            addBoard();
        }
        addResults();
    }

    /// The notes would give the answers away, so they come with those.
    void addWorksheet()
    {
        addTitle();
        double points = 0;
        for (const Study& each : m_subject.more)
            points += pointsOf(each.diagram());
        points += pointsOf(m_diagram);
        if (m_isFirst)
            m_pieces.push_back(textPiece(Tr::tr("Name:") + " ______________________________" +
                                         (points > 0 ? "  ______ / " + describePoints(points) : QString())));
        if (m_diagram.exercise.tasks.empty()) {
            addCircuit();
            addTasks();
            addResults();
        } else {
            addCircuit(withoutUnknowns(m_diagram), true);
            addOpenTasks(m_pieces, m_subject);
        }
    }

    void addAnswerSheet()
    {
        if (m_diagram.exercise.tasks.empty())
            throw InputError(Tr::tr("the diagram has no tasks"));
        addTitle();
        addSection(Tr::tr("Answers"));
        addAnswers(m_pieces, m_subject, m_colours);
    }

private:
    [[nodiscard]] bool hasValues() const { return m_netlist.lacking.isEmpty(); }
    [[nodiscard]] bool hasMatrix() const { return hasValues() && !m_netlist.ports.empty(); }

    [[nodiscard]] const std::shared_ptr<const WaveField>& field() const { return m_subject.field(); }
    [[nodiscard]] const Derivation& derivation() const { return m_subject.derivation(); }
    DerivationPieces derived() { return {m_diagram, derivation(), m_subject.cursor, m_colours}; }

    Piece drawing(bool circuit, bool notes) { return drawing(m_diagram, circuit, notes); }

    Piece drawing(const Diagram& shown, bool circuit, bool notes)
    {
        struct Drawn {
            Diagram diagram;
            Netlist netlist = compileNetlist(diagram);
            Routing routing = routeWires(diagram, netlist.nets);
        };
        if (!shown.hasParts())
            throw InputError(Tr::tr("the diagram has no blocks"));
        const auto drawn = std::make_shared<const Drawn>(Drawn{shown});
        const std::shared_ptr<const WaveField> waves = m_options.values && !circuit ? field() : nullptr;
        return drawingPiece([=, &colours = m_colours](QPainter& painter) {
            const Sheet sheet{drawn->diagram, drawn->netlist, drawn->routing};
            const DrawStyle style{.colours = colours, .waves = waves.get(), .values = waves != nullptr};
            if (notes)
                drawNotes(painter, sheet, style);
            (circuit ? drawCircuit : drawSignalFlow)(painter, sheet, style);
        });
    }

    Piece reduction(std::size_t step)
    {
        if (step >= derivation().steps.size())
            throw InputError(Tr::tr("there is no step %1; this reduction has the steps 0 to %2")
                                 .arg(step)
                                 .arg(derivation().steps.size() - 1));
        return derived().figure(m_options.wholeChapter ? derivation().chapters[derivation().chapterOf(step)]
                                                       : Chapter{step, step});
    }

    bool tryBounces()
    {
        const TimeResponse& response = *m_subject.timeCurves().response;
        const auto echoes = [&](const Control& control) { return m_subject.study.echoes(response, SIZE_MAX, control); };
        const BounceDiagram bounces = m_subject.ask(echoes).required()->bounces;
        if (!bounces.sections.empty())
            m_pieces.push_back(drawingPiece([bounces, &colours = m_colours](QPainter& painter) {
                drawBounces(painter, {0, 0, 460, 420}, bounces, {colours, 13});
            }));
        return !bounces.sections.empty();
    }

    void addTimeResponse()
    {
        addSection(Tr::tr("Response in time"));
        try {
            addTimePlot();
            const TimeResponse& response = *m_subject.timeCurves().response;
            for (const Problem& warning : response.problems)
                m_pieces.push_back(textPiece(warning.text()));
            std::ranges::transform(response.notes, std::back_inserter(m_pieces), textPiece);
            if (m_diagram.view.time.bounces && tryBounces())
                m_pieces.back().scale = 0.7;
        } catch (const InputError& error) {
            m_pieces.push_back(textPiece(error.message()));
        }
    }

    /// The inside of each that is used.
    void addDefinitions()
    {
        constexpr std::size_t mostShown = 24;
        const Diagram& diagram = m_diagram;
        std::size_t shown = 0;
        for (const QString& name : definitionsUsedBy(diagram.blocks, diagram.subcircuits)) {
            if (++shown > mostShown)
                return;
            Diagram inside = asDiagram(diagram.subcircuits.at(name));
            inside.subcircuits = diagram.subcircuits;
            inside.settings.referenceImpedance =
                spelledOut(diagram.settings.referenceImpedance, diagram.settings.variables);
            addSection(Tr::tr("Sub-circuit") + u' ' + name.simplified());
            inside.settings.substrates = diagram.settings.substrates;
            m_pieces.push_back(drawing(inside, true, false));
            inside.settings.substrates.clear();
            if (!inside.settings.variables.empty())
                m_pieces.push_back(textPiece(Tr::tr("These values hold where a block does not set its own.")));
            QList<QStringList> rows = parameterTable(inside);
            rows.resize(rows.size() - 2); // The reference and the sweep are the diagram's.
            addTable(m_pieces, rows);
        }
    }

    void addSection(const QString& title) { m_pieces.push_back(headingPiece(title, Rank::Section)); }

    void addTitle()
    {
        if (const QString& title = m_diagram.settings.title; !title.trimmed().isEmpty())
            m_pieces.push_back(headingPiece(title, Rank::Title));
        if (m_subject.seed)
            m_pieces.push_back(textPiece(Tr::tr("Variant") + u' ' + QString::number(*m_subject.seed)));
    }

    void addCircuit() { addCircuit(m_diagram, false); }

    void addCircuit(const Diagram& shown, bool onlyGiven)
    {
        addSection(shown.blocks.empty() ? Tr::tr("Signal flow") : Tr::tr("Circuit"));
        m_pieces.push_back(drawing(shown, true, false));
        addSection(Tr::tr("Parameters"));
        addTable(m_pieces, parameterTable(shown, onlyGiven));
        addDefinitions();
    }

    void addNotes()
    {
        for (const Note& note : m_options.notes ? m_diagram.notes : std::vector<Note>())
            m_pieces.push_back(textPiece(note.text));
    }

    void addTasks()
    {
        const QString entry = derived().subject();
        addSection(Tr::tr("Tasks"));
        int number = 0;
        QStringList tasks{Tr::tr("Write down the node equations, and reduce the graph to find %1.").arg(entry)};
        if (!m_diagram.blocks.empty())
            tasks.prepend(Tr::tr("Draw the signal-flow graph."));
        if (hasMatrix())
            tasks << Tr::tr("Work out the matrix at %1.").arg(formatEngineering(m_subject.cursor, "Hz", 7))
                  << Tr::tr("Sketch how the S-parameters change with frequency.");
        else
            tasks << Tr::tr("Check the result with Mason's rule.");
        for (const QString& task : tasks) {
            m_pieces.push_back(textPiece(QString::number(++number) + ". " + task));
            m_pieces.back().role = Piece::Role::Heading;
            m_pieces.push_back(blankPiece(70));
            // The tasks stay together on one page.
            m_pieces.back().role = Piece::Role::Heading;
        }
        m_pieces.back().role = Piece::Role::Text;
        m_pieces.push_back(pageBreak());
        m_pieces.push_back(headingPiece(Tr::tr("Answers"), Rank::Title));
        addNotes();
    }

    void addNoiseBudget()
    {
        addSection(Tr::tr("Noise budget"));
        const Result<NoiseBudget> budget =
            m_subject.ask([this](const Control&) { return noiseBudgetAt(m_subject.study, m_subject.cursor); });
        if (!budget) {
            m_pieces.push_back(textPiece(whyNot(budget.problems)));
            return;
        }
        addTable(m_pieces, noiseTable(*budget, m_netlist));
        if (const QString formula = friisFormula(*budget); !formula.isEmpty())
            m_pieces.push_back(textPiece(formula));
        for (const Problem& warning : budget->warnings)
            m_pieces.push_back(textPiece(warning.text()));
    }

    void addResults()
    {
        constexpr std::size_t mostListedSteps = 80;
        if (!m_diagram.blocks.empty()) {
            addSection(Tr::tr("Signal flow"));
            m_pieces.push_back(drawing(false, false));
        }
        if (hasMatrix()) {
            addSection(m_options.form == MatrixForm::S ? Tr::tr("S-matrix")
                                                       : Tr::tr("%1-matrix").arg(symbolOf(m_options.form)));
            addMatrix();
            m_pieces.push_back(textPiece(
                describeProperties(field()->matrix(), field()->ports(), deviationsOf(*m_subject.curves().sweep))));
        }
        if (hasValues()) {
            addSection(Tr::tr("Frequency response"));
            addPlot();
        }
        if (hasMatrix()) {
            addSmithChart();
            m_pieces.back().scale = 0.7;
            if (m_netlist.ports.size() == 2 && usesNoise(m_diagram))
                addNoiseBudget();
            if (m_diagram.view.time != TimeView())
                addTimeResponse();
        }
        derived().addSection(m_pieces, derivation().steps.size() > mostListedSteps ? Detail::Result : Detail::Whole);
        if (derivation().steps.size() > mostListedSteps)
            m_pieces.push_back(textPiece(
                Tr::tr(
                    "The %1 steps of the reduction are left out here. The command scatterflow-cli derive lists them.")
                    .arg(derivation().steps.size() - 1)));
    }

    bool m_isFirst; ///< Of the diagrams in one document
    const Subject& m_subject;
    const Diagram& m_diagram;
    const Netlist& m_netlist;
    const ViewOptions& m_options;
    const Theme& m_colours;
    Pieces m_pieces;
};

const std::vector<ExportView>& exportViews()
{
    return perLanguage([] {
        using enum ExportView::Option;
        using enum ExportView::Form;
        // Beside a figure of the diagram, a formula has the symbols that the figure has.
        constexpr Level book = Level::Textbook;
        constexpr int paper = Colours | Notes | MatrixForms | Derives;
        return std::vector<ExportView>{
            {"circuit", Tr::tr("Circuit"), &Composer::addCircuitDrawing, Colours | Notes},
            {"flow", Tr::tr("Signal flow"), &Composer::addFlow, Colours | Notes | Steps},
            {"board", Tr::tr("Board"), &Composer::addBoard, Colours | Copper},
            {"plot", Tr::tr("Plot"), &Composer::addPlot},
            {"smith", Tr::tr("Smith chart"), &Composer::addSmithChart, Colours | Grid},
            {"time", Tr::tr("Response in time"), &Composer::addTimePlot, Colours | Time},
            {"bounces", Tr::tr("Bounce diagram"), &Composer::addBounces, Colours | Time},
            {"matrix", Tr::tr("Matrix"), &Composer::addMatrix, MatrixForms, Figure, {}, true, programForMatrix},
            {"formula", Tr::tr("Formula"), &Composer::addFormula, Derives, Figure, {}, true, programForFormula},
            {"derivation", Tr::tr("Derivation"), &Composer::addDerivation, Colours | Derives, Document},
            {"report", Tr::tr("Report"), &Composer::addReport, paper, Document, book, false},
            {"worksheet", Tr::tr("Worksheet"), &Composer::addWorksheet, paper | Tasks | Variants, Document, book,
             false},
            {"answers", Tr::tr("Answers"), &Composer::addAnswerSheet, Colours | Derives | Tasks, Document, book, false},
            {"slides", Tr::tr("Slides"), &Composer::addSlides, Colours | Derives, Slides, book, false},
        };
    });
}

const ExportView& exportView(const QString& key)
{
    const auto found = std::ranges::find(exportViews(), key, &ExportView::key);
    Q_ASSERT(found != exportViews().end());
    return *found;
}

QStringList viewKeys()
{
    QStringList keys;
    std::ranges::transform(exportViews(), std::back_inserter(keys), &ExportView::key);
    return keys;
}

Exhibit compose(const Subject& subject, const ViewOptions& options)
{
    const ExportView& view = exportView(options.view);
    const auto piecesOf = [&](const Subject& each) {
        Composer composer(each, options, &each == &subject);
        (composer.*view.compose)();
        return composer.pieces();
    };
    Pieces pieces = piecesOf(subject);
    for (std::size_t index = 0; view.form != ExportView::Form::Figure && index < subject.more.size(); ++index) {
        try {
            if (view.form == ExportView::Form::Document)
                pieces.push_back(blankPiece(16));
            std::ranges::move(piecesOf(subject.following(index)), std::back_inserter(pieces));
        } catch (const InputError& error) {
            throw InputError(Tr::tr("diagram %1: %2").arg(index + 2).arg(error.message()));
        }
    }
    return {subject.diagram().settings.title.simplified(), std::move(pieces), view.form == ExportView::Form::Document,
            view.form == ExportView::Form::Slides, view.has(ExportView::Copper) ? subject.board() : nullptr};
}

} // namespace scatterflow
