// Tells a network that has no solution from one whose solution needs more digits than its values have.
#pragma once

#include "core/solve/careful.h"

namespace scatterflow {

/// A weaker branch takes next to nothing from a loop's gain, so it leads out of the resonator.
constexpr Extended weakestInResonator = 1e-6L;

/// The elements on loops through the node, nearest first, over branches whose gain is above `weakest`.
[[nodiscard]] std::vector<std::size_t> elementsOnLoopsThrough(const FlowGraph& graph, NodeId node,
                                                              const std::vector<Precise>& values, Extended weakest);

/// Whether the resonance at the node runs through passive elements only. Then its loop gain is below 1 by as much as
/// it is coupled, however little that is, and a solution exists.
[[nodiscard]] bool isPassiveResonance(const FlowGraph& graph, NodeId node, const std::vector<Precise>& values);

/// How far the S-matrix `s` moves, relative where an entry is above 1, when the frequency and each gain move by the
/// rounding of a double.
[[nodiscard]] double uncertaintyOf(const PreciseMatrix& s, const FlowGraph& graph, const Plan& plan, double frequency);

} // namespace scatterflow
