// Draws one net: a path between two of its pins, and then one from each further pin to a tee on what is there.
#pragma once

#include "core/layout/joining_order.h"
#include "core/layout/routing.h"

namespace scatterflow {

struct NetTree {
    std::vector<Strand> strands;
    std::vector<Tee> tees;
    Clearance clearance = Clearance::Clear;
};

/// Follows a joiningOrder(), and adds what it draws to the finder's obstacles.
[[nodiscard]] NetTree growTree(std::size_t net, const std::vector<NetWire>& order, PathFinder& finder,
                               std::int64_t& effort);
void addObstacles(PathFinder& finder, const Strand& strand);
void addObstacles(PathFinder& finder, const Tee& tee);

} // namespace scatterflow
