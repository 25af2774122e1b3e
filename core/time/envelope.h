// The envelope of the impulse response within a band, which needs no low frequencies.
#pragma once

#include "core/time/response.h"

namespace scatterflow {

/// Within the band that all data cover, or without data within the sweep. Throws InputError.
[[nodiscard]] TimeResponse envelopeOf(const Network& network, const TimeRequest& request, const std::stop_token& stop);

} // namespace scatterflow
