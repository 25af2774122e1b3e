// The dialogs that work out a network. The window previews it behind them, and OK is one undo step.
#pragma once

namespace scatterflow {

class MainWindow;

void askForMatch(MainWindow& window);
/// It starts from an empty diagram.
void askForFilter(MainWindow& window);

} // namespace scatterflow
