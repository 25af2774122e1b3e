// Sees to it that no block lies on another or on a note after an edit.
#pragma once

#include "core/layout/geometry.h"

namespace scatterflow {

/// What was only moved or put down goes on to the nearest free place. What is wired in, turned or grown pushes its
/// neighbours away, and notes give way to blocks. Whatever overlapped in the same way `before` stays as it is.
void keepApart(Diagram& diagram, const Diagram& before);
/// The part of that which concerns the notes.
void clearNotes(Diagram& diagram, const Diagram& before);

} // namespace scatterflow
