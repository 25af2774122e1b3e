// Derivatives of the S-matrix, as the S-matrix of another network, so that the one solver finds them.
//
// If a branch carries y = g·x, then y′ = g·x′ + g′·x. So the derivatives of the waves flow in a copy of the graph, into
// which the waves themselves leak through the derivatives of the gains.
#pragma once

#include "core/solve/sweep.h"
#include "core/values/derivative.h"

namespace scatterflow {

/// The network whose S-matrix is the derivative of this one's. The seed records on the tape that it is given. Each
/// gain's derivative should be of the size of a gain, as those by a logarithm are, or else the careful solver would
/// take it for no coupling at all.
[[nodiscard]] Network tangentOf(const Network& network, const std::function<std::optional<Term>(Term input)>& seed);

/// dS/df at the result's frequencies, NaN where there is none. Without points if it was stopped, or if the network is
/// too large, which adds a warning.
[[nodiscard]] SweepResult derivativesByFrequency(const Network& network, const SweepResult& result, Problems& problems,
                                                 const SweepOptions& options);

} // namespace scatterflow
