// From a gain over frequency to its response to a Gaussian edge.
//
// The Fourier integral is taken in panels of Gauss points, each of which is halved until it follows the gain. There is
// no regular grid of frequencies, and so no period in time round which a late echo or a slow tail could wrap.
#pragma once

#include "core/values/complex.h"

#include <functional>
#include <vector>

namespace scatterflow {

/// The gain at each of some rising frequencies. Empty to give up.
using Spectrum = std::function<std::vector<Complex>(std::vector<double>)>;

struct TimeWindow {
    double rise = 0; ///< From 10 to 90 %
    double stop = 0;
    std::size_t points = 2;
    double highest = std::numeric_limits<double>::infinity(); ///< The gain counts as 0 above this frequency
    double tolerance = 3e-5;
    std::size_t mostFrequencies = 1'000'000;
    bool startsEarly = false; ///< The response counts from some thousand lengths before the step, and not from one
    double lead = 0;          ///< If it is above 0, the response counts from so long before the step

    /// The spectrum of the edge's slope, which is 1 at 0 Hz.
    [[nodiscard]] double edgeAt(double frequency) const;
    /// Above this the edge has nothing left.
    [[nodiscard]] double band() const { return std::min(highest, 2.2 / rise); }
    [[nodiscard]] double timeAt(std::size_t point) const
    {
        return stop * static_cast<double>(point) / static_cast<double>(points - 1);
    }
};

struct Transient {
    std::vector<double> step{};    ///< Empty if the spectrum gave up
    std::vector<double> impulse{}; ///< For an incident pulse of height 1, which is the step's slope in shape
    double precursor = 0;          ///< The most that the step response has before the edge begins
    double uncertainty = 0;        ///< Of panels that could not be halved often enough
    double unsettledAt = 0;        ///< The frequency of the worst of them
};

[[nodiscard]] Transient transientOf(const Spectrum& spectrum, const TimeWindow& window);

} // namespace scatterflow
