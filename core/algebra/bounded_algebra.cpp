#include "core/algebra/bounded_algebra.h"

#include "core/flow/reducible_graph.h"

#include <algorithm>

namespace scatterflow {
namespace {

using GiNaC::ex;

constexpr double mostTerms = 96;

Bounded joined(const ex& value, const Bounded& a, const Bounded& b, double topTerms)
{
    Bounded both{value, a.atoms, topTerms, a.bottomTerms * b.bottomTerms, a.leaves + b.leaves};
    both.atoms.insert(b.atoms.begin(), b.atoms.end());
    if (both.atoms.size() > 8 || both.leaves > 100 || both.topTerms + both.bottomTerms > 1000)
        throw TooLong();
    return both;
}

ex factorsOf(const ex& ratio)
{
    return GiNaC::is_a<GiNaC::mul>(ratio) ? ratio : ex(GiNaC::lst{ratio});
}

/// The higher of the numerator's and the denominator's degree.
int degreeIn(const ex& ratio, const ex& variable)
{
    int top = 0;
    int bottom = 0;
    for (const ex& factor : factorsOf(ratio)) {
        const int degree = factor.degree(variable);
        (degree > 0 ? top : bottom) += std::abs(degree);
    }
    return std::max(top, bottom);
}

double termsIn(const ex& polynomial)
{
    return GiNaC::is_a<GiNaC::add>(polynomial) ? static_cast<double>(polynomial.nops()) : 1;
}

/// The number of terms in the longest polynomial of a reduced fraction.
double longestIn(const ex& ratio)
{
    double terms = 1;
    for (const ex& factor : factorsOf(ratio))
        terms = std::max(terms, termsIn(GiNaC::is_a<GiNaC::power>(factor) ? factor.op(0) : factor));
    return terms;
}

} // namespace

Bounded operator+(const Bounded& a, const Bounded& b)
{
    return joined(a.value + b.value, a, b, a.topTerms * b.bottomTerms + b.topTerms * a.bottomTerms);
}

Bounded operator*(const Bounded& a, const Bounded& b)
{
    return joined(a.value * b.value, a, b, a.topTerms * b.topTerms);
}

Bounded Bounded::inverse() const
{
    if (value.is_zero())
        throw TooLong();
    return {1 / value, atoms, bottomTerms, topTerms, leaves};
}

double Bounded::work() const
{
    // Where the bound on the terms is far higher, it has counted common denominators many times.
    return std::min(topTerms + bottomTerms, mostTerms) * static_cast<double>(1 + atoms.size() * atoms.size());
}

/// The time for a greatest common divisor grows with the product of the degrees in each variable, however few terms
/// there are.
ex Rational::reduced(const ex& result, const ex& a, const ex& b)
{
    constexpr double mostDegreeProduct = 30'000;
    double degreeProduct = 1;
    double variables = 0;
    for (const Atom& atom : m_atoms) {
        const int degree = degreeIn(a, atom.variable) + degreeIn(b, atom.variable);
        degreeProduct *= 1 + degree;
        variables += degree > 0 ? 1 : 0;
    }
    if (degreeProduct > mostDegreeProduct)
        throw TooLong();
    return normalForm(result, (longestIn(a) + longestIn(b)) * (1 + variables * variables));
}

ex Rational::normalForm(const ex& value, double work)
{
    if (work > m_allowance)
        throw TooLong();
    m_allowance -= work;
    const ex parts = value.numer_denom().expand();
    if (std::max(termsIn(parts.op(0)), termsIn(parts.op(1))) > mostTerms)
        throw TooLong();
    return parts.op(0) / parts.op(1);
}

ex reducedResult(const Derivation& derivation, const std::vector<Bounded>& gains, const std::vector<Atom>& atoms,
                 double allowanceForGains, double allowanceForElimination)
{
    Rational algebra(atoms, allowanceForGains);
    ReducibleGraph<Rational> graph(static_cast<NodeId>(derivation.nodes.size()),
                                   Rational(atoms, allowanceForElimination));
    const auto gainTo = [&](NodeId sink) { return graph.gain(derivation.source(), sink).value_or(0); };
    try {
        auto gain = gains.begin();
        for (const StepBranch& branch : derivation.branches) {
            if (branch.livesAfter(derivation.setupSteps))
                graph.add(branch.from, branch.to, algebra.admit(*gain++));
        }
        eliminateAsDerived(graph, derivation);
        const std::optional<NodeId> divisor = derivation.divisor();
        return divisor ? algebra.multiply(gainTo(derivation.sink()), 1 / gainTo(*divisor)) : gainTo(derivation.sink());
    } catch (const GiNaC::pole_error&) {
        throw TooLong();
    }
}

} // namespace scatterflow
