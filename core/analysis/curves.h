// The real-valued curves that are plotted from one entry of S(f), and searches along them.
#pragma once

#include "core/values/complex.h"

#include <optional>
#include <span>
#include <vector>

namespace scatterflow {

enum class CurveKind { Decibels, Magnitude, Phase, UnwrappedPhase, GroupDelay, Vswr, Resistance, Reactance };

/// Infinite from a magnitude of 1 on.
[[nodiscard]] double vswr(double reflectionMagnitude);

/// Whether a wave ratio is more than the rounding noise around 0.
[[nodiscard]] bool hasPhase(const Complex& ratio);

/// Phases are in degrees. A point without a value, such as the phase of 0, is NaN; a perfect match is −∞ dB.
/// `reference` is the port's impedance, for the last two kinds.
[[nodiscard]] std::vector<double> curveOf(std::span<const Complex> trace, std::span<const double> frequencies,
                                          CurveKind kind, double reference);

/// The highest point, or the lowest. Of several that are as good, the one nearest to the point `near`.
[[nodiscard]] std::optional<std::size_t> findExtreme(std::span<const double> curve, bool highest, std::size_t near = 0);

/// The frequencies on both sides of a point at which the curve first crosses a level. A side is empty if the
/// curve does not cross there within the sweep.
struct Band {
    std::optional<double> low;
    std::optional<double> high;
};

[[nodiscard]] Band findBand(std::span<const double> curve, std::span<const double> frequencies, std::size_t around,
                            double level);
[[nodiscard]] std::size_t nearestPoint(std::span<const double> frequencies, double frequency);

} // namespace scatterflow
