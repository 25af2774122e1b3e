// The noise that a block declares: its temperature, or the noise parameters of a two-port.
#pragma once

#include "core/blocks/arguments.h"

namespace scatterflow {

/// In K. Noise figures refer to it.
constexpr double standardTemperature = 290;

/// Every block but a port has it.
[[nodiscard]] Parameter temperatureParameter();
/// `nf_min`, `gamma_opt` and `rn`.
[[nodiscard]] std::vector<Parameter> noiseParameters();

/// Why no device has these, or nothing. `resistance` is normalised.
[[nodiscard]] std::optional<QString> faultInNoise(double leastFigure, const Complex& bestReflection, double resistance);

/// For Scattering::noise. `leastFigure` is in dB, and `resistance` is normalised to pin 1.
[[nodiscard]] std::vector<Term> noiseOfTwoPort(const std::vector<Term>& s, Term leastFigure, Term bestReflection,
                                               Term resistance);
/// The same from those parameters, and empty without them. Throws Misfit.
[[nodiscard]] std::vector<Term> typedNoise(const Arguments& arguments, const std::vector<Term>& s);
/// From an amplifier's `nf`, and empty without it. Throws Misfit.
[[nodiscard]] std::vector<Term> amplifierNoise(const Arguments& arguments, Term gain);

} // namespace scatterflow
