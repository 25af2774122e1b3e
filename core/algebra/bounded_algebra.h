// What GiNaC may be given. It cannot be interrupted, so the size of each input is known before it sees it. The bounds
// are counts, not times, so that the output is the same on every machine.
#pragma once

#include "core/symbolic/derivation.h"
#include "core/symbolic/polynomial.h"

#include <set>

namespace scatterflow {

struct TooLong : std::exception {};

/// An expression that GiNaC is sure to reduce soon, with the most that it can come to as one fraction, multiplied out.
/// Its operations throw TooLong in place of a larger one, and for 1/0.
struct Bounded {
    GiNaC::ex value;
    std::set<std::size_t> atoms{};
    double topTerms = 1;
    double bottomTerms = 1;
    double leaves = 1; ///< Symbols and numbers before it is multiplied out; this bounds its degree

    friend Bounded operator+(const Bounded& a, const Bounded& b);
    friend Bounded operator*(const Bounded& a, const Bounded& b);
    [[nodiscard]] Bounded inverse() const;
    /// The cost of reducing and writing it, in terms × variables². A unit takes some 10 to 20 µs.
    [[nodiscard]] double work() const;
};

/// Gains as reduced fractions, for ReducibleGraph. Throws TooLong in place of any step that might take long.
class Rational {
public:
    using Gain = GiNaC::ex;

    Rational(std::vector<Atom> atoms, double allowance) : m_atoms(std::move(atoms)), m_allowance(allowance) {}

    Gain admit(const Bounded& gain) { return normalForm(gain.value, gain.work()); }
    Gain add(const Gain& a, const Gain& b) { return reduced(a + b, a, b); }
    Gain multiply(const Gain& a, const Gain& b) { return reduced(a * b, a, b); }
    Gain loopFactor(const Gain& loop) { return reduced(1 / reduced(1 - loop, loop, 1), loop, 1); }

private:
    Gain reduced(const Gain& result, const Gain& a, const Gain& b);
    Gain normalForm(const Gain& value, double work);

    std::vector<Atom> m_atoms;
    double m_allowance; ///< The work that is left, in the units of Bounded::work()
};

/// A derivation's result as a reduced fraction. `gains` are those of the branches that its setup steps leave, in their
/// order. Throws TooLong, also where a loop's gain is identically 1.
[[nodiscard]] GiNaC::ex reducedResult(const Derivation& derivation, const std::vector<Bounded>& gains,
                                      const std::vector<Atom>& atoms, double allowanceForGains,
                                      double allowanceForElimination);

} // namespace scatterflow
