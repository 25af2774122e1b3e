// Union–find over the numbers 0 to n − 1.
#pragma once

#include <cstddef>
#include <numeric>
#include <vector>

namespace scatterflow {

class DisjointSets {
public:
    explicit DisjointSets(std::size_t size) : m_parent(size) { std::iota(m_parent.begin(), m_parent.end(), 0); }

    /// The smallest member of the item's set.
    std::size_t find(std::size_t item)
    {
        while (m_parent[item] != item)
            item = m_parent[item] = m_parent[m_parent[item]];
        return item;
    }

    /// Returns false if the two were in one set already.
    bool join(std::size_t a, std::size_t b)
    {
        a = find(a);
        b = find(b);
        m_parent[std::max(a, b)] = std::min(a, b);
        return a != b;
    }

private:
    std::vector<std::size_t> m_parent;
};

} // namespace scatterflow
