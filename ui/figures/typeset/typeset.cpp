#include "ui/figures/typeset/typeset.h"

#include "core/symbolic/formula_text.h"
#include "core/symbolic/notation.h"
#include "core/values/format.h"

namespace scatterflow {
namespace {

using Kind = Formula::Kind;

constexpr double scriptScale = 0.7;

MathBox upright(const QString& text, double size)
{
    return {text, mathFont(size)};
}

MathBox spaced(const QString& sign, double size, double space)
{
    return (MathBox().pad(space * size) << upright(sign, size)).pad(space * size);
}

MathBox within(const Formula& part, Kind kind, TypeSize size)
{
    const bool tall = kind == Kind::Power && part.kind() == Kind::Symbol &&
                      (!part.name().superscript.isEmpty() || part.name().primes > 0);
    return needsBrackets(part, kind) || tall ? typeset(part, size).inBrackets(size) : typeset(part, size);
}

/// The terms of a sum or the factors of a product, each with the sign before it.
std::vector<MathBox> piecesOf(const Formula& formula, TypeSize size)
{
    if (formula.kind() != Kind::Sum && formula.kind() != Kind::Product)
        return {typeset(formula, size)};
    const std::vector<Formula>& parts = formula.parts();
    std::vector<MathBox> pieces{within(parts.front(), formula.kind(), size)};
    for (std::size_t i = 1; i < parts.size(); ++i) {
        if (formula.kind() == Kind::Product)
            pieces.push_back(MathBox().pad(needsDot(parts[i - 1], parts[i]) ? 0.17 * size : 0.02 * size)
                             << within(parts[i], Kind::Product, size));
        else if (parts[i].kind() == Kind::Negative)
            pieces.push_back(spaced("−", size, 0.2) << within(parts[i].parts()[0], Kind::Negative, size));
        else
            pieces.push_back(spaced("+", size, 0.2) << typeset(parts[i], size));
    }
    return pieces;
}

MathBox boxOf(const Name& name, TypeSize size)
{
    const bool isVariable = name.letter.size() == 1 && name.letter.front().isLetter() && name.letter != u"Δ" &&
                            name.letter != u"Σ" && name.letter != u"Γ";
    const MathBox bare(name.letter, mathFont(size, isVariable));
    const MathBox letter = isUnderlined(name) ? bare.underlined(size) : bare;
    const MathBox below = upright(name.subscript, size.script(scriptScale));
    if (name.primes == 0)
        return letter.withScripts(below, upright(name.superscript.left(12), size.script(0.6)), size);
    // A prime's glyph is raised already, and shares its column with the subscript.
    MathBox box = letter.withScripts(below, {}, size);
    const double width = box.width();
    box.pad(letter.width() - width) << upright(name.primes == 1 ? "′" : "″", size);
    return box.pad(std::max(0.0, width - box.width()));
}

MathBox callBox(const QString& function, const Formula& argument, TypeSize size)
{
    if (function == u"abs")
        return typeset(argument, size).betweenBars(size);
    if (function == u"conj")
        return within(argument, Kind::Power, size).withScripts({}, upright("∗", size.script(scriptScale)), size);
    if (function == u"re" || function == u"im")
        return upright(function == u"re" ? "Re" : "Im", size) << typeset(argument, size).inBrackets(size);
    if (argument.kind() == Kind::Symbol)
        return upright(function, size).pad(0.17 * size) << typeset(argument, size);
    return upright(function, size) << typeset(argument, size).inBrackets(size);
}

MathBox matrixBox(const Formula& matrix, TypeSize size)
{
    std::vector<MathBox> cells;
    for (std::size_t entry = 0; entry + 1 < matrix.parts().size(); ++entry)
        cells.push_back(typeset(matrix.parts()[entry], size));
    const Formula& factor = matrix.parts().back();
    MathBox box;
    if (!factor.is(1))
        box = factor.kind() == Kind::Sum ? typeset(factor, size).inBrackets(size) : typeset(factor, size);
    return box.pad(0.2 * size) << MathBox::grid(cells, static_cast<std::size_t>(matrix.value()), size);
}

MathBox boxOf(const Formula& formula, TypeSize size)
{
    const std::vector<Formula>& parts = formula.parts();
    switch (formula.kind()) {
    case Kind::Number:
    case Kind::ImaginaryUnit:
        return upright(print(formula, Dialect::Reading), size);
    case Kind::Symbol:
        return typeset(formula.name(), size);
    case Kind::Negative:
        return upright("−", size) << within(parts[0], Kind::Negative, size);
    case Kind::Quotient:
        return typeset(parts[0], size).over(typeset(parts[1], size), size);
    case Kind::Power:
        return within(parts[0], Kind::Power, size)
            .withScripts({}, upright(QString::number(formula.value()), size.script(scriptScale)), size);
    case Kind::Sqrt:
        return typeset(parts[0], size).underRoot(size);
    case Kind::Exp:
        return upright("e", size).withScripts({}, typeset(parts[0], size.script(0.76)), size);
    case Kind::Call:
        return callBox(formula.name().identifier, parts[0], size);
    case Kind::Matrix:
        return matrixBox(formula, size);
    case Kind::Sum:
    case Kind::Product:
        break;
    }
    MathBox box;
    for (const MathBox& piece : piecesOf(formula, size))
        box << piece;
    return box;
}

} // namespace

MathBox typeset(const Name& name, TypeSize size)
{
    return boxOf(inNotation(name), size).standingFor(Formula::symbol(name));
}

MathBox typeset(const Formula& formula, TypeSize size)
{
    return boxOf(formula, size).standingFor(formula);
}

MathBox typesetWithin(const Formula& formula, double size, QSizeF room)
{
    constexpr double smallest = 9;
    const QSizeF full = typeset(formula, size).size();
    const double scale = std::min({1.0, room.width() / full.width(), room.height() / full.height()});
    return typeset(formula, std::max(smallest, std::floor(size * scale)));
}

MathBox typeset(const Equation& equation, TypeSize size)
{
    MathBox box = typeset(equation.left, size);
    box << spaced("=", size, 0.28) << typeset(equation.right, size);
    return std::move(box).standingFor(equation.right, equation.left);
}

MathBox gainAsNumber(const Complex& gain, bool narrow, double type)
{
    const MathBox size(formatFixed(std::abs(gain), 2), mathFont(type));
    const MathBox angle(u'∠' + formatFixed(std::arg(gain) * 180 / std::numbers::pi, 0) + u'°', mathFont(type));
    return narrow ? size.above(angle) : MathBox(size) << angle;
}

std::vector<MathBox> typesetEquation(const Formula& left, const Formula& right, double size, double width)
{
    std::vector<MathBox> lines{typeset(left, size) << spaced("=", size, 0.28)};
    const double indent = lines.front().width();
    for (const MathBox& piece : piecesOf(right, size)) {
        if (lines.back().width() > indent && lines.back().width() + piece.width() > width)
            lines.push_back(MathBox().pad(indent));
        lines.back() << piece;
    }
    return lines;
}

} // namespace scatterflow
