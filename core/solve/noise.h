// The noise at the ports, as the S-matrix of another network, so that the one solver finds it.
//
// Blocks send out noise waves of correlation C, which reach the ports through the gains H. There they have the
// correlation H·C·Hᴴ. Hᴴ is the graph run backwards with conjugate gains, and C is the branches from that copy to the
// graph itself.
#pragma once

#include "core/solve/sweep.h"

namespace scatterflow {

/// Its S-matrix is the correlation, in units of k·290 K. A node's copy has the node's number plus the original's
/// count, and each branch out of the copy has its block for its element. Adds warnings about the blocks' noise, and
/// throws InputError if the plan would not fit in memory, or if a block is de-embedded.
[[nodiscard]] Network noiseNetworkOf(const Network& network, Problems& problems);

/// Adds a problem for each block whose noise data leave out some of these frequencies.
void checkNoiseRange(const Netlist& netlist, const std::vector<double>& frequencies, Problems& problems);

/// NaN where there is none. Without points if it was stopped, or if the network is too large, which adds an error.
[[nodiscard]] SweepResult noiseOver(const Network& network, const std::vector<double>& frequencies, Problems& problems,
                                    const SweepOptions& options);

} // namespace scatterflow
