// The dialog in which a view is chosen, previewed, and then saved, copied or printed.
#pragma once

#include "ui/state/workspace.h"

#include <QWidget>

namespace scatterflow {

void showExportDialog(QWidget& parent, Workspace& workspace, const QString& view);

} // namespace scatterflow
