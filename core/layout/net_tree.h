// Draws one net: a path between two of its pins, and then one from each further pin to a tee on what is there.
#pragma once

#include "core/layout/routing.h"

namespace scatterflow {

struct NetPin {
    PinIndex index;
    PinPlace place;
};

struct NetWire {
    std::size_t wire = 0;
    NetPin from;
    NetPin to;
    std::optional<Bend> bend;
};

struct NetTree {
    std::vector<Strand> strands;
    std::vector<Tee> tees;
    Clearance clearance = Clearance::Clear;
};

/// Adds what it draws to the finder's obstacles. Each `variant` starts with another pair of pins.
[[nodiscard]] NetTree growTree(std::size_t net, const std::vector<NetWire>& wires, std::size_t variant,
                               PathFinder& finder, std::int64_t& effort);
void addObstacles(PathFinder& finder, const Strand& strand);
void addObstacles(PathFinder& finder, const Tee& tee);

} // namespace scatterflow
