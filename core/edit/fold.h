// Makes blocks a sub-circuit, and a sub-circuit blocks again. Neither changes a result.
#pragma once

#include "core/edit/selection.h"

namespace scatterflow {

struct Folded {
    QString id;
    /// Ports and generators, and blocks whose waves are named by a branch, a trace, a goal, a task or the circles.
    QStringList leftOutside;
};

/// Each net that is cut becomes a pin; where none is, each free pin does. Throws InputError if nothing can be folded.
Folded fold(Diagram& diagram, const Selection& selection);
/// Returns the blocks that take its place. Its definition goes with its last use. Throws InputError.
Selection unfold(Diagram& diagram, const QString& id);

} // namespace scatterflow
