// The signal-flow drawing: a card of nodes and branches for each block, and a pair of arrows for each wire.
#include "core/analysis/waves.h"
#include "core/blocks/common_pin.h"
#include "core/blocks/de_embedding.h"
#include "core/blocks/subcircuit.h"
#include "core/layout/strand_sides.h"
#include "core/symbolic/naming.h"
#include "core/textbook/textbook.h"
#include "core/tr.h"
#include "ui/figures/drawing/caption.h"
#include "ui/figures/drawing/free_figure.h"
#include "ui/figures/drawing/net_cards.h"
#include "ui/figures/drawing/symbols.h"
#include "ui/figures/paint/arrows.h"
#include "ui/figures/typeset/typeset.h"

namespace scatterflow {
namespace {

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
          m_marks(markBlocks(sheet.netlist)), m_netCards(painter, sheet, style)
    {
    }

    void draw()
    {
        const std::vector<Block>& blocks = m_sheet.diagram.blocks;
        std::vector<std::pair<std::size_t, Caption>> shown;
        for (std::size_t block = 0; block < blocks.size(); ++block) {
            if (const QRectF area = cardOf(blocks[block]); m_style.shows(area)) {
                drawCard(m_painter, area, portNumber(block) > 0 ? m_colours.portCard : m_colours.card, m_style);
                markCard(blocks[block], area);
                shown.emplace_back(block, captionOf(m_sheet, block, true, m_style.zoom, m_style.leastType));
            }
        }
        if (m_style.legible())
            reserveRoom(shown);
        for (std::size_t strand = 0; strand < m_sheet.routing.strands.size(); ++strand)
            wire(strand);
        for (const Tee& tee : m_sheet.routing.tees) {
            if (m_style.shows(cardOf(tee)))
                m_netCards.drawJunction(tee);
        }
        for (const auto& [block, caption] : shown) {
            contents(block);
            drawCaption(m_painter, caption, m_style);
            if (caption.symbol)
                drawSmallSymbol(
                    m_painter, blocks[block], *caption.symbol,
                    QPen(m_colours.faint, 1.2 * m_style.weight, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        }
        m_sheet.freeFigure(false).draw(m_painter, m_sheet, m_style);
    }

private:
    /// A sub-circuit's card has a double edge, and a de-embedded block's a dashed one.
    void markCard(const Block& block, const QRectF& area)
    {
        if (!isSubcircuit(block) && !isDeembedded(block))
            return;
        const double gap = isSubcircuit(block) ? 3 : 0;
        m_painter.setPen(QPen(m_colours.faint, gap > 0 ? 1 : 1.8, gap > 0 ? Qt::SolidLine : Qt::DashLine));
        m_painter.setBrush(Qt::NoBrush);
        m_painter.drawRoundedRect(area.adjusted(-gap, -gap, gap, gap), 7 + gap, 7 + gap);
    }

    [[nodiscard]] bool isStep(const Strand& strand) const
    {
        return strand.path.front() != strand.path.back() && m_netlist.isStep(m_netlist.nets.pins[strand.net]);
    }

    [[nodiscard]] bool isShown(const Strand& strand) const
    {
        Box extent = Box::between(strand.path.front(), strand.path.back());
        for (const QPoint point : strand.path)
            extent = extent.united(Box::between(point, point));
        return m_style.shows(toScene(extent));
    }

    [[nodiscard]] MathBox pinLabel(const Block& block, std::size_t pin) const
    {
        const QFont font = labelFont(m_style.typeSize(11));
        const MathBox number(QString::number(pin + 1), font);
        return pin == 2 && hasCommonPin(block) ? number.above({Tr::tr("com.", "the common pin"), font}) : number;
    }

    [[nodiscard]] static QPointF placeOfPinNumber(const PinPlace& pin, QSizeF size)
    {
        return besides(toScene(pin.at), pin.outward, size, 1.1 * unit);
    }

    void reserveRoom(const std::vector<std::pair<std::size_t, Caption>>& shown)
    {
        for (const auto& [index, caption] : shown) {
            const Block& block = m_sheet.diagram.blocks[index];
            m_netCards.keepClearOf(cardOf(block));
            for (const Caption::Line& line : caption.lines)
                m_netCards.keepClearOf(line.area);
            if (caption.symbol)
                m_netCards.keepClearOf(*caption.symbol);
            const std::size_t pins = m_netlist.nets.pinCount(index);
            for (std::size_t pin = 0; pin < pins && pins > 2; ++pin) {
                const QSizeF size = pinLabel(block, pin).size();
                m_netCards.keepClearOf(areaAround(placeOfPinNumber(placeOfPin(block, pin), size), size));
            }
        }
        for (const Strand& strand : m_sheet.routing.strands) {
            if (isShown(strand) && isStep(strand))
                m_netCards.keepClearOf(placeOfStep(strand).card());
        }
        for (const Tee& tee : m_sheet.routing.tees) {
            if (m_style.shows(cardOf(tee)))
                m_netCards.keepClearOf(cardOf(tee));
        }
        for (const QRectF& area : m_sheet.freeFigure(false).labelAreas())
            m_netCards.keepClearOf(area);
    }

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

    /// The waves that a pin at the strand's last point would have.
    [[nodiscard]] std::optional<PinWaves> wavesBetweenTees(std::size_t strand) const
    {
        if (!m_style.waves || !m_style.powerWeights)
            return std::nullopt;
        const std::vector<PinIndex> pins = sidesOf(m_sheet.routing, strand).beyond;
        if (pins.empty())
            return std::nullopt;
        const double reference = m_style.waves->at(pins.front(), m_style.drive).referenceImpedance;
        return m_style.waves->towards(pins, reference, m_style.drive);
    }

    void wire(std::size_t index)
    {
        const Strand& strand = m_sheet.routing.strands[index];
        if (strand.path.front() == strand.path.back() || !isShown(strand))
            return;
        QPolygonF points = toScene(strand.path);
        if (isStep(strand)) {
            step(strand, points);
            return;
        }
        for (const auto& pin : {strand.firstPin, strand.lastPin}) {
            // An end without a pin stops short of its tee.
            if (const QPointF stretch = points[1] - points[0]; !pin)
                points[0] += unitVector(stretch) * std::min(teeReach, lengthOf(stretch) - 0.01);
            std::ranges::reverse(points);
        }
        if (!strand.firstPin)
            std::ranges::reverse(points);
        const std::optional<PinIndex> start = strand.firstPin ? strand.firstPin : strand.lastPin;
        pair(points, start ? wavesAt(start) : wavesBetweenTees(index));
    }

    /// The small two-port between two reference impedances, which parts its wire.
    void step(const Strand& strand, const QPolygonF& points)
    {
        const StepPlace place = placeOfStep(strand);
        const QPointF half = place.halfLength * place.along;
        QPolygonF second(QPolygonF({place.centre + half}) + points.mid(place.stretch));
        std::ranges::reverse(second);
        drawCard(m_painter, place.card(), m_colours.netCard, m_style);
        pair(QPolygonF(points.mid(0, place.stretch)) << place.centre - half, wavesAt(strand.firstPin));
        pair(second, wavesAt(strand.lastPin));
        m_netCards.drawStep(strand, place);
    }

    [[nodiscard]] MathBox labelOf(std::size_t block, std::size_t row, std::size_t column, bool narrow) const
    {
        const double labelSize = m_style.typeSize(16);
        const std::optional<BlockModel>& model = m_netlist.models[block];
        const std::optional<BlockModel> solved =
            m_style.values && m_style.waves ? m_style.waves->graph().netlist.models[block] : std::nullopt;
        if (solved)
            return gainAsNumber(m_style.waves->valueOf(solved->entry(row, column)), narrow, m_style.typeSize(13));
        if (const auto gain = m_sheet.labels().blocks.find({block, row, column}); gain != m_sheet.labels().blocks.end())
            return typesetWithin(gain->second, labelSize, narrow ? QSizeF(3.1, 2.7) * unit : QSizeF(7, 1.75) * unit);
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
        const QRectF card = cardOf(m_sheet.diagram.blocks[block]);
        const QPolygonF edge(card.adjusted(5, 2, -5, -2));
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
            std::erase_if(centres, [&](QPointF centre) { return !card.contains(areaAround(centre, label.size())); });
            const std::optional<QPointF> centre = placer.place(label.size(), centres);
            if (!centre)
                continue;
            // A patch behind the label hides the faded branches.
            m_painter.fillRect(areaAround(*centre, label.size() + QSizeF(3, 2)), m_colours.card);
            label.drawCentred(m_painter, *centre, m_colours.colourOf(row, column));
        }
    }

    /// The pin that is pointed at, or else the one that the driven port reaches first.
    [[nodiscard]] std::size_t pinInFocus(std::size_t block)
    {
        if (m_style.pointedPin && m_style.pointedPin->block == block)
            return m_style.pointedPin->pin;
        const Nets& nets = m_netlist.nets;
        if (m_ranks.empty())
            m_ranks = m_style.drive > 0 && m_style.drive < m_netlist.ports.size()
                          ? rankAlongWires(nets, {m_netlist.ports[m_style.drive]})
                          : m_netlist.ranks;
        std::pair best(m_ranks[block], std::size_t{0});
        for (std::size_t pin = 0; pin < nets.pinCount(block); ++pin) {
            for (const PinIndex other : nets.pins[nets.netOf({block, pin})])
                best = std::min(best, {m_ranks[other.block], pin});
        }
        return best.second;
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
            entries.push_back({row, column, curveBetween(mouths[column], mouths[row])});
        }
        // Where there is no room for all labels, only the branches from one pin get them, and the others fade.
        constexpr std::size_t mostLabels = 4;
        const bool fades = mouths.size() > 2 && entries.size() > mostLabels && model;
        const std::size_t focus = fades ? pinInFocus(block) : 0;
        const auto isFaded = [&](const Entry& entry) { return fades && entry.column != focus; };
        std::stable_partition(entries.begin(), entries.end(), isFaded);
        for (const Entry& entry : entries) {
            const auto& [row, column, curve] = entry;
            std::optional<Complex> carried;
            if (solved)
                carried = m_style.waves->valueOf(solved->entry(row, column)) *
                          m_style.waves->at({block, column}, m_style.drive).a;
            const QColor colour = model ? m_colours.colourOf(row, column) : m_colours.rule;
            drawBranch(m_painter, curve, isFaded(entry) && !m_style.powerWeights ? withAlpha(colour, 0.28) : colour,
                       widthFor(carried) * (isFaded(entry) ? 0.75 : 1), mouths.size() > 2 && row != column ? 0.7 : 0.5);
        }
        std::erase_if(entries, isFaded);
        if (!model || !m_style.legible())
            return;
        if (mouths.size() <= 2) {
            for (const auto& [row, column, curve] : entries)
                labelTwoPort(block, row, column, curve, mouths[row]);
        } else if (entries.size() <= 9) {
            labelMultiport(block, entries);
        }
    }

    void source(std::size_t block, const Mouth& mouth)
    {
        const Wave wave{Wave::Kind::Generated, block};
        const QPointF at = placeOfWave(m_sheet.diagram, wave);
        drawBranch(m_painter, Curve::straight(at, mouth.outgoing()), m_colours.ink, 1.4 * m_style.weight);
        drawNode(m_painter, at, m_colours.ink, m_style.weight);
        const MathBox label = typeset(Name{{}, "b", "s"}, m_style.typeSize(17));
        if (m_style.legible())
            label.drawCentred(m_painter, besides(at, -mouth.outward, label.size(), 17), m_colours.ink);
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
        if (const std::optional<BlockModel>& model = m_netlist.models[index]; model && model->generates)
            source(index, mouths.front());
        drawNodes(m_painter, mouths, m_colours.ink, m_style.weight);
        if (!m_style.legible())
            return;
        if (const std::size_t number = portNumber(index); number > 0) {
            for (const auto& [letter, node] :
                 {std::pair("a", mouths[0].outgoing()), std::pair("b", mouths[0].incident())}) {
                const MathBox label = typeset(numberedName(letter, number), m_style.typeSize(19));
                label.drawCentred(m_painter, besides(node, -mouths[0].outward, label.size(), 10), m_colours.ink);
            }
        }
        for (std::size_t pin = 0; pin < mouths.size() && mouths.size() > 2; ++pin) {
            const MathBox label = pinLabel(block, pin);
            label.drawCentred(m_painter, placeOfPinNumber(placeOfPin(block, pin), label.size()), m_colours.faint);
        }
    }

    QPainter& m_painter;
    const Sheet& m_sheet;
    const Netlist& m_netlist;
    const DrawStyle& m_style;
    const Theme& m_colours;
    std::vector<BlockMark> m_marks;
    std::vector<std::size_t> m_ranks; ///< From the driven port, once they are needed
    NetCardPainter m_netCards;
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
