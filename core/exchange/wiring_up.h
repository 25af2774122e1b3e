// Turns parts between nodes into blocks with wires between their pins.
#pragma once

#include "core/exchange/node_circuit.h"
#include "core/model/disjoint_sets.h"

namespace scatterflow {

/// `joined` and `places` are by node.
[[nodiscard]] WiredCircuit wireUp(std::vector<NodePart> parts, DisjointSets& joined,
                                  const std::vector<std::optional<QPoint>>& places);

} // namespace scatterflow
