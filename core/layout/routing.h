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
    /// For a net of two pins: a piece of the path, around whose middle there is room for an impedance step.
    std::optional<Box> seat{};
};

struct Tee {
    QPoint at;
    std::size_t net = 0;
    std::vector<QPoint> arms; ///< The directions in which wires leave it
};

struct Routing {
    std::vector<Strand> strands; ///< A wire between pins that are joined already has none
    std::vector<Tee> tees;
    std::vector<Box> bodies{};           ///< By block: what the wires were led round
    std::vector<Clearance> clearances{}; ///< By net
};

/// Wires of two nets only ever cross at right angles, a net does not cross itself, and no wire touches a block, unless
/// blocks stand so close that they bury a pin. With `earlier`, the routing of the same wires, the nets that no moved
/// block comes near keep their paths.
[[nodiscard]] Routing routeWires(const Diagram& diagram, const Nets& nets, const Routing* earlier = nullptr);

} // namespace scatterflow
