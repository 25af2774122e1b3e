// Whether waves in a network grow without bound, by Nyquist's criterion on the determinant of its flow graph.
#pragma once

#include "core/time/causality.h"

#include <stop_token>

namespace scatterflow {

/// From `lowest` to at least `highest`, where the data reach that far. Slower or faster growth is not looked for.
struct StabilityBand {
    double lowest = 0;
    double highest = 0;
    double dataEnd = 0;
    double dataTime = 0; ///< The longest delay that the data can hold
};

/// An error if it is unstable, and a warning if that cannot be told. A network of passive parts costs next to nothing.
[[nodiscard]] Problems instabilityOf(const FlowGraph& graph, const std::vector<TermTrait>& traits,
                                     const StabilityBand& band, const std::stop_token& stop = {});

} // namespace scatterflow
