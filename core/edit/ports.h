// Edits of ports: their numbers, and where a new one goes.
#pragma once

#include "core/model/diagram.h"

namespace scatterflow {

/// The port that has this number already takes the old one in exchange.
void renumberPort(Diagram& diagram, const QString& id, const Value& number);
/// The free pin for a port that is added after a block, among all that is wired to that block. Port 1 takes the input;
/// a later one prefers the block's own pins.
[[nodiscard]] std::optional<Pin> freePinForPort(const Diagram& diagram, const Block& port, const QString& afterId);

} // namespace scatterflow
