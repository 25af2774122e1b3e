// Finds a short right-angled path that keeps clear of blocks and of other wires, as far as there is room.
#pragma once

#include "core/layout/geometry.h"

#include <unordered_map>

namespace scatterflow {

using Path = std::vector<QPoint>;

/// Where a path may end. A point on a wire has no `outward` direction.
struct PathEnd {
    QPoint at;
    QPoint outward;
    double cost = 0;
};

/// Tries the shapes with up to four bends along the edges of what is near. Every hindrance is a cost, not a
/// ban, so there is a path even where blocks lie on top of each other.
class PathFinder {
public:
    void addBlock(const Box& footprint);
    /// A `reserved` stretch is only kept free for its own net.
    void addWire(QPoint from, QPoint to, std::size_t net, bool reserved = false);

    [[nodiscard]] Path find(const PinPlace& start, const std::vector<PathEnd>& ends, std::size_t net,
                            const std::optional<Bend>& bend) const;

    struct Obstacle {
        enum class Kind { Block, Wire, Reserved };
        Box box;
        Kind kind;
        std::size_t net;
    };

private:
    void add(const Obstacle& obstacle);
    [[nodiscard]] std::vector<Obstacle> near(const Box& area) const;

    std::vector<Obstacle> m_obstacles;
    std::unordered_map<std::int64_t, std::vector<std::uint32_t>> m_cells;
    std::vector<std::uint32_t> m_large; ///< Those that span too many cells to be listed in each
};

} // namespace scatterflow
