// Lights the ways that waves take through the drawing.
#include "core/analysis/noise_budget.h"
#include "core/layout/strand_sides.h"
#include "ui/canvas/marks.h"
#include "ui/figures/drawing/free_figure.h"
#include "ui/figures/drawing/net_cards.h"

namespace scatterflow {
namespace {

/// Gathers the ways, and then strokes them as one, so that crossings are no darker.
class LitWays {
public:
    LitWays(const Sheet& sheet, bool circuit) : m_sheet(sheet), m_circuit(circuit) {}

    [[nodiscard]] Mouth mouthOf(PinIndex pin) const
    {
        const PinPlace place = placeOfPin(m_sheet.diagram.blocks[pin.block], pin.pin);
        return {toScene(place.at), place.outward};
    }

    void along(QPolygonF points, bool backwards)
    {
        if (backwards)
            std::ranges::reverse(points);
        if (points.front() != points.back())
            m_ways.addPolygon(m_circuit ? points : leftLane(points));
    }

    void through(const Mouth& from, const Mouth& to)
    {
        m_ways.addPath(m_circuit ? Curve::straight(from.at, to.at).path() : curveBetween(from, to).path());
    }

    void overBranch(const Element& element)
    {
        const bool isFree = element.kind == Element::Kind::Free;
        if (const FreeFigure::Arc* arc = isFree ? m_sheet.freeFigure(m_circuit).arcOf(element.origin) : nullptr)
            m_ways.addPath(arc->curve.path());
    }

    void ring(QPointF at) { m_rings << at; }

    /// Rings a reflection, but only in the circuit. The signal flow has a branch for it, whose label a ring would
    /// cover.
    void turnAt(QPointF at)
    {
        if (m_circuit)
            ring(at);
    }

    /// Over the wires of a net.
    void between(PinIndex from, PinIndex to)
    {
        for (std::size_t index = 0; index < m_sheet.routing.strands.size(); ++index) {
            const Strand& strand = m_sheet.routing.strands[index];
            if (strand.net != m_sheet.netlist.nets.netOf(from) || strand.path.front() == strand.path.back())
                continue;
            const std::vector<PinIndex> before = sidesOf(m_sheet.routing, index).before;
            const bool startsBefore = std::ranges::count(before, from) > 0;
            if (startsBefore != (std::ranges::count(before, to) > 0))
                along(toScene(strand.path), !startsBefore);
            else if (from == to && (strand.firstPin == from || strand.lastPin == from))
                thereAndBack(strand, strand.lastPin == from);
        }
        if (from == to && !m_sheet.netlist.nets.isWired(from))
            ring(mouthOf(from).at);
    }

    void draw(QPainter& painter, const DrawStyle& style) const
    {
        painter.strokePath(m_ways, QPen(withAlpha(style.colours.warning, 0.35), std::max(9.0, 6 / style.zoom),
                                        Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        painter.setPen(QPen(style.colours.warning, 2.5));
        painter.setBrush(Qt::NoBrush);
        for (const QPointF at : m_rings)
            painter.drawEllipse(at, 0.65 * unit, 0.65 * unit);
    }

private:
    /// To the step or the junction that reflects it.
    void thereAndBack(const Strand& strand, bool fromLast)
    {
        QPolygonF points = toScene(strand.path);
        if (strand.firstPin && strand.lastPin) {
            const StepPlace place = placeOfStep(strand);
            const QPointF half = (m_circuit ? 0 : place.halfLength) * place.along;
            points = fromLast ? QPolygonF({place.centre + half}) + points.mid(place.stretch)
                              : points.mid(0, place.stretch) << place.centre - half;
        }
        if (fromLast)
            std::ranges::reverse(points);
        along(points, false);
        along(points, true);
        const Mouth end{points.back(), unitVector(points[points.size() - 2] - points.back())};
        through(end, end);
        turnAt(end.at);
    }

    const Sheet& m_sheet;
    bool m_circuit;
    QPainterPath m_ways;
    QPolygonF m_rings;
};

} // namespace

void drawNoiseWays(QPainter& painter, const Sheet& sheet, const DrawStyle& style, std::size_t source, bool circuit)
{
    const FlowGraph& graph = style.waves->graph();
    const std::vector<bool> lit = waysOfNoise(graph, source);
    const auto leaves = [&](PinIndex pin) { return lit[graph.elements[pin.block].terminals[pin.pin].outgoing]; };
    const auto enters = [&](PinIndex pin) { return lit[graph.elements[pin.block].terminals[pin.pin].incident]; };
    LitWays ways(sheet, circuit);
    for (const Strand& strand : sheet.routing.strands) {
        for (const bool backwards : {false, true}) {
            const std::optional<PinIndex> from = backwards ? strand.lastPin : strand.firstPin;
            const std::optional<PinIndex> to = backwards ? strand.firstPin : strand.lastPin;
            if (std::ranges::any_of(sheet.netlist.nets.pins[strand.net], leaves) && (!from || leaves(*from)) &&
                (!to || enters(*to)))
                ways.along(toScene(strand.path), backwards);
        }
    }
    for (std::size_t block = 0; block < sheet.diagram.blocks.size() && !circuit; ++block) {
        const BlockModel& model = *graph.netlist.modelAt(block);
        for (std::size_t entry = 0; entry < model.s.size(); ++entry) {
            const PinIndex from{block, entry % model.references.size()};
            const PinIndex to{block, entry / model.references.size()};
            if (model.s[entry] != Tape::zero && enters(from) && leaves(to))
                ways.through(ways.mouthOf(from), ways.mouthOf(to));
        }
    }
    for (const Branch& branch : graph.branches) {
        if (lit[branch.from] && lit[branch.to])
            ways.overBranch(graph.elements[branch.element]);
    }
    for (const std::size_t pin : noisyPinsOf(graph, source))
        ways.ring(circuit ? ways.mouthOf({source, pin}).at : ways.mouthOf({source, pin}).outgoing());
    ways.draw(painter, style);
}

void drawEchoPath(QPainter& painter, const Sheet& sheet, const DrawStyle& style, const FlowGraph& graph,
                  const Echo& echo, bool circuit)
{
    if (echo.path.empty())
        return;
    std::map<NodeId, PinIndex> leaving;
    std::map<NodeId, PinIndex> entering;
    for (std::size_t block = 0; block < sheet.diagram.blocks.size(); ++block) {
        for (std::size_t pin = 0; pin < graph.elements[block].terminals.size(); ++pin) {
            leaving[graph.elements[block].terminals[pin].outgoing] = {block, pin};
            entering[graph.elements[block].terminals[pin].incident] = {block, pin};
        }
    }
    LitWays ways(sheet, circuit);
    std::optional<PinIndex> left;
    std::optional<PinIndex> entered;
    const auto visit = [&](NodeId node) {
        if (const auto pin = leaving.find(node); pin != leaving.end()) {
            left = pin->second;
            if (entered && entered->block == pin->second.block)
                ways.through(ways.mouthOf(*entered), ways.mouthOf(pin->second));
            if (entered == pin->second)
                ways.turnAt(ways.mouthOf(pin->second).at);
        }
        if (const auto pin = entering.find(node); pin != entering.end()) {
            entered = pin->second;
            if (left && sheet.netlist.nets.netOf(*left) == sheet.netlist.nets.netOf(pin->second))
                ways.between(*left, pin->second);
        }
    };
    visit(graph.branches[echo.path.front().branch].from);
    for (const Hop& hop : echo.path) {
        const Branch& branch = graph.branches[hop.branch];
        if (graph.elements[branch.element].kind == Element::Kind::Free)
            left = entered = std::nullopt;
        ways.overBranch(graph.elements[branch.element]);
        visit(branch.to);
    }
    for (const Passage& passage : echo.passages) {
        for (const std::size_t index : passage.branches) {
            left = entered = std::nullopt;
            visit(graph.branches[index].from);
            ways.overBranch(graph.elements[graph.branches[index].element]);
            visit(graph.branches[index].to);
        }
    }
    ways.draw(painter, style);
}

} // namespace scatterflow
