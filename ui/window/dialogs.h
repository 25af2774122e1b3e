// The dialogs that design a network, and the one for tasks.
#pragma once

#include "core/design/matching.h"

class QWidget;

namespace scatterflow {

class Document;
class MainWindow;

/// Without a termination, it matches a port.
void askForMatch(MainWindow& window, const std::optional<Termination>& wanted = {});
/// OK replaces the open diagram, and asks about unsaved work first.
void askForFilter(MainWindow& window);

/// The same for a calibration.
void askForCalibration(MainWindow& window);

/// For the selected lines, or without any for all. OK is one undo step.
void askToRealise(MainWindow& window);
/// OK is one undo step. It is refused, and the dialog stays, while a task or a variant has no solution.
void editTasks(QWidget& window, Document& document);

} // namespace scatterflow
