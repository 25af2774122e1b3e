// Numbers that are worked out without rounding: sums of roots of whole numbers, with complex fractions as factors.
#pragma once

#include "core/symbolic/formula.h"

#include <ginac/ginac.h>

#include <map>

namespace scatterflow {

/// Thrown in place of a result that is no such number, or too long a one.
struct NotExact : std::exception {};

/// Powers of π and of ln 10 may be factors too, since angles and decibels have them on the way. 1/0 is ∞.
class ExactNumber {
public:
    /// A product of primes, each to a power between 0 and 1, in sixteenths. A wave on a line of 50·√2 Ω has a fourth
    /// root.
    using Radical = std::map<long, int>;

    ExactNumber() = default;
    explicit ExactNumber(const GiNaC::numeric& fraction, int powerOfPi = 0, int powerOfLn10 = 0);
    /// A number as it is given in a file or in a block's model, before anything is worked out from it.
    [[nodiscard]] static ExactNumber given(const Precise& value);

    [[nodiscard]] bool isZero() const { return m_roots.empty() && !m_infinite; }

    friend ExactNumber operator+(ExactNumber a, const ExactNumber& b);
    friend ExactNumber operator*(const ExactNumber& a, const ExactNumber& b);
    friend ExactNumber operator-(const ExactNumber& a) { return a * ExactNumber(-1); }
    friend ExactNumber operator-(const ExactNumber& a, const ExactNumber& b) { return a + -b; }
    [[nodiscard]] ExactNumber inverse() const;
    [[nodiscard]] ExactNumber exponential() const;
    /// `other` is the exponent of a power.
    [[nodiscard]] ExactNumber applied(Function function, const ExactNumber& other) const;

    [[nodiscard]] Formula written() const;

private:
    /// Throws NotExact if the number has a root in it.
    [[nodiscard]] GiNaC::numeric fraction() const;
    [[nodiscard]] ExactNumber root() const;
    [[nodiscard]] ExactNumber power(const GiNaC::numeric& exponent) const;
    template <typename Change>
    [[nodiscard]] ExactNumber withFactors(Change change) const;
    void add(const Radical& radical, const GiNaC::numeric& factor);

    std::map<Radical, GiNaC::numeric> m_roots; ///< The factor of each
    int m_pi = 0;
    int m_ln10 = 0;
    bool m_infinite = false;
};

} // namespace scatterflow
