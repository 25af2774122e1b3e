#include "core/algebra/grouping.h"

#include "core/symbolic/simplify.h"

#include <algorithm>
#include <map>
#include <numeric>

namespace scatterflow {
namespace {

/// Rising degrees, and then the earlier atoms first.
struct ReadingOrder {
    bool operator()(const Exponents& a, const Exponents& b) const
    {
        const int first = std::accumulate(a.begin(), a.end(), 0);
        const int second = std::accumulate(b.begin(), b.end(), 0);
        return first != second ? first < second : a > b;
    }
};

using Terms = std::map<Exponents, GiNaC::numeric, ReadingOrder>;

Exponents shiftedBy(Exponents powers, const Exponents& other, int sign)
{
    std::ranges::transform(powers, other, powers.begin(), [sign](int a, int b) { return a + sign * b; });
    return powers;
}

void addTo(Terms& terms, const Exponents& powers, const GiNaC::numeric& coefficient)
{
    GiNaC::numeric& sum = terms[powers];
    sum += coefficient;
    if (sum.is_zero())
        terms.erase(powers);
}

/// A bracket is a little more to read than what it holds.
double effortOf(const Formula& formula)
{
    double effort = formula.parts().empty() || formula.kind() == Formula::Kind::Power ? 1 : 0;
    for (const Formula& part : formula.parts())
        effort +=
            effortOf(part) + (formula.kind() == Formula::Kind::Product && part.kind() == Formula::Kind::Sum ? 0.7 : 0);
    return effort;
}

class Grouper {
public:
    explicit Grouper(const std::vector<Atom>& atoms) : m_atoms(atoms) {}

    [[nodiscard]] Terms termsOf(const GiNaC::ex& polynomial) const
    {
        Terms terms;
        for (const auto& [powers, coefficient] : monomialsOf(polynomial, m_atoms))
            addTo(terms, powers, coefficient);
        return terms;
    }

    Formula quotient(Terms top, Terms bottom)
    {
        if (top.empty() || bottom.empty())
            return Formula::number(top.empty() ? 0 : 1) / Formula::number(bottom.empty() ? 0 : 1);
        const Monomial scale = commonFactorOf(bottom);
        top = dividedBy(top, scale);
        bottom = dividedBy(bottom, scale);
        const Formula below = sum(bottom);
        Formula best = sum(top) / below;
        // A path that touches no loop, such as a first reflection, stands beside the fraction.
        constexpr int mostTried = 4;
        Terms direct;
        int tried = 0;
        for (auto term = top.begin(); term != top.end() && bottom.size() > 1 && tried < mostTried; ++tried) {
            const Monomial part{shiftedBy(term->first, bottom.begin()->first, -1),
                                term->second / bottom.begin()->second};
            Terms rest = top;
            for (const auto& [powers, coefficient] : bottom)
                addTo(rest, shiftedBy(powers, part.exponents, 1), -coefficient * part.coefficient);
            if (rest.size() + bottom.size() > top.size()) {
                ++term;
                continue;
            }
            direct.emplace(part.exponents, part.coefficient);
            top = std::move(rest);
            term = top.begin();
            keepShorter(best, sum(direct) + sum(top) / below);
        }
        return simplified(best);
    }

private:
    static void keepShorter(Formula& best, const Formula& other)
    {
        if (effortOf(other) < effortOf(best))
            best = other;
    }

    static Terms dividedBy(const Terms& terms, const Monomial& divisor)
    {
        Terms result;
        for (const auto& [powers, coefficient] : terms)
            result.emplace(shiftedBy(powers, divisor.exponents, -1), coefficient / divisor.coefficient);
        return result;
    }

    [[nodiscard]] Formula product(const Monomial& term) const
    {
        Formula result = Formula::number(term.coefficient.numer().to_double()) /
                         Formula::number(term.coefficient.denom().to_double());
        for (std::size_t index = 0; index < m_atoms.size(); ++index) {
            const Atom& atom = m_atoms[index];
            Formula base = atom.isRoot ? Formula::root(atom.formula) : atom.formula;
            if (atom.kind == Atom::Kind::Exponential)
                base = Formula::exponential(atom.formula);
            const Formula factor = Formula::power(base, std::abs(term.exponents[index]));
            if (term.exponents[index] != 0)
                result = term.exponents[index] > 0 ? result * factor : result / factor;
        }
        return simplified(result);
    }

    [[nodiscard]] Formula flat(const Terms& terms) const
    {
        Formula result;
        for (const auto& [powers, coefficient] : terms)
            result = result + product({powers, coefficient});
        return result;
    }

    /// The terms q for which q·factor is a term too, each pair once. They are taken out of `rest`.
    static Terms takePairs(Terms& rest, const Monomial& factor)
    {
        Terms cofactor;
        for (auto term = rest.begin(); term != rest.end();) {
            const auto partner = rest.find(shiftedBy(term->first, factor.exponents, 1));
            if (partner == rest.end() || partner == term || partner->second != term->second * factor.coefficient) {
                ++term;
                continue;
            }
            cofactor.insert(*term);
            rest.erase(partner);
            term = rest.erase(term);
        }
        return cofactor;
    }

    /// (1 + a)·Q + R, for the a that leaves the least in R.
    void tryBracket(Formula& best, const Terms& terms)
    {
        const auto first = terms.begin();
        std::optional<std::tuple<Monomial, Terms, Terms>> found;
        for (auto term = std::next(terms.begin()); term != terms.end(); ++term) {
            const Monomial factor{shiftedBy(term->first, first->first, -1), term->second / first->second};
            Terms rest = terms;
            Terms cofactor = takePairs(rest, factor);
            if (cofactor.size() > 1 && (!found || rest.size() < std::get<2>(*found).size()))
                found.emplace(factor, std::move(cofactor), std::move(rest));
        }
        if (!found)
            return;
        const auto& [factor, cofactor, rest] = *found;
        const Terms bracket{{Exponents(m_atoms.size()), 1}, {factor.exponents, factor.coefficient}};
        const Monomial scale = commonFactorOf(bracket);
        const Terms others = dividedBy(
            cofactor, {shiftedBy(Exponents(m_atoms.size()), scale.exponents, -1), scale.coefficient.inverse()});
        const Formula both = flat(dividedBy(bracket, scale)) * sum(others);
        keepShorter(best, both + sum(rest));
    }

    /// R + x·Q, for the x that most terms have.
    void tryCommonest(Formula& best, const Terms& terms)
    {
        std::vector<std::size_t> counts(m_atoms.size());
        for (const auto& [powers, coefficient] : terms)
            std::ranges::transform(counts, powers, counts.begin(),
                                   [](std::size_t count, int power) { return count + (power > 0 ? 1 : 0); });
        const auto commonest = std::ranges::max_element(counts);
        if (commonest == counts.end() || *commonest < 2 || *commonest == terms.size())
            return;
        Terms with;
        Terms without;
        for (const auto& term : terms)
            (term.first[static_cast<std::size_t>(commonest - counts.begin())] > 0 ? with : without).insert(term);
        const Formula first = sum(without);
        keepShorter(best, first + sum(with));
    }

    Formula sum(const Terms& terms)
    {
        if (terms.size() <= 1)
            return flat(terms);
        const Monomial common = commonFactorOf(terms);
        const Terms rest = dividedBy(terms, common);
        Formula best = flat(rest);
        if (rest.size() > 2 && m_triesLeft > 0) {
            --m_triesLeft;
            tryBracket(best, rest);
            tryCommonest(best, rest);
        }
        best = product(common) * best;
        // −(a − b) has a bracket too many.
        const Formula plain = flat(terms);
        return effortOf(plain) <= effortOf(best) ? plain : best;
    }

    const std::vector<Atom>& m_atoms;
    int m_triesLeft = 150;
};

} // namespace

Formula shortestQuotient(const GiNaC::ex& numerator, const GiNaC::ex& denominator, const std::vector<Atom>& atoms)
{
    Grouper grouper(atoms);
    return grouper.quotient(grouper.termsOf(numerator), grouper.termsOf(denominator));
}

} // namespace scatterflow
