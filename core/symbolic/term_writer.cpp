#include "core/symbolic/term_writer.h"

#include "core/symbolic/simplify.h"

namespace scatterflow {

std::optional<Formula> TermWriter::formulaOf(TermId term, Numerals numerals)
{
    if (const auto known = m_formulas.find({term, numerals}); known != m_formulas.end())
        return known->second;
    // The tape nests a typed sum once for each term, which could overflow the stack.
    constexpr int deepest = 60;
    if (m_depth > deepest)
        return std::nullopt;
    ++m_depth;
    std::optional<Formula> formula = translate(term, numerals);
    --m_depth;
    if (formula && formula->size() <= m_longest)
        formula = simplified(*formula);
    else
        formula.reset();
    return m_formulas[{term, numerals}] = formula;
}

std::optional<Formula> TermWriter::called(const Operation& operation, const Formula& argument) const
{
    // A coaxial line's impedance, or a value in dB, reads better as a name than as its logarithm.
    if (operation.function == Function::Log)
        return std::nullopt;
    for (const auto& [name, function] : formulaFunctions()) {
        if (function == operation.function)
            return Formula::call(name, argument);
    }
    if (operation.function == Function::RequireReal || operation.function == Function::RequirePositive)
        return argument;
    if (operation.function == Function::Sqrt)
        return Formula::root(argument);
    if (operation.function != Function::Power || !m_tape->isConstant(operation.b))
        return std::nullopt;
    const Precise exponent = m_tape->value(operation.b);
    if (std::abs(exponent) > 20 || exponent != std::round(exponent.real()))
        return std::nullopt;
    const Formula size = Formula::power(argument, static_cast<int>(std::abs(exponent.real())));
    return exponent.real() < 0 ? Formula::number(1) / size : size;
}

std::optional<Formula> TermWriter::translate(TermId term, Numerals numerals)
{
    const Operation& operation = (*m_tape)[term];
    if (operation.op == Op::Constant)
        return writeNumber(m_tape->value(term), numerals);
    if (std::optional<Formula> leaf = m_leaves(term, numerals))
        return leaf;
    if (!hasOperands(operation.op) || operation.op == Op::Symbol || operation.op == Op::LoopFactor)
        return std::nullopt;
    const std::optional<TermId> squared = squaredIn(operation);
    const std::optional<Formula> a = formulaOf(squared.value_or(operation.a), numerals);
    if (!a)
        return std::nullopt;
    if (squared)
        return Formula::power(Formula::call("abs", *a), 2);
    if (operation.op == Op::Inverse)
        return Formula::number(1) / *a;
    if (operation.op == Op::Exp)
        return Formula::exponential(*a);
    if (operation.op == Op::Function)
        return called(operation, *a);
    const std::optional<Formula> b = formulaOf(operation.b, numerals);
    if (!b)
        return std::nullopt;
    // The tape has a constant last, where a book has it first: 2Z, 1 − k².
    const bool constantFirst = m_tape->isConstant(operation.b) && b->kind() != Formula::Kind::Negative;
    if (operation.op == Op::Multiply)
        return *a * *b;
    return constantFirst ? *b + *a : *a + *b;
}

std::optional<TermId> TermWriter::squaredIn(const Operation& operation) const
{
    if (operation.op != Op::Function || operation.function != Function::Real)
        return std::nullopt;
    const Operation& product = (*m_tape)[operation.a];
    if (product.op != Op::Multiply)
        return std::nullopt;
    const Operation& later = (*m_tape)[std::max(product.a, product.b)];
    const bool isConjugate =
        later.op == Op::Function && later.function == Function::Conj && later.a == std::min(product.a, product.b);
    return isConjugate ? std::optional(later.a) : std::nullopt;
}

} // namespace scatterflow
