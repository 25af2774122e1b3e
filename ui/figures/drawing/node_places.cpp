// Where the nodes of a derivation stand. They stay there through all its steps.
#include "ui/figures/drawing/free_figure.h"
#include "ui/figures/drawing/reduction_figure.h"
#include <span>

namespace scatterflow {
namespace {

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

/// A junction, or a block with a branch from each of three or more pins to each.
bool hasFullMultiport(const FlowGraph& graph)
{
    std::vector<std::size_t> branches(graph.elements.size());
    for (const Branch& branch : graph.branches) {
        const Element& element = graph.elements[branch.element];
        const std::size_t pins = element.terminals.size();
        if (element.kind == Element::Kind::Junction || (pins > 2 && ++branches[branch.element] == pins * pins))
            return true;
    }
    return false;
}

/// A junction or a full multiport has so many branches that they need room. So the nodes repel each other, most of all
/// those that outlast the first steps, while a spring holds each near its pin. Ports stay where they are.
void spreadOut(std::vector<QPointF>& places, const Derivation& derivation)
{
    constexpr std::size_t mostNodes = 80;
    const FlowGraph& graph = derivation.network->graph;
    if (places.size() > mostNodes || !hasFullMultiport(graph))
        return;
    const std::vector<QPointF> pins = places;
    const QRectF frame = QPolygonF(QList<QPointF>(places.begin(), places.end())).boundingRect();
    const std::size_t routine = std::ranges::max(derivation.chapters, {}, &Chapter::isRoutine).last;
    const auto stays = [&](NodeId node) {
        return derivation.nodes[node].gone > std::max(routine, derivation.setupSteps);
    };
    const double room = std::clamp(1.5 * std::sqrt(frame.width() * frame.height() / static_cast<double>(places.size())),
                                   6 * unit, 17 * unit);
    for (int round = 0; round < 60; ++round) {
        const std::vector<QPointF> before = places;
        for (NodeId node = 0; node < places.size(); ++node) {
            if (std::ranges::count(graph.ports.sources, node) + std::ranges::count(graph.ports.sinks, node) > 0)
                continue;
            places[node] += 0.04 * (pins[node] - before[node]);
            for (NodeId other = 0; other < places.size(); ++other) {
                // The slant keeps nodes from staying in one line.
                const QPointF apart = before[node] - before[other];
                const double wanted = stays(node) && stays(other) ? room : 0.7 * room;
                if (other != node)
                    places[node] +=
                        0.15 * std::max(0.0, wanted - lengthOf(apart)) * unitVector(apart + 0.1 * leftOf(apart));
            }
        }
    }
}

} // namespace

NodePlaces placeNodesOf(const Diagram& diagram, const Derivation& derivation)
{
    NodePlaces nodes{placesOfNodes(diagram, derivation.network->graph)};
    // A canvas is wider than high, and a compact figure needs that room for its labels.
    const QRectF extent = QPolygonF(QList<QPointF>(nodes.places.begin(), nodes.places.end())).boundingRect();
    if (!diagram.blocks.empty())
        nodes.stretch = std::clamp(3.9 * extent.height() / std::max(extent.width(), 1.0), 1.0, 3.2);
    nodes.tallness = std::clamp(extent.height() / (11 * unit), 1.0, 2.0);
    for (QPointF& place : nodes.places)
        place.rx() *= nodes.stretch;
    spreadOut(nodes.places, derivation);
    keepNodesApart(nodes.places, diagram.blocks.empty() ? unit : 2.5 * unit);
    return nodes;
}

void keepNodesApart(std::vector<QPointF>& places, double least, const QRectF& within)
{
    constexpr std::size_t mostNodes = 200;
    bool moved = places.size() <= mostNodes;
    for (int round = 0; round < 100 && std::exchange(moved, false); ++round) {
        for (std::size_t node = 0; node < places.size(); ++node) {
            for (std::size_t other = 0; other < node; ++other) {
                const QPointF apart = places[node] - places[other];
                const double lacking = least - lengthOf(apart);
                if (lacking < 0.5)
                    continue;
                const auto turn = static_cast<double>(node);
                const QPointF away =
                    lacking < least - 0.5 ? unitVector(apart) : QPointF(std::cos(turn), std::sin(turn));
                places[node] += lacking / 2 * away;
                places[other] -= lacking / 2 * away;
                moved = true;
            }
        }
        for (QPointF& place : within.isNull() ? std::span<QPointF>() : places)
            place = {std::clamp(place.x(), within.left(), within.right()),
                     std::clamp(place.y(), within.top(), within.bottom())};
    }
}

} // namespace scatterflow
