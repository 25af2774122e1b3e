// What a derivation calls the nodes of its graph.
#pragma once

#include "core/symbolic/derivation.h"
#include "core/symbolic/naming.h"

namespace scatterflow {

/// Ports have a and b, a generator b_s, and a free node its id. The waves in `asked` are called after their pins, and
/// all others x1, x2 and so on, in the order of the blocks. No node gets a name that is `taken`.
[[nodiscard]] std::vector<DerivationNode> nameNodes(const FlowGraph& graph, const Naming& naming,
                                                    const std::vector<Wave>& asked, const QStringList& taken);

/// For a figure: b₂ with the block's id above it, or as a node's id was typed.
[[nodiscard]] Name nameOfWave(const WaveNames& waves, Wave wave);

} // namespace scatterflow
