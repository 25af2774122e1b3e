// An elimination, together with the blocks' S(f), compiled into instructions over a few reused working slots.
#pragma once

#include "core/flow/plan.h"

namespace scatterflow {

/// Operands a, b and c are slots, unless the name says that one is an index into the constants.
enum class Code : std::uint8_t {
    Frequency,
    Constant,            ///< constant a
    Add,                 ///< a + b
    AddConstant,         ///< a + constant b
    Multiply,            ///< a·b
    MultiplyAdd,         ///< a·b + c
    MultiplyAddConstant, ///< a·b + constant c
    Scale,               ///< a·constant b
    ScaleAdd,            ///< a·constant b + c
    ScaleAddConstant,    ///< a·constant b + constant c
    Inverse,
    LoopFactor,
    Exp,
    Function,                    ///< Function number c of a and b
    Sample,                      ///< Entry b of table a. It is the c-th instruction that reads a table.
    Store,                       ///< Writes a to the output numbered `target`
    Slope,                       ///< The derivative by frequency of what Sample gives
    ProductLoopFactor,           ///< 1/(1 − a·b)
    ScaleLoopFactor,             ///< 1/(1 − a·constant b)
    WeightedMultiplyAdd,         ///< a·b·weight + c, with the next of the program's weights
    WeightedMultiplyAddConstant, ///< a·b·weight + constant c
    Input,                       ///< The input numbered a
};

struct Instruction {
    Code code = Code::Frequency;
    std::uint32_t target = 0;
    std::uint32_t a = 0;
    std::uint32_t b = 0;
    std::uint32_t c = 0;
};

struct Program {
    std::vector<Instruction> instructions;
    std::vector<Complex> constants;
    std::vector<std::shared_ptr<const NetworkData>> tables;
    std::uint32_t slotCount = 0;
    /// The branch that each output is the gain of: first the S-matrix row by row, then those of postponed nodes.
    std::vector<std::pair<NodeId, NodeId>> outputs;
    std::vector<double> weights;   ///< In the order of the instructions that take one
    std::uint32_t sampleCount = 0; ///< How many instructions read a table
};

/// Roughly, how many plain instructions the program takes as long as.
[[nodiscard]] std::size_t costOf(const Program& program);

/// Follows the plan, but leaves the `postponed` nodes standing.
[[nodiscard]] Program compileProgram(const FlowGraph& graph, const Plan& plan,
                                     const std::vector<NodeId>& postponed = {});

/// For terms of a tape whose symbols are all inputs, numbered by their operand b. The pivots from `firstWatched` on are
/// watched even if no output needs them.
[[nodiscard]] Program compileTerms(const Tape& tape, const std::vector<TermId>& outputs, TermId firstWatched);

} // namespace scatterflow
