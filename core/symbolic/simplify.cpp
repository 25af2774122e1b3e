#include "core/symbolic/simplify.h"

#include <algorithm>

namespace scatterflow {
namespace {

using Kind = Formula::Kind;

Formula simplifiedSum(const std::vector<Formula>& terms);

/// A product or a quotient, taken apart.
class Factorisation {
public:
    explicit Factorisation(const Formula& formula) { collect(formula, 1); }

    [[nodiscard]] Formula coefficient() const
    {
        return Formula::number(m_negative ? -m_top : m_top) / Formula::number(m_bottom);
    }

    [[nodiscard]] bool isImaginary() const { return m_imaginary % 2 != 0; }

    [[nodiscard]] Formula withoutCoefficient() const
    {
        std::vector<std::pair<Formula, int>> powers = m_powers;
        std::erase_if(powers, [](const auto& power) { return power.second == 0; });
        std::ranges::stable_sort(powers, {}, [](const auto& power) { return placeInProduct(power.first); });
        Formula result = imaginaryFactor(powers);
        for (const auto& [base, exponent] : powers) {
            const bool squaresRoot = base.kind() == Kind::Sqrt && exponent % 2 == 0;
            const Formula factor = squaresRoot ? Formula::power(base.parts()[0], std::abs(exponent) / 2)
                                               : Formula::power(base, std::abs(exponent));
            result = exponent > 0 ? result * factor : result / factor;
        }
        return result * Formula::exponential(simplifiedSum(m_exponents));
    }

private:
    /// As in 2πf, jωL and Z·tan θ.
    static int placeInProduct(const Formula& factor)
    {
        if (factor.kind() == Kind::Symbol &&
            (factor.name().role == SymbolRole::Pi || factor.name().role == SymbolRole::AngularFrequency))
            return 0;
        if (factor.kind() != Kind::Call)
            return 1;
        const QString& function = factor.name().identifier;
        return 2 + (function.startsWith("cos") ? 1 : 0) + (function.startsWith("tan") ? 2 : 0);
    }

    /// Books write 1/(jωC), but −j/tan θ and −j/√2.
    [[nodiscard]] Formula imaginaryFactor(const std::vector<std::pair<Formula, int>>& powers) const
    {
        const int quarterTurns = (m_imaginary % 4 + 4) % 4;
        const bool belowSymbols =
            std::ranges::any_of(
                powers, [](const auto& power) { return power.second < 0 && power.first.kind() == Kind::Symbol; }) &&
            std::ranges::none_of(powers, [](const auto& power) { return power.first.kind() == Kind::Call; });
        if (m_imaginary == -1 && belowSymbols)
            return Formula::number(1) / Formula::imaginary();
        const Formula size = isImaginary() ? Formula::imaginary() : Formula::number(1);
        return quarterTurns < 2 ? size : -size;
    }

    void collect(const Formula& formula, int exponent)
    {
        const std::vector<Formula>& parts = formula.parts();
        switch (formula.kind()) {
        case Kind::Number:
            (exponent > 0 ? m_top : m_bottom) *= std::pow(formula.value(), std::abs(exponent));
            break;
        case Kind::ImaginaryUnit:
            m_imaginary += exponent;
            break;
        case Kind::Negative:
            m_negative = m_negative != (exponent % 2 != 0);
            collect(parts[0], exponent);
            break;
        case Kind::Product:
            for (const Formula& factor : parts)
                collect(factor, exponent);
            break;
        case Kind::Quotient:
            collect(parts[0], exponent);
            collect(parts[1], -exponent);
            break;
        case Kind::Power:
            collect(parts[0], exponent * static_cast<int>(formula.value()));
            break;
        case Kind::Exp:
            for (const Formula& term : parts[0].kind() == Kind::Sum ? parts[0].parts() : parts)
                m_exponents.push_back(Formula::number(exponent) * term);
            break;
        default:
            raise(formula, exponent);
        }
    }

    void raise(const Formula& base, int exponent)
    {
        const auto known =
            std::ranges::find_if(m_powers, [&](const auto& power) { return areAlike(power.first, base); });
        if (known == m_powers.end())
            m_powers.emplace_back(base, exponent);
        else
            known->second += exponent;
    }

    double m_top = 1;
    double m_bottom = 1;
    bool m_negative = false;
    int m_imaginary = 0;
    std::vector<std::pair<Formula, int>> m_powers;
    std::vector<Formula> m_exponents;
};

Formula simplifiedProduct(const Formula& formula)
{
    const Factorisation parts(formula);
    return parts.coefficient() * parts.withoutCoefficient();
}

Formula addedUp(const Formula& a, const Formula& b)
{
    const Formula sum = a + b;
    const auto noNames = [](const Name&) { return Precise(); };
    return sum.kind() == Kind::Sum ? Formula::number(static_cast<double>(sum.evaluate(noNames).real())) : sum;
}

Formula simplifiedSum(const std::vector<Formula>& terms)
{
    std::vector<std::pair<Formula, Formula>> gathered; // Each term without its coefficient, and the coefficient
    for (const Formula& term : terms) {
        const Factorisation parts(term);
        Formula rest = parts.withoutCoefficient();
        const bool flips = rest.kind() == Kind::Negative;
        rest = flips ? -rest : rest;
        const Formula coefficient = flips ? -parts.coefficient() : parts.coefficient();
        const auto known = std::ranges::find_if(gathered, [&](const auto& each) { return areAlike(each.first, rest); });
        if (known == gathered.end())
            gathered.emplace_back(rest, coefficient);
        else
            known->second = addedUp(known->second, coefficient);
    }
    Formula sum;
    for (const auto& [rest, coefficient] : gathered)
        sum = sum + coefficient * rest;
    return sum;
}

/// tanh jθ is j·tan θ.
Formula simplifiedCall(const QString& function, const Formula& argument)
{
    const bool hyperbolic = function == u"tanh" || function == u"sinh" || function == u"cosh";
    if (hyperbolic && argument.is(0))
        return Formula::number(function == u"cosh" ? 1 : 0);
    if (!hyperbolic || !Factorisation(argument).isImaginary())
        return Formula::call(function, argument);
    const Formula circular = Formula::call(function.chopped(1), simplifiedProduct(argument / Formula::imaginary()));
    return function == u"cosh" ? circular : Formula::imaginary() * circular;
}

} // namespace

Formula simplified(const Formula& formula)
{
    // Gathering takes quadratic time.
    constexpr std::size_t mostParts = 60;
    if (formula.parts().empty() || formula.parts().size() > mostParts)
        return formula;
    std::vector<Formula> parts;
    std::ranges::transform(formula.parts(), std::back_inserter(parts), simplified);
    switch (formula.kind()) {
    case Kind::Sum: {
        const Formula flat = formula.withParts(parts);
        return flat.kind() == Kind::Sum ? simplifiedSum(flat.parts()) : flat;
    }
    case Kind::Call:
        return simplifiedCall(formula.name().identifier, parts[0]);
    case Kind::Sqrt:
        return Formula::root(parts[0]);
    default:
        return simplifiedProduct(formula.withParts(parts));
    }
}

bool areAlike(const Formula& a, const Formula& b)
{
    if (a.kind() != b.kind() || a.size() != b.size() || a.value() != b.value())
        return false;
    const bool named = a.kind() == Kind::Symbol || a.kind() == Kind::Call;
    return (!named || a.name().identifier == b.name().identifier) && std::ranges::equal(a.parts(), b.parts(), areAlike);
}

std::size_t lengthOf(const Formula& formula)
{
    std::size_t length = formula.parts().empty() || formula.kind() == Kind::Power ? 1 : 0;
    for (const Formula& part : formula.parts())
        length += lengthOf(part);
    return length;
}

} // namespace scatterflow
