// Reads the word after a number: an SI prefix, a unit, or both, in the spellings that people use.
#pragma once

#include "core/values/complex.h"
#include "core/values/quantity.h"

namespace scatterflow {

struct Unit {
    int powerOfTen = 0;
    Extended factor = 1;
    std::optional<Quantity> quantity; ///< Empty for a bare prefix
};

/// Letter case counts where it makes a difference (mΩ, MΩ) and is forgiven elsewhere (PF, mhz).
/// A lone "m" is read as milli; the caller knows where it means metres.
[[nodiscard]] std::optional<Unit> parseUnit(const QString& word);
/// The same, for a part of a text.
[[nodiscard]] std::optional<Unit> unitNamed(QStringView word);

} // namespace scatterflow
