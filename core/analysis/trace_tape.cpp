#include "core/analysis/trace_tape.h"

#include "core/analysis/column_arithmetic.h"
#include "core/input_error.h"
#include "core/tr.h"
#include "core/values/derivative.h"

namespace scatterflow {

Term TraceTape::define(TermId formula, Meaning meaning)
{
    const TermId symbol = m_tape.symbol({}, formula);
    m_meanings.emplace(symbol, std::move(meaning));
    return {m_tape, symbol};
}

Term TraceTape::input(const TraceInput& what, Source value, Source slope)
{
    const auto [found, isNew] = m_inputs.try_emplace(what.key());
    if (isNew)
        found->second = define(Tape::zero, {.value = std::move(value), .slope = std::move(slope), .input = what}).id();
    return {m_tape, found->second};
}

Term TraceTape::curve(Term formula, Term argument, Curve values)
{
    return define(formula.id(), {.kind = Meaning::Kind::Curve, .curve = std::move(values), .argument = argument.id()});
}

Term TraceTape::summary(Term argument, Curve values)
{
    return define(
        argument.id(),
        {.kind = Meaning::Kind::Curve, .curve = std::move(values), .argument = argument.id(), .isFlat = true});
}

Term TraceTape::exactOr(Term exact, Term estimate)
{
    if (!needsDerivatives(exact.id()))
        return exact;
    return define(exact.id(), {.kind = Meaning::Kind::ExactOr, .argument = estimate.id()});
}

Term TraceTape::labelled(const TraceInput& what, Term term)
{
    m_labels.emplace(term.id(), what);
    return term;
}

Term TraceTape::withPowerRatios(Term level, const std::vector<Term>& ratios)
{
    m_powerRatios.emplace(level.id(), ratios);
    return level;
}

std::vector<Term> TraceTape::powerRatiosOf(TermId level)
{
    // The operands come before their terms, so one pass finds all.
    for (TermId id = 0; id <= level && !m_powerRatios.empty(); ++id) {
        const Operation operation = m_tape[id];
        const auto first = hasOperands(operation.op) ? m_powerRatios.find(operation.a) : m_powerRatios.end();
        if (first == m_powerRatios.end() || first->second.size() != 1)
            continue;
        const auto second = m_powerRatios.find(operation.b);
        if (operation.op == Op::Multiply && m_tape.isConstant(operation.b) && m_tape.value(operation.b) == -1.0L)
            m_powerRatios.emplace(id, std::vector{inverse(first->second.front())});
        else if (operation.op == Op::Add && second != m_powerRatios.end() && second->second.size() == 1)
            m_powerRatios.emplace(id, std::vector{first->second.front() * second->second.front()});
    }
    const auto found = m_powerRatios.find(level);
    return found == m_powerRatios.end() ? std::vector<Term>() : found->second;
}

bool TraceTape::isOfPowers(TermId term) const
{
    std::vector<bool> ofPowers(term + std::size_t{1});
    for (TermId id = 0; id <= term; ++id) {
        const Operation& operation = m_tape[id];
        if (const auto label = m_labels.find(id); label != m_labels.end())
            ofPowers[id] = label->second.kind == TraceInput::Kind::Power;
        else if (operation.op == Op::Add || operation.op == Op::Multiply || operation.op == Op::Inverse ||
                 (operation.op == Op::Function && operation.function == Function::Abs))
            ofPowers[id] = ofPowers[operation.a] && (ofPowers[operation.b] || m_tape.isConstant(operation.b));
    }
    return ofPowers[term];
}

std::optional<Term> TraceTape::slopeOfInput(TermId input)
{
    if (input == Tape::frequency)
        return Term(m_tape, Tape::one);
    const Meaning& meaning = m_meanings.at(input);
    if (meaning.kind == Meaning::Kind::InputSlope)
        throw InputError(Tr::tr("a delay cannot be taken of a delay"));
    if (meaning.isFlat)
        return Term(m_tape, Tape::zero);
    if (!meaning.slope)
        return std::nullopt;
    return define(Tape::zero, {.kind = Meaning::Kind::InputSlope, .value = meaning.slope, .argument = input});
}

Term TraceTape::slopeOf(Term term)
{
    const TermId id = term.id();
    return {m_tape, differentiate(m_tape, {&id, 1}, [this](TermId input) { return slopeOfInput(input); }).front()};
}

bool TraceTape::needsDerivatives(TermId term) const
{
    const std::vector<bool> needed = ingredientsOf(m_tape, {&term, 1});
    return std::ranges::any_of(m_meanings, [&](const auto& symbol) {
        return symbol.first <= term && needed[symbol.first] && symbol.second.kind == Meaning::Kind::InputSlope;
    });
}

bool TraceTape::reads(TraceInput::Kind kind) const
{
    return std::ranges::any_of(m_inputs, [&](const auto& input) { return std::get<0>(input.first) == kind; });
}

bool TraceTape::isReal(TermId term) const
{
    std::vector<bool> real(term + std::size_t{1});
    for (TermId id = 0; id <= term; ++id) {
        const Operation& operation = m_tape[id];
        if (operation.op == Op::Constant) {
            real[id] = m_tape.value(id).imag() == 0;
        } else if (operation.op == Op::Symbol) {
            const Meaning::Kind kind = m_meanings.at(id).kind;
            real[id] = kind == Meaning::Kind::Curve || (kind == Meaning::Kind::ExactOr && real[operation.a]);
        } else if (hasOperands(operation.op)) {
            const Function function = operation.function;
            const bool makesReal =
                operation.op == Op::Function && (function == Function::Abs || function == Function::Arg ||
                                                 function == Function::Real || function == Function::Imag);
            real[id] = makesReal || (real[operation.a] && real[operation.b]);
        } else {
            real[id] = operation.op == Op::Frequency;
        }
    }
    return real[term];
}

std::vector<TermId> TraceTape::operandsOf(TermId term, bool withDerivatives) const
{
    const Operation& operation = m_tape[term];
    if (!hasOperands(operation.op))
        return {};
    if (operation.op != Op::Symbol)
        return m_tape.isConstant(operation.b) ? std::vector{operation.a} : std::vector{operation.a, operation.b};
    const Meaning& meaning = m_meanings.at(term);
    if (meaning.value)
        return {};
    return {meaning.kind == Meaning::Kind::ExactOr && withDerivatives ? operation.a : meaning.argument};
}

TraceColumn TraceTape::columnOf(TermId term, const std::vector<TraceColumn>& columns, const SweepResult& result,
                                bool withDerivatives) const
{
    const Operation& operation = m_tape[term];
    if (operation.op == Op::Constant)
        return TraceColumn(std::vector<Complex>(result.points(), Complex(m_tape.value(term))));
    if (operation.op == Op::Frequency)
        return TraceColumn(result.frequencies());
    Q_ASSERT(hasOperands(operation.op));
    if (operation.op != Op::Symbol) {
        const bool constant = m_tape.isConstant(operation.b);
        const Complex value = constant ? Complex(m_tape.value(operation.b)) : Complex();
        return TraceColumn(applyToColumns(operation, columns[operation.a].values(),
                                          constant ? std::span(&value, 1) : columns[operation.b].values()));
    }
    const Meaning& meaning = m_meanings.at(term);
    if (meaning.value)
        return meaning.value(result);
    const TraceColumn& operand = columns[operandsOf(term, withDerivatives).front()];
    return meaning.curve ? TraceColumn(meaning.curve(operand.values(), result.frequencies())) : operand;
}

std::vector<Complex> TraceTape::evaluate(TermId term, const SweepResult& result, bool withDerivatives) const
{
    std::vector<std::size_t> uses(term + std::size_t{1});
    uses[term] = 1;
    for (TermId id = term + 1; id-- > 0;) {
        for (const TermId operand : uses[id] > 0 ? operandsOf(id, withDerivatives) : std::vector<TermId>())
            ++uses[operand];
    }
    std::vector<TraceColumn> columns(uses.size());
    for (TermId id = 0; id <= term; ++id) {
        if (uses[id] == 0)
            continue;
        columns[id] = columnOf(id, columns, result, withDerivatives);
        for (const TermId operand : operandsOf(id, withDerivatives)) {
            --uses[operand];
            if (uses[operand] == 0)
                columns[operand] = {};
        }
    }
    return std::move(columns[term]).take();
}

Term TraceTape::copy(TermId term, Tape& target, const std::function<Term(const TraceInput&)>& write,
                     bool withLabels) const
{
    const auto isTakenWhole = [&](TermId id) { return withLabels && m_labels.contains(id); };
    std::vector<bool> needed(term + std::size_t{1});
    needed[term] = true;
    for (TermId id = term + 1; id-- > 0;) {
        if (const Operation& operation = m_tape[id]; needed[id] && hasOperands(operation.op) && !isTakenWhole(id))
            needed[operation.a] = needed[operation.op == Op::Symbol ? operation.a : operation.b] = true;
    }
    std::vector<TermId> copies(needed.size(), Tape::frequency);
    const auto ofSymbol = [&](TermId id) {
        const Meaning& meaning = m_meanings.at(id);
        if (meaning.kind != Meaning::Kind::InputSlope)
            return meaning.kind == Meaning::Kind::Input ? write(meaning.input).id() : copies[m_tape[id].a];
        const TermId input = write(m_meanings.at(meaning.argument).input).id();
        const Seed byFrequency = [&](TermId each) {
            return each == Tape::frequency ? std::optional(Term(target, Tape::one)) : std::nullopt;
        };
        return differentiate(target, {&input, 1}, byFrequency).front();
    };
    for (TermId id = 0; id <= term; ++id) {
        const Operation& operation = m_tape[id];
        if (!needed[id] || operation.op == Op::Frequency)
            continue;
        if (isTakenWhole(id))
            copies[id] = write(m_labels.at(id)).id();
        else if (operation.op == Op::Constant)
            copies[id] = target.constant(m_tape.value(id));
        else if (operation.op == Op::Symbol)
            copies[id] = ofSymbol(id);
        else if (operation.op == Op::Add)
            copies[id] = target.add(copies[operation.a], copies[operation.b]);
        else if (operation.op == Op::Multiply)
            copies[id] = target.multiply(copies[operation.a], copies[operation.b]);
        else if (operation.op == Op::Inverse)
            copies[id] = target.inverse(copies[operation.a]);
        else if (operation.op == Op::Exp)
            copies[id] = target.exp(copies[operation.a]);
        else
            copies[id] = target.call(operation.function, copies[operation.a], copies[operation.b]);
    }
    return {target, copies[term]};
}

} // namespace scatterflow
