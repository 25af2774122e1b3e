// Reads a decimal number with a point or a comma, whatever the locale.
#pragma once

#include <QString>

namespace scatterflow {

/// The value of digits such as "62,5" or "1.000,5", times a power of ten, rounded once.
/// Throws InputError for malformed digits and for "1,000", which could be one or a thousand.
[[nodiscard]] double parseDecimal(const QString& digits, int powerOfTen);

} // namespace scatterflow
