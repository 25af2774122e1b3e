// Writes a derivation as text, LaTeX or JSON.
#pragma once

#include "core/symbolic/derivation.h"

namespace scatterflow {

enum class DerivationFormat { Text, Latex, Json };

/// `value` is the solver's, at `frequency`. LaTeX is a fragment that needs amsmath.
[[nodiscard]] QByteArray printDerivation(const Derivation& derivation, double frequency, const Complex& value,
                                         DerivationFormat format);

} // namespace scatterflow
