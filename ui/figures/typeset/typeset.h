// Typesets formulas with real fractions, subscripts and italic symbols.
#pragma once

#include "core/symbolic/derivation.h"
#include "ui/figures/typeset/math_box.h"

namespace scatterflow {

/// In pixels. Indices and exponents are smaller, but never below `least`.
struct TypeSize {
    double pixels = 0;
    double least = 0;

    // NOLINTNEXTLINE(google-explicit-constructor): most type has no least size, and is just a number.
    TypeSize(double size, double leastSize = 0) : pixels(size), least(leastSize) {}
    // NOLINTNEXTLINE(google-explicit-constructor)
    operator double() const { return pixels; }
    [[nodiscard]] TypeSize script(double scale) const { return {std::max(pixels * scale, least), least}; }
};

[[nodiscard]] MathBox typeset(const Name& name, TypeSize size);
[[nodiscard]] MathBox typeset(const Formula& formula, TypeSize size);
[[nodiscard]] MathBox typeset(const Equation& equation, TypeSize size);
/// Smaller, if that is what it takes to fit.
[[nodiscard]] MathBox typesetWithin(const Formula& formula, double size, QSizeF room);
/// Magnitude and angle, on two lines if `narrow`.
[[nodiscard]] MathBox gainAsNumber(const Complex& gain, bool narrow, double type = 13);
/// "left = right", broken between the terms or factors of `right` where it is wider than `width`.
[[nodiscard]] std::vector<MathBox> typesetEquation(const Formula& left, const Formula& right, double size,
                                                   double width);

} // namespace scatterflow
