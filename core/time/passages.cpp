#include "core/time/passages.h"

#include "core/solve/careful.h"

#include <queue>

namespace scatterflow {
namespace {

/// The nodes that instant hops reach from one node, numbered from 0, with the strongest way to each.
struct InstantRegion {
    std::vector<NodeId> nodes;
    std::map<NodeId, NodeId> numbers;
    std::vector<const Hop*> arrivals; ///< The last hop of each node's strongest way; null for the first node
};

// Dijkstra's search. A gain above 1 counts as 1, so that no way runs round a loop.
InstantRegion regionFrom(NodeId entry, const FlowGraph& graph, const std::vector<std::vector<Hop>>& hops)
{
    constexpr double perHop = 1 - 1e-9; // Of two equally strong ways, the shorter one wins.
    InstantRegion region;
    std::priority_queue<std::tuple<double, NodeId, const Hop*>> open;
    for (open.emplace(1, entry, nullptr); !open.empty();) {
        const auto [strength, node, arrival] = open.top();
        open.pop();
        if (!region.numbers.try_emplace(node, static_cast<NodeId>(region.nodes.size())).second)
            continue;
        region.nodes.push_back(node);
        region.arrivals.push_back(arrival);
        for (const Hop& hop : hops[node]) {
            if (hop.isInstant() && hop.tap.gain != 0)
                open.emplace(strength * std::min(std::abs(hop.tap.gain), 1.0) * perHop, graph.branches[hop.branch].to,
                             &hop);
        }
    }
    return region;
}

} // namespace

const std::vector<Crossing>& Passages::from(NodeId entry)
{
    if (!m_known.contains(entry))
        m_known[entry] = crossingsFrom(entry);
    return m_known[entry];
}

// Loops without delay may return nearly all of a wave, or more, so they are solved and not followed round.
std::vector<Crossing> Passages::crossingsFrom(NodeId entry) const
{
    const InstantRegion region = regionFrom(entry, m_graph, m_hops);
    auto nodeCount = static_cast<NodeId>(region.nodes.size());
    PortNodes ports{{nodeCount++}, {}};
    std::vector<NumericBranch> gains{{ports.sources.front(), 0, 1}};
    std::vector<Branch> inner;
    std::vector<std::size_t> innerIndices;
    std::vector<Crossing> crossings;
    for (const NodeId node : region.nodes) {
        const NodeId number = region.numbers.at(node);
        for (const Hop& hop : m_hops[node]) {
            if (!hop.isInstant() || hop.tap.gain == 0)
                continue;
            inner.push_back({number, region.numbers.at(m_graph.branches[hop.branch].to)});
            innerIndices.push_back(hop.branch);
            gains.push_back({number, inner.back().to, hop.tap.gain});
        }
        if (node == m_sink || !std::ranges::all_of(m_hops[node], &Hop::isInstant)) {
            crossings.push_back({node});
            gains.push_back({number, ports.sinks.emplace_back(nodeCount++), 1});
        }
    }
    std::vector<Branch> all;
    for (const NumericBranch& branch : gains)
        all.push_back({branch.from, branch.to});
    const PointSolution solved = solveCarefully(nodeCount, gains, planElimination(nodeCount, all, ports).order, ports);

    for (std::size_t index = 0; index < crossings.size(); ++index) {
        Crossing& crossing = crossings[index];
        if (!solved.failure)
            crossing.gain = static_cast<double>(solved.s(index, 0).real());
        for (NodeId node = crossing.to; const Hop* hop = region.arrivals[region.numbers.at(node)];) {
            crossing.strongest.push_back(hop);
            crossing.strength *= std::abs(hop->tap.gain);
            node = m_graph.branches[hop->branch].from;
        }
        std::ranges::reverse(crossing.strongest);
        const std::vector<bool> leads = reachableNodes(nodeCount, inner, {region.numbers.at(crossing.to)}, true);
        for (std::size_t branch = 0; branch < inner.size(); ++branch) {
            if (leads[inner[branch].to])
                crossing.branches.push_back(innerIndices[branch]);
        }
    }
    return crossings;
}

} // namespace scatterflow
