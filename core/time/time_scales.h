// How fast and how slow a network is, from its blocks' delays and time constants.
#pragma once

#include "core/time/causality.h"

namespace scatterflow {

struct TimeScales {
    double delay = 0;    ///< Of all blocks together
    double slowness = 0; ///< The sum of the time constants that matter beside that
    double quickest = 0; ///< The shortest delay or time constant; 0 if there is none
};

[[nodiscard]] TimeScales timeScalesOf(const Netlist& netlist, const std::vector<TermTrait>& traits);
/// The mean over the lines. That of light if there are none.
[[nodiscard]] double waveVelocityOf(const Netlist& netlist);

/// The next of some round numbers.
[[nodiscard]] double roundedUp(double time);
[[nodiscard]] double roundedDown(double time);

} // namespace scatterflow
