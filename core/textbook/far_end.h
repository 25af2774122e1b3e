// Reduces a network without rings from its far ends towards the source, one part at a time, as a person would: in
// impedances or admittances at lumped parts and junctions, and in reflections elsewhere.
#pragma once

#include "core/textbook/glossary.h"
#include <array>

namespace scatterflow {

/// A formula with the definitions that it needs beyond the glossary's.
struct WrittenForm {
    Formula formula;
    std::vector<Definition> definitions{};
    std::vector<Formula> cascade{}; ///< As in Derivation
};

enum class Immittances { Absolute, Normalised };

/// The gain from the graph's one source to its one sink. Nothing unless the network is a tree of two-ports and
/// junctions.
[[nodiscard]] std::optional<WrittenForm> reduceFromFarEnd(const FlowGraph& graph, NodeId source, NodeId sink,
                                                          Glossary& glossary, Immittances scale);
/// The impedance into the network at the port that `source` leaves, for the same networks.
[[nodiscard]] std::optional<WrittenForm> impedanceFromFarEnd(const FlowGraph& graph, NodeId source, Glossary& glossary);

/// A, B, C and D.
using ChainMatrix = std::array<Formula, 4>;

/// Those of the parts on the way from one port's `source` to another's `sink`, with each side arm as a shunt
/// admittance. None unless they are all lines and impedances.
[[nodiscard]] std::vector<ChainMatrix> partsBetween(const FlowGraph& graph, NodeId source, NodeId sink,
                                                    Glossary& glossary);
/// The same for each way, where the network forks at the one port and joins again at the other.
[[nodiscard]] std::vector<std::vector<ChainMatrix>> waysBetween(const FlowGraph& graph, NodeId source, NodeId sink,
                                                                Glossary& glossary);

} // namespace scatterflow
