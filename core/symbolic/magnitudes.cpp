#include "core/symbolic/magnitudes.h"

#include "core/symbolic/simplify.h"

#include <algorithm>

namespace scatterflow {
namespace {

using Kind = Formula::Kind;
using SquareOf = std::function<std::optional<Formula>(const Name&)>;

bool isCallOf(const Formula& formula, QStringView function)
{
    return formula.kind() == Kind::Call && formula.name().identifier == function;
}

bool isRealFormula(const Formula& formula)
{
    if (isCallOf(formula, u"abs") || isCallOf(formula, u"re") || isCallOf(formula, u"im"))
        return true;
    return formula.kind() != Kind::ImaginaryUnit && (formula.kind() != Kind::Symbol || formula.name().real) &&
           std::ranges::all_of(formula.parts(), isRealFormula);
}

Formula squaredMagnitude(const Formula& formula, const SquareOf& squareOf)
{
    const std::vector<Formula>& parts = formula.parts();
    const Kind kind = formula.kind();
    if (kind == Kind::Negative || isCallOf(formula, u"conj"))
        return squaredMagnitude(parts[0], squareOf);
    if (kind == Kind::Product || kind == Kind::Quotient || kind == Kind::Power) {
        std::vector<Formula> squares;
        squares.reserve(parts.size());
        for (const Formula& part : parts)
            squares.push_back(squaredMagnitude(part, squareOf));
        return formula.withParts(squares);
    }
    if (kind == Kind::ImaginaryUnit ||
        (kind == Kind::Exp && isRealFormula(simplified(parts[0] * Formula::imaginary()))))
        return Formula::number(1);
    if (const std::optional<Formula> known = kind == Kind::Symbol && squareOf ? squareOf(formula.name()) : std::nullopt)
        return *known;
    return Formula::power(isRealFormula(formula) ? formula : Formula::call("abs", formula), 2);
}

/// With the squares of real symbols taken out, which are references and so positive.
Formula rootOf(const Formula& radicand)
{
    Formula outside = Formula::number(1);
    Formula inside = outside;
    for (const Formula& factor : radicand.kind() == Kind::Product ? radicand.parts() : std::vector{radicand}) {
        const bool isSquare = factor.kind() == Kind::Power && factor.value() == 2 &&
                              factor.parts()[0].kind() == Kind::Symbol && isRealFormula(factor);
        outside = isSquare ? outside * factor.parts()[0] : outside;
        inside = isSquare ? inside : inside * factor;
    }
    return Formula::root(inside) * outside;
}

Formula magnitudesApart(const Formula& formula, const SquareOf& squareOf)
{
    std::vector<Formula> parts;
    for (const Formula& part : formula.parts())
        parts.push_back(magnitudesApart(part, squareOf));
    if (parts.empty())
        return formula;
    const Formula& first = parts.front();
    if (formula.kind() == Kind::Power && std::fmod(formula.value(), 2) == 0 && isCallOf(first, u"abs"))
        return Formula::power(squaredMagnitude(first.parts()[0], squareOf), static_cast<int>(formula.value() / 2));
    if (isRealFormula(first) && (isCallOf(formula, u"re") || isCallOf(formula, u"conj") || isCallOf(formula, u"im")))
        return isCallOf(formula, u"im") ? Formula() : first;
    if (formula.kind() == Kind::Sqrt)
        return rootOf(first);
    return formula.withParts(parts);
}

} // namespace

Formula withMagnitudesApart(const Formula& formula, const SquareOf& squareOf)
{
    return simplified(magnitudesApart(simplified(formula), squareOf));
}

} // namespace scatterflow
