// The inside of a sub-circuit as a diagram of its own, so that all that works on a diagram works there too.
#pragma once

#include "core/model/diagram.h"

namespace scatterflow {

/// The trail has the ids of the blocks that are opened, from the outermost. The variables have the values that these
/// blocks give them, and the sliders are those that reach inside. Throws InputError if the trail leads nowhere.
[[nodiscard]] Diagram insideOf(const Diagram& whole, const QStringList& trail);
/// Takes an edit of that into the whole. A variable changes where its value came from: in the definition, in the block,
/// or in the variable that the block hands on. Throws InputError for what a definition cannot hold.
void putBack(Diagram& whole, const QStringList& trail, Diagram edited);

} // namespace scatterflow
