// Says, in the diagram's terms, why a frequency has no solution.
#pragma once

#include "core/solve/careful.h"

namespace scatterflow {

/// `others` is the number of further frequencies that fail in the same way.
[[nodiscard]] Problem describeFailure(const FlowGraph& graph, Failure failure, NodeId culprit, double frequency,
                                      std::size_t others = 0);
/// The warning for a result that is more uncertain than `mostQuietUncertainty`.
[[nodiscard]] Problem describeUncertainty(const FlowGraph& graph, double uncertainty, NodeId culprit, double frequency,
                                          std::size_t others = 0);

} // namespace scatterflow
