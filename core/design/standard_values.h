// Searches the allowed values of sliders (their *stops*), such as an E-series, around the continuous optimum.
#pragma once

#include "core/design/minimax.h"

namespace scatterflow {

/// Values without stops are optimised again to suit. `progress` is called with the finished share.
[[nodiscard]] Candidate onStops(const SearchSpace& space, const Candidate& optimum, unsigned threads,
                                const std::function<void(double)>& progress);

} // namespace scatterflow
