// Edits that move things. None of them changes a connection.
#pragma once

#include "core/edit/selection.h"
#include "core/layout/geometry.h"

namespace scatterflow {

/// The middle between the outermost blocks that are no ports.
[[nodiscard]] QPoint centreOf(const std::vector<Block>& blocks);

void moveBy(Diagram& diagram, const Selection& selection, QPoint offset);
/// A quarter turn clockwise about the selection's middle.
void rotate(Diagram& diagram, const Selection& selection);
/// Left to right about the selection's middle.
void mirror(Diagram& diagram, const Selection& selection);
/// Puts the blocks' centres in one row or one column. One that would land on another block goes on to the next free
/// place in that line.
void align(Diagram& diagram, const Selection& selection, Qt::Orientation line);

/// Lets the selected wires, and those of the selected blocks, find their own way again.
void straighten(Diagram& diagram, const Selection& selection);

/// Moves every block whose centre lies beyond `from` in a direction further that way, or back if `steps` is negative.
void pushAlong(Diagram& diagram, QPoint from, QPoint direction, int steps);

} // namespace scatterflow
