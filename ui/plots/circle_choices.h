// The Smith chart's circles: their menu, and what a place among them offers.
#pragma once

#include "ui/canvas/marks.h"
#include "ui/state/workspace.h"

class QMenu;

namespace scatterflow {

void fillCircleMenu(QMenu& menu, Workspace& workspace);

/// The gains and the noise figure that a source or a load of this reflection would give.
[[nodiscard]] Probe probeOfPlace(const TwoPort& twoPort, const AmplifierCircles& shown, const Complex& reflection);
/// Asks first whether it is the source or the load, if circles of both are shown.
void offerMatches(QWidget& parent, QPoint global, Workspace& workspace, const Complex& reflection);

} // namespace scatterflow
