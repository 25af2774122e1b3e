#include "core/algebra/bounded_algebra.h"

#include <algorithm>

namespace scatterflow {
namespace {

using GiNaC::ex;

constexpr double mostTerms = 96;

Extent joined(const Extent& a, const Extent& b, double topTerms)
{
    Extent both{topTerms, a.bottomTerms * b.bottomTerms, a.leaves + b.leaves, a.atoms};
    both.atoms.insert(b.atoms.begin(), b.atoms.end());
    return both;
}

ex factorsOf(const ex& ratio)
{
    return GiNaC::is_a<GiNaC::mul>(ratio) ? ratio : ex(GiNaC::lst{ratio});
}

/// The higher of the numerator's and the denominator's.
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

/// In the longest polynomial of a reduced fraction.
double longestIn(const ex& ratio)
{
    double terms = 1;
    for (const ex& factor : factorsOf(ratio))
        terms = std::max(terms, termsIn(GiNaC::is_a<GiNaC::power>(factor) ? factor.op(0) : factor));
    return terms;
}

} // namespace

Extent Extent::ofSum(const Extent& a, const Extent& b)
{
    return joined(a, b, a.topTerms * b.bottomTerms + b.topTerms * a.bottomTerms);
}

Extent Extent::ofProduct(const Extent& a, const Extent& b)
{
    return joined(a, b, a.topTerms * b.topTerms);
}

Extent Extent::ofInverse(Extent a)
{
    std::swap(a.topTerms, a.bottomTerms);
    return a;
}

bool Extent::isSmall() const
{
    return atoms.size() <= 8 && leaves <= 100 && topTerms + bottomTerms <= 1000;
}

double Extent::work() const
{
    // Where the bound on the terms is far higher, it has counted common denominators many times.
    return std::min(topTerms + bottomTerms, mostTerms) * static_cast<double>(1 + atoms.size() * atoms.size());
}

ex Rational::admit(const ex& gain, const Extent& extent)
{
    Q_ASSERT(extent.isSmall());
    return normalForm(gain, extent.work());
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
    if (!m_allowance.covers(work))
        throw TooLong();
    m_allowance.spend(work);
    const ex parts = value.numer_denom().expand();
    if (std::max(termsIn(parts.op(0)), termsIn(parts.op(1))) > mostTerms)
        throw TooLong();
    return parts.op(0) / parts.op(1);
}

} // namespace scatterflow
