// From a gain over frequency to its response to a Gaussian edge.
//
// The Fourier integral is taken in panels of Gauss points, each of which is halved until it follows the gain. There is
// no regular grid of frequencies, and so no period in time round which a late echo or a slow tail could wrap.
#pragma once

#include "core/time/response.h"

#include <functional>
#include <vector>

namespace scatterflow {

/// The gain at each of some rising frequencies. Empty to give up.
using Spectrum = std::function<std::vector<Complex>(std::vector<double>)>;

struct Transient {
    std::vector<double> step{};    ///< Empty if the spectrum gave up
    std::vector<double> impulse{}; ///< For an incident pulse of height 1, which is the step's slope in shape
    double precursor = 0;          ///< The most that the step response has before the edge begins
    double uncertainty = 0;        ///< Of panels that could not be halved often enough
    double unsettledAt = 0;        ///< The frequency of the worst of them
};

[[nodiscard]] Transient transientOf(const Spectrum& spectrum, const TimeWindow& window);

} // namespace scatterflow
