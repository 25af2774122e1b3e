// The value of a gain at one frequency in whole numbers, roots and j. It is the same elimination, without rounding.
#pragma once

#include "core/flow/flow_graph.h"
#include "core/symbolic/formula.h"

namespace scatterflow {

/// The graph must have been built with Quantities::Exact. With two sinks, it is the first one's wave over the second's.
/// Nothing if there is no such form, or no short one.
[[nodiscard]] std::optional<Formula> exactGain(const FlowGraph& graph, const PortNodes& ends, double frequency);

/// A small S-matrix, with a factor in front where all entries are that times 0, ±1 or ±j. An entry without an exact
/// form is in decimals. Nothing if the network has no solution there.
[[nodiscard]] std::optional<Formula> exactMatrix(const Diagram& diagram, double frequency);

[[nodiscard]] Formula inDecimals(const Complex& value, int digits = 10);

} // namespace scatterflow
