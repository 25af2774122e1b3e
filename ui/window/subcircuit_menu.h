// The commands that fold, open and unfold sub-circuits.
#pragma once

#include <QMenu>

namespace scatterflow {

class CanvasMenu;
class MainWindow;

void fillSubcircuitMenu(QMenu& menu, CanvasMenu& context, MainWindow& window);

} // namespace scatterflow
