// The closed ways through a diagram's blocks and nets, which on a board must close in space too.
#pragma once

#include "core/circuit/nets.h"

namespace scatterflow {

struct WiredRing {
    /// The ring enters the block at one pin and leaves it at another.
    struct Step {
        std::size_t block = 0;
        std::size_t in = 0;
        std::size_t out = 0;
    };

    std::vector<Step> steps;
    bool standsAlone = true; ///< No other ring runs through its pins
};

/// One for each independent loop. `nets` has the pins of each net.
[[nodiscard]] std::vector<WiredRing> wiredRingsOf(const std::vector<std::vector<PinIndex>>& nets, std::size_t blocks);

} // namespace scatterflow
