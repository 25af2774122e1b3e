// What GiNaC may be given. It cannot be interrupted, so the size of each input is known before it sees it. The bounds
// are counts, not times, so that the output is the same on every machine.
#pragma once

#include "core/symbolic/polynomial.h"

#include <set>

namespace scatterflow {

/// The most that an expression can come to as one fraction, multiplied out.
struct Extent {
    double topTerms = 1;
    double bottomTerms = 1;
    double leaves = 1; ///< As it stands, which bounds its degree
    std::set<std::size_t> atoms{};

    [[nodiscard]] static Extent ofSum(const Extent& a, const Extent& b);
    [[nodiscard]] static Extent ofProduct(const Extent& a, const Extent& b);
    [[nodiscard]] static Extent ofInverse(Extent a);

    /// Whether GiNaC is sure to reduce it soon.
    [[nodiscard]] bool isSmall() const;
    /// Of reducing and writing it, in the units of Allowance.
    [[nodiscard]] double work() const;
};

/// The work that is left for GiNaC, in terms × variables². A unit takes some 10 to 20 µs.
class Allowance {
public:
    explicit Allowance(double work) : m_left(work) {}

    [[nodiscard]] bool covers(double work) const { return work <= m_left; }
    void spend(double work) { m_left -= work; }

private:
    double m_left;
};

struct TooLong : std::exception {};

/// Gains as reduced fractions, for ReducibleGraph. Throws TooLong in place of any step that might take long.
class Rational {
public:
    using Gain = GiNaC::ex;

    Rational(std::vector<Atom> atoms, Allowance allowance) : m_atoms(std::move(atoms)), m_allowance(allowance) {}

    /// A first gain, whose extent is small.
    Gain admit(const Gain& gain, const Extent& extent);
    Gain add(const Gain& a, const Gain& b) { return reduced(a + b, a, b); }
    Gain multiply(const Gain& a, const Gain& b) { return reduced(a * b, a, b); }
    Gain loopFactor(const Gain& loop) { return reduced(1 / reduced(1 - loop, loop, 1), loop, 1); }

private:
    Gain reduced(const Gain& result, const Gain& a, const Gain& b);
    Gain normalForm(const Gain& value, double work);

    std::vector<Atom> m_atoms;
    Allowance m_allowance;
};

} // namespace scatterflow
