// The paths of a diagram's wires. Each net is drawn as a tree, whose wires meet in tees.
#pragma once

#include "core/circuit/nets.h"
#include "core/layout/path_finder.h"

namespace scatterflow {

/// A piece of wire between two pins or tees, with no tee in between.
struct Strand {
    Path path;
    std::size_t wire = 0;
    std::size_t net = 0;
    std::optional<PinIndex> firstPin; ///< Empty at a tee
    std::optional<PinIndex> lastPin;
};

struct Tee {
    QPoint at;
    std::size_t net = 0;
    std::vector<QPoint> arms; ///< The directions in which wires leave it
};

struct Routing {
    std::vector<Strand> strands; ///< A wire between pins that are joined already has none
    std::vector<Tee> tees;
};

/// With `earlier`, the routing of the same wires, the nets whose pins have not moved keep their paths.
[[nodiscard]] Routing routeWires(const Diagram& diagram, const Nets& nets, const Routing* earlier = nullptr);

} // namespace scatterflow
