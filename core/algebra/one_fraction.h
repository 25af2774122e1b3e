// A derivation's result as one fraction over the textbook's symbols. All functions throw Stopped.
#pragma once

#include "core/symbolic/derivation.h"

namespace scatterflow {

/// From Mason's rule, in the symbols that stand on the branches. Where one of them is a root, such as t = √(1 − k²),
/// there is a form for each way to use that. None if they would be long.
[[nodiscard]] std::vector<Formula> fractionsInGains(const Derivation& derivation, const std::stop_token& stop);
/// With every definition written out, and what then cancels taken away. None if that would be long.
[[nodiscard]] std::vector<Formula> fractionsInParts(const Derivation& derivation, const std::stop_token& stop);
/// Any formula in the derivation's symbols, with what cancels taken away. None if that would be long.
[[nodiscard]] std::vector<Formula> asOneFraction(const Formula& formula, const Derivation& derivation,
                                                 const std::stop_token& stop);

} // namespace scatterflow
