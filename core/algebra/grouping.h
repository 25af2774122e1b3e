// Takes polynomials apart into terms, and groups those in the shortest of the ways that a person would try.
#pragma once

#include "core/symbolic/polynomial.h"

#include <algorithm>

namespace scatterflow {

/// By atom.
using Exponents = std::vector<int>;

struct Monomial {
    Exponents exponents;
    GiNaC::numeric coefficient;
};

/// The polynomial must be multiplied out.
[[nodiscard]] std::vector<Monomial> monomialsOf(const GiNaC::ex& polynomial, const std::vector<Atom>& atoms);

/// Taking it out leaves whole coefficients without a common divisor, the first one positive.
template <typename Terms>
[[nodiscard]] Monomial commonFactorOf(const Terms& terms)
{
    const auto& [firstExponents, firstCoefficient] = *terms.begin();
    Exponents lowest = firstExponents;
    GiNaC::numeric top = 0;
    GiNaC::numeric bottom = 1;
    for (const auto& [exponents, coefficient] : terms) {
        top = GiNaC::gcd(top, coefficient.numer());
        bottom = GiNaC::lcm(bottom, coefficient.denom());
        std::ranges::transform(lowest, exponents, lowest.begin(), [](int a, int b) { return std::min(a, b); });
    }
    return {lowest, firstCoefficient.is_negative() ? -top / bottom : top / bottom};
}

/// Takes out common factors and brackets such as (1 − S11·Γ), and a direct term beside the fraction. Both polynomials
/// must be multiplied out. Factors keep the order of the atoms.
[[nodiscard]] Formula shortestQuotient(const GiNaC::ex& numerator, const GiNaC::ex& denominator,
                                       const std::vector<Atom>& atoms);

} // namespace scatterflow
