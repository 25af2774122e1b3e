// A tangent at 90° has no value, although the formula that it stands in has one.
#pragma once

#include "core/symbolic/derivation.h"

namespace scatterflow {

[[nodiscard]] bool meetsPole(const Formula& formula, const Valuation& valuation);
/// Writes sine and cosine for each such tangent in the definitions, the branches and the steps.
void avoidPoles(Derivation& derivation, double frequency, const std::stop_token& stop);

} // namespace scatterflow
