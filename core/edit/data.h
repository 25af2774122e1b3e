// Edits that bring measured data into a diagram.
#pragma once

#include "core/model/diagram.h"

namespace scatterflow {

/// One block with the data, a port at each pin, and a sweep over the data's own frequencies.
[[nodiscard]] Diagram diagramAround(const std::shared_ptr<const NetworkData>& data);
/// Returns the new block's id.
QString addDataBlock(Diagram& diagram, const std::shared_ptr<const NetworkData>& data, QPoint at);
/// Wires at pins that the new data lack are taken away.
void replaceData(Diagram& diagram, const QString& id, const std::shared_ptr<const NetworkData>& data);
/// Narrows the sweep to what every block's data cover, or moves it there. Throws InputError if they share nothing.
void fitSweepToData(Diagram& diagram);

} // namespace scatterflow
