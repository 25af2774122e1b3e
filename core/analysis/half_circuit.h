// One half of a symmetric network, as a diagram of its own, for the even or the odd mode.
#pragma once

#include "core/analysis/mirror.h"

namespace scatterflow {

enum class Mode { Even, Odd };

struct HalfCircuit {
    Diagram diagram;                ///< Not laid out. Its blocks keep their ids.
    std::vector<std::size_t> ports; ///< For each of its ports, the whole network's; from 0

    /// Its port for one of the whole network's, or for that one's image. None in the plane of the odd mode.
    [[nodiscard]] std::optional<std::size_t> portFor(const MirrorPlane& plane, std::size_t port) const;
};

/// The cut is open for the even mode and shorted for the odd one. What lies across it is halved, and what lies in it
/// has twice its impedance. A block that cannot be cut stays whole, behind ideal parts that excite only that mode.
[[nodiscard]] HalfCircuit halfCircuitOf(const Diagram& diagram, const MirrorPlane& plane, Mode mode);

/// With w this weight of each port, the whole network has S_ij = Σ w_i·w_j·S_ij of each half. It is the square, with
/// the weight's sign: 1 or 0 in the plane, and ±½ beside it.
[[nodiscard]] double squaredWeightOf(const MirrorPlane& plane, std::size_t port, Mode mode);

} // namespace scatterflow
