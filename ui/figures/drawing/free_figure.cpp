#include "ui/figures/drawing/free_figure.h"

#include "core/analysis/waves.h"
#include "core/derivation/node_names.h"
#include "core/textbook/textbook.h"
#include "core/values/format.h"
#include "ui/figures/drawing/caption.h"
#include "ui/figures/drawing/net_cards.h"
#include "ui/figures/typeset/typeset.h"

#include <numeric>

namespace scatterflow {
namespace {

/// Beyond this, curves and labels go where they would be without neighbours, since weighing them takes quadratic time.
constexpr std::size_t mostWeighedParts = 250;

/// The straight line first, and then ever wider bows. To the left comes first, so feedback runs below.
std::vector<QPointF> bowsBetween(QPointF from, QPointF to)
{
    std::vector<QPointF> bows;
    if (from == to) {
        for (const double size : {3.2 * unit, 5.5 * unit}) {
            for (const QPointF out : {QPointF(0, -1), QPointF(0, 1), QPointF(1, 0), QPointF(-1, 0), QPointF(0.7, -0.7),
                                      QPointF(-0.7, 0.7), QPointF(-0.7, -0.7), QPointF(0.7, 0.7)})
                bows.push_back(size * out);
        }
        return bows;
    }
    const double first = std::clamp(0.24 * lengthOf(to - from), 2 * unit, 7 * unit);
    bows.emplace_back();
    for (int wider = 0; wider < 4; ++wider) {
        bows.push_back((first + 2.6 * unit * wider) * leftOf(unitVector(to - from)));
        bows.push_back(-bows.back());
    }
    return bows;
}

MathBox gainLabel(const Sheet& sheet, std::size_t branch)
{
    constexpr qsizetype longest = 28;
    constexpr std::size_t mostSymbols = 24;
    const std::map<std::size_t, Formula>& gains = sheet.labels().free;
    QString typed = typedText(sheet.diagram.branches[branch].gain).simplified();
    typed = typed.size() > longest ? typed.left(longest - 1) + u'…' : typed;
    const auto gain = gains.find(branch);
    if (gain == gains.end() || gain->second.size() > mostSymbols)
        return {typed, mathFont(15)};
    // A made-up name such as g₃ is shown with the typed gain below it.
    const Formula& formula = gain->second;
    const bool madeUp = formula.kind() == Formula::Kind::Symbol && formula.name().role == SymbolRole::BranchGain;
    return madeUp ? typeset(formula, 17).above({typed, mathFont(13)}) : typeset(formula, 17);
}

} // namespace

QPointF placeOfWave(const Diagram& diagram, Wave wave, bool circuit)
{
    if (wave.kind == Wave::Kind::Free)
        return toScene(diagram.nodes[wave.owner].at.value_or(QPoint()));
    const PinPlace pin = placeOfPin(diagram.blocks[wave.owner], wave.pin);
    if (circuit)
        return toScene(pin.at);
    if (wave.kind == Wave::Kind::Generated)
        return outgoingNode(pin) - 3.6 * unit * QPointF(pin.outward);
    return wave.kind == Wave::Kind::Incident ? incidentNode(pin) : outgoingNode(pin);
}

Curve bowedCurve(QPointF from, QPointF to, QPointF bow)
{
    if (from == to) {
        const QPointF out = lengthOf(bow) < 2 * unit ? 2 * unit * unitVector(bow) : bow;
        return {from, from + out * 4 / 3 + 1.05 * leftOf(out), from + out * 4 / 3 - 1.05 * leftOf(out), from};
    }
    // The wider the bow, the more it is a piece of a circle.
    const QPointF inwards = (to - from) * std::max(0.0, 1.0 / 3 - 0.5 * lengthOf(bow) / lengthOf(to - from));
    return {from, from + inwards + bow * 4 / 3, to - inwards + bow * 4 / 3, to};
}

QPointF bowOf(const Curve& curve)
{
    return curve.at(0.5) - (curve.start + curve.end) / 2;
}

FreeFigure::FreeFigure(const Sheet& sheet, bool circuit) : m_circuit(circuit)
{
    const Diagram& diagram = sheet.diagram;
    if (diagram.nodes.empty() && diagram.branches.empty())
        return;
    for (const FreeNode& node : diagram.nodes)
        m_nodes.push_back(toScene(node.at.value_or(QPoint())));
    for (std::size_t block = 0; block < diagram.blocks.size() && diagram.blocks.size() <= mostWeighedParts; ++block) {
        m_obstacles.push_back(circuit ? toScene(bodyOf(diagram.blocks[block])) : cardOf(diagram.blocks[block]));
        // A multiport's pins have their numbers beside the card.
        if (sheet.netlist.nets.pinCount(block) > 2)
            m_obstacles.back().adjust(-1.6 * unit, -0.5 * unit, 1.6 * unit, 0.5 * unit);
        for (const Caption::Line& line : captionOf(sheet, block, !circuit, 1).lines)
            m_obstacles.push_back(line.area);
    }
    for (const Tee& tee : sheet.routing.tees) {
        if (!circuit && !m_obstacles.empty())
            m_obstacles.push_back(cardOf(tee));
    }
    for (const Strand& strand : sheet.routing.strands) {
        for (std::size_t end = 1; end < strand.path.size() && !m_obstacles.empty(); ++end) {
            const QPointF from = toScene(strand.path[end - 1]);
            const QPointF to = toScene(strand.path[end]);
            const QPointF aside = circuit ? QPointF() : lane * leftOf(unitVector(to - from));
            m_wires.push_back(Curve::straight(from + aside, to + aside));
            m_wires.push_back(Curve::straight(from - aside, to - aside));
        }
    }
    shapeArcs(sheet);
    placeLabels(sheet);
    for (const Arc& arc : m_arcs)
        m_bounds |= arc.curve.path().boundingRect().adjusted(-unit, -unit, unit, unit) | arc.label.area();
    for (std::size_t node = 0; node < m_nodes.size(); ++node)
        m_bounds |= QRectF(m_nodes[node] - QPointF(2, 2) * unit, QSizeF(4, 4) * unit) | m_names[node].area();
}

std::vector<QRectF> FreeFigure::labelAreas() const
{
    std::vector<QRectF> areas;
    for (const Arc& arc : m_arcs)
        areas.push_back(arc.label.area());
    for (const Label& name : m_names)
        areas.push_back(name.area());
    return areas;
}

const FreeFigure::Arc* FreeFigure::arcOf(std::size_t branch) const
{
    const auto arc = std::ranges::lower_bound(m_arcs, branch, {}, &Arc::branch);
    return arc != m_arcs.end() && arc->branch == branch ? &*arc : nullptr;
}

double FreeFigure::crowding(const Curve& curve, const std::vector<Curve>& earlier) const
{
    constexpr int samples = 24;
    const QRectF reach = curve.path().controlPointRect().adjusted(-2 * unit, -2 * unit, 2 * unit, 2 * unit);
    double cost = 0;
    for (const QPointF node : m_nodes) {
        if (node == curve.start || node == curve.end || !reach.contains(node))
            continue;
        for (int i = 1; i < 2 * samples; ++i)
            cost += std::max(0.0, 1.6 * unit - lengthOf(curve.at(0.5 * i / samples) - node));
    }
    for (const QRectF& obstacle : m_obstacles) {
        for (int i = 2; i < samples - 1 && obstacle.intersects(reach); ++i)
            cost += obstacle.adjusted(-4, -4, 4, 4).contains(curve.at(1.0 * i / samples)) ? 3 : 0;
    }
    for (const std::vector<Curve>* others : {&earlier, &m_wires}) {
        for (const Curve& other : *others) {
            if (!reach.contains(other.at(0.5)) && !reach.contains(other.start) && !reach.contains(other.end))
                continue;
            for (int i = 1; i < samples; ++i) {
                const QPointF there = other.at(1.0 * i / samples);
                cost += 0.3 * std::max(0.0, 2.2 * unit - lengthOf(curve.at(0.5) - there));
                for (const double t : {0.25, 0.75})
                    cost += 0.2 * std::max(0.0, 0.9 * unit - lengthOf(curve.at(t) - there));
            }
        }
    }
    return cost;
}

// Those that were bent by hand come first, then the short ones that run forwards, and loops last.
void FreeFigure::shapeArcs(const Sheet& sheet)
{
    const Diagram& diagram = sheet.diagram;
    for (std::size_t index = 0; index < diagram.branches.size(); ++index) {
        const std::optional<Wave> from = sheet.netlist.waves.find(diagram.branches[index].from);
        const std::optional<Wave> to = sheet.netlist.waves.find(diagram.branches[index].to);
        if (from && to)
            m_arcs.push_back(
                {index, Curve::straight(placeOfWave(diagram, *from, m_circuit), placeOfWave(diagram, *to, m_circuit))});
    }
    std::vector<std::size_t> order(m_arcs.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](std::size_t index) {
        const QPointF span = m_arcs[index].curve.end - m_arcs[index].curve.start;
        return std::tuple(!diagram.branches[m_arcs[index].branch].bend, span.isNull(), lengthOf(span), span.x() < 0);
    });
    const bool weighs = m_arcs.size() + m_nodes.size() <= mostWeighedParts;
    std::vector<Curve> earlier;
    for (const std::size_t index : order) {
        Curve& curve = m_arcs[index].curve;
        const std::optional<QPoint> bend = diagram.branches[m_arcs[index].branch].bend;
        const std::vector<QPointF> bows = bend ? std::vector{toScene(*bend)} : bowsBetween(curve.start, curve.end);
        const QPointF span = curve.end - curve.start;
        std::size_t best = !bend && !weighs && (span.x() < 0 || lengthOf(span) > 14 * unit) ? 1 : 0;
        double least = std::numeric_limits<double>::max();
        for (std::size_t i = 0; weighs && i < bows.size() && least > 6.0 * static_cast<double>(i); ++i) {
            const double cost =
                crowding(bowedCurve(curve.start, curve.end, bows[i]), earlier) + 6.0 * static_cast<double>(i);
            best = cost < least ? i : best;
            least = std::min(least, cost);
        }
        curve = earlier.emplace_back(bowedCurve(curve.start, curve.end, bows[best]));
    }
}

void FreeFigure::placeLabels(const Sheet& sheet)
{
    const bool weighs = m_arcs.size() + m_nodes.size() <= mostWeighedParts;
    LabelPlacer placer;
    for (const QRectF& obstacle : m_obstacles)
        placer.avoid(obstacle);
    for (const Curve& wire : m_wires)
        placer.avoid(wire);
    for (const QPointF node : m_nodes)
        placer.avoid(QRectF(node - QPointF(4, 4), QSizeF(8, 8)));
    const auto place = [&](Label& label, const std::vector<QPointF>& near, const std::vector<QPointF>& far) {
        std::optional<QPointF> centre = weighs ? placer.place(label.box.size(), near) : near.front();
        centre = centre ? centre : placer.place(label.box.size(), far);
        label.centre = centre.value_or(near.front());
    };
    for (Arc& arc : m_arcs) {
        placer.avoid(arc.curve);
        arc.label.box = gainLabel(sheet, arc.branch);
        if (const std::optional<QPoint> offset = sheet.diagram.branches[arc.branch].label) {
            arc.label.centre = arc.curve.at(0.5) + toScene(*offset);
            placer.avoid(arc.label.area());
        }
    }
    for (Arc& arc : m_arcs) {
        std::vector<QPointF> centres = LabelPlacer::along(arc.curve, arc.label.box.size());
        // The outside of a bow has more room.
        if (QPointF::dotProduct(bowOf(arc.curve), leftOf(arc.curve.directionAt(0.5))) < -1)
            std::swap(centres[0], centres[1]);
        std::vector<QPointF> farther;
        for (int ring = 1; ring <= 6; ++ring) {
            for (const QPointF out : {QPointF(0, -1), QPointF(0, 1), QPointF(1, 0), QPointF(-1, 0)})
                farther.push_back(arc.curve.at(0.5) + 2.0 * unit * ring * out);
        }
        if (!sheet.diagram.branches[arc.branch].label)
            place(arc.label, centres, farther);
    }
    for (std::size_t node = 0; node < m_nodes.size(); ++node) {
        Label& name = m_names.emplace_back();
        name.box = typeset(nameOfWave(sheet.netlist.waves, {Wave::Kind::Free, node}), 18);
        place(name, LabelPlacer::around(m_nodes[node], name.box.size(), -std::numbers::pi / 2), {});
    }
}

void FreeFigure::draw(QPainter& painter, const Sheet& sheet, const DrawStyle& style) const
{
    const double width = 1.4 * style.weight;
    // In the circuit, a branch is no wire, and must not look like one.
    const bool dashed = m_circuit && !sheet.diagram.blocks.empty();
    const QColor colour = dashed ? style.colours.faint : style.colours.colourOf(1, 0);
    for (const Arc& arc : m_arcs) {
        if (!style.shows(arc.curve.path().controlPointRect() | arc.label.area()))
            continue;
        painter.strokePath(arc.curve.path(), QPen(colour, width, dashed ? Qt::DashLine : Qt::SolidLine));
        drawArrowHead(painter, arc.curve.at(0.5), arc.curve.directionAt(0.5), colour, width);
        if (!style.legible())
            continue;
        const auto* solved = style.values && style.waves ? &style.waves->graph().netlist.branches : nullptr;
        const std::optional<BranchModel> model =
            solved && arc.branch < solved->size() ? (*solved)[arc.branch] : std::nullopt;
        const MathBox box = model ? gainAsNumber(style.waves->valueOf(model->gain), false) : arc.label.box;
        // A wider label grows away from its branch.
        const QPointF away = unitVector(arc.label.centre - arc.curve.at(0.5));
        box.drawCentred(painter, arc.label.centre + QPointF(away.x() * (box.width() - arc.label.box.width()) / 2, 0),
                        colour);
    }
    for (std::size_t node = 0; node < m_nodes.size(); ++node) {
        if (!style.shows(m_names[node].area()))
            continue;
        drawNode(painter, m_nodes[node], style.colours.ink, 1.4 * style.weight);
        if (style.legible())
            m_names[node].box.drawCentred(painter, m_names[node].centre, style.colours.ink);
    }
}

} // namespace scatterflow
