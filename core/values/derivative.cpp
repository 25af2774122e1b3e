#include "core/values/derivative.h"

#include <algorithm>

namespace scatterflow {
namespace {

/// A change of 0 stays 0, even where the factor is infinite.
Term chained(Term change, Term factor)
{
    return change.id() == Tape::zero ? change : change * factor;
}

/// The derivative of `value`, which is the function of `a`, from a's own.
Term changeOfFunction(Function function, Term value, Term a, Term change)
{
    switch (function) {
    case Function::Sqrt:
        return change / value * 0.5L;
    case Function::Log:
        return change / a;
    case Function::Sin:
        return change * call(Function::Cos, a);
    case Function::Cos:
        return -change * call(Function::Sin, a);
    case Function::Tan:
        return change * (1.0L + value * value);
    case Function::Sinh:
        return change * call(Function::Cosh, a);
    case Function::Cosh:
        return change * call(Function::Sinh, a);
    case Function::Tanh:
        return change * (1.0L - value * value);
    case Function::Asin: // In terms of the value, so that it keeps to the same branch
        return change / call(Function::Cos, value);
    case Function::Acos:
        return -change / call(Function::Sin, value);
    case Function::Atan:
        return change / (1.0L + a * a);
    case Function::Abs:
        return value * call(Function::Real, change / a);
    case Function::Arg:
        return call(Function::Imag, change / a);
    case Function::Real:
    case Function::Imag:
    case Function::Conj:
        return call(function, change);
    case Function::ExpQuotient:
        return change / a * (exp(a) - value);
    case Function::RequireReal:
    case Function::RequirePositive:
        return call(Function::Real, change);
    case Function::Power:
        break;
    }
    Q_ASSERT_X(false, "changeOfFunction", "a power has two operands");
    return change.constant(undefined);
}

Term changeOfPower(Term value, Term base, Term exponent, Term baseChange, Term exponentChange)
{
    Term change = value.constant(0);
    if (baseChange.id() != Tape::zero)
        change = baseChange * exponent * pow(base, exponent - 1.0L);
    if (exponentChange.id() != Tape::zero)
        change = change + exponentChange * value * call(Function::Log, base);
    return change;
}

/// `changes` holds the derivatives of the earlier terms.
Term changeOf(Term value, const std::vector<TermId>& changes, const Seed& seed)
{
    Tape& tape = value.tape();
    const Operation operation = tape[value.id()];
    const Term none(tape, Tape::zero);
    if (operation.op == Op::Frequency)
        return seed(Tape::frequency).value_or(none);
    if (operation.op == Op::Symbol)
        return seed(value.id()).value_or(Term(tape, changes[operation.a]));
    if (operation.op == Op::Sample)
        return chained(seed(Tape::frequency).value_or(none), {tape, tape.slope(value.id())});
    if (operation.op == Op::Slope) // Data have kinks, and so no second derivative.
        return chained(seed(Tape::frequency).value_or(none), value.constant(undefined));
    if (operation.op == Op::Constant || (changes[operation.a] == Tape::zero && changes[operation.b] == Tape::zero))
        return none;

    const Term a(tape, operation.a);
    const Term b(tape, operation.b);
    const Term da(tape, changes[operation.a]);
    const Term db(tape, changes[operation.b]);
    switch (operation.op) {
    case Op::Add:
        return da + db;
    case Op::Multiply:
        return chained(da, b) + chained(db, a);
    case Op::Inverse:
        return -(da * value) * value;
    case Op::LoopFactor:
        return da * value * value;
    case Op::Exp:
        return da * value;
    default:
        Q_ASSERT(operation.op == Op::Function);
        return operation.function == Function::Power ? changeOfPower(value, a, b, da, db)
                                                     : changeOfFunction(operation.function, value, a, da);
    }
}

/// What operand a, or else b, inherits of its term's `weight`. A change dz of a term changes the result by
/// Re(weight·dz), which also holds for the functions that have no complex derivative.
Term inherited(Term value, Term weight, bool toFirst)
{
    Tape& tape = value.tape();
    const Operation operation = tape[value.id()];
    const Term a(tape, operation.a);
    const Term b(tape, operation.b);
    const Term none(tape, Tape::zero);
    if (operation.op == Op::Add || operation.op == Op::Symbol)
        return weight;
    if (operation.op == Op::Multiply)
        return weight * (toFirst ? b : a);
    if (operation.op == Op::Inverse)
        return -(weight * value) * value;
    if (operation.op == Op::LoopFactor)
        return weight * value * value;
    if (operation.op == Op::Exp)
        return weight * value;
    switch (operation.function) {
    case Function::Power:
        return changeOfPower(value, a, b, toFirst ? weight : none, toFirst ? none : weight);
    case Function::Abs:
        return call(Function::Real, weight) * value / a;
    case Function::Arg:
        return call(Function::Real, weight) * -imaginaryUnit / a;
    case Function::Imag:
        return call(Function::Real, weight) * -imaginaryUnit;
    default:
        return changeOfFunction(operation.function, value, a, weight);
    }
}

bool takesTwo(const Operation& operation)
{
    return operation.op == Op::Add || operation.op == Op::Multiply ||
           (operation.op == Op::Function && operation.function == Function::Power);
}

} // namespace

std::vector<TermId> gradientOf(Term term, std::span<const TermId> inputs)
{
    Tape& tape = term.tape();
    std::vector<bool> varies(tape.size());
    for (const TermId input : inputs)
        varies[input] = true;
    for (TermId id = 0; id <= term.id(); ++id) {
        if (const Operation& operation = tape[id]; hasOperands(operation.op))
            varies[id] = varies[id] || varies[operation.a] || (takesTwo(operation) && varies[operation.b]);
    }
    std::vector<TermId> weights(tape.size(), Tape::zero);
    weights[term.id()] = Tape::one;
    for (TermId id = term.id() + 1; id-- > 0;) {
        const Operation operation = tape[id];
        if (weights[id] == Tape::zero || !hasOperands(operation.op))
            continue;
        const auto pass = [&](TermId operand, bool isFirst) {
            if (varies[operand])
                weights[operand] = tape.add(weights[operand], inherited({tape, id}, {tape, weights[id]}, isFirst).id());
        };
        pass(operation.a, true);
        if (takesTwo(operation))
            pass(operation.b, false);
    }
    std::vector<TermId> wanted(inputs.size());
    std::ranges::transform(inputs, wanted.begin(), [&](TermId input) { return weights[input]; });
    return wanted;
}

std::vector<bool> ingredientsOf(const Tape& tape, std::span<const TermId> terms)
{
    std::vector<bool> needed(terms.empty() ? 0 : std::ranges::max(terms) + std::size_t{1});
    for (const TermId term : terms)
        needed[term] = true;
    for (auto term = static_cast<TermId>(needed.size()); term-- > 0;) {
        const Operation& operation = tape[term];
        if (!needed[term] || !hasOperands(operation.op))
            continue;
        needed[operation.a] = true;
        if (operation.op != Op::Symbol)
            needed[operation.b] = true;
    }
    return needed;
}

std::vector<TermId> differentiate(Tape& tape, std::span<const TermId> terms, const Seed& seed)
{
    const std::vector<bool> needed = ingredientsOf(tape, terms);
    std::vector<TermId> changes(needed.size(), Tape::zero);
    for (TermId term = 0; term < needed.size(); ++term) {
        if (needed[term])
            changes[term] = changeOf({tape, term}, changes, seed).id();
    }
    std::vector<TermId> wanted(terms.size());
    std::ranges::transform(terms, wanted.begin(), [&](TermId term) { return changes[term]; });
    return wanted;
}

} // namespace scatterflow
