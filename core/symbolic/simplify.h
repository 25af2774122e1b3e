// The tidying that a person does without thinking: cancel, gather equal factors and terms, and put them in order.
#pragma once

#include "core/symbolic/formula.h"

namespace scatterflow {

/// Nothing is multiplied out, so the result is never longer.
[[nodiscard]] Formula simplified(const Formula& formula);
[[nodiscard]] bool areAlike(const Formula& a, const Formula& b);
/// The names and numbers that it takes to write, exponents included.
[[nodiscard]] std::size_t lengthOf(const Formula& formula);

} // namespace scatterflow
