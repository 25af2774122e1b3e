// Writes a plan's elimination to a tape, with as few operations for each frequency as can be had cheaply.
#pragma once

#include "core/flow/plan.h"

namespace scatterflow {

/// The branches that the elimination leaves: first the S-matrix row by row, then those of the `postponed` nodes, which
/// stay. `branches` are the plan's, with their gains on this tape.
[[nodiscard]] std::vector<Branch> recordElimination(Tape& tape, const std::vector<Branch>& branches,
                                                    const FlowGraph& graph, const Plan& plan,
                                                    const std::vector<NodeId>& postponed);

} // namespace scatterflow
