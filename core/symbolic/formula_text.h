// Prints a formula on one line.
#pragma once

#include "core/symbolic/formula.h"

namespace scatterflow {

enum class Dialect {
    Program, ///< S21_S1*S21_S2/(1 - S11_S2*S22_S1), with `**`, `exp`, `sqrt` and `I`
    Reading, ///< S21·S′21/(1 − S′11·S22)
    Latex,
    NumPy,
    Matlab,
};

[[nodiscard]] QString print(const Formula& formula, Dialect dialect);
[[nodiscard]] QString print(const Name& name, Dialect dialect);

/// Whether a part of a formula needs brackets where it stands, if a quotient has a real fraction bar.
[[nodiscard]] bool needsBrackets(const Formula& part, Formula::Kind within);
/// Whether a dot goes between two factors. Numbers and single letters stand side by side: 2Z, jωL.
[[nodiscard]] bool needsDot(const Formula& left, const Formula& right);

} // namespace scatterflow
