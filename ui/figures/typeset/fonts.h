// The typefaces of all figures. They ship with the program, so that a figure looks the same on every system.
#pragma once

#include <QFont>

namespace scatterflow {

/// Where the program has none beside it, as in the Debian package, the system has them.
void addShippedFonts();

/// Sizes are in pixels.
[[nodiscard]] QFont mathFont(double size, bool italic = false);
[[nodiscard]] QFont labelFont(double size, bool bold = false);

} // namespace scatterflow
