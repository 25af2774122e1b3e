// Takes what a window shows to the clipboard or the printer.
#pragma once

#include "ui/figures/export/views.h"
#include "ui/state/workspace.h"

#include <QWidget>

namespace scatterflow {

/// The circuit, the signal flow or the board, whichever the window shows.
[[nodiscard]] QString drawingOnScreen(const Workspace& workspace);
/// The view as the window shows it now.
[[nodiscard]] ViewOptions optionsOnScreen(const Workspace& workspace, const QString& view);
/// The derivation panel's, if the network has that entry.
[[nodiscard]] DerivationRequest requestOnScreen(const Workspace& workspace);
/// The diagram as it is now. Its results are worked out on another thread, while `parent` waits.
[[nodiscard]] Subject subjectOf(QWidget& parent, Workspace& workspace);

/// As CSV, with the curves of their families. Throws InputError.
void writePlottedTraces(const QString& path, const Subject& subject, bool decimalComma);
/// Asks for the name of a CSV file and for its decimal sign, and has `write` make it.
void exportAsCsv(QWidget& parent, Workspace& workspace, const std::function<void(const QString&, bool)>& write);

enum class Clip { Image, Latex, NumPy, Matlab };

/// Throws InputError. A matrix and a formula have all four forms, and other views the first two.
void copyToClipboard(const Subject& subject, const ViewOptions& options, Clip clip, int width = 0);
/// Asks for the printer first. Throws InputError.
void printWithDialog(QWidget& parent, const Exhibit& exhibit);

/// Runs an export under a waiting pointer. Returns false after it has shown why that failed.
bool tryExport(QWidget& parent, const std::function<void()>& run);

} // namespace scatterflow
