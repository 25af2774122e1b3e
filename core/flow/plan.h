// The order in which nodes are eliminated. It depends on the branches that exist, not on their gains.
#pragma once

#include "core/flow/flow_graph.h"

namespace scatterflow {

struct Plan {
    std::vector<Branch> branches; ///< Those that a source drives; the others carry no wave
    std::vector<NodeId> order;    ///< Every driven node but the ports'
    std::size_t updates = 0;      ///< How many paths the elimination joins, a measure of its cost
    bool reciprocal = false;      ///< Every element's S-matrix is symmetric
    bool byLinks = false;         ///< It is reciprocal, and in `order` the two waves of a link follow each other
};

/// The wave that travels the other way on the same link.
[[nodiscard]] constexpr NodeId oppositeOf(NodeId node)
{
    return node ^ 1U;
}

/// Fewest new branches first. Throws InputError if the plan would not fit in memory.
[[nodiscard]] Plan planElimination(NodeId nodeCount, const std::vector<Branch>& branches, const PortNodes& ports);
/// The same, but link by link where the network is reciprocal and much like a chain.
[[nodiscard]] Plan planElimination(const FlowGraph& graph);

} // namespace scatterflow
