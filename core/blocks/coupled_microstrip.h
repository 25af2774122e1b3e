// Two microstrips side by side, after Kirschning and Jansen (1984), with their corrections of 1985.
#pragma once

#include "core/blocks/strip_model.h"

namespace scatterflow {

struct CoupledWaves {
    StripWave even;
    StripWave odd;
};

/// The width u and the gap g are in heights of the substrate.
[[nodiscard]] CoupledWaves coupledStripsAt(const SubstrateModel& substrate, Term u, Term g, Term angularFrequency,
                                           bool onlyWidens = false);

} // namespace scatterflow
