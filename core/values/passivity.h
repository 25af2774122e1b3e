// How much of the incident power an S-matrix loses. Matrices go row by row.
#pragma once

#include "core/values/complex.h"

#include <span>
#include <vector>

namespace scatterflow {

/// 1 − S·Sᴴ, which is 0 for a lossless network.
[[nodiscard]] std::vector<Complex> lossMatrixOf(std::span<const Complex> s, std::size_t ports);
/// The least share of its power that any excitation loses: the loss matrix's lowest eigenvalue. The network is passive
/// unless that is negative. −∞ if an entry is not finite.
[[nodiscard]] double leastLossOf(std::span<const Complex> s, std::size_t ports);
/// The square root of the loss matrix, with its negative eigenvalues taken as 0.
[[nodiscard]] std::vector<Complex> rootOfLoss(std::span<const Complex> s, std::size_t ports);

} // namespace scatterflow
