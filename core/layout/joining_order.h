// The order in which the pins of a net are joined to its drawing.
#pragma once

#include "core/circuit/nets.h"
#include "core/layout/geometry.h"

namespace scatterflow {

struct NetPin {
    PinIndex index;
    PinPlace place;
};

struct NetWire {
    std::size_t wire = 0;
    NetPin from;
    NetPin to;
    std::optional<Bend> bend;
};

/// One step for each pin but the first, with the wire that stands for it. The order goes by where the pins lie, and not
/// by how they were wired, so that equal parts of a diagram are drawn alike. Each `variant` starts with another pair.
[[nodiscard]] std::vector<NetWire> joiningOrder(const std::vector<NetWire>& wires, std::size_t variant);

} // namespace scatterflow
