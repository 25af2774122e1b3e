// Tidies the magnitudes, real parts and roots in a formula by what its symbols are known to be.
#pragma once

#include "core/symbolic/formula.h"

namespace scatterflow {

/// |a·b/c|² becomes |a|²·|b|²/|c|², |e^(−jθ)|² and |j|² go, and a real R has |R|² = R², Re R = R and √(R²) = R.
/// `squareOf` may know a symbol's squared magnitude.
[[nodiscard]] Formula withMagnitudesApart(const Formula& formula,
                                          const std::function<std::optional<Formula>(const Name&)>& squareOf = {});

} // namespace scatterflow
