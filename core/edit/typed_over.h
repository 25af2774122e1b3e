// What a bare number means when it is typed over a value that has a unit.
#pragma once

#include "core/values/quantity.h"
#include "core/values/value.h"

namespace scatterflow {

/// "3.3 pF" for "3.3" typed over "1 pF". Ohms, wave ratios and a number with an exponent stay as they are typed, like
/// all that is no bare number. Over an expression, the unit in which its value is printed holds.
[[nodiscard]] QString typedOver(const QString& typed, const QString& before, Quantity quantity,
                                const Variables& variables);

} // namespace scatterflow
