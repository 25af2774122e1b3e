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

/// What a path is wanted for.
struct Errand {
    PinPlace start;
    std::vector<PathEnd> ends;
    std::size_t net = 0;
    std::optional<Bend> bend{};
    /// The path may end in a tee anywhere on its net's wires, and `ends` only says where to look for them.
    bool joinsNet = false;
    /// Lines that the path should rather run along than beside.
    std::vector<Bend> spines{};
};

enum class Clearance {
    Clear,
    Crowded,  ///< Cards or arrows overlap, or pass too near
    Touching, ///< It runs through a block, or meets a wire other than by crossing it
};

struct FoundPath {
    Path path;
    Clearance clearance = Clearance::Clear;
};

/// Every hindrance is a cost, not a ban, so there is a path even where blocks lie on top of each other.
class PathFinder {
public:
    struct Obstacle {
        enum class Kind {
            Block,
            Wire,
            Reserved, ///< The stretch before a pin; or as a point, the first step of it, which no other net may touch
            Caption,
            Tee,
            Seat, ///< The card of an impedance step
        };
        Box box;
        Kind kind;
        std::size_t net;
    };

    void addBlock(const Box& footprint);
    /// A `reserved` stretch is only kept free for its own net.
    void addWire(QPoint from, QPoint to, std::size_t net, bool reserved = false);
    void add(const Obstacle& obstacle);
    /// Those that meet the area, in the order in which they were added.
    [[nodiscard]] std::vector<Obstacle> near(const Box& area) const;

    [[nodiscard]] Path find(const PinPlace& start, const std::vector<PathEnd>& ends, std::size_t net,
                            const std::optional<Bend>& bend) const;
    /// `effort` is how many grid points may still be searched, and goes down by those that were. Without enough of it,
    /// the path heeds only what is near its ends.
    [[nodiscard]] FoundPath find(const Errand& errand, std::int64_t& effort) const;
    /// Whether a block or another net's pin stands right before the pin, so that no path from it can be clear.
    [[nodiscard]] bool isBuried(const PinPlace& pin, std::size_t net) const;

private:
    [[nodiscard]] bool isOpenRoad(const Errand& errand) const;
    [[nodiscard]] FoundPath searchWider(const Errand& errand, std::int64_t& effort) const;
    [[nodiscard]] FoundPath searchNearEnds(const Errand& errand) const;

    std::vector<Obstacle> m_obstacles;
    std::unordered_map<std::int64_t, std::vector<std::uint32_t>> m_cells;
    std::vector<std::uint32_t> m_large; ///< Those that span too many cells to be listed in each
};

} // namespace scatterflow
