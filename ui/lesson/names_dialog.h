// The dialog in which a person names the result and the inner waves of a derivation.
#pragma once

#include "ui/state/workspace.h"

class QWidget;

namespace scatterflow {

/// For the derivation that the lesson shows. OK is one undo step.
void askForNames(QWidget& window, Workspace& workspace);

} // namespace scatterflow
