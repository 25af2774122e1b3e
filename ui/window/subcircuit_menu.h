// The commands that fold, open and unfold sub-circuits.
#pragma once

#include <QMenu>

namespace scatterflow {

class MainWindow;

void fillSubcircuitMenu(QMenu& menu, MainWindow& window);

} // namespace scatterflow
