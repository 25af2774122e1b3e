// One number for a trace over a band: its maximum, its minimum or its mean.
#pragma once

#include "core/analysis/trace_tape.h"
#include "core/values/measure.h"

namespace scatterflow {

/// Takes a curve's values at rising frequencies. There is at least one, and none is NaN.
using BandSummary = double (*)(std::span<const double> frequencies, std::span<const double> values);

[[nodiscard]] double greatestInBand(std::span<const double> frequencies, std::span<const double> values);
[[nodiscard]] double leastInBand(std::span<const double> frequencies, std::span<const double> values);
/// The area below the curve over the band's width, so that the spacing of the points does not count.
[[nodiscard]] double meanInBand(std::span<const double> frequencies, std::span<const double> values);

/// `arguments` are a real trace and perhaps the band's two ends. Between the sweep's points the curve is straight. The
/// result is a gap if the band holds one, or leaves the sweep. Throws InputError.
[[nodiscard]] Measure overBand(TraceTape& tape, const QString& name, const std::vector<Measure>& arguments,
                               BandSummary summary);

} // namespace scatterflow
