// Lays a diagram out from left to right, starting at port 1, from its wiring alone.
//
// The skeleton is the wiring as a graph, the sketch says what lies beside what, and spacing and rows give the measures.
#pragma once

#include "core/model/diagram.h"

namespace scatterflow {

/// Gives every block a new place, and straightens the wires.
void arrange(Diagram& diagram);
/// Gives a place and a rotation to the blocks that have none, and leaves the others alone.
void completeLayout(Diagram& diagram);

} // namespace scatterflow
