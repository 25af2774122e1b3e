// Reads the power of ten of a number as print writes it, also where copying from a PDF has lowered the exponent.
#pragma once

#include "core/values/scanner.h"

namespace scatterflow {

/// The digits that a scanner has just read, and where they stand.
struct Mantissa {
    QStringView digits;
    qsizetype start = 0;
    Quantity expected = Quantity::Any;
    bool opensText = false;
    bool bindsTightly = false; ///< After /, ^ or √, where a factor that follows is no part of the operand
};

/// Takes the "× 10⁻¹²" after "2.2" and gives −12. After "10" it takes "⁻¹²" and gives −13, which is what the digits
/// still lack. Throws ExpressionError if the text could as well be a product or a difference.
[[nodiscard]] std::optional<int> takePowerOfTen(Scanner& scanner, const Mantissa& mantissa);

} // namespace scatterflow
