#include "ui/figures/drawing/reduction_figure.h"

#include "ui/figures/drawing/free_figure.h"
#include "ui/figures/typeset/typeset.h"

#include <numeric>

namespace scatterflow {
namespace {

/// Beyond this, curves and labels go where they would be without neighbours, since weighing them takes quadratic time.
constexpr std::size_t mostArrangedArcs = 160;

/// A wave between two blocks lies halfway between them, and one at a port or a junction lies at its pin.
std::vector<QPointF> placesOfNodes(const Diagram& diagram, const FlowGraph& graph)
{
    std::vector<QPointF> sums(graph.nodeCount);
    std::vector<double> weights(graph.nodeCount);
    const auto pull = [&](NodeId node, QPointF place, double weight) {
        sums[node] += weight * place;
        weights[node] += weight;
    };
    for (std::size_t element = 0; element < graph.elements.size(); ++element) {
        const auto& [kind, origin, terminals] = graph.elements[element];
        const bool isBlock = element < diagram.blocks.size();
        for (std::size_t pin = 0; pin < terminals.size(); ++pin) {
            const PinIndex at = isBlock
                                    ? PinIndex{origin, pin}
                                    : graph.netlist.nets.pins[origin][element % graph.netlist.nets.pins[origin].size()];
            const PinPlace place = placeOfPin(diagram.blocks[at.block], at.pin);
            const double innerWeight = isBlock ? 1 : 1e-9;
            const double weight = kind == Element::Kind::Port ? 1e9 : innerWeight;
            pull(terminals[pin].incident, toScene(place.at) + 1.5 * (incidentNode(place) - toScene(place.at)), weight);
            pull(terminals[pin].outgoing, toScene(place.at) + 1.5 * (outgoingNode(place) - toScene(place.at)), weight);
        }
    }
    for (std::size_t node = 0; node < diagram.nodes.size(); ++node)
        pull(graph.nodeOf({Wave::Kind::Free, node}), placeOfWave(diagram, {Wave::Kind::Free, node}), 1);
    for (NodeId node = 0; node < graph.nodeCount; ++node)
        sums[node] /= weights[node] > 0 ? weights[node] : 1;
    for (const Branch& branch : graph.branches) {
        const Element& element = graph.elements[branch.element];
        if (element.kind == Element::Kind::Source)
            sums[branch.from] =
                sums[branch.to] - 7 * unit * QPointF(placeOfPin(diagram.blocks[element.origin], 0).outward);
    }
    // The copy of a wave that is asked for stands out from the graph, beside that wave.
    const QPointF middle = QPolygonF(QList<QPointF>(sums.begin(), sums.end())).boundingRect().center();
    for (const Branch& branch : graph.branches) {
        const QPointF at = sums[branch.from];
        if (graph.elements[branch.element].kind == Element::Kind::Tap)
            sums[branch.to] = at + unit * QPointF(at.x() < middle.x() ? -4 : 4, at.y() > middle.y() + 1 ? 3.5 : -3.5);
    }
    return sums;
}

/// Pushes the nodes that are `present` apart, within a frame, until they have about equal room. Ports stay where they
/// are.
void relax(std::vector<QPointF>& places, const std::vector<NodeId>& present, const std::vector<bool>& fixed,
           const QRectF& frame)
{
    const double room = std::min(1.05 * std::sqrt(frame.width() * frame.height() / static_cast<double>(present.size())),
                                 frame.height());
    for (int round = 0; round < 20; ++round) {
        const std::vector<QPointF> before = places;
        for (const NodeId node : present) {
            if (fixed[node])
                continue;
            QPointF place = before[node];
            for (const NodeId other : present) {
                // The slant keeps nodes from staying in one line.
                const QPointF apart = before[node] - before[other];
                place += other == node
                             ? QPointF()
                             : 0.15 * std::max(0.0, room - lengthOf(apart)) * unitVector(apart + 0.1 * leftOf(apart));
            }
            places[node] = {std::clamp(place.x(), frame.left(), frame.right()),
                            std::clamp(place.y(), frame.top(), frame.bottom())};
        }
    }
}

/// Around junctions every wave meets every other, and the branches need all the room there is. So the inner nodes
/// move apart, and a little more with each one that goes.
void spreadOut(std::vector<QPointF>& places, const Derivation& derivation, std::size_t step)
{
    constexpr std::size_t mostNodes = 80;
    const FlowGraph& graph = derivation.network->graph;
    if (places.size() > mostNodes || std::ranges::count(graph.elements, Element::Kind::Junction, &Element::kind) == 0)
        return;
    const QRectF frame = QPolygonF(QList<QPointF>(places.begin(), places.end())).boundingRect();
    std::vector<bool> fixed(places.size());
    for (const auto* nodes : {&graph.ports.sources, &graph.ports.sinks}) {
        for (const NodeId node : *nodes)
            fixed[node] = true;
    }
    std::vector<NodeId> present(places.size());
    std::iota(present.begin(), present.end(), 0);
    for (std::size_t done = 0; done <= step; ++done) {
        if (std::erase_if(present, [&](NodeId node) { return derivation.nodes[node].gone < done; }) > 0 || done == 0)
            relax(places, present, fixed, frame.adjusted(0.12 * frame.width(), 0, -0.06 * frame.width(), 0));
    }
}

std::vector<Curve> candidatesFor(QPointF from, QPointF to, bool selfLoop, double scale)
{
    std::vector<Curve> curves;
    if (selfLoop) {
        for (const QPointF out : {QPointF(0, -1), QPointF(0, 1), QPointF(-1, 0), QPointF(1, 0), QPointF(0.7, -0.7),
                                  QPointF(-0.7, 0.7), QPointF(-0.7, -0.7), QPointF(0.7, 0.7)})
            curves.push_back({from, from + scale * (58 * out + 36 * leftOf(out)),
                              from + scale * (58 * out - 36 * leftOf(out)), from});
        return curves;
    }
    const QPointF side = leftOf(unitVector(to - from)) * std::clamp(lengthOf(to - from) / 5, 24.0, 44.0);
    for (const double bow : {0.0, 1.0, -1.0, 2.0, -2.0, 3.0, -3.0}) {
        const Curve line = Curve::straight(from, to);
        curves.push_back({from, line.startHandle + bow * side, line.endHandle + bow * side, to});
    }
    return curves;
}

} // namespace

ReductionFigure::ReductionFigure(const Diagram& diagram, const Derivation& derivation, std::size_t step, bool marksStep)
    : m_places(placesOfNodes(diagram, derivation.network->graph))
{
    // A canvas is wider than high, and a compact figure needs that room for its labels.
    const QRectF extent = QPolygonF(QList<QPointF>(m_places.begin(), m_places.end())).boundingRect();
    const double stretch =
        diagram.blocks.empty() ? 1 : std::clamp(2.5 * extent.height() / std::max(extent.width(), 1.0), 1.0, 1.8);
    const double tallness = std::clamp(extent.height() / (11 * unit), 1.0, 2.0);
    for (QPointF& place : m_places)
        place.rx() *= stretch;
    spreadOut(m_places, derivation, step);
    for (const Block& block : diagram.blocks) {
        m_cards.emplace_back(QTransform::fromScale(stretch, 1).mapRect(cardOf(block)), block.id.simplified().left(16));
        m_bounds |= m_cards.back().first.adjusted(-2 * unit, -3.5 * unit * std::sqrt(tallness), 2 * unit,
                                                  3 * unit * std::sqrt(tallness));
    }
    marksStep = marksStep && step > 0;
    // What is gone would hide under what replaces it, unless nodes went too.
    const Rule rule = derivation.steps[step].rule;
    const bool showsGone = marksStep && rule != Rule::SelfLoop && rule != Rule::Parallel;
    for (std::size_t index = 0; index < derivation.branches.size(); ++index) {
        const StepBranch& branch = derivation.branches[index];
        if (branch.livesAfter(step))
            m_arcs.push_back({index, marksStep && branch.born == step ? Role::New : Role::Kept, {}});
        else if (showsGone && branch.gone == step && branch.born < step)
            m_arcs.push_back({index, Role::Gone, {}});
    }
    const std::vector<NodeId>& subjects = derivation.steps[step].nodes;
    for (NodeId node = 0; node < derivation.nodes.size(); ++node) {
        const std::size_t gone = derivation.nodes[node].gone;
        if (gone > step)
            m_dots.push_back({node, marksStep && !showsGone && std::ranges::find(subjects, node) != subjects.end()
                                        ? Role::New
                                        : Role::Kept});
        else if (showsGone && gone == step)
            m_dots.push_back({node, Role::Gone});
    }
    // A tall figure is shown small, so its type grows as far as the branches leave room.
    m_scale = std::min(tallness, m_arcs.size() > 16 ? 1.5 : 1.9);
    if (m_arcs.size() > 32)
        m_scale = std::min(m_scale, 1.25);
    shapeArcs(diagram, derivation);
    for (const Arc& arc : m_arcs)
        m_bounds |= arc.curve.path().boundingRect();
    for (const QPointF place : m_places)
        m_bounds |= QRectF(place - QPointF(2, 2) * unit, QSizeF(4, 4) * unit);
    placeLabels(derivation);
}

double ReductionFigure::crowding(const Curve& curve, const StepBranch& branch, std::size_t arcsSoFar) const
{
    double cost = 0;
    // A self-loop turns away from the branches at its node.
    for (std::size_t other = 0; other < arcsSoFar && branch.from == branch.to; ++other) {
        const Curve& near = m_arcs[other].curve;
        for (const auto& [end, t] : {std::pair(near.start, 0.15), std::pair(near.end, 0.85)})
            cost += end == curve.start ? 60 * std::max(0.0, QPointF::dotProduct(unitVector(near.at(t) - end),
                                                                                unitVector(curve.at(0.5) - end)) -
                                                                0.3)
                                       : 0;
    }
    for (const Dot& dot : m_dots) {
        for (int i = 2; i <= 22 && dot.node != branch.from && dot.node != branch.to; ++i)
            cost += std::max(0.0, 20 - (curve.at(i / 24.0) - m_places[dot.node]).manhattanLength());
    }
    for (std::size_t other = 0; other < arcsSoFar; ++other) {
        for (const double t : {0.25, 0.375, 0.5, 0.625, 0.75}) {
            for (const double s : {0.25, 0.5, 0.75})
                cost += std::max(0.0, (s == 0.5 && t == 0.5 ? 26 : 12) -
                                          (curve.at(s) - m_arcs[other].curve.at(t)).manhattanLength()) *
                        (m_arcs[other].role == Role::Gone ? 0.3 : 1);
        }
    }
    return cost;
}

// Older branches are shaped first, so that they keep their shape from step to step, and self-loops last.
void ReductionFigure::shapeArcs(const Diagram& diagram, const Derivation& derivation)
{
    // A graph of free nodes alone stands as it was drawn, so its branches keep their curves too.
    const Routing noWires;
    const Sheet sheet{diagram, derivation.network->graph.netlist, noWires};
    std::stable_partition(m_arcs.begin(), m_arcs.end(), [&](const Arc& arc) {
        return derivation.branches[arc.branch].from != derivation.branches[arc.branch].to;
    });
    for (std::size_t index = 0; index < m_arcs.size(); ++index) {
        const StepBranch& branch = derivation.branches[m_arcs[index].branch];
        if (const FreeFigure::Arc* drawn =
                branch.drawn && diagram.blocks.empty() ? sheet.freeFigure(false).arcOf(*branch.drawn) : nullptr) {
            m_arcs[index].curve = drawn->curve;
            continue;
        }
        const std::vector<Curve> curves =
            candidatesFor(m_places[branch.from], m_places[branch.to], branch.from == branch.to, std::sqrt(m_scale));
        m_arcs[index].curve = curves[m_arcs.size() > mostArrangedArcs && branch.born > 0 ? 1 : 0];
        double least = std::numeric_limits<double>::max();
        // Two branches that run against each other both bow to their left, and make an even loop.
        const bool opposed = branch.from != branch.to && m_arcs.size() <= mostArrangedArcs &&
                             std::ranges::any_of(m_arcs, [&](const Arc& arc) {
                                 return derivation.branches[arc.branch].from == branch.to &&
                                        derivation.branches[arc.branch].to == branch.from;
                             });
        for (std::size_t i = opposed ? 1 : 0;
             i < curves.size() && m_arcs.size() <= mostArrangedArcs && least > 2.0 * static_cast<double>(i); ++i) {
            if (const double cost = crowding(curves[i], branch, index) + 2.0 * static_cast<double>(i); cost < least) {
                least = cost;
                m_arcs[index].curve = curves[i];
            }
        }
    }
}

void ReductionFigure::placeLabels(const Derivation& derivation)
{
    const bool arranged = m_arcs.size() <= mostArrangedArcs;
    if (m_arcs.size() > 30 * mostArrangedArcs)
        return;
    LabelPlacer placer;
    for (std::size_t i = 0; arranged && i < m_dots.size(); ++i)
        placer.avoid(QRectF(m_places[m_dots[i].node] - QPointF(4, 4), QSizeF(8, 8)));
    for (std::size_t i = 0; arranged && i < m_arcs.size(); ++i)
        placer.avoid(m_arcs[i].curve);
    const auto place = [&](Label& label, const std::vector<QPointF>& centres) {
        label.centre = arranged ? placer.place(label.box.size(), centres, 0) : centres.front();
        label.crossed = !label.centre;
        if (label.crossed)
            label.centre = placer.place(label.box.size(), centres);
        if (label.centre)
            m_bounds |=
                QRectF(*label.centre - QPointF(label.box.width(), label.box.size().height()) / 2, label.box.size());
    };
    for (Dot& dot : m_dots) {
        dot.label.box = typeset(derivation.nodes[dot.node].name, 17 * m_scale);
        std::vector<QPointF> centres;
        const double outwards = m_places[dot.node].y() > m_bounds.center().y() ? 1 : -1;
        for (const QPointF away : {QPointF(0, outwards), QPointF(0, -outwards), QPointF(-1, 0), QPointF(1, 0),
                                   QPointF(-0.7, -0.7), QPointF(0.7, -0.7), QPointF(-0.7, 0.7), QPointF(0.7, 0.7)})
            centres.push_back(besides(m_places[dot.node], away, dot.label.box.size(), 8));
        place(dot.label, centres);
    }
    for (const Role role : {Role::New, Role::Kept}) {
        for (Arc& arc : m_arcs) {
            if (arc.role != role)
                continue;
            arc.label.box = typeset(derivation.branches[arc.branch].gain, 16 * m_scale);
            place(arc.label, LabelPlacer::along(arc.curve, arc.label.box.size()));
        }
    }
    // The blocks' names give way to everything else.
    for (auto& [card, id] : m_cards) {
        const QSizeF size = MathBox(id, labelFont(12 * m_scale)).size();
        if (arranged && !placer.place(size, {besides({card.center().x(), card.bottom()}, {0, 1}, size, 18)}, 0))
            id.clear();
    }
}

void ReductionFigure::draw(QPainter& painter, const DrawStyle& style, const std::vector<std::size_t>& highlight,
                           std::optional<NodeId> pointedAt) const
{
    const Theme& colours = style.colours;
    const QColor fresh = colours.series(1);
    const QColor gone = colours.series(0);
    for (const auto& [card, id] : m_cards) {
        if (!style.shows(card))
            continue;
        painter.setPen(Qt::NoPen);
        painter.setBrush(withAlpha(colours.card, 0.7));
        painter.drawRoundedRect(card, 7, 7);
        const MathBox name(id, labelFont(12 * m_scale));
        name.drawCentred(painter, besides({card.center().x(), card.bottom()}, {0, 1}, name.size(), 18),
                         withAlpha(colours.faint, 0.8));
    }
    // Labels go on top, each on a patch of paper, so that no curve runs through one.
    std::vector<std::pair<const Label*, QColor>> labels;
    const auto write = [&](const Label& label, const QColor& colour) { labels.emplace_back(&label, colour); };
    const double weight = style.weight * std::sqrt(m_scale);
    // In a crowded graph, what the step leaves alone steps back.
    const bool crowded = m_arcs.size() > 16 && std::ranges::count(m_arcs, Role::New, &Arc::role) > 0;
    const QColor unlit = withAlpha(colours.ink, highlight.empty() && !crowded ? 1 : 0.35);
    for (const Arc& arc : m_arcs) {
        if (!style.shows(QRectF(arc.curve.start, arc.curve.end).normalized()))
            continue;
        if (arc.role == Role::Gone) {
            painter.strokePath(arc.curve.path(), QPen(withAlpha(gone, 0.5), 1.2 * weight, Qt::DashLine));
            continue;
        }
        const bool lit = arc.role == Role::New || std::ranges::find(highlight, arc.branch) != highlight.end();
        const QColor colour = lit ? fresh : unlit;
        drawBranch(painter, arc.curve, colour, (lit ? 2.3 : 1.3) * weight);
        write(arc.label, colour);
    }
    for (const Dot& dot : m_dots) {
        const QColor changed = dot.role == Role::Gone ? gone : fresh;
        const QColor colour = dot.role == Role::Kept ? colours.ink : changed;
        if (!style.shows(QRectF(m_places[dot.node], QSizeF())))
            continue;
        if (dot.role != Role::Kept || dot.node == pointedAt)
            drawNode(painter, m_places[dot.node], withAlpha(dot.node == pointedAt ? colours.accent : colour, 0.25), 6);
        drawNode(painter, m_places[dot.node], colour, 1.3 * weight);
        if (dot.role == Role::Gone)
            drawNode(painter, m_places[dot.node], colours.paper, 0.1);
        write(dot.label, colour);
    }
    for (const auto& [label, colour] : labels) {
        if (!label->centre || !style.legible())
            continue;
        const QSizeF size = label->box.size();
        painter.fillRect(QRectF(*label->centre - QPointF(size.width(), size.height()) / 2, size),
                         withAlpha(colours.paper, label->crossed ? 0.85 : 0));
        label->box.drawCentred(painter, *label->centre, colour);
    }
}

std::optional<NodeId> ReductionFigure::nodeAt(QPointF point, double reach) const
{
    std::optional<NodeId> nearest;
    for (const Dot& dot : m_dots) {
        if (const double distance = lengthOf(m_places[dot.node] - point); dot.role != Role::Gone && distance < reach) {
            reach = distance;
            nearest = dot.node;
        }
    }
    return nearest;
}

} // namespace scatterflow
