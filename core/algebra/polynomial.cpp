#include "core/symbolic/polynomial.h"

#include "core/algebra/algebra_lock.h"
#include "core/algebra/grouping.h"

#include <algorithm>

namespace scatterflow {
namespace {

using GiNaC::ex;

using Polynomial = std::vector<Monomial>;

class Writer {
public:
    Writer(const ex& ratio, const std::vector<Atom>& atoms)
    {
        std::ranges::copy_if(atoms, std::back_inserter(m_atoms),
                             [&](const Atom& atom) { return ratio.has(atom.variable); });
        std::ranges::stable_sort(m_atoms, {}, &Atom::kind);
    }

    [[nodiscard]] Formula write(const ex& ratio) const
    {
        const ex parts = ratio.numer_denom();
        Polynomial top = termsOf(parts.op(0));
        Polynomial bottom = termsOf(parts.op(1));
        if (top.empty())
            return {};
        Monomial scale = takeCommonFactor(top);
        const Monomial below = takeCommonFactor(bottom);
        scale.coefficient /= below.coefficient;
        std::ranges::transform(scale.exponents, below.exponents, scale.exponents.begin(), std::minus<>());
        // −(1 − x) reads better as x − 1.
        if (scale.coefficient.is_negative() &&
            std::ranges::any_of(top, [](const Monomial& term) { return term.coefficient.is_negative(); })) {
            scale.coefficient = -scale.coefficient;
            for (Monomial& term : top)
                term.coefficient = -term.coefficient;
        }
        return product(scale) * grouped(top) / grouped(bottom);
    }

private:
    [[nodiscard]] Polynomial termsOf(const ex& polynomial) const
    {
        Polynomial terms = monomialsOf(polynomial.expand(), m_atoms);
        // Rising powers of e and ω, and then falling powers of the rest: Z + 2Z_L, 1 + jωRC.
        const auto key = [&](const Monomial& term) {
            Exponents order{0, 0};
            for (std::size_t i = 0; i < m_atoms.size(); ++i) {
                order[0] += m_atoms[i].kind == Atom::Kind::Exponential ? term.exponents[i] : 0;
                order[1] += m_atoms[i].kind == Atom::Kind::Frequency ? term.exponents[i] : 0;
                order.push_back(-term.exponents[i]);
            }
            const bool constant = std::ranges::all_of(term.exponents, [](int exponent) { return exponent == 0; });
            return std::pair(!constant, order);
        };
        std::ranges::sort(terms, {}, key);
        return terms;
    }

    static Monomial takeCommonFactor(Polynomial& terms)
    {
        Monomial common = commonFactorOf(terms);
        for (Monomial& term : terms) {
            term.coefficient /= common.coefficient;
            std::ranges::transform(term.exponents, common.exponents, term.exponents.begin(), std::minus<>());
        }
        return common;
    }

    [[nodiscard]] Formula product(const Monomial& term) const
    {
        Formula result = Formula::number(term.coefficient.numer().to_double()) /
                         Formula::number(term.coefficient.denom().to_double());
        Formula radicand = Formula::number(1);
        for (std::size_t i = 0; i < m_atoms.size(); ++i) {
            const Atom& atom = m_atoms[i];
            const int exponent = term.exponents[i];
            const int size = std::abs(exponent);
            const auto join = [&](Formula& to, const Formula& factor) {
                to = exponent < 0 ? to / factor : to * factor;
            };
            if (atom.kind == Atom::Kind::ImaginaryUnit)
                join(result, Formula::power(atom.formula, size % 2) * Formula::number(size % 4 < 2 ? 1 : -1));
            else if (atom.kind == Atom::Kind::Exponential)
                result = result * Formula::exponential(Formula::number(exponent) * atom.formula);
            else
                join(result, Formula::power(atom.formula, atom.isRoot ? size / 2 : size));
            if (atom.isRoot && size % 2 != 0)
                join(radicand, atom.formula);
        }
        return result * Formula::root(radicand);
    }

    /// Begins with a positive term if there is one.
    static Formula sumOf(std::vector<Formula> terms)
    {
        const auto positive =
            std::ranges::find_if(terms, [](const Formula& term) { return term.kind() != Formula::Kind::Negative; });
        if (positive != terms.end())
            std::rotate(terms.begin(), positive, positive + 1);
        Formula sum;
        for (const Formula& term : terms)
            sum = sum + term;
        return sum;
    }

    [[nodiscard]] Formula plainSum(const Polynomial& terms) const
    {
        std::vector<Formula> written;
        for (const Monomial& term : terms)
            written.push_back(product(term));
        return sumOf(written);
    }

    [[nodiscard]] ex valueOf(const Polynomial& terms) const
    {
        ex sum;
        for (const Monomial& term : terms) {
            ex value = term.coefficient;
            for (std::size_t i = 0; i < m_atoms.size(); ++i)
                value *= GiNaC::pow(m_atoms[i].variable, term.exponents[i]);
            sum += value;
        }
        return sum;
    }

    /// Takes out the factors Z1 + Z2 and Z1 − Z2, which is how steps and loads show. Trial division always ends soon,
    /// which general factoring does not.
    [[nodiscard]] Formula factored(const Polynomial& terms) const
    {
        constexpr std::size_t mostTermsToGroup = 16;
        if (terms.size() <= 2 || terms.size() > mostTermsToGroup)
            return plainSum(terms);
        const auto impedance = [](const Atom& atom) { return GiNaC::pow(atom.variable, atom.isRoot ? 2 : 1); };
        Formula factors = Formula::number(1);
        ex rest = valueOf(terms);
        for (auto first = m_atoms.begin(); first != m_atoms.end(); ++first) {
            for (auto second = first + 1; second != m_atoms.end() && first->kind == Atom::Kind::Plain; ++second) {
                for (const int sign : {1, -1}) {
                    const ex divisor = impedance(*first) + sign * impedance(*second);
                    int power = 0;
                    for (ex quotient; second->isRoot && GiNaC::divide(rest, divisor, quotient);
                         rest = quotient.expand())
                        ++power;
                    factors = factors * Formula::power(first->formula + Formula::number(sign) * second->formula, power);
                }
            }
        }
        return factors * plainSum(termsOf(rest));
    }

    [[nodiscard]] Formula grouped(const Polynomial& terms) const
    {
        std::vector<std::pair<Exponents, Polynomial>> groups;
        for (Monomial term : terms) {
            Exponents key(m_atoms.size());
            for (std::size_t i = 0; i < m_atoms.size(); ++i)
                key[i] = m_atoms[i].kind == Atom::Kind::Exponential ? std::exchange(term.exponents[i], 0) : 0;
            const auto group = std::ranges::find(groups, key, &std::pair<Exponents, Polynomial>::first);
            (group == groups.end() ? groups.emplace_back(key, Polynomial()).second : group->second).push_back(term);
        }
        if (groups.size() == 1)
            return factored(terms);
        std::vector<Formula> written;
        for (auto& [key, group] : groups) {
            const Monomial common = takeCommonFactor(group);
            written.push_back(product(common) * factored(group) * product({key, 1}));
        }
        return sumOf(written);
    }

    std::vector<Atom> m_atoms;
};

} // namespace

std::vector<Monomial> monomialsOf(const ex& polynomial, const std::vector<Atom>& atoms)
{
    const bool isSum = GiNaC::is_a<GiNaC::add>(polynomial);
    Polynomial terms;
    for (std::size_t i = 0; i < (isSum ? polynomial.nops() : 1) && !polynomial.is_zero(); ++i) {
        ex rest = isSum ? polynomial.op(i) : polynomial;
        Exponents exponents;
        for (const Atom& atom : atoms) {
            exponents.push_back(rest.degree(atom.variable));
            rest = rest.coeff(atom.variable, exponents.back());
        }
        terms.push_back({exponents, GiNaC::ex_to<GiNaC::numeric>(rest)});
    }
    return terms;
}

Formula toFormula(const GiNaC::ex& ratio, const std::vector<Atom>& atoms)
{
    const AlgebraLock lock({});
    return Writer(ratio, atoms).write(ratio);
}

} // namespace scatterflow
