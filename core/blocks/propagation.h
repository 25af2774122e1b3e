// What lines and stubs share: their parameters and their propagation γL.
#pragma once

#include "core/blocks/arguments.h"

namespace scatterflow {

[[nodiscard]] Parameter lengthParameter(const QString& initial);
/// `angle`, and the `f0` at which it holds.
[[nodiscard]] Parameter angleParameter();
[[nodiscard]] Parameter angleFrequencyParameter();

/// Adds `z0`, `length` or `angle` at `f0`, `eps_eff` and `loss` to a type.
[[nodiscard]] BlockType withLineParameters(BlockType type, const QString& initialLength);
/// γL, with γ = α + j·2πf·√ε_eff/c.
[[nodiscard]] Term propagationOf(const Arguments& arguments);
/// γ times the length, each under its name.
[[nodiscard]] Term namedPropagation(const Arguments& arguments, Term gamma, Term length);

} // namespace scatterflow
