// Prints numbers for people and for files, the same under every locale.
#pragma once

#include "core/values/complex.h"
#include "core/values/quantity.h"
#include "core/values/value.h"

#include <string>

namespace scatterflow {

enum class ComplexStyle { MagnitudeAngle, DecibelAngle, RealImaginary };

/// Appends the shortest text that reads back as the same double.
void appendExact(std::string& text, double number);
[[nodiscard]] QString exactText(double number);

/// Text as it was typed, or a number with all its digits.
[[nodiscard]] QString typedText(const Value& value);
/// As typedText(), but a number gets its prefix and unit, without losing a digit.
[[nodiscard]] QString editableText(const Value& value, Quantity quantity);

/// As a person would type it: "60-j80 Ω".
[[nodiscard]] QString typeable(const Complex& number, Quantity quantity, int digits = 6);

/// "2.4 GHz", with at most this many significant digits.
[[nodiscard]] QString formatEngineering(double number, const QString& unit, int digits = 4);
[[nodiscard]] QString formatQuantity(double number, Quantity quantity, int digits = 4);
/// "30 + j40 Ω"
[[nodiscard]] QString formatQuantity(const Complex& number, Quantity quantity, int digits = 4);
/// A fixed number of decimals, with a true minus sign and no "−0.0".
[[nodiscard]] QString formatFixed(double number, int decimals);
/// What is left of a perfect match whose values were typed to seven digits.
constexpr double negligibleRatio = 1e-6;
/// A wave ratio as a table shows it: "0.707 ∠ −45.0°". A linear magnitude below `negligible` is "≈ 0".
[[nodiscard]] QString formatRatio(const Complex& ratio, ComplexStyle style, double negligible = negligibleRatio);

/// Magnitudes below this are rounding noise around a true zero, unless they came from attenuation.
constexpr double noiseFloor = 1e-14;
[[nodiscard]] double decibels(const Complex& ratio);

/// "S₂₁" for "S21".
[[nodiscard]] QString withSubscripts(QString name);

} // namespace scatterflow
