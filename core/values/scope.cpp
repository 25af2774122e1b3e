#include "core/values/scope.h"

#include "core/input_error.h"
#include "core/tr.h"
#include "core/values/format.h"

#include <QSet>
#include <QStringList>

namespace scatterflow {
namespace {

QString describeCircle(QStringList names)
{
    constexpr qsizetype most = 8;
    if (names.size() > most)
        names = names.mid(0, most) << "…";
    names << names.front();
    return Tr::tr("the variables refer to each other in a circle: %1").arg(names.join(" → "));
}

/// What a constant outside the range fails to be, as a message with a place for its text.
std::optional<QString> complaint(const Precise& value, Range range)
{
    if (!isFinite(Complex(value)))
        return Tr::tr("%1 has no finite value");
    if (range == Range::Any)
        return std::nullopt;
    if (range == Range::FixedLossy && value.real() > 0)
        return std::nullopt;
    if (range == Range::FixedLossy)
        return value.imag() == 0 ? Tr::tr("%1 must be above 0") : Tr::tr("the real part of %1 must be above 0");
    if (!isFinite(applyFunction(Function::RequireReal, value)))
        return Tr::tr("%1 must be real");
    const auto real = static_cast<double>(value.real());
    if ((range == Range::Positive || range == Range::FixedPositive) && real <= 0)
        return Tr::tr("%1 must be above 0");
    if (range == Range::FixedNonNegative && real < 0)
        return Tr::tr("%1 must not be negative");
    if (range == Range::Count && (real < 1 || real != std::round(real)))
        return Tr::tr("%1 must be a whole number, 1 or more");
    return std::nullopt;
}

Term withinRange(Term term, Range range, const Value& value)
{
    if (term.isConstant()) {
        if (const auto message = complaint(term.value(), range))
            throw InputError(message->arg(inQuotes(typedText(value))));
        const bool staysComplex =
            range == Range::Any ||
            (range == Range::FixedLossy && !isFinite(applyFunction(Function::RequireReal, term.value())));
        return staysComplex || term.value().imag() == 0 ? term : term.constant(term.value().real());
    }
    if (range == Range::Any)
        return term;
    if (range == Range::Real || range == Range::UsuallyPositive)
        return call(Function::RequireReal, term);
    if (range == Range::Positive)
        return call(Function::RequirePositive, term);
    const std::optional<Precise> fixed = term.tape().valueIfFixed(term.id());
    if (!fixed)
        throw InputError(Tr::tr("%1 must not depend on the frequency f").arg(inQuotes(typedText(value))));
    if (const auto message = complaint(*fixed, range))
        throw InputError(message->arg(inQuotes(typedText(value))));
    if (range == Range::FixedLossy)
        return term;
    return call(range == Range::FixedPositive ? Function::RequirePositive : Function::RequireReal, term);
}

} // namespace

QStringList likelySlips(const Spelling& spelling, Quantity quantity)
{
    QStringList slips;
    if (spelling.logInLevel || (spelling.hasLog && dimensionOf(quantity).decibel != 0))
        slips << Tr::tr("log is the natural logarithm; for decibels write log10, or ln if that is what you mean");
    if (spelling.smallOmega)
        slips << Tr::tr("ω after a number is read as Ω; for the angular frequency write *ω");
    return slips;
}

Scope::Scope(const Variables& variables, Tape& tape, const Adjustment& adjust, const std::map<QString, Measure>& given)
    : m_tape(&tape)
{
    const NameTest isVariable = [&](const QString& name) { return variables.contains(name); };
    Pending pending;
    for (const auto& [name, value] : variables) {
        try {
            if (!isVariableName(name) || isReservedName(name))
                throw InputError(Tr::tr("a variable's name is a word such as len or z_1, other than f, j and pi"));
            if (given.contains(name))
                define(name, given.at(name), adjust);
            else if (const auto* number = std::get_if<double>(&value))
                pending.emplace(name, Expression{{.number = *number}});
            else
                pending.emplace(name, parseExpression(std::get<QString>(value), Quantity::Any, isVariable));
        } catch (const InputError& error) {
            m_errors.emplace(name, error.message());
        }
    }
    while (!pending.empty())
        defineWithDependencies(pending.begin()->first, pending, adjust);
}

void Scope::define(const QString& name, Measure value, const Adjustment& adjust)
{
    if (value.term.isConstant() && !isFinite(value.term.value()))
        throw InputError(Tr::tr("the value is not finite"));
    if (value.dimension == Dimension{})
        value.doubt = Doubt::AnySi;
    value.spelling.rescaled = false;
    if (adjust)
        value.term = adjust(name, value.term);
    m_measures.emplace(name, value);
}

// Depth first without recursion, since a chain of variables may be as long as the file.
void Scope::defineWithDependencies(const QString& name, Pending& pending, const Adjustment& adjust)
{
    QStringList path{name};
    QSet<QString> onPath{name};
    std::vector<std::size_t> nextStep{0};
    while (!path.isEmpty()) {
        const QString current = path.back();
        const Expression& expression = pending.at(current);
        try {
            if (nextStep.back() < expression.size()) {
                const ExpressionStep& step = expression[nextStep.back()++];
                if (step.kind != ExpressionStep::Kind::Name || !pending.contains(step.name))
                    continue;
                if (onPath.contains(step.name))
                    throw InputError(describeCircle(path.mid(path.indexOf(step.name))));
                path << step.name;
                onPath << step.name;
                nextStep.push_back(0);
                continue;
            }
            define(current, evaluate(expression, Quantity::Any), adjust);
        } catch (const InputError& error) {
            m_errors.emplace(current, error.message());
        }
        pending.erase(current);
        onPath.remove(current);
        path.removeLast();
        nextStep.pop_back();
    }
}

Measure Scope::evaluate(const Expression& expression, Quantity quantity, Vocabulary* more) const
{
    const auto lookUp = [this](const QString& name) -> std::optional<Measure> {
        if (m_errors.contains(name) && !isReservedName(name))
            throw InputError(Tr::tr("the variable %1 has no value").arg(inQuotes(name)));
        const auto found = m_measures.find(name);
        return found == m_measures.end() ? std::nullopt : std::optional(found->second);
    };
    return measure(expression, quantity, *m_tape, lookUp, more);
}

Expression Scope::parse(const QString& text, Quantity quantity, const Vocabulary* more) const
{
    const NameTest isVariable = [&](const QString& name) {
        return m_measures.contains(name) || m_errors.contains(name) || (more != nullptr && more->claims(name));
    };
    const NameTest takesList = [more](const QString& name) { return more != nullptr && more->takesList(name); };
    return parseExpression(text, quantity, isVariable, takesList);
}

Measure Scope::measureWith(const QString& text, Vocabulary& more) const
{
    return evaluate(parse(text, Quantity::Any, &more), Quantity::Any, &more);
}

Measure Scope::measureOf(const Value& value) const
{
    const auto* number = std::get_if<double>(&value);
    return evaluate(number ? Expression{{.number = *number}} : parse(std::get<QString>(value), Quantity::Any),
                    Quantity::Any);
}

QString Scope::variableNamedBy(const Value& value) const
{
    const auto* text = std::get_if<QString>(&value);
    return text && m_measures.contains(text->trimmed()) ? text->trimmed() : QString();
}

Scope Scope::with(const std::map<QString, Term>& more) const
{
    Scope wider = *this;
    for (const auto& [name, term] : more)
        wider.m_measures.insert_or_assign(name, Measure{term, {}, Doubt::AnySi});
    return wider;
}

Scope Scope::withSymbols() const
{
    Scope named = *this;
    for (auto& [name, value] : named.m_measures) {
        if (value.dimension.decibel != 0 || value.dimension.degree != 0)
            continue;
        const Symbol symbol{.base = name,
                            .owner = {},
                            .unit = unitOfDimension(value.dimension),
                            .real = value.dimension != Dimension{} && value.term.isConstant() &&
                                    value.term.value().imag() == 0,
                            .variable = name};
        value.term = {*m_tape, m_tape->symbol(symbol, value.term.id())};
    }
    return named;
}

SpeltValue Scope::readText(const QString& text, Quantity quantity) const
{
    const Measure value = evaluate(parse(text, quantity), quantity);
    if (const std::optional<Term> term = convert(value, quantity))
        return {*term, value.spelling};
    const std::optional<Quantity> found = quantityOf(value.dimension);
    throw InputError(found ? Tr::tr("%1 is %2; %3").arg(inQuotes(text), nameOf(*found), adviceFor(quantity))
                           : Tr::tr("%1 has the wrong unit; %2").arg(inQuotes(text), adviceFor(quantity)));
}

SpeltValue Scope::readWithSpelling(const Value& value, Quantity quantity, Range range) const
{
    const auto* number = std::get_if<double>(&value);
    SpeltValue reading =
        number ? SpeltValue{{*m_tape, m_tape->constant(*number)}} : readText(std::get<QString>(value), quantity);
    reading.term = withinRange(reading.term, range, value);
    return reading;
}

Term Scope::read(const Value& value, Quantity quantity, Range range) const
{
    return readWithSpelling(value, quantity, range).term;
}

double Scope::readNumber(const Value& value, Quantity quantity, Range range) const
{
    return static_cast<double>(m_tape->valueIfFixed(read(value, quantity, range).id()).value_or(undefined).real());
}

} // namespace scatterflow
