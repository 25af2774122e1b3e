// Splits a 2x-thru, the measurement of two fixtures back to back, into those two.
#pragma once

#include "core/values/network_data.h"

namespace scatterflow {

/// Each lies as it did in the 2x-thru, so the left one followed by the right one gives that again.
struct FixtureHalves {
    /// What had to be assumed, besides that both let as much through.
    enum class Assumption {
        None,
        Symmetry,   ///< Their echoes cannot be told apart in time, so each is taken to reflect alike at both ends
        MiddleLine, ///< The data start too high to tell the impedance in the middle, so it is taken as the reference
    };

    std::shared_ptr<const NetworkData> left;
    std::shared_ptr<const NetworkData> right;
    Assumption assumption = Assumption::None;
};

/// Throws InputError, which names the file.
[[nodiscard]] std::shared_ptr<const FixtureHalves> halvesOf(const std::shared_ptr<const NetworkData>& thru);

} // namespace scatterflow
