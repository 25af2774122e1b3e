// Covers a panel while the results are hidden from the class.
#pragma once

#include "ui/state/workspace.h"

#include <QStackedWidget>

namespace scatterflow {

/// Takes ownership of the panel.
[[nodiscard]] QStackedWidget* behindCurtain(QWidget* panel, DisplayOptions& display);

} // namespace scatterflow
