// The dialog that finds a part of a SPICE library by its name.
#pragma once

#include "core/exchange/spice_reader.h"

class QWidget;

namespace scatterflow {

/// Empty if it is cancelled.
[[nodiscard]] QString choosePart(QWidget& window, const QString& library, const std::vector<LibraryPart>& parts);

} // namespace scatterflow
