// One operation of a tape over many values in double. A real infinity keeps its sign, so that 3 − db(0) is +∞.
#pragma once

#include "core/values/tape.h"

#include <span>

namespace scatterflow {

/// For a sum, product, inverse, exponential or function. `b` is as long as `a`, or one value for all.
[[nodiscard]] std::vector<Complex> applyToColumns(const Operation& operation, std::span<const Complex> a,
                                                  std::span<const Complex> b);

} // namespace scatterflow
