// The dialogs that work out a network. The window previews it behind them, and OK is one undo step.
#pragma once

#include "core/design/matching.h"

namespace scatterflow {

class MainWindow;

/// Without a termination, it matches a port.
void askForMatch(MainWindow& window, const std::optional<Termination>& wanted = {});
/// OK replaces the open diagram, and asks about unsaved work first.
void askForFilter(MainWindow& window);

} // namespace scatterflow
