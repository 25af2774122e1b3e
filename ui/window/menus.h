// The window's commands, by menu. Each adds its own buttons to the tool bar.
#pragma once

#include <QMenu>
#include <QToolBar>

namespace scatterflow {

class CanvasMenu;
class MainWindow;

void addFileMenu(MainWindow& window, QToolBar& tools);
void addEditMenu(MainWindow& window, QToolBar& tools);
void addViewMenu(MainWindow& window, QToolBar& tools);
void addDesignMenu(MainWindow& window);
void addHelpMenu(MainWindow& window);
void fillMeasurementMenu(QMenu& menu, MainWindow& window);
void fillSubcircuitMenu(QMenu& menu, CanvasMenu& context, MainWindow& window);

/// The usual key. On a Mac, which keeps the function keys for itself and has no Del, its own one comes first.
[[nodiscard]] QList<QKeySequence> keysWithMac(const QKeySequence& usual, const QKeySequence& onMac);

/// Its keys work in the whole window, also while the menu bar is hidden.
QAction* addCommand(QMenu& menu, const QString& text, const QList<QKeySequence>& keys, std::function<void()> run,
                    const QString& iconName = {});

} // namespace scatterflow
