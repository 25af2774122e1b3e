// Reduces a network without rings from its far ends towards the source, one part at a time, as a person would: in
// impedances or admittances at lumped parts and junctions, and in reflections elsewhere.
#pragma once

#include "core/textbook/glossary.h"

namespace scatterflow {

/// A formula with the definitions that it needs beyond the glossary's.
struct WrittenForm {
    Formula formula;
    std::vector<Definition> definitions{};
};

enum class Immittances { Absolute, Normalised };

/// The gain from the graph's one source to its one sink. Nothing unless the network is a tree of two-ports and
/// junctions.
[[nodiscard]] std::optional<WrittenForm> reduceFromFarEnd(const FlowGraph& graph, NodeId source, NodeId sink,
                                                          Glossary& glossary, Immittances scale);

} // namespace scatterflow
