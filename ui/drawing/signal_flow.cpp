// The signal-flow drawing: a card of nodes and branches for each block, and a pair of arrows for each wire.
#include "core/analysis/waves.h"
#include "core/symbolic/naming.h"
#include "core/values/format.h"
#include "ui/drawing/arrows.h"
#include "ui/drawing/caption.h"
#include "ui/drawing/sheet.h"
#include "ui/typeset/typeset.h"

namespace scatterflow {
namespace {

constexpr double labelSize = 16;
constexpr double teeReach = 2.5 * unit;

/// A pin anywhere in the scene, also one of a junction or a step.
struct Mouth {
    QPointF at;
    QPointF outward;

    [[nodiscard]] QPointF incident() const { return at - lane * leftOf(outward); }
    [[nodiscard]] QPointF outgoing() const { return at + lane * leftOf(outward); }
};

Curve curveBetween(const Mouth& from, const Mouth& to)
{
    if (from.at == to.at)
        return Curve::straight(from.incident(), to.outgoing());
    const double reach = lengthOf(to.outgoing() - from.incident()) * (from.outward == to.outward ? 0.5 : 0.36);
    return {from.incident(), from.incident() - reach * from.outward, to.outgoing() - reach * to.outward, to.outgoing()};
}

/// The line that runs on the left of a right-angled one.
QPolygonF leftLane(const QPolygonF& middle)
{
    QPolygonF points;
    for (qsizetype i = 0; i < middle.size(); ++i) {
        const QPointF before = i > 0 ? leftOf(unitVector(middle[i] - middle[i - 1])) : QPointF();
        const QPointF after = i + 1 < middle.size() ? leftOf(unitVector(middle[i + 1] - middle[i])) : QPointF();
        points << middle[i] + lane * (before + after);
    }
    return points;
}

/// The index of the point at which the longest stretch ends.
qsizetype longestStretch(const QPolygonF& points)
{
    qsizetype longest = 1;
    for (qsizetype i = 2; i < points.size(); ++i)
        longest = lengthOf(points[i] - points[i - 1]) > lengthOf(points[longest] - points[longest - 1]) ? i : longest;
    return longest;
}

class FlowPainter {
public:
    FlowPainter(QPainter& painter, const Sheet& sheet, const DrawStyle& style)
        : m_painter(painter), m_sheet(sheet), m_netlist(sheet.netlist), m_style(style), m_colours(style.colours),
          m_marks(markBlocks(sheet.netlist)), m_netNames(nameNets(sheet.netlist))
    {
    }

    void draw()
    {
        const std::vector<Block>& blocks = m_sheet.diagram.blocks;
        std::vector<std::size_t> shown;
        for (std::size_t block = 0; block < blocks.size(); ++block) {
            if (const QRectF area = cardOf(blocks[block]); m_style.shows(area)) {
                card(area, portNumber(block) > 0 ? m_colours.portCard : m_colours.card);
                shown.push_back(block);
            }
        }
        for (const Strand& strand : m_sheet.routing.strands)
            wire(strand);
        for (const Tee& tee : m_sheet.routing.tees)
            junction(tee);
        for (const std::size_t block : shown)
            contents(block);
    }

private:
    [[nodiscard]] std::size_t portNumber(std::size_t block) const
    {
        const std::optional<BlockModel>& model = m_netlist.models[block];
        return model ? model->portNumber : 0;
    }

    [[nodiscard]] std::optional<PinWaves> wavesAt(std::optional<PinIndex> pin) const
    {
        return m_style.waves && pin ? std::optional(m_style.waves->at(*pin, m_style.drive)) : std::nullopt;
    }

    [[nodiscard]] double widthFor(std::optional<Complex> wave) const
    {
        return m_style.weight * (m_style.powerWeights && wave ? 0.35 + 4.2 * std::min(std::norm(*wave), 1.4) : 1.4);
    }

    void card(const QRectF& area, const QColor& fill)
    {
        m_painter.setPen(QPen(m_colours.rule, 1));
        m_painter.setBrush(fill);
        m_painter.drawRoundedRect(area, 7, 7);
    }

    void nodes(const std::vector<Mouth>& mouths, double weight)
    {
        for (const Mouth& mouth : mouths) {
            drawNode(m_painter, mouth.incident(), m_colours.ink, weight);
            drawNode(m_painter, mouth.outgoing(), m_colours.ink, weight);
        }
    }

    void arrow(const QPolygonF& middle, std::optional<Complex> wave)
    {
        const QPolygonF points = leftLane(middle);
        const double width = widthFor(wave);
        m_painter.setPen(QPen(m_colours.ink, width, Qt::SolidLine, Qt::FlatCap, Qt::MiterJoin));
        m_painter.drawPolyline(points);
        const qsizetype end = longestStretch(points);
        if (const QPointF stretch = points[end] - points[end - 1]; lengthOf(stretch) > 1.5 * unit)
            drawArrowHead(m_painter, points[end] - stretch / 2, unitVector(stretch), m_colours.ink, width);
    }

    /// Both waves along a line that starts at a pin, or else at a tee.
    void pair(QPolygonF middle, const std::optional<PinWaves>& atStart)
    {
        arrow(middle, atStart ? std::optional(atStart->b) : std::nullopt);
        std::ranges::reverse(middle);
        arrow(middle, atStart ? std::optional(atStart->a) : std::nullopt);
    }

    void wire(const Strand& strand)
    {
        QPolygonF points = toScene(strand.path);
        if (points.size() < 2 || points.front() == points.back() || !m_style.shows(points.boundingRect()))
            return;
        const auto stopAtTee = [&] {
            const QPointF stretch = points[1] - points[0];
            points[0] += unitVector(stretch) * std::min(teeReach, lengthOf(stretch) - 0.01);
        };
        for (const auto& pin : {strand.firstPin, strand.lastPin}) {
            if (!pin)
                stopAtTee();
            std::ranges::reverse(points);
        }
        if (m_netlist.isStep(m_netlist.nets.pins[strand.net])) {
            step(strand, points);
            return;
        }
        if (!strand.firstPin)
            std::ranges::reverse(points);
        pair(points, wavesAt(strand.firstPin ? strand.firstPin : strand.lastPin));
    }

    [[nodiscard]] double referenceAt(PinIndex pin) const
    {
        const std::optional<BlockModel>& model = m_netlist.models[pin.block];
        return model ? model->references[pin.pin].ohms : 0;
    }

    /// The small two-port between two reference impedances, in the middle of its wire.
    void step(const Strand& strand, const QPolygonF& points)
    {
        const qsizetype end = longestStretch(points);
        const QPointF stretch = points[end] - points[end - 1];
        const QPointF centre = points[end] - stretch / 2;
        const QPointF along = unitVector(stretch);
        const double half = std::min(0.8 * unit, lengthOf(stretch) / 5);
        QPolygonF second(QPolygonF({centre + half * along}) + points.mid(end));
        std::ranges::reverse(second);
        const QPointF corner = (half + 0.45 * unit) * along + (lane + 0.5 * unit) * leftOf(along);
        card(QRectF(centre - corner, centre + corner).normalized(), m_colours.netCard);
        pair(QPolygonF(points.mid(0, end)) << centre - half * along, wavesAt(strand.firstPin));
        pair(second, wavesAt(strand.lastPin));

        std::vector<PinIndex> pins = m_netlist.nets.pins[strand.net];
        if (m_netlist.runsBackwards(pins))
            std::ranges::reverse(pins);
        const QPointF toFirst = strand.firstPin == pins[0] ? -along : along;
        const std::vector<Mouth> mouths{{centre + half * toFirst, toFirst}, {centre - half * toFirst, -toFirst}};
        const double r = (referenceAt(pins[1]) - referenceAt(pins[0])) / (referenceAt(pins[1]) + referenceAt(pins[0]));
        for (std::size_t entry = 0; entry < 4; ++entry) {
            const std::size_t row = entry / 2;
            const std::size_t column = entry % 2;
            const Curve curve = curveBetween(mouths[column], mouths[row]);
            drawBranch(m_painter, curve, m_colours.colourOf(row, column), 1.1 * m_style.weight);
            if (!m_style.legible() || (row == column && lengthOf(stretch) < 7.5 * unit))
                continue;
            const double gain = row == column ? (row == 0 ? r : -r) : std::sqrt(1 - r * r);
            const MathBox label =
                m_style.values ? MathBox(formatFixed(gain, 2), mathFont(12))
                               : typeset(Name{{}, "S", entryName(row, column).mid(1), m_netNames[strand.net]}, 13);
            const QPointF away = row == column ? mouths[row].outward : leftOf(curve.directionAt(0.5));
            label.drawCentred(m_painter, besides(curve.at(0.5), away, label.size(), row == column ? 8 : 9),
                              m_colours.colourOf(row, column));
        }
        nodes(mouths, 0.5 * m_style.weight);
    }

    void junction(const Tee& tee)
    {
        const QPointF centre = toScene(tee.at);
        const auto reach = [&](QPoint side) {
            return (std::ranges::count(tee.arms, side) > 0 ? teeReach : lane) + 0.45 * unit;
        };
        const QRectF area(centre - QPointF(reach({-1, 0}), reach({0, -1})),
                          centre + QPointF(reach({1, 0}), reach({0, 1})));
        if (!m_style.shows(area))
            return;
        card(area, m_colours.netCard);
        std::vector<Mouth> mouths;
        for (const QPoint arm : tee.arms)
            mouths.push_back({centre + teeReach * QPointF(arm), arm});
        for (const Mouth& from : mouths) {
            for (const Mouth& to : mouths) {
                if (m_style.legible())
                    drawBranch(m_painter, curveBetween(from, to), m_colours.faint, 0.75 * m_style.weight,
                               from.outward == -to.outward ? 0.33 : 0.5);
            }
        }
        nodes(mouths, 0.5 * m_style.weight);
        if (m_style.legible()) {
            const MathBox name(m_netNames[tee.net], labelFont(13));
            name.draw(m_painter, QPointF(centre.x() - lane - 6 - name.width(), area.top() - 4), m_colours.faint);
        }
    }

    [[nodiscard]] MathBox labelOf(std::size_t block, std::size_t row, std::size_t column, bool narrow) const
    {
        const std::optional<BlockModel>& model = m_netlist.models[block];
        const std::optional<BlockModel> solved =
            m_style.values && m_style.waves ? m_style.waves->graph().netlist.models[block] : std::nullopt;
        if (solved) {
            const Complex gain = m_style.waves->valueOf(solved->entry(row, column));
            const MathBox size(formatFixed(std::abs(gain), 2), mathFont(13));
            const MathBox angle(u'∠' + formatFixed(std::arg(gain) * 180 / std::numbers::pi, 0) + u'°', mathFont(13));
            return narrow ? size.above(angle) : MathBox(size) << angle;
        }
        if (model && model->propagation && !model->lineImpedance)
            return typeset(
                Formula::exponential(-Formula::symbol({{}, "γ"}) * Formula::symbol({{}, "L", {}, {}, 0, true})),
                labelSize);
        // The card's caption says whose entry it is, so a superscript is not needed here.
        return typeset(Name{{}, "S", entryName(row, column).mid(1), {}, m_marks[block].primes}, labelSize);
    }

    /// Through branches are labelled on their outer side, along the branch; reflections inside the card.
    void labelTwoPort(std::size_t block, std::size_t row, std::size_t column, const Curve& curve, const Mouth& mouth)
    {
        const MathBox label = labelOf(block, row, column, row == column);
        const QColor colour = m_colours.colourOf(row, column);
        if (row == column) {
            label.drawCentred(m_painter,
                              besides(curve.at(0.5), -mouth.outward, label.size(), 4.5 + 2.5 * m_style.weight), colour);
            return;
        }
        m_painter.save();
        m_painter.translate(curve.at(0.5) + (12 + 1.5 * m_style.weight) * leftOf(curve.directionAt(0.5)));
        m_painter.rotate(mouth.outward.x() == 0 ? -90 : 0);
        label.drawCentred(m_painter, {}, colour);
        m_painter.restore();
    }

    struct Entry {
        std::size_t row;
        std::size_t column;
        Curve curve;
    };

    /// Where a larger block has no room for a label, it is left out.
    void labelMultiport(std::size_t block, std::vector<Entry>& entries)
    {
        LabelPlacer placer;
        const QRectF inside = cardOf(m_sheet.diagram.blocks[block]).adjusted(5, 2, -5, -2);
        const QPolygonF edge(inside);
        for (qsizetype corner = 1; corner < edge.size(); ++corner)
            placer.avoid(Curve::straight(edge[corner - 1], edge[corner]));
        for (const Entry& entry : entries)
            placer.avoid(entry.curve);
        // The reflections go first, since their short branches leave them the least choice.
        std::stable_partition(entries.begin(), entries.end(),
                              [](const Entry& entry) { return entry.row == entry.column; });
        for (const auto& [row, column, curve] : entries) {
            const MathBox label = labelOf(block, row, column, true);
            std::vector<QPointF> centres = LabelPlacer::along(curve, label.size());
            std::erase_if(centres, [&](QPointF centre) { return !inside.contains(centre); });
            if (const auto centre = placer.place(label.size(), centres))
                label.drawCentred(m_painter, *centre, m_colours.colourOf(row, column));
        }
    }

    void branches(std::size_t block, const std::vector<Mouth>& mouths)
    {
        const std::optional<BlockModel>& model = m_netlist.models[block];
        const BlockModel* solved = m_style.waves ? &m_style.waves->graph().netlist.models[block].value() : nullptr;
        std::vector<Entry> entries;
        for (std::size_t entry = 0; entry < mouths.size() * mouths.size() && mouths.size() <= 16; ++entry) {
            const std::size_t row = entry / mouths.size();
            const std::size_t column = entry % mouths.size();
            // A block with an error has no known entries; it shows its through branches in grey.
            if (model ? model->entry(row, column) == Tape::zero : row == column)
                continue;
            std::optional<Complex> carried;
            if (solved)
                carried = m_style.waves->valueOf(solved->entry(row, column)) *
                          m_style.waves->at({block, column}, m_style.drive).a;
            const Curve curve = curveBetween(mouths[column], mouths[row]);
            drawBranch(m_painter, curve, model ? m_colours.colourOf(row, column) : m_colours.rule,
                       widthFor(carried) * (mouths.size() > 2 ? 0.75 : 1),
                       mouths.size() > 2 && row != column ? 0.7 : 0.5);
            entries.push_back({row, column, curve});
        }
        if (!model || !m_style.legible())
            return;
        if (mouths.size() <= 2) {
            for (const auto& [row, column, curve] : entries)
                labelTwoPort(block, row, column, curve, mouths[row]);
        } else if (entries.size() <= 9) {
            labelMultiport(block, entries);
        }
    }

    void contents(std::size_t index)
    {
        const Block& block = m_sheet.diagram.blocks[index];
        std::vector<Mouth> mouths;
        for (std::size_t pin = 0; pin < m_netlist.nets.pinCount(index); ++pin) {
            const PinPlace place = placeOfPin(block, pin);
            mouths.push_back({toScene(place.at), place.outward});
        }
        branches(index, mouths);
        nodes(mouths, m_style.weight);
        drawCaption(m_painter, m_sheet, index, m_style, true);
        if (!m_style.legible())
            return;
        if (const std::size_t number = portNumber(index); number > 0) {
            for (const auto& [letter, node] :
                 {std::pair("a", mouths[0].outgoing()), std::pair("b", mouths[0].incident())}) {
                const MathBox label = typeset(numberedName(letter, number), 19);
                label.drawCentred(m_painter, besides(node, -mouths[0].outward, label.size(), 10), m_colours.ink);
            }
        }
        for (std::size_t pin = 0; pin < mouths.size() && mouths.size() > 2; ++pin) {
            const MathBox label(QString::number(pin + 1), labelFont(11));
            label.drawCentred(m_painter, besides(mouths[pin].at, mouths[pin].outward, label.size(), 1.1 * unit),
                              m_colours.faint);
        }
    }

    QPainter& m_painter;
    const Sheet& m_sheet;
    const Netlist& m_netlist;
    const DrawStyle& m_style;
    const Theme& m_colours;
    std::vector<BlockMark> m_marks;
    std::vector<QString> m_netNames;
};

} // namespace

void drawSignalFlow(QPainter& painter, const Sheet& sheet, const DrawStyle& style)
{
    if (style.tiny())
        drawCircuit(painter, sheet, style);
    else
        FlowPainter(painter, sheet, style).draw();
}

} // namespace scatterflow
