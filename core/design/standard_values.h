// Searches the stops of sliders, such as the values of an E-series, around an optimum that lies between them.
#pragma once

#include "core/design/minimax.h"

namespace scatterflow {

/// Values without stops follow freely. `progress` hears the finished share.
[[nodiscard]] Candidate onStops(const SearchSpace& space, const Candidate& optimum, unsigned threads,
                                const std::function<void(double)>& progress);

} // namespace scatterflow
