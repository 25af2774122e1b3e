// Turns other descriptions of a network into its S-matrix. Matrices go row by row, and are changed in place.
#pragma once

#include "core/values/complex.h"

#include <span>

namespace scatterflow {

/// What a matrix takes at a port: Z takes currents, Y voltages, H a current and a voltage, and G the reverse.
enum class Given { Current, Voltage };

/// Scales a matrix in ohms and siemens to the ports' references.
void normalise(std::span<Complex> matrix, std::span<const Given> given, std::span<const double> references);
/// From a normalised Z, Y, H or G matrix. Returns false if the network has no S-matrix.
[[nodiscard]] bool toScattering(std::span<Complex> matrix, std::span<const Given> given);

/// What a and b mean at a port of impedance Z. The three agree where Z is real.
enum class WaveDefinition {
    Travelling, ///< (U ± Z·I)/(2√Z)
    Power,      ///< (U + Z·I)/(2√Re Z) and (U − Z*·I)/(2√Re Z)
    Pseudo      ///< (U ± Z·I)·√Re Z/(2|Z|)
};

/// From waves at ports of the impedances `from`, which may be complex, to the references `to`.
/// Returns false if the network has no S-matrix there.
[[nodiscard]] bool renormalise(std::span<Complex> s, std::span<const Complex> from, std::span<const double> to,
                               WaveDefinition waves = WaveDefinition::Travelling);

} // namespace scatterflow
