// The noise waves that each block sends out: by its noise data, or else by its losses and its temperature.
#pragma once

#include "core/flow/netlist.h"

namespace scatterflow {

/// Throws InputError for a block that is de-embedded.
void requireKnownNoise(const Netlist& netlist);

/// By flat index: their correlation, row by row in units of k·290 K, on the netlist's tape. Empty for a block without
/// noise. Warns of an active block without noise data, and of noise data that cannot be trusted. Throws as the above.
[[nodiscard]] std::vector<std::vector<TermId>> noiseSourcesOf(Netlist& netlist, Problems& problems);

} // namespace scatterflow
