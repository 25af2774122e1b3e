// Writes a diagram for other programs.
#pragma once

#include "core/model/diagram.h"
#include "core/model/problem.h"

namespace scatterflow {

/// One .subckt of this name, with a pin for each port. Throws InputError, which names the blocks that it cannot hold.
[[nodiscard]] QByteArray printSpice(const Diagram& diagram, const QString& name, Problems& warnings);
/// The schematic NAME.sch, and the data files that must stand beside it, by their names. Throws InputError.
[[nodiscard]] std::map<QString, QByteArray> printQucs(const Diagram& diagram, const QString& fileName,
                                                      Problems& warnings);

/// As the extension says: .sflow, .sch or .cir. Throws InputError.
void convertTo(const Diagram& diagram, const QString& path, Problems& warnings);

} // namespace scatterflow
