// The phase of measured values over frequency.
#pragma once

#include "core/values/network_data.h"

#include <functional>

namespace scatterflow {

struct DataPhase {
    std::vector<double> unwrapped; ///< In radians, with the whole turns that lead it back closest to 0 at 0 Hz
    double delay = 0;              ///< From its slope between the first and the last frequency
    double atZero = 0;             ///< Where that slope leads at 0 Hz, from −π to π
};

/// At one frequency or more, which must lie less than half a turn apart.
[[nodiscard]] DataPhase phaseOver(std::span<const double> frequencies, const std::function<Complex(double)>& valueAt);

/// The frequencies of the first data that all others cover too.
[[nodiscard]] std::vector<double> sharedFrequencies(const std::vector<const NetworkData*>& all);
/// At most this many, evenly picked, with the first and the last.
[[nodiscard]] std::vector<double> thinned(const std::vector<double>& frequencies, std::size_t most);

} // namespace scatterflow
