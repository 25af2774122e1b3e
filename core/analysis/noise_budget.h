// Where a two-port's noise comes from, at one frequency.
#pragma once

#include "core/analysis/waves.h"

namespace scatterflow {

struct NoiseBudget {
    struct Share {
        std::size_t block = 0;
        double excess = 0;     ///< Its contribution to the noise factor F
        double gainBefore = 1; ///< In a matched chain, of the power from port 1 to it
    };

    double factor = 1;           ///< F: 1 plus all contributions
    std::vector<Share> shares{}; ///< Of the blocks that make noise, along the wires from port 1
    /// Then a block's own F − 1 is its excess times the gain before it, as in Friis's formula.
    bool isMatchedChain = false;
    Problems warnings{};
};

/// Throws InputError if the network is no two-port, or has no noise figure there.
[[nodiscard]] NoiseBudget noiseBudgetOf(const WaveField& field);
/// "F = 1 + (1.259 − 1) + (1.413 − 1)/0.7943 = 1.778". Empty unless it is a matched chain.
[[nodiscard]] QString friisFormula(const NoiseBudget& budget);

/// The head, the source, each block and the sum: each with its part of F, and its share in per cent.
[[nodiscard]] QList<QStringList> noiseTable(const NoiseBudget& budget, const Netlist& netlist);

/// Whether it has noise data or a temperature, or shows noise in a trace, a goal or a circle.
[[nodiscard]] bool usesNoise(const Diagram& diagram);

/// The pins at which noise waves leave the block.
[[nodiscard]] std::vector<std::size_t> noisyPinsOf(const FlowGraph& graph, std::size_t block);
/// By node: whether it lies on a way from the block's noise waves to port 2.
[[nodiscard]] std::vector<bool> waysOfNoise(const FlowGraph& graph, std::size_t block);

} // namespace scatterflow
