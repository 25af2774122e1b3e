// A window of the plane as a sparse grid, whose lines are the edges of the zones, and the cheapest path on it.
#pragma once

#include "core/layout/zones.h"

#include <array>

namespace scatterflow {

class Terrain {
public:
    /// A `coarse` grid has only the lines that a clear path can need. `ownWires` are those of the errand's net.
    Terrain(const Errand& errand, const std::vector<Zone>& zones, std::vector<Box> ownWires, const Box& window,
            bool coarse);

    [[nodiscard]] std::int64_t points() const { return std::ssize(m_xs) * std::ssize(m_ys); }
    /// By A*. Empty if there is no path that runs along the errand's bend.
    [[nodiscard]] Path cheapestPath();

private:
    struct Walker {
        std::size_t point = 0;
        std::size_t heading = 0;
        bool ranAlongBend = false;

        [[nodiscard]] std::size_t code() const { return (point * 4 + heading) * 2 + (ranAlongBend ? 1 : 0); }
        [[nodiscard]] static Walker decode(std::size_t code) { return {code / 8, code / 2 % 4, code % 2 == 1}; }
    };

    struct Stride {
        Walker to;
        std::int64_t cost;
    };

    [[nodiscard]] QPoint placeOf(std::size_t point) const;
    [[nodiscard]] std::size_t pointAt(QPoint place) const;
    void levy(const Zone& zone);
    void markGoals();
    [[nodiscard]] std::int64_t rateAlong(const Bend& line) const;
    [[nodiscard]] std::optional<Stride> stride(const Walker& from, std::size_t heading) const;
    [[nodiscard]] Path trace(std::size_t code, const std::vector<std::uint32_t>& before) const;

    const Errand& m_errand;
    const std::vector<Zone>& m_zones;
    std::vector<Box> m_ownWires;
    std::vector<int> m_xs;
    std::vector<int> m_ys;
    /// By Zone::Hinders and point: the toll of the edge to the right, of the edge downwards, and of a tee.
    std::array<std::vector<std::int64_t>, 3> m_tolls;
    /// By point: a bit for each heading by which a path may end there. No path runs on through such a point.
    std::vector<std::uint8_t> m_goals;
    Box m_goalArea;
};

} // namespace scatterflow
