// Places free nodes from left to right, in the order in which the signal passes them.
#pragma once

#include "core/model/diagram.h"

namespace scatterflow {

/// From one node to the next, in grid steps.
constexpr int nodePitch = 9;

/// Gives a place to each node that has none, above the blocks and the other nodes. Returns how far down those reach
/// with their branches.
int placeNodes(Diagram& diagram);

} // namespace scatterflow
