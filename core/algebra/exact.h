// The value of a gain at one frequency in whole numbers, roots and j. It is the same elimination, without rounding.
#pragma once

#include "core/flow/flow_graph.h"
#include "core/symbolic/formula.h"

#include <stop_token>

namespace scatterflow {

/// The graph must have been built with Quantities::Exact. With two sinks, it is the first one's wave over the second's.
/// Nothing if there is no short form that agrees with `solved`, the solver's value. Throws Stopped.
[[nodiscard]] std::optional<Formula> exactGain(const FlowGraph& graph, const PortNodes& ends, double frequency,
                                               const Complex& solved, const std::stop_token& stop);

/// A small S-matrix, with a factor in front where all entries are that times 0, ±1 or ±j. An entry without an exact
/// form is in decimals. Nothing if the network has no solution there. Throws Stopped.
[[nodiscard]] std::optional<Formula> exactMatrix(const Diagram& diagram, double frequency, const std::stop_token& stop);

} // namespace scatterflow
