// Writes a derivation as text, LaTeX or JSON.
#pragma once

#include "core/io/matrix_text.h"
#include "core/symbolic/derivation_lines.h"

namespace scatterflow {

enum class DerivationFormat { Text, Latex, Json };

/// `value` is the solver's, at `frequency`. LaTeX is a fragment that needs amsmath.
[[nodiscard]] QByteArray printDerivation(const Derivation& derivation, double frequency, const Complex& value,
                                         DerivationFormat format);

/// For math mode, broken into lines where it is long.
[[nodiscard]] QString latexOf(const Equation& equation);
[[nodiscard]] QString latexOf(const DerivationLine& line);
/// A program that gives each symbol its value at the frequency, and then works out the formula.
[[nodiscard]] QString formulaSource(const Derivation& derivation, double frequency, Language language);

} // namespace scatterflow
