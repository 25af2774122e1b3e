// Which pins of a net lie on either side of a piece of its wire.
#pragma once

#include "core/layout/routing.h"

namespace scatterflow {

struct StrandSides {
    std::vector<PinIndex> before; ///< Reached through the strand's first point
    std::vector<PinIndex> beyond;
};

[[nodiscard]] StrandSides sidesOf(const Routing& routing, std::size_t strand);

[[nodiscard]] inline bool joinsTwoTees(const Strand& strand)
{
    return !strand.firstPin && !strand.lastPin;
}

} // namespace scatterflow
