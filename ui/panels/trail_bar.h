// The way back out of the sub-circuits that are open. It takes no room while none is.
#pragma once

#include "ui/state/document.h"

#include <QWidget>

namespace scatterflow {

[[nodiscard]] QWidget* makeTrailBar(Document& document);

} // namespace scatterflow
