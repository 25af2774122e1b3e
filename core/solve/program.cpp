#include "core/solve/program.h"

#include "core/flow/recording.h"
#include "core/solve/repeats.h"

#include <array>

namespace scatterflow {
namespace {

/// Turns terms into instructions. A block's terms are worked out only when the elimination needs them, a product that
/// only feeds a sum or a pivot is fused with it, and a slot is free again after its last use.
class Lowering {
public:
    Lowering(const Tape& tape, Program& program, bool symbolsAreInputs = false)
        : m_tape(tape), m_program(program), m_symbolsAreInputs(symbolsAreInputs), m_terms(tape.size())
    {
    }

    void lower(TermId firstOfElimination, const std::vector<TermId>& outputs)
    {
        countUses(outputs);
        fuseProducts();
        for (TermId term = firstOfElimination; term < m_tape.size(); ++term) {
            const bool wanted = m_terms[term].uses > 0 || m_tape[term].op == Op::LoopFactor;
            if (wanted && !m_tape.isConstant(term) && !m_terms[term].fused)
                ensure(term);
        }
        for (std::uint32_t output = 0; output < outputs.size(); ++output) {
            ensure(outputs[output]);
            m_program.instructions.push_back({Code::Store, output, consume(outputs[output])});
        }
    }

private:
    static constexpr std::uint32_t none = ~0U;

    struct State {
        std::uint32_t slot = none;
        std::uint32_t uses : 31 = 0;
        bool fused : 1 = false;
    };

    /// An instruction whose operands are still terms.
    struct Draft {
        Code code = Code::Frequency;
        std::array<TermId, 3> operands{none, none, none};
        std::array<bool, 3> immediate{};
        TermId weight = none;
    };

    // A pivot is watched even if no port sees its node: a loop of gain 1 there still has no solution.
    void countUses(const std::vector<TermId>& outputs)
    {
        for (const TermId output : outputs)
            ++m_terms[output].uses;
        std::size_t live = outputs.size();
        for (auto term = static_cast<TermId>(m_tape.size()); term-- > 0;) {
            const Operation& operation = m_tape[term];
            if (m_terms[term].uses == 0 && operation.op != Op::LoopFactor)
                continue;
            ++live;
            if (operandCount(operation.op) > 0)
                ++m_terms[operation.a].uses;
            if (operandCount(operation.op) > 1)
                ++m_terms[operation.b].uses;
        }
        m_program.instructions.reserve(live);
    }

    [[nodiscard]] bool isLoneProduct(TermId term) const
    {
        return m_tape[term].op == Op::Multiply && m_terms[term].uses == 1;
    }

    /// Whether the product is x·y·w with a real constant w, and x·y has no other use.
    [[nodiscard]] bool isWeighted(TermId product) const
    {
        const Operation& outer = m_tape[product];
        return m_tape.isConstant(outer.b) && isLoneProduct(outer.a) && !m_tape.isConstant(m_tape[outer.a].b) &&
               m_tape.value(outer.b).imag() == 0;
    }

    void fuseProducts()
    {
        for (TermId term = 0; term < m_tape.size(); ++term) {
            const Operation& operation = m_tape[term];
            if (operation.op == Op::LoopFactor && isLoneProduct(operation.a))
                m_terms[operation.a].fused = true;
            if (operation.op != Op::Add || m_terms[term].uses == 0)
                continue;
            const TermId operand = isLoneProduct(operation.b) ? operation.b : operation.a;
            if (!isLoneProduct(operand))
                continue;
            m_terms[operand].fused = true;
            if (isWeighted(operand))
                m_terms[m_tape[operand].a].fused = true;
        }
    }

    [[nodiscard]] Draft draftLoopFactor(TermId loop) const
    {
        if (!m_terms[loop].fused)
            return {Code::LoopFactor, {loop, none, none}};
        const Operation& product = m_tape[loop];
        const bool scales = m_tape.isConstant(product.b);
        return {scales ? Code::ScaleLoopFactor : Code::ProductLoopFactor,
                {product.a, product.b, none},
                {false, scales, false}};
    }

    [[nodiscard]] Draft draftSum(const Operation& sum) const
    {
        const bool productFirst = m_terms[sum.a].fused;
        if (!productFirst && !m_terms[sum.b].fused) {
            const bool constant = m_tape.isConstant(sum.b);
            return {constant ? Code::AddConstant : Code::Add, {sum.a, sum.b, none}, {false, constant, false}};
        }
        const Operation& product = m_tape[productFirst ? sum.a : sum.b];
        const TermId addend = productFirst ? sum.b : sum.a;
        const bool scales = m_tape.isConstant(product.b);
        const bool constant = m_tape.isConstant(addend);
        if (m_terms[product.a].fused)
            return {constant ? Code::WeightedMultiplyAddConstant : Code::WeightedMultiplyAdd,
                    {m_tape[product.a].a, m_tape[product.a].b, addend},
                    {false, false, constant},
                    product.b};
        const Code ifScaling = constant ? Code::ScaleAddConstant : Code::ScaleAdd;
        const Code otherwise = constant ? Code::MultiplyAddConstant : Code::MultiplyAdd;
        return {scales ? ifScaling : otherwise, {product.a, product.b, addend}, {false, scales, constant}};
    }

    [[nodiscard]] Draft draft(TermId term) const
    {
        const Operation& operation = m_tape[term];
        switch (operation.op) {
        case Op::Constant:
            return {Code::Constant, {term, none, none}, {true, false, false}};
        case Op::Frequency:
            return {};
        case Op::Symbol:
            if (m_symbolsAreInputs)
                return {Code::Input};
            return {Code::Scale, {operation.a, Tape::one, none}, {false, true, false}};
        case Op::Add:
            return draftSum(operation);
        case Op::Multiply: {
            const bool scales = m_tape.isConstant(operation.b);
            return {scales ? Code::Scale : Code::Multiply, {operation.a, operation.b, none}, {false, scales, false}};
        }
        case Op::Inverse:
            return {Code::Inverse, {operation.a, none, none}};
        case Op::LoopFactor:
            return draftLoopFactor(operation.a);
        case Op::Exp:
            return {Code::Exp, {operation.a, none, none}};
        case Op::Function:
            return {Code::Function, {operation.a, operation.b, none}};
        case Op::Sample:
            return {Code::Sample};
        case Op::Slope:
            return {Code::Slope};
        }
        return {};
    }

    /// Makes sure that the term is in a slot. Without recursion, since terms can be nested as deep as a file is long.
    void ensure(TermId wanted)
    {
        for (m_stack.push_back(wanted); !m_stack.empty();) {
            const TermId term = m_stack.back();
            const std::size_t depth = m_stack.size();
            if (m_terms[term].slot == none) {
                const Draft next = draft(term);
                for (std::size_t i = 0; i < 3; ++i) {
                    if (next.operands[i] != none && !next.immediate[i] && m_terms[next.operands[i]].slot == none)
                        m_stack.push_back(next.operands[i]);
                }
                if (m_stack.size() == depth)
                    append(term, next);
            }
            if (m_stack.size() == depth)
                m_stack.pop_back();
        }
    }

    void append(TermId term, const Draft& next)
    {
        std::array<std::uint32_t, 3> operands{};
        for (std::size_t i = 0; i < 3 && next.operands[i] != none; ++i) {
            if (next.immediate[i]) {
                operands[i] = static_cast<std::uint32_t>(m_program.constants.size());
                m_program.constants.emplace_back(m_tape.value(next.operands[i]));
            } else {
                operands[i] = consume(next.operands[i]);
            }
        }
        if (next.code == Code::Function)
            operands[2] = static_cast<std::uint32_t>(m_tape[term].function);
        if (next.code == Code::Sample || next.code == Code::Slope)
            operands = {m_tape[term].a, m_tape[term].b, m_program.sampleCount++};
        if (next.code == Code::Input)
            operands[0] = m_tape[term].b;
        if (next.weight != none)
            m_program.weights.push_back(static_cast<double>(m_tape.value(next.weight).real()));
        if (m_free.empty())
            m_free.push_back(m_program.slotCount++);
        m_terms[term].slot = m_free.back();
        if (m_terms[term].uses > 0)
            m_free.pop_back();
        m_program.instructions.push_back({next.code, m_terms[term].slot, operands[0], operands[1], operands[2]});
    }

    std::uint32_t consume(TermId term)
    {
        State& state = m_terms[term];
        Q_ASSERT(state.uses > 0 && state.slot != none);
        --state.uses;
        if (state.uses == 0)
            m_free.push_back(state.slot);
        return state.slot;
    }

    const Tape& m_tape;
    Program& m_program;
    bool m_symbolsAreInputs;
    std::vector<State> m_terms;
    std::vector<std::uint32_t> m_free;
    std::vector<TermId> m_stack;
};

} // namespace

std::size_t costOf(const Program& program)
{
    constexpr std::size_t ofFunction = 8;
    const auto functions = std::ranges::count_if(program.instructions, [](const Instruction& instruction) {
        return instruction.code == Code::Exp || instruction.code == Code::Function;
    });
    return program.instructions.size() + ofFunction * (static_cast<std::size_t>(functions) + program.sampleCount);
}

Program compileProgram(const FlowGraph& graph, const Plan& plan, const std::vector<NodeId>& postponed)
{
    Tape tape = graph.netlist.tape;
    const auto firstOfElimination = static_cast<TermId>(tape.size());
    Repeats repeats(tape);
    // Searching the elimination too takes as long as recording it, and pays only if many parts are equal.
    constexpr double manyRepeats = 0.45;
    const bool hasEqualParts = repeats.merge() >= manyRepeats;
    std::vector<Branch> branches = plan.branches;
    for (Branch& branch : branches)
        branch.gain = repeats.firstOf(branch.gain);
    const std::vector<Branch> left = recordElimination(tape, branches, graph, plan, postponed);
    if (hasEqualParts)
        repeats.merge();

    Program program;
    program.tables = tape.tables();
    std::vector<TermId> gains;
    for (const Branch& branch : left) {
        program.outputs.emplace_back(branch.from, branch.to);
        gains.push_back(repeats.firstOf(branch.gain));
    }
    Lowering(tape, program).lower(firstOfElimination, gains);
    return program;
}

Program compileTerms(const Tape& tape, const std::vector<TermId>& outputs, TermId firstWatched)
{
    Program program;
    program.tables = tape.tables();
    program.outputs.resize(outputs.size());
    Lowering(tape, program, true).lower(firstWatched, outputs);
    return program;
}

} // namespace scatterflow
