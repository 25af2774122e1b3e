// Lays a diagram out as its author drew it in another program, with the room that our cards and wires need.
#pragma once

#include "core/exchange/node_circuit.h"

namespace scatterflow {

/// Where that arrangement would be tangled, or much larger than Tidy Layout's, it takes the latter. Notes go where they
/// cover nothing.
void layOutAsDrawn(Diagram& diagram, const std::vector<std::optional<AuthorPlace>>& places);

} // namespace scatterflow
