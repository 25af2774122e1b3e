// Finds the mirror planes of a network from its wiring and its values, wherever its blocks stand.
#pragma once

#include "core/circuit/nets.h"

namespace scatterflow {

/// What lies in the plane, or across it, is its own image.
struct MirrorPlane {
    enum class Side { Kept, Image, Plane };

    std::vector<std::size_t> blockImages;
    std::vector<std::vector<std::size_t>> pinImages; ///< By block and pin: the pin of the block's image
    std::vector<Side> blockSides;
    std::vector<Side> netSides;
    std::vector<std::size_t> portImages; ///< By port, from 0
    std::vector<Side> portSides;

    /// "1 ↔ 4, 2 ↔ 3", or the first two blocks that change places where no ports do.
    QString title;
};

/// At least one. Throws InputError, which names a block that breaks the symmetry.
[[nodiscard]] std::vector<MirrorPlane> findMirrorPlanes(const Diagram& diagram);

} // namespace scatterflow
