// Recognises the simple numbers that programs and people write, once they have been rounded.
#pragma once

#include "core/symbolic/formula.h"

#include <cstdint>

namespace scatterflow {

struct SmallFraction {
    std::int64_t top = 0;
    std::int64_t bottom = 1;

    [[nodiscard]] Formula written() const;
};

/// To within the rounding of extended precision.
[[nodiscard]] std::optional<SmallFraction> asSmallFraction(Extended number);
/// The digits and the power of ten of a number that has at most this many, to within a double's rounding.
[[nodiscard]] std::optional<std::pair<std::int64_t, int>> asDecimal(Extended number, int digits);

enum class Numerals { Fractions, Decimals };

/// A real or an imaginary number that is a small fraction, its root, a multiple of π or a short decimal.
[[nodiscard]] std::optional<Formula> writeNumber(const Precise& number, Numerals preferred);
[[nodiscard]] Formula inDecimals(const Complex& value, int digits = 10);

} // namespace scatterflow
