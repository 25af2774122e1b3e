// Gives each student of an exercise other values.
#pragma once

#include "core/model/diagram.h"

namespace scatterflow {

/// The same for one seed on every machine. Values at which a task has no solution are drawn again. Throws InputError.
[[nodiscard]] Diagram variantOf(Diagram diagram, int seed);

/// "10 Ω .. 200 Ω .. 10 Ω" for a range with its step, or "25; 50; 75" for a list.
[[nodiscard]] QString textOf(const Variation& variation);
[[nodiscard]] Variation readVariation(const QString& variable, const QString& text);

} // namespace scatterflow
