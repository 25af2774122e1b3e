// A breadth-first walk over numbered nodes, whatever joins them.
#pragma once

#include <cstddef>
#include <vector>

namespace scatterflow {

class BreadthFirst {
public:
    explicit BreadthFirst(std::size_t nodes) : m_ranks(nodes, nodes) {}

    /// Queues the node. False if it was met before.
    bool meet(std::size_t node)
    {
        if (m_ranks[node] < m_ranks.size())
            return false;
        m_ranks[node] = m_order.size();
        m_order.push_back(node);
        return true;
    }

    /// Calls `visit` for each node in the queue. It is to meet that node's neighbours.
    template <typename Visit>
    void spread(Visit visit)
    {
        while (m_next < m_order.size())
            visit(std::size_t{m_order[m_next++]});
    }

    [[nodiscard]] const std::vector<std::size_t>& order() const { return m_order; }
    /// By node, its place in order().
    [[nodiscard]] const std::vector<std::size_t>& ranks() const { return m_ranks; }

private:
    std::vector<std::size_t> m_ranks;
    std::vector<std::size_t> m_order;
    std::size_t m_next = 0;
};

} // namespace scatterflow
