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
/// From travelling waves on lines of the impedances `from`, which may be complex, to the references `to`.
/// Returns false if the network has no S-matrix there.
[[nodiscard]] bool renormalise(std::span<Complex> s, std::span<const Complex> from, std::span<const double> to);

} // namespace scatterflow
