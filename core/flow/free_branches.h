// Works out and checks the free nodes and branches of a diagram.
#pragma once

#include "core/flow/netlist.h"

namespace scatterflow {

/// Fills in the netlist's branches, and adds what is wrong with them and with the nodes to its problems.
void compileFreeGraph(const Diagram& diagram, const BlockContext& context, Netlist& netlist);

/// Why a free node cannot have this name beside the diagram's variables and ports, or nothing if it can.
[[nodiscard]] std::optional<QString> objectionToNodeName(const Diagram& diagram, const QString& name);

} // namespace scatterflow
