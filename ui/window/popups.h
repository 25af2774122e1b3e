// The small editors that appear over the canvas.
#pragma once

#include <QString>

namespace scatterflow {

class MainWindow;

/// A search for a block type, which is then appended to the selected block.
void quickAdd(MainWindow& window);
/// A field on the selected block for the parameter `key`, or else for its main value. On a branch it is for the gain,
/// and on a node for the name. A matrix or a note gets the inspector's focus instead.
void editInPlace(MainWindow& window, const QString& key = {});
/// Joins two waves that are chosen by name.
void askForBranch(MainWindow& window);
/// Wires two pins that are chosen by name, for those who use no mouse.
void askForWire(MainWindow& window);
/// For the branch that has just been added. Esc takes the branch back.
void askForGain(MainWindow& window);

} // namespace scatterflow
