// Writes a ratio of polynomials in the shortest of the ways that a person would try.
#pragma once

#include "core/symbolic/polynomial.h"

namespace scatterflow {

/// Takes out common factors and brackets such as (1 − S11·Γ), and a direct term beside the fraction. Both polynomials
/// must be multiplied out. Factors keep the order of the atoms.
[[nodiscard]] Formula shortestQuotient(const GiNaC::ex& numerator, const GiNaC::ex& denominator,
                                       const std::vector<Atom>& atoms);

} // namespace scatterflow
