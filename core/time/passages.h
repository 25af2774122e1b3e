// Where no time passes, as between a line's end and its load, all ways count as one: a book has one Γ there.
#pragma once

#include "core/time/taps.h"

namespace scatterflow {

struct Hop {
    std::size_t branch = 0; ///< Of the response's graph
    Tap tap;
};

/// A stretch of a path without delay, beside which there are other such ways.
struct Passage {
    std::size_t first = 0; ///< The hops of the path that it stands for
    std::size_t count = 0;
    double gain = 0;                     ///< Of all those ways together
    std::vector<std::size_t> branches{}; ///< Theirs
};

class Passages {
public:
    /// The hops are listed by the node that they leave.
    Passages(const FlowGraph& graph, const std::vector<std::vector<Hop>>& hops) : m_graph(graph), m_hops(hops) {}

    [[nodiscard]] std::vector<Passage> along(const std::vector<Hop>& path);

private:
    /// Without branches if the ways are too many, or their sum does not settle.
    [[nodiscard]] Passage between(NodeId from, NodeId to) const;

    const FlowGraph& m_graph;
    const std::vector<std::vector<Hop>>& m_hops;
    std::map<std::pair<NodeId, NodeId>, Passage> m_known;
};

} // namespace scatterflow
