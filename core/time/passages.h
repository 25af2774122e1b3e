// Merges the paths without delay, as between a line's end and its load, into one gain, as a textbook's Γ does.
#pragma once

#include "core/time/taps.h"

namespace scatterflow {

struct Hop {
    std::size_t branch = 0; ///< Of the response's graph
    Tap tap;

    /// It neither delays an edge nor changes its shape.
    [[nodiscard]] bool isInstant() const { return tap.delay == 0 && !tap.isShaped; }
};

/// A stretch of a path without delay, beside which there are other such ways.
struct Passage {
    std::size_t first = 0; ///< The hops of the path that it stands for
    std::size_t count = 0;
    double gain = 0;                     ///< Of all those ways together
    std::vector<std::size_t> branches{}; ///< Theirs
};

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
