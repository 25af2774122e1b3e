#include "core/values/tape.h"

#include <utility>

namespace scatterflow {
namespace {

bool isNearlyReal(const Precise& z)
{
    return std::abs(z.imag()) <= 1e-13L * std::abs(z.real());
}

/// A negative zero would put a negative real number on the wrong side of the branch cut.
Precise aboveCut(const Precise& z)
{
    return z.imag() == 0 ? Precise{z.real()} : z;
}

Precise power(const Precise& base, const Precise& exponent)
{
    if (exponent == 0.0L)
        return 1;
    if (base == 0.0L)
        return exponent.real() > 0 ? Precise{} : infinity;
    const bool whole = exponent.real() == std::round(exponent.real());
    if (base.imag() == 0 && exponent.imag() == 0 && (base.real() > 0 || whole))
        return std::pow(base.real(), exponent.real());
    // exp(b·ln a) would lose as many last digits as ln a is large, which shows where Extended is only a double.
    if (exponent.imag() == 0 && isFinite(base) && isFinite(exponent))
        return std::polar(std::pow(std::abs(base), exponent.real()), std::arg(aboveCut(base)) * exponent.real());
    return std::pow(aboveCut(base), exponent);
}

Precise exponential(const Precise& z)
{
    return isFinite(z) ? std::exp(z) : undefined;
}

Precise exponentialQuotient(const Precise& z)
{
    if (z == 0.0L)
        return 1;
    // Near 0 the difference would lose its digits.
    return std::abs(z.real()) < 1 ? std::exp(z / 2.0L) * std::sinh(z / 2.0L) / (z / 2.0L) : (std::exp(z) - 1.0L) / z;
}

} // namespace

Precise applyFunction(Function function, const Precise& a, const Precise& b)
{
    if (!isFinite(a) || !isFinite(b))
        return undefined;
    switch (function) {
    case Function::Sqrt:
        return a.imag() == 0 && a.real() >= 0 ? Precise{std::sqrt(a.real())} : std::sqrt(aboveCut(a));
    case Function::Log:
        return std::log(aboveCut(a));
    case Function::Sin:
        return std::sin(a);
    case Function::Cos:
        return std::cos(a);
    case Function::Tan:
        return std::tan(a);
    case Function::Sinh:
        return std::sinh(a);
    case Function::Cosh:
        return std::cosh(a);
    case Function::Tanh:
        return std::tanh(a);
    case Function::Asin:
        return std::asin(aboveCut(a));
    case Function::Acos:
        return std::acos(aboveCut(a));
    case Function::Atan:
        return std::atan(a);
    case Function::Abs:
        return std::abs(a);
    case Function::Arg:
        return std::arg(aboveCut(a));
    case Function::Real:
        return a.real();
    case Function::Imag:
        return a.imag();
    case Function::Conj:
        return std::conj(a);
    case Function::ExpQuotient:
        return exponentialQuotient(a);
    case Function::Power:
        return power(a, b);
    case Function::RequireReal:
        return isNearlyReal(a) ? Precise{a.real()} : undefined;
    case Function::RequirePositive:
        return isNearlyReal(a) && a.real() > 0 ? Precise{a.real()} : undefined;
    }
    return undefined;
}

bool hasOperands(Op op)
{
    return op != Op::Constant && op != Op::Frequency && op != Op::Sample && op != Op::Slope;
}

bool isSafePivot(const Precise& pivot)
{
    const auto square = static_cast<double>(std::norm(pivot));
    return square > smallestSafePivot * smallestSafePivot && square < largestSafePivot * largestSafePivot;
}

Tape::Tape() : m_operations{{.a = 0}, {.a = 1}, {.op = Op::Frequency}}, m_constants{0, 1} {}

TermId Tape::record(const Operation& operation)
{
    m_operations.push_back(operation);
    return static_cast<TermId>(m_operations.size() - 1);
}

TermId Tape::constant(const Precise& value)
{
    if (value == 0.0L)
        return zero;
    if (value == 1.0L)
        return one;
    // Extended numbers are slow to move, so the room grows in large steps.
    if (m_constants.size() == m_constants.capacity()) {
        const Precise copy = value; // The value may be one of those that move.
        m_constants.reserve(2 * m_constants.size() + 256);
        return constant(copy);
    }
    m_constants.push_back(value);
    return record({.a = static_cast<TermId>(m_constants.size() - 1)});
}

TermId Tape::folded(const Precise& value, const Operation& origin)
{
    const TermId term = constant(value);
    if (m_keepsOrigins && term != zero && term != one)
        m_origins.emplace(term, origin);
    return term;
}

std::optional<Operation> Tape::originOf(TermId constant) const
{
    const auto found = m_origins.find(constant);
    return found == m_origins.end() ? std::nullopt : std::optional(found->second);
}

TermId Tape::symbol(Symbol name, TermId value)
{
    m_symbols.push_back(std::move(name));
    return record({.op = Op::Symbol, .a = value, .b = static_cast<TermId>(m_symbols.size() - 1)});
}

// In sums and products a constant operand is always b.
TermId Tape::add(TermId a, TermId b)
{
    if (isConstant(a))
        std::swap(a, b);
    if (isConstant(a))
        return folded(projective::add(value(a), value(b)), {.op = Op::Add, .a = a, .b = b});
    if (b == zero)
        return a;
    if (isConstant(b) && !isFinite(value(b)))
        return b;
    return record({.op = Op::Add, .a = a, .b = b});
}

TermId Tape::multiply(TermId a, TermId b)
{
    if (isConstant(a))
        std::swap(a, b);
    if (isConstant(a))
        return folded(projective::multiply(value(a), value(b)), {.op = Op::Multiply, .a = a, .b = b});
    if (b == one)
        return a;
    if (isConstant(b)) {
        if (b == zero || !isFinite(value(b)))
            return b;
        if (const Operation inner = m_operations[a]; inner.op == Op::Multiply && isConstant(inner.b)) {
            b = folded(value(inner.b) * value(b), {.op = Op::Multiply, .a = inner.b, .b = b});
            a = inner.a;
            if (b == one)
                return a;
        }
    }
    return record({.op = Op::Multiply, .a = a, .b = b});
}

TermId Tape::inverse(TermId a)
{
    if (isConstant(a))
        return folded(projective::inverse(value(a)), {.op = Op::Inverse, .a = a, .b = a});
    if (m_operations[a].op == Op::Inverse)
        return m_operations[a].a;
    return record({.op = Op::Inverse, .a = a, .b = a});
}

TermId Tape::loopFactor(TermId loopGain)
{
    if (isConstant(loopGain) && isSafePivot(1.0L - value(loopGain)))
        return folded(projective::inverse(1.0L - value(loopGain)),
                      {.op = Op::LoopFactor, .a = loopGain, .b = loopGain});
    return record({.op = Op::LoopFactor, .a = loopGain, .b = loopGain});
}

TermId Tape::exp(TermId a)
{
    const Operation operation{.op = Op::Exp, .a = a, .b = a};
    return isConstant(a) ? folded(exponential(value(a)), operation) : record(operation);
}

TermId Tape::call(Function function, TermId a, TermId b)
{
    const Operation operation{.op = Op::Function, .function = function, .a = a, .b = b};
    if (isConstant(a) && isConstant(b))
        return folded(applyFunction(function, value(a), value(b)), operation);
    return record(operation);
}

TermId Tape::sample(const std::shared_ptr<const NetworkData>& table, std::size_t entry)
{
    if (m_tables.empty() || m_tables.back() != table)
        m_tables.push_back(table);
    return record({.op = Op::Sample, .a = static_cast<TermId>(m_tables.size() - 1), .b = static_cast<TermId>(entry)});
}

TermId Tape::slope(TermId sample)
{
    Operation operation = m_operations[sample];
    Q_ASSERT(operation.op == Op::Sample);
    operation.op = Op::Slope;
    return record(operation);
}

std::vector<Precise> Tape::evaluate(double hertz) const
{
    return evaluate(hertz, {});
}

std::vector<Precise> Tape::evaluate(double hertz, const std::function<Precise(TermId, const Precise&)>& change) const
{
    std::vector<Precise> values(size());
    for (TermId id = 0; id < size(); ++id) {
        const Operation& operation = m_operations[id];
        if (!hasOperands(operation.op))
            values[id] = valueOf(operation, {}, {}, hertz);
        else if (operation.op != Op::Symbol)
            values[id] = valueOf(operation, values[operation.a], values[operation.b], hertz);
        else
            values[id] = change ? change(id, values[operation.a]) : values[operation.a];
    }
    return values;
}

// Without recursion, since terms can be nested as deep as a file is long.
std::optional<Precise> Tape::valueIfFixed(TermId id) const
{
    if (isConstant(id))
        return value(id);
    std::map<TermId, Precise> known;
    for (std::vector<TermId> open{id}; !open.empty();) {
        const Operation& operation = m_operations[open.back()];
        const TermId second = operation.op == Op::Symbol ? operation.a : operation.b;
        if (operation.op == Op::Constant)
            known[open.back()] = value(open.back());
        else if (!hasOperands(operation.op))
            return std::nullopt;
        else if (known.contains(operation.a) && known.contains(second))
            known[open.back()] = valueOf(operation, known[operation.a], known[second], 0);
        if (known.contains(open.back()))
            open.pop_back();
        else
            open.push_back(known.contains(second) ? operation.a : second);
    }
    return known[id];
}

Precise Tape::valueOf(const Operation& operation, const Precise& a, const Precise& b, double hertz) const
{
    switch (operation.op) {
    case Op::Constant:
        return m_constants[operation.a];
    case Op::Frequency:
        return hertz;
    case Op::Symbol:
        return a;
    case Op::Add:
        return projective::add(a, b);
    case Op::Multiply:
        return projective::multiply(a, b);
    case Op::Inverse:
        return projective::inverse(a);
    case Op::LoopFactor:
        return projective::inverse(1.0L - a);
    case Op::Exp:
        return exponential(a);
    case Op::Function:
        return applyFunction(operation.function, a, b);
    case Op::Sample:
        return m_tables[operation.a]->at(hertz, operation.b);
    case Op::Slope:
        return m_tables[operation.a]->slopeAt(hertz, operation.b);
    }
    return undefined;
}

} // namespace scatterflow
