// The menu entries that copy a view to the clipboard.
#pragma once

#include "ui/files/exporting.h"

#include <QMenu>

namespace scatterflow {

/// Copies the view as the window shows it, and says so in the status bar.
void copyView(QWidget& parent, Workspace& workspace, const QString& view, Clip clip);
/// An entry for each form that the view has.
void addCopyEntries(QMenu& menu, const QString& view, const std::function<void(Clip)>& copy);
/// Gives the widget a context menu that copies or exports the view.
void offerCopying(QWidget& widget, Workspace& workspace, const QString& view);

} // namespace scatterflow
