// A two-port at one frequency, and what it does with other sources and loads.
#pragma once

#include "core/analysis/input_noise.h"
#include "core/model/diagram.h"
#include "core/model/problem.h"

#include <array>

namespace scatterflow {

/// A·|Γ|² + 2·Re(B·Γ) + C. It is 0 on a circle, which may be a line, or may not exist.
struct CircleForm {
    double a = 0;
    Complex b;
    double c = 0;

    [[nodiscard]] double at(const Complex& reflection) const
    {
        return a * std::norm(reflection) + 2 * (b * reflection).real() + c;
    }
    /// The part of it with |Γ| up to `reach`. The middle point is the nearest to the centre of the chart.
    [[nodiscard]] std::vector<Complex> line(double reach) const;
    /// The outline of the part of the chart in which the form is below 0.
    [[nodiscard]] std::vector<Complex> negativePart() const;
};

/// Side 0 is that of the source, and side 1 that of the load. Gains and figures are ratios of powers.
struct TwoPort {
    std::array<Complex, 4> s{};
    std::array<Complex, 2> impedances{}; ///< Of the ports
    std::optional<InputNoise<Complex>> noise{};
    Problems problems{}; ///< About its noise

    /// The impedance of a source or a load with this reflection.
    [[nodiscard]] Complex impedanceFor(std::size_t side, const Complex& reflection) const;
    /// Below 0 where that source or load makes the other side reflect more than it gets.
    [[nodiscard]] CircleForm stability(std::size_t side) const;
    /// The available gain for a source, and the operating gain for a load.
    [[nodiscard]] double gain(std::size_t side, const Complex& reflection) const;
    [[nodiscard]] CircleForm gainCircle(std::size_t side, double gain) const;
    /// The source and the load that match both sides at once. Throws InputError, which says why there are none.
    [[nodiscard]] std::array<Complex, 2> conjugateMatch() const;
    [[nodiscard]] bool isStable() const;

    // The values of the traces Gmax and NFmin, in dB, and of GammaOpt.
    double greatestGain = 0;
    double leastFigure = 0;
    Complex bestReflection{};

    /// The source and the load that it sees. There are none if another path joins its two sides.
    std::optional<std::array<Complex, 2>> terminations{};
    double frequency = 0;
};

[[nodiscard]] double noiseFactor(const InputNoise<Complex>& noise, const Complex& source);
[[nodiscard]] CircleForm noiseCircle(const InputNoise<Complex>& noise, double factor);

/// The whole network, or one block between ports of the diagram's reference. Throws InputError if that is no two-port,
/// or has no solution there.
[[nodiscard]] TwoPort twoPortAt(const Diagram& diagram, const QString& block, double frequency, bool withNoise);

} // namespace scatterflow
