// Typesets formulas with real fractions, subscripts and italic symbols.
#pragma once

#include "core/symbolic/formula.h"
#include "ui/figures/typeset/math_box.h"

namespace scatterflow {

[[nodiscard]] MathBox typeset(const Name& name, double size);
[[nodiscard]] MathBox typeset(const Formula& formula, double size);
/// Smaller, if that is what it takes to fit.
[[nodiscard]] MathBox typesetWithin(const Formula& formula, double size, QSizeF room);
/// "left = right" on one line, smaller if that is what it takes to fit.
[[nodiscard]] MathBox typesetOneLine(const Formula& left, const Formula& right, double size, double width);
/// Magnitude and angle, on two lines if `narrow`.
[[nodiscard]] MathBox gainAsNumber(const Complex& gain, bool narrow, double type = 13);
/// "left = right", broken between the terms or factors of `right` where it is wider than `width`.
[[nodiscard]] std::vector<MathBox> typesetEquation(const Formula& left, const Formula& right, double size,
                                                   double width);

} // namespace scatterflow
