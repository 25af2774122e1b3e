#include "core/algebra/translator.h"

#include "core/symbolic/formula_text.h"

namespace scatterflow {
namespace {

using Kind = Formula::Kind;

Bounded raised(const Bounded& base, int exponent)
{
    Bounded result{1};
    for (int factor = 0; factor < exponent; ++factor)
        result = result * base;
    return result;
}

Atom::Kind atomKindOf(const Formula& formula)
{
    const SymbolRole role = formula.kind() == Kind::Symbol ? formula.name().role : SymbolRole::Other;
    if (role == SymbolRole::AngularFrequency)
        return Atom::Kind::Frequency;
    return role == SymbolRole::Reference ? Atom::Kind::Reference : Atom::Kind::Plain;
}

} // namespace

// Operands are translated in statements of their own, since their order decides that of the atoms.
Bounded GinacTranslator::translate(const Formula& formula)
{
    const std::vector<Formula>& parts = formula.parts();
    switch (formula.kind()) {
    case Kind::Number:
        if (formula.value() == std::round(formula.value()) && formula.value() < 1e9)
            return {std::llround(formula.value())};
        break;
    case Kind::ImaginaryUnit:
        return atom(Atom::Kind::ImaginaryUnit, formula);
    case Kind::Symbol:
        return symbol(formula);
    case Kind::Negative:
        return Bounded{-1} * translate(parts[0]);
    case Kind::Sum:
    case Kind::Product: {
        const bool isSum = formula.kind() == Kind::Sum;
        if (isSum && m_sums == Sums::Atoms)
            break;
        Bounded result = translate(parts.front());
        for (auto part = parts.begin() + 1; part != parts.end(); ++part)
            result = isSum ? result + translate(*part) : result * translate(*part);
        return result;
    }
    case Kind::Quotient: {
        const Bounded top = translate(parts[0]);
        return top * translate(parts[1]).inverse();
    }
    case Kind::Power:
        return raised(translate(parts[0]), static_cast<int>(formula.value()));
    case Kind::Sqrt:
        return root(parts[0]);
    case Kind::Exp:
        return exponential(parts[0]);
    default:
        break;
    }
    return atom(Atom::Kind::Plain, formula);
}

std::vector<Atom> GinacTranslator::atomsIn(const GiNaC::ex& value, const std::set<std::size_t>& among) const
{
    std::vector<Atom> atoms;
    for (const std::size_t index : among) {
        if (value.has(m_atoms[index].variable))
            atoms.push_back(m_atoms[index]);
    }
    return atoms;
}

Bounded GinacTranslator::symbol(const Formula& formula)
{
    const QString& identifier = formula.name().identifier;
    if (m_definitions.contains(identifier))
        return translate(m_definitions.value(identifier));
    return m_squares.contains(identifier) ? raised(root(formula), 2) : atom(atomKindOf(formula), formula);
}

Bounded GinacTranslator::root(const Formula& radicand)
{
    const auto isSquare = [this](const Formula& part) {
        return part.kind() == Kind::Symbol && m_squares.contains(part.name().identifier);
    };
    if (radicand.kind() != Kind::Product || !std::ranges::all_of(radicand.parts(), isSquare))
        return atom(atomKindOf(radicand), radicand, true);
    Bounded result{1};
    for (const Formula& factor : radicand.parts())
        result = result * root(factor);
    return result;
}

/// e^(−2jθ) is the square of e^(−jθ).
Bounded GinacTranslator::exponential(const Formula& exponent)
{
    const Formula size = exponent.kind() == Kind::Negative ? -exponent : exponent;
    const Formula first = size.kind() == Kind::Product ? size.parts().front() : Formula();
    const bool whole = first.kind() == Kind::Number && first.value() == std::round(first.value()) &&
                       first.value() > 1 && first.value() < 16;
    if (!whole)
        return atom(Atom::Kind::Exponential, exponent);
    return raised(atom(Atom::Kind::Exponential, exponent / first), static_cast<int>(first.value()));
}

Bounded GinacTranslator::atom(Atom::Kind kind, const Formula& formula, bool isRoot)
{
    const auto [entry, isNew] =
        m_indices.emplace(std::tuple(kind, isRoot, print(formula, Dialect::Program)), m_atoms.size());
    if (isNew)
        m_atoms.push_back({GiNaC::symbol(), kind, formula, isRoot});
    return {m_atoms[entry->second].variable, {entry->second}};
}

} // namespace scatterflow
