// The window's commands, by menu. Each adds its own buttons to the tool bar.
#pragma once

#include "core/blocks/block_type.h"

#include <QMenu>
#include <QToolBar>

namespace scatterflow {

class MainWindow;

void addFileMenu(MainWindow& window, QToolBar& tools);
void addEditMenu(MainWindow& window, QToolBar& tools);
void addViewMenu(MainWindow& window, QToolBar& tools);
void addHelpMenu(MainWindow& window);

/// Appends a block to the selected one, or else puts it in a free place in view.
void addNextToSelection(MainWindow& window, const BlockType& type, const std::shared_ptr<const NetworkData>& data = {});

/// Its keys work in the whole window, also while the menu bar is hidden.
QAction* addCommand(QMenu& menu, const QString& text, const QList<QKeySequence>& keys, std::function<void()> run,
                    const QString& iconName = {});

} // namespace scatterflow
