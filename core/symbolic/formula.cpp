#include "core/symbolic/formula.h"

#include <numeric>

namespace scatterflow {

struct Formula::Node {
    Kind kind = Kind::Number;
    std::vector<Formula> parts{};
    double value = 0;
    std::size_t size = 1;
    std::unique_ptr<const Name> name{};
};

namespace {

using Kind = Formula::Kind;

/// The numerator or the denominator of a product that is being put together.
struct Factors {
    double coefficient = 1;
    std::vector<Formula> others;
};

void collect(const Formula& formula, Factors& top, Factors& bottom, bool& negative)
{
    switch (formula.kind()) {
    case Kind::Number:
        top.coefficient *= formula.value();
        break;
    case Kind::Negative:
        negative = !negative;
        collect(formula.parts()[0], top, bottom, negative);
        break;
    case Kind::Product:
        for (const Formula& factor : formula.parts())
            collect(factor, top, bottom, negative);
        break;
    case Kind::Quotient:
        collect(formula.parts()[0], top, bottom, negative);
        collect(formula.parts()[1], bottom, top, negative); // NOLINT(readability-suspicious-call-argument): it divides
        break;
    default:
        top.others.push_back(formula);
    }
}

bool isWhole(double number)
{
    return number == std::round(number) && number < 1e15;
}

/// A formula's value as a fraction of whole numbers, if it is one.
std::optional<std::pair<double, double>> asRational(const Formula& formula)
{
    if (formula.size() > 2)
        return std::nullopt;
    Factors top;
    Factors bottom;
    bool negative = false;
    collect(formula, top, bottom, negative);
    const bool small = std::max(top.coefficient, bottom.coefficient) < 1e7;
    if (!top.others.empty() || !bottom.others.empty() || !isWhole(top.coefficient) || !isWhole(bottom.coefficient) ||
        !small)
        return std::nullopt;
    return std::pair(negative ? -top.coefficient : top.coefficient, bottom.coefficient);
}

} // namespace

const std::map<QString, Function>& formulaFunctions()
{
    static const std::map<QString, Function> functions{
        {"sin", Function::Sin},   {"cos", Function::Cos},   {"tan", Function::Tan}, {"sinh", Function::Sinh},
        {"cosh", Function::Cosh}, {"tanh", Function::Tanh}, {"abs", Function::Abs}, {"conj", Function::Conj},
        {"re", Function::Real},   {"im", Function::Imag},   {"ln", Function::Log}};
    return functions;
}

Formula::Formula() : Formula(Kind::Number, {}) {}

Formula::Formula(Kind kind, std::vector<Formula> parts, double value)
{
    std::size_t size = parts.empty() ? 1 : 0;
    for (const Formula& part : parts)
        size += part.size();
    m_node = std::make_shared<const Node>(Node{kind, std::move(parts), value, size});
}

Formula Formula::number(double value)
{
    const Formula size(Kind::Number, {}, std::abs(value));
    return value < 0 ? -size : size;
}

Formula Formula::imaginary()
{
    return {Kind::ImaginaryUnit, {}};
}

Formula Formula::symbol(Name name)
{
    Formula formula;
    formula.m_node =
        std::make_shared<const Node>(Node{.kind = Kind::Symbol, .name = std::make_unique<const Name>(std::move(name))});
    return formula;
}

Formula Formula::power(const Formula& base, int exponent)
{
    if (exponent == 0 || exponent == 1)
        return exponent == 0 ? number(1) : base;
    return {Kind::Power, {base}, static_cast<double>(exponent)};
}

Formula Formula::root(const Formula& radicand)
{
    return radicand.is(1) ? radicand : Formula(Kind::Sqrt, {radicand});
}

Formula Formula::exponential(const Formula& exponent)
{
    return exponent.is(0) ? number(1) : Formula(Kind::Exp, {exponent});
}

Formula Formula::call(const QString& function, const Formula& argument)
{
    Formula formula;
    formula.m_node = std::make_shared<const Node>(
        Node{Kind::Call, {argument}, 0, argument.size(), std::make_unique<const Name>(Name{function, function})});
    return formula;
}

Formula Formula::pi()
{
    return symbol({.identifier = "pi", .letter = "π", .real = true, .role = SymbolRole::Pi});
}

Formula operator-(const Formula& a)
{
    if (a.kind() == Kind::Negative)
        return a.parts()[0];
    return a.is(0) ? a : Formula(Kind::Negative, {a});
}

Formula operator+(const Formula& a, const Formula& b)
{
    if (a.is(0) || b.is(0))
        return a.is(0) ? b : a;
    const auto first = asRational(a);
    if (const auto second = asRational(b); first && second)
        return Formula::number(first->first * second->second + second->first * first->second) /
               Formula::number(first->second * second->second);
    std::vector<Formula> terms;
    for (const Formula* side : {&a, &b}) {
        if (side->kind() == Kind::Sum)
            terms.insert(terms.end(), side->parts().begin(), side->parts().end());
        else
            terms.push_back(*side);
    }
    return {Kind::Sum, std::move(terms)};
}

Formula Formula::fraction(const Formula& a, const Formula& b, bool divides)
{
    Factors top;
    Factors bottom;
    bool negative = false;
    collect(a, top, bottom, negative);
    collect(b, divides ? bottom : top, divides ? top : bottom, negative);
    if (top.coefficient == 0 && bottom.coefficient != 0)
        return {};
    if (isWhole(top.coefficient) && isWhole(bottom.coefficient) && bottom.coefficient != 0) {
        const auto common =
            static_cast<double>(std::gcd(std::llround(top.coefficient), std::llround(bottom.coefficient)));
        top.coefficient /= common;
        bottom.coefficient /= common;
    }
    const auto product = [](Factors& factors) {
        if (factors.coefficient != 1 || factors.others.empty())
            factors.others.insert(factors.others.begin(), number(factors.coefficient));
        return factors.others.size() == 1 ? factors.others.front() : Formula(Kind::Product, std::move(factors.others));
    };
    const Formula numerator = product(top);
    const Formula denominator = product(bottom);
    const Formula size = denominator.is(1) ? numerator : Formula(Kind::Quotient, {numerator, denominator});
    return negative ? -size : size;
}

Formula operator*(const Formula& a, const Formula& b)
{
    return Formula::fraction(a, b, false);
}

Formula operator/(const Formula& a, const Formula& b)
{
    return Formula::fraction(a, b, true);
}

Formula::Kind Formula::kind() const
{
    return m_node->kind;
}

double Formula::value() const
{
    return m_node->value;
}

const Name& Formula::name() const
{
    return *m_node->name;
}

const std::vector<Formula>& Formula::parts() const
{
    return m_node->parts;
}

std::size_t Formula::size() const
{
    return m_node->size;
}

void Formula::forEachSymbol(const std::function<void(const Name&)>& visit) const
{
    if (kind() == Kind::Symbol)
        visit(name());
    for (const Formula& part : parts())
        part.forEachSymbol(visit);
}

Formula Formula::substituted(const std::function<std::optional<Formula>(const Name&)>& replacement) const
{
    if (parts().empty())
        return kind() == Kind::Symbol ? replacement(name()).value_or(*this) : *this;
    std::vector<Formula> changed;
    for (const Formula& part : parts())
        changed.push_back(part.substituted(replacement));
    return withParts(std::move(changed));
}

Formula Formula::substituted(const Name& symbol, const Formula& replacement) const
{
    return substituted([&](const Name& name) {
        return name.identifier == symbol.identifier ? std::optional(replacement) : std::nullopt;
    });
}

Formula Formula::matrix(std::vector<Formula> entries, const Formula& factor)
{
    const double rows = std::round(std::sqrt(entries.size()));
    entries.push_back(factor);
    return {Kind::Matrix, std::move(entries), rows};
}

Formula Formula::withParts(std::vector<Formula> changed) const
{
    switch (kind()) {
    case Kind::Negative:
        return -changed[0];
    case Kind::Sum:
        return std::accumulate(changed.begin(), changed.end(), Formula());
    case Kind::Product:
        return std::accumulate(changed.begin(), changed.end(), number(1), std::multiplies<>());
    case Kind::Quotient:
        return changed[0] / changed[1];
    case Kind::Call:
        return call(name().identifier, changed[0]);
    default:
        return {kind(), std::move(changed), value()};
    }
}

Precise Formula::evaluate(const std::function<Precise(const Name&)>& valueOf) const
{
    const auto part = [&](std::size_t index) { return parts()[index].evaluate(valueOf); };
    switch (kind()) {
    case Kind::Number:
        return value();
    case Kind::ImaginaryUnit:
        return imaginaryUnit;
    case Kind::Symbol:
        return valueOf(name());
    case Kind::Negative:
        return -part(0);
    case Kind::Sum: {
        Precise sum;
        Extended scale = 0;
        for (std::size_t i = 0; i < parts().size(); ++i) {
            const Precise term = part(i);
            sum += term;
            scale = std::max(scale, std::norm(term));
        }
        return std::norm(sum) < 1e-26L * scale ? Precise{} : sum;
    }
    case Kind::Product:
        return std::accumulate(parts().begin(), parts().end(), Precise{1}, [&](Precise product, const Formula& factor) {
            return product * factor.evaluate(valueOf);
        });
    case Kind::Quotient: {
        const Precise denominator = part(1);
        return denominator == 0.0L ? undefined : part(0) / denominator;
    }
    case Kind::Power:
        return applyFunction(Function::Power, part(0), value());
    case Kind::Sqrt:
        return applyFunction(Function::Sqrt, part(0));
    case Kind::Exp:
        return std::exp(part(0));
    case Kind::Call:
        return applyFunction(formulaFunctions().at(name().identifier), part(0));
    case Kind::Matrix:
        break;
    }
    return undefined;
}

} // namespace scatterflow
