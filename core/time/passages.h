// Merges the paths without delay, as between a line's end and its load, into one gain, as a textbook's Γ does.
#pragma once

#include "core/time/taps.h"

namespace scatterflow {

/// The instant ways from one node to another, at which the wave is delayed, shaped or received.
struct Crossing {
    NodeId to = 0;
    std::optional<double> gain{};        ///< Of all the ways, with their loops. Nothing if those have no solution.
    std::vector<const Hop*> strongest{}; ///< One of the ways
    double strength = 1;                 ///< Of that one
    std::vector<std::size_t> branches{}; ///< Of all the ways
};

class Passages {
public:
    /// The hops are listed by the node that they leave.
    Passages(const FlowGraph& graph, const std::vector<std::vector<Hop>>& hops, NodeId sink)
        : m_graph(graph), m_hops(hops), m_sink(sink)
    {
    }

    /// They stay where they are for as long as this object lives.
    [[nodiscard]] const std::vector<Crossing>& from(NodeId entry);

private:
    [[nodiscard]] std::vector<Crossing> crossingsFrom(NodeId entry) const;

    const FlowGraph& m_graph;
    const std::vector<std::vector<Hop>>& m_hops;
    NodeId m_sink;
    std::map<NodeId, std::vector<Crossing>> m_known;
};

} // namespace scatterflow
