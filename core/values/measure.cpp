#include "core/values/measure.h"

#include "core/input_error.h"
#include "core/tr.h"

#include <array>

namespace scatterflow {
namespace {

using Kind = ExpressionStep::Kind;

constexpr Dimension angleDimension{.degree = 1};
constexpr Dimension level{.decibel = 1};

bool isPlain(const Measure& m)
{
    return m.dimension == Dimension{};
}

/// Whether the measure can be taken as having this dimension. A number without a unit can be anything.
bool fits(const Measure& m, const Dimension& wanted)
{
    const auto agrees = [](double has, double wants) { return has == 0 || has == wants; };
    if (m.doubt == Doubt::AnySi)
        return agrees(m.dimension.degree, wanted.degree) && agrees(m.dimension.decibel, wanted.decibel);
    Dimension dimension = m.dimension;
    if (m.doubt == Doubt::Ohms)
        dimension.ohm = wanted.ohm;
    return isPlain(m) || dimension == wanted;
}

Measure linear(const Measure& m)
{
    if (m.dimension.decibel != 1 || !fits(m, level))
        return m;
    if (m.term.isConstant() && m.term.value().imag() != 0)
        throw InputError(Tr::tr("a level in dB must be real; write its phase as in -3 dB∠90°"));
    return {exp(m.term * nepersPerDecibel)};
}

Measure number(const ExpressionStep& step, Term term)
{
    if (step.quantity)
        return {term, dimensionOf(*step.quantity)};
    const Extended size = std::abs(step.number.real() + step.number.imag()); // One of them is 0.
    if (size != 0 && (size <= 1e-3L || size >= 1e3L))
        return {term, {}, Doubt::AnySi};
    return {term, {}, size >= 10 ? Doubt::Ohms : Doubt::None};
}

bool isOmega(const QString& name)
{
    return name == u"ω" || name == u"omega";
}

bool isJ(const QString& name)
{
    return name == u"j" || name == u"i" || name == u"J";
}

std::optional<Measure> builtIn(const QString& name, Tape& tape)
{
    const auto constant = [&](const Precise& value) { return Term(tape, tape.constant(value)); };
    if (name == u"f")
        return Measure{Term(tape, Tape::frequency), dimensionOf(Quantity::Frequency), Doubt::AnySi};
    if (isOmega(name))
        return Measure{Term(tape, Tape::frequency) * (2 * pi), dimensionOf(Quantity::Frequency), Doubt::AnySi};
    if (isJ(name))
        return Measure{constant(imaginaryUnit)};
    if (name == u"pi" || name == u"π")
        return Measure{constant(pi)};
    if (name == u"e")
        return Measure{constant(std::numbers::e_v<Extended>)};
    if (name == u"c0")
        return Measure{constant(speedOfLight), {.second = -1, .metre = 1}};
    if (name == u"λ" || name == u"lambda")
        return Measure{constant(360), angleDimension};
    return std::nullopt;
}

Term pureNumber(const Measure& m, const QString& function)
{
    if (m.dimension.degree == 1 && fits(m, angleDimension))
        return m.term * (pi / 180);
    if (!fits(m, {}))
        throw InputError(Tr::tr("%1 needs a plain number or an angle, not a value with this unit").arg(function));
    return m.term;
}

Measure called(const QString& name, const Measure& m)
{
    struct Entry {
        QStringView name;
        Function function;
        bool keepsUnit = false;
    };
    static constexpr auto functions = std::to_array<Entry>({
        {u"ln", Function::Log},
        {u"log", Function::Log},
        {u"sin", Function::Sin},
        {u"cos", Function::Cos},
        {u"tan", Function::Tan},
        {u"sinh", Function::Sinh},
        {u"cosh", Function::Cosh},
        {u"tanh", Function::Tanh},
        {u"asin", Function::Asin},
        {u"acos", Function::Acos},
        {u"atan", Function::Atan},
        {u"abs", Function::Abs, true},
        {u"re", Function::Real, true},
        {u"im", Function::Imag, true},
        {u"conj", Function::Conj, true},
    });
    const QString lower = name.toLower();
    if (lower == u"j")
        return {m.term * imaginaryUnit, m.dimension, m.doubt};
    if (lower == u"sqrt")
        return {sqrt(m.term), m.dimension.toThe(0.5), m.doubt};
    if (lower == u"exp")
        return {exp(pureNumber(m, name))};
    if (lower == u"arg")
        return {call(Function::Arg, m.term)};
    if (lower == u"log10" || lower == u"lg")
        return {call(Function::Log, pureNumber(m, name)) / std::numbers::ln10_v<Extended>};
    for (const Entry& entry : functions) {
        if (entry.name != lower)
            continue;
        return entry.keepsUnit ? Measure{call(entry.function, m.term), m.dimension, m.doubt}
                               : Measure{call(entry.function, pureNumber(m, name))};
    }
    throw InputError(Tr::tr("%1 is not a function; to multiply, write *").arg(inQuotes(name)));
}

Measure sum(const Measure& a, const Measure& b, Term term)
{
    // The side that is surer of its unit gives it to the sum.
    const bool takeB = isPlain(a) || (a.doubt > b.doubt && !isPlain(b));
    const Measure& sure = takeB ? b : a;
    if (!fits(takeB ? a : b, sure.dimension))
        throw InputError(Tr::tr("values with different units cannot be added"));
    return {term, sure.dimension, isPlain(sure) ? std::max(a.doubt, b.doubt) : sure.doubt};
}

/// In a wave ratio, "-3 dB * exp(-j*x)" turns a magnitude, but "6 dB / 2" could halve the level or the ratio.
Measure asFactor(const Measure& m, const Measure& other)
{
    if (m.dimension != level)
        return m;
    if (isPlain(other) && other.term.isConstant() && other.term.value().imag() == 0)
        throw InputError(Tr::tr("a level in dB times a number is ambiguous; write the level alone, as in -3 dB∠90°"));
    return linear(m);
}

Measure power(const Measure& base, const Measure& exponent)
{
    // An exponent in dB is taken as its number, as in 10^(-loss/20).
    const Term to = exponent.dimension == level ? exponent.term : pureNumber(exponent, "^");
    if (to.isConstant() && to.value().imag() == 0)
        return {pow(base.term, to), base.dimension.toThe(static_cast<double>(to.value().real())), base.doubt};
    return {pow(pureNumber(base, "^"), to)};
}

Measure polar(const Measure& magnitude, const Measure& phase)
{
    const Term degrees = call(Function::RequireReal, phase.term);
    if (!fits(phase, angleDimension) || (degrees.isConstant() && !isFinite(degrees.value())))
        throw InputError(Tr::tr("what follows ∠ must be a real angle"));
    Term turn = exp(degrees * (imaginaryUnit * (pi / 180)));
    if (degrees.isConstant() && std::fmod(degrees.value().real(), 90.0L) == 0)
        turn = turn.constant({std::round(turn.value().real()), std::round(turn.value().imag())});
    const Measure size = linear(magnitude);
    return {size.term * turn, size.dimension, size.doubt};
}

Measure combined(Kind kind, const Measure& a, const Measure& b, Quantity expected)
{
    if (kind == Kind::Add || kind == Kind::Subtract)
        return sum(a, b, kind == Kind::Add ? a.term + b.term : a.term - b.term);
    if (kind == Kind::Power)
        return power(a, b);
    const Measure left = expected == Quantity::Ratio ? asFactor(a, b) : a;
    const Measure right = expected == Quantity::Ratio ? asFactor(b, a) : b;
    const bool divides = kind == Kind::Divide;
    return {divides ? left.term / right.term : left.term * right.term,
            left.dimension.times(right.dimension.toThe(divides ? -1 : 1)), std::max(left.doubt, right.doubt)};
}

/// A value with what its spelling says beyond that.
struct Operand {
    /// Inverse functions give radians, while a plain number in an angle's place means degrees.
    enum class Turn { Degrees, Radians, Mixed };
    /// Bare numbers have neither a prefix nor a unit. A scaled one ends in a unit such as kΩ.
    enum class Digits { Other, Bare, Scaled };

    Measure value;
    Turn turn = Turn::Degrees;
    int powerOfPi = 0; ///< A multiple of π is in radians too, unless an inverse function's result is divided by it
    Digits digits = Digits::Other;

    [[nodiscard]] bool isRadians() const
    {
        return turn == Turn::Radians || (powerOfPi == 1 && value.dimension.degree == 0 && fits(value, {}));
    }

    [[nodiscard]] Measure asAngle() const
    {
        if (turn == Turn::Mixed)
            throw InputError(
                Tr::tr("a plain number plus an angle in radians is ambiguous; write ° or rad after the number"));
        return isRadians() ? Measure{value.term * (180 / pi), angleDimension} : value;
    }

    /// Twice or half an angle in radians is still one, but times 180/π it is not.
    [[nodiscard]] bool isSimpleFactor() const
    {
        return turn == Turn::Degrees && isPlain(value) && value.term.isConstant() &&
               std::abs(value.term.value()) < 10 &&
               value.term.value() * 4.0L == std::round(value.term.value().real() * 4);
    }
};

using Turn = Operand::Turn;
using Digits = Operand::Digits;

Digits digitsOf(const ExpressionStep& number)
{
    if (number.quantity)
        return number.scale == 1 ? Digits::Other : Digits::Scaled;
    return number.scale == 1 && number.number != 0.0L ? Digits::Bare : Digits::Other;
}

Operand leaf(const ExpressionStep& step, Tape& tape, const VariableLookup& lookUp, Vocabulary* more)
{
    if (step.kind == Kind::Number)
        return {.value = number(step, Term(tape, tape.constant(step.number))), .digits = digitsOf(step)};
    if (const std::optional<Measure> variable = lookUp(step.name))
        return {*variable};
    const std::optional<Measure> known = builtIn(step.name, tape);
    if (more && (!known || more->claims(step.name)))
        return {more->valueOf(step.name)};
    if (!known)
        throw InputError(Tr::tr("%1 is neither a number nor a variable of this diagram").arg(inQuotes(step.name)));
    return {.value = *known,
            .powerOfPi = step.name == u"pi" || step.name == u"π" || isOmega(step.name) ? 1 : 0,
            .digits = isJ(step.name) ? Digits::Bare : Digits::Other};
}

Operand multiplied(Kind kind, const Operand& a, const Operand& b, Quantity expected)
{
    Operand product{combined(kind, a.value, b.value, expected)};
    if (kind == Kind::Power)
        return product;
    if (b.isSimpleFactor())
        product.turn = a.turn;
    else if (a.isSimpleFactor() && kind == Kind::Multiply)
        product.turn = b.turn;
    product.powerOfPi = a.powerOfPi + (kind == Kind::Multiply ? b.powerOfPi : -b.powerOfPi);
    product.digits = a.digits == Digits::Bare && kind == Kind::Multiply ? b.digits : Digits::Other;
    return product;
}

Operand added(Kind kind, const Operand& a, const Operand& b, Quantity expected)
{
    if (expected == Quantity::Ratio && (a.value.dimension == level) != (b.value.dimension == level))
        throw InputError(
            Tr::tr("a level in dB plus a number is ambiguous; give both in dB, or write the level as in -3 dB∠0°"));
    if (a.digits == Digits::Bare && b.digits == Digits::Scaled)
        throw InputError(Tr::tr("it is ambiguous whether the unit belongs to the whole sum; write brackets, as in "
                                "(1+j2) kΩ, or give each number its unit"));
    if (a.value.dimension == angleDimension || b.value.dimension == angleDimension)
        return {combined(kind, a.asAngle(), b.asAngle(), expected)};
    const bool mixed = a.turn == Turn::Mixed || b.turn == Turn::Mixed || a.isRadians() != b.isRadians();
    const Turn common = a.isRadians() ? Turn::Radians : Turn::Degrees;
    return {.value = combined(kind, a.value, b.value, expected),
            .turn = mixed ? Turn::Mixed : common,
            .digits = a.digits == b.digits ? a.digits : Digits::Other};
}

Operand joined(Kind kind, const Operand& a, const Operand& b, Quantity expected)
{
    if (kind == Kind::Polar)
        return {polar(a.value, b.asAngle())};
    return (kind == Kind::Add || kind == Kind::Subtract ? added : multiplied)(kind, a, b, expected);
}

Measure withUnit(const Measure& m, const ExpressionStep& step)
{
    if (!step.quantity)
        return {m.term * step.number, m.dimension, Doubt::AnySi};
    if (!fits(m, {}))
        throw InputError(Tr::tr("the bracket has a unit already"));
    return {m.term * step.number, dimensionOf(*step.quantity)};
}

Operand calledOn(const QString& function, Measure argument, Quantity expected, Vocabulary* more)
{
    if (const std::optional<Measure> value = more ? more->applied(function, argument) : std::nullopt)
        return {*value};
    const QString name = function.toLower();
    // The logarithm of a result is that of its number in SI units, as in 20*log10(abs(Z21)).
    if (more && (name == u"ln" || name == u"lg" || name.startsWith(u"log")))
        argument.doubt = Doubt::AnySi;
    const bool givesRadians = name == u"arg" || name == u"asin" || name == u"acos" || name == u"atan";
    Operand result{called(function, expected == Quantity::Ratio ? linear(argument) : argument),
                   givesRadians ? Turn::Radians : Turn::Degrees};
    result.value.spelling = argument.spelling;
    result.value.spelling.rescaled = argument.spelling.rescaled && !isPlain(result.value);
    return result;
}

Operand applied(const ExpressionStep& step, Operand operand, Quantity expected, Vocabulary* more)
{
    if (step.kind == Kind::Call)
        return calledOn(step.name, operand.value, expected, more);
    if (step.kind == Kind::Negate) {
        operand.value.term = -operand.value.term;
        return operand;
    }
    Operand result{withUnit(operand.value, step)};
    result.value.spelling = operand.value.spelling;
    result.value.spelling.rescaled = !step.quantity;
    return result;
}

/// Twice an impedance is an impedance, but a fiftieth of it may be a normalised one.
bool rescales(Kind kind, const Measure& operand)
{
    if (kind != Kind::Multiply && kind != Kind::Divide)
        return operand.spelling.rescaled && !isPlain(operand);
    if (!isPlain(operand) || !operand.term.isConstant())
        return operand.spelling.rescaled;
    const Extended square = std::norm(operand.term.value());
    return square >= 100 || square <= 0.0101L;
}

Spelling spellingOfBoth(Kind kind, const Measure& left, const Measure& right)
{
    const Spelling& a = left.spelling;
    const Spelling& b = right.spelling;
    return {.hasUnit = a.hasUnit || b.hasUnit,
            // In log(x)/log(10) the base cancels.
            .hasLog = kind == Kind::Divide ? a.hasLog != b.hasLog : a.hasLog || b.hasLog,
            .logInLevel = a.logInLevel || b.logInLevel,
            .smallOmega = a.smallOmega || b.smallOmega,
            .rescaled = rescales(kind, left) || rescales(kind, right)};
}

/// The spelling of a step's result, from that of its operands.
Spelling spellingAfter(const ExpressionStep& step, Spelling spelling, const Dimension& result)
{
    spelling.hasUnit = spelling.hasUnit || step.quantity || step.scale != 1 || step.kind == Kind::WithUnit;
    spelling.hasLog = spelling.hasLog || (step.kind == Kind::Call && step.name.toLower() == u"log");
    spelling.logInLevel = spelling.logInLevel || (spelling.hasLog && result.decibel != 0);
    spelling.smallOmega = spelling.smallOmega || step.smallOmega;
    return spelling;
}

void takeStep(const ExpressionStep& step, std::vector<Operand>& stack, Quantity expected, Tape& tape,
              const VariableLookup& lookUp, Vocabulary* more)
{
    if (step.kind == Kind::Number || step.kind == Kind::Name) {
        stack.push_back(leaf(step, tape, lookUp, more));
    } else if (more && step.listed > 0) {
        Q_ASSERT(stack.size() >= step.listed);
        const auto first = stack.end() - static_cast<std::ptrdiff_t>(step.listed);
        std::vector<Measure> arguments;
        std::transform(first, stack.end(), std::back_inserter(arguments), std::mem_fn(&Operand::value));
        stack.erase(first + 1, stack.end());
        stack.back().value = more->appliedToList(step.name, arguments);
    } else if (step.kind == Kind::Call || step.kind == Kind::WithUnit || step.kind == Kind::Negate) {
        Q_ASSERT(!stack.empty());
        stack.back() = applied(step, stack.back(), expected, more);
    } else {
        Q_ASSERT(stack.size() >= 2);
        const Operand right = stack.back();
        stack.pop_back();
        const Spelling spelling = spellingOfBoth(step.kind, stack.back().value, right.value);
        stack.back() = joined(step.kind, stack.back(), right, expected);
        stack.back().value.spelling = spelling;
    }
    Measure& result = stack.back().value;
    result.spelling = spellingAfter(step, result.spelling, result.dimension);
}

} // namespace

Measure measure(const Expression& expression, Quantity expected, Tape& tape, const VariableLookup& lookUp,
                Vocabulary* more)
{
    std::vector<Operand> stack;
    for (const ExpressionStep& step : expression) {
        try {
            takeStep(step, stack, expected, tape, lookUp, more);
        } catch (const InputError& error) {
            throw ExpressionError(error.message(), step.position, step.length);
        }
    }
    Q_ASSERT(stack.size() == 1);
    Measure result = expected == Quantity::Angle ? stack.back().asAngle() : stack.back().value;
    result.spelling = stack.back().value.spelling;
    return result;
}

std::optional<Term> convert(const Measure& measure, Quantity expected)
{
    if (expected == Quantity::Power && measure.dimension == dimensionOf(Quantity::PowerLevel))
        return 1e-3L * exp(measure.term * (2 * nepersPerDecibel));
    const Measure value = expected == Quantity::Ratio ? linear(measure) : measure;
    if (expected == Quantity::Any || fits(value, dimensionOf(expected)))
        return value.term;
    return std::nullopt;
}

bool isReservedName(const QString& name)
{
    return name == u"f" || name == u"j" || name == u"pi";
}

bool isBuiltInName(const QString& name)
{
    Tape tape;
    return builtIn(name, tape).has_value();
}

} // namespace scatterflow
