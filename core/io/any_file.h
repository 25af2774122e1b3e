// Opens a diagram or another program's circuit, or a file of network data as the diagram around its data.
#pragma once

#include "core/io/touchstone.h"
#include "core/model/diagram.h"

namespace scatterflow {

/// Whether it holds network data in any format, by its extension and its first bytes.
/// A file that cannot be read counts as a diagram.
[[nodiscard]] bool isTouchstoneFile(const QString& path);

/// Throws InputError with the path in front of the message.
[[nodiscard]] Diagram loadDiagramOrData(const QString& path, Problems* warnings = nullptr);

} // namespace scatterflow
