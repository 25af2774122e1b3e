// Numbers with the scales and units of SPICE and Qucs.
#pragma once

#include "core/exchange/foreign_values.h"

namespace scatterflow {

/// Reads the number without a sign that starts at `at`, and moves past it.
[[nodiscard]] std::optional<double> takeForeignNumber(QStringView text, qsizetype& at, Syntax syntax);

/// To 15 digits, so that a product reads 0.0254 and not 0.025399999999999999.
[[nodiscard]] double withoutRoundingNoise(double number);

} // namespace scatterflow
