// The plot over frequency with its controls: quantity, traces, markers and frozen curves.
#pragma once

#include "ui/state/workspace.h"

#include <QWidget>

namespace scatterflow {

[[nodiscard]] QWidget* makePlotPanel(Workspace& workspace);

} // namespace scatterflow
