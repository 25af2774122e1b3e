#include "core/solve/staged_program.h"

#include "core/solve/repeats.h"
#include "core/values/derivative.h"

namespace scatterflow {
namespace {

/// The terms that vary with the inputs alone, and that an output, a pivot or a function of frequency needs.
std::vector<TermId> handedOver(const Tape& tape, std::vector<TermId> roots)
{
    std::vector<bool> sweeps(tape.size());
    for (TermId id = 0; id < tape.size(); ++id) {
        const Operation& operation = tape[id];
        if (operation.op != Op::Constant && operation.op != Op::Symbol)
            sweeps[id] = !hasOperands(operation.op) || sweeps[operation.a] || sweeps[operation.b];
        if (operation.op == Op::LoopFactor)
            roots.push_back(id);
    }
    const std::vector<bool> needed = ingredientsOf(tape, roots);
    for (TermId id = 0; id < needed.size(); ++id) {
        if (needed[id] && sweeps[id] && hasOperands(tape[id].op))
            roots.insert(roots.end(), {tape[id].a, tape[id].b});
    }
    std::erase_if(roots, [&](TermId id) { return sweeps[id] || tape.isConstant(id); });
    std::ranges::sort(roots);
    roots.erase(std::unique(roots.begin(), roots.end()), roots.end());
    return roots;
}

void numberInputs(Tape& tape, std::span<const TermId> inputs)
{
    for (TermId number = 0; number < inputs.size(); ++number)
        tape.replace(inputs[number], {.op = Op::Symbol, .a = Tape::zero, .b = number});
}

} // namespace

StagedProgram::StagedProgram(Tape tape, std::span<const TermId> inputs, std::vector<TermId> outputs)
{
    numberInputs(tape, inputs);
    Repeats repeats(tape);
    repeats.merge();
    for (TermId& output : outputs)
        output = repeats.firstOf(output);
    for (TermId id = 0; id < tape.size(); ++id) {
        // Merging leaves the unused operand of an operation behind.
        if (Operation operation = tape[id]; operandCount(operation.op) == 1 && operation.op != Op::Symbol) {
            operation.b = operation.a;
            tape.replace(id, operation);
        }
    }
    m_whole = compileTerms(tape, outputs, 0);
    const std::vector<TermId> fixed = handedOver(tape, outputs);
    m_first = compileTerms(tape, fixed, static_cast<TermId>(tape.size()));
    numberInputs(tape, fixed);
    m_second = compileTerms(tape, outputs, 0);
}

StagedProgram::Prepared StagedProgram::prepare(std::span<const double> settings, std::size_t count) const
{
    const std::vector<Complex> inputs(settings.begin(), settings.end());
    Prepared prepared{count, std::vector<Complex>(m_first.outputs.size() * count), std::vector<std::uint8_t>(count)};
    runOnLanes(m_first, std::vector<double>(count), {prepared.values.data(), count, prepared.suspect.data()},
               {inputs.data(), count});
    return prepared;
}

void StagedProgram::run(const Prepared& prepared, std::span<const double> frequencies, const LaneOutput& output) const
{
    const bool shared = prepared.count == 1;
    Q_ASSERT(shared || prepared.count == frequencies.size());
    runOnLanes(m_second, frequencies, output, {prepared.values.data(), shared ? 0 : prepared.count});
    for (std::size_t i = 0; i < frequencies.size(); ++i)
        output.suspect[i] |= prepared.suspect[shared ? 0 : i];
}

void StagedProgram::runAt(double hertz, std::span<const double> settings, std::size_t count,
                          const LaneOutput& output) const
{
    const std::vector<Complex> inputs(settings.begin(), settings.end());
    runOnLanes(m_whole, std::vector(count, hertz), output, {inputs.data(), count});
}

} // namespace scatterflow
