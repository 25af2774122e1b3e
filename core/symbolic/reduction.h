// Runs the solver's elimination on formulas, and records each rule that it applies.
#pragma once

#include "core/symbolic/derivation.h"

namespace scatterflow {

/// Takes a derivation that has its nodes and its first branches, and fills in the steps, the order, the definitions and
/// the formula. `gains` are the same branches with their terms, to choose an order with sound pivots.
void reduce(Derivation& derivation, const std::vector<Branch>& gains, const DerivationRequest& request);

} // namespace scatterflow
