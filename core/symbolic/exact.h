// The value of a gain at one frequency in whole numbers, roots and j. It is the same elimination, without rounding.
#pragma once

#include "core/flow/flow_graph.h"
#include "core/symbolic/formula.h"

namespace scatterflow {

/// The graph must have been built with Quantities::Exact. With two sinks, it is the first one's wave over the second's.
/// Nothing if there is no such form, or no short one.
[[nodiscard]] std::optional<Formula> exactGain(const FlowGraph& graph, const PortNodes& ends, double frequency);

} // namespace scatterflow
