// The panel that shows why an S-parameter or a ratio of waves is what it is: formula, steps, Mason's rule and echoes.
#pragma once

#include "ui/state/workspace.h"

#include <QWidget>

namespace scatterflow {

/// `open` shows a diagram in a window of its own.
[[nodiscard]] QWidget* makeDerivationPanel(Workspace& workspace, std::function<void(Diagram)> open);

} // namespace scatterflow
