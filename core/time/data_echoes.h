// When the echoes in evenly spaced data arrive, as an inverse FFT of them shows it.
#pragma once

#include "core/values/network_data.h"

#include <optional>

namespace scatterflow {

/// Data that are Δf apart cannot tell a time from one that is a period of 1/Δf later. A device answers only after it
/// is driven, so the period is taken to begin just before 0.
struct DataEchoes {
    double period = 0;
    double lead = 0;  ///< How long before 0 the period begins, which leaves room for the width of an echo at 0
    double last = 0;  ///< When the last echo arrives, or the ringing ends
    double noise = 0; ///< Of each value
    /// The earliest time at which an echo from beyond the period may show up, if those within it point to one.
    std::optional<double> wrapped{};
};

/// Nothing unless the data have enough points, evenly spaced.
[[nodiscard]] std::optional<DataEchoes> echoesInData(const NetworkData& data);

} // namespace scatterflow
