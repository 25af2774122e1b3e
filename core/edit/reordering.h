// Moves a two-port to another place in its row, and closes the row up behind it.
#pragma once

#include "core/model/diagram.h"

namespace scatterflow {

/// The pin of a neighbour in the row after which the block would go if it were dropped with its centre on `point`.
/// Nothing unless that lies between two other blocks, with only two-ports and plain wires on the way.
[[nodiscard]] std::optional<Pin> placeInRow(const Diagram& diagram, const QString& id, QPoint point);
/// `after` is what placeInRow() gave. The row keeps its length and its gaps.
void reorder(Diagram& diagram, const QString& id, const Pin& after);

} // namespace scatterflow
