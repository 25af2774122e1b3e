// Moves the unlocked sliders so that the worst weighted margin to the goals is as large as it can be.
#pragma once

#include "core/design/design_results.h"
#include "core/design/free_values.h"

namespace scatterflow {

struct OptimiseOptions {
    /// Resistances, inductances, capacitances and plain numbers end on this E-series, unless their sliders have stops.
    int series = 0;
    std::uint64_t seed = 1;
    unsigned threads = 0; ///< 0 for every core. The result is the same for any number.
    std::stop_token stop{};
    /// These two are called by one of the working threads at a time.
    std::function<void(double share)> progress{};
    std::function<void(const std::vector<FreeValue>&, const Setting&)> improved{};
};

/// Throws InputError for a diagram with an error, or without a goal or a free value.
[[nodiscard]] Optimum optimise(const Diagram& diagram, const OptimiseOptions& options = {});
/// Only climbs from the present values to the nearest peak, and then to the sliders' stops. Throws in the same way.
[[nodiscard]] Diagram nearestOptimum(Diagram diagram, const std::stop_token& stop = {});
/// With its margin and the goals that it misses.
[[nodiscard]] Optimum assessed(Diagram diagram);

} // namespace scatterflow
