// What a response in time is the response of: an entry or a trace, at any frequencies.
#pragma once

#include "core/time/transient.h"

namespace scatterflow {

struct AskedSpectrum {
    Spectrum spectrum;
    std::size_t cost = 0; ///< Of one frequency, in operations
};

/// The errors of its sweeps go to `problems`, which must outlive it.
[[nodiscard]] AskedSpectrum spectrumOf(const FlowGraph& graph, const TimeRequest& request, Problems& problems,
                                       const std::stop_token& stop);

/// A response without values yet, which says what it is of. Throws InputError for what the network does not have.
[[nodiscard]] TimeResponse responseTo(const TimeRequest& request, const Network& network);

/// Raw readings cannot be extended to 0 Hz one by one. So each calibration becomes a table of the corrected device, and
/// the standards and the error model, which no port reaches, go. Throws InputError for a trace that needs them.
void tabulateCalibrations(Network& network, const TimeRequest& request);

} // namespace scatterflow
