// The .sflow file format.
#pragma once

#include "core/model/diagram.h"
#include "core/model/problem.h"

namespace scatterflow {

/// The newest version that is read. A diagram is saved in the oldest one that holds it.
constexpr int sflowVersion = 3;

/// Throws InputError where the file's structure is broken. Bad values are kept as typed, for compileNetlist() to name.
[[nodiscard]] Diagram parseSflow(const QByteArray& bytes, Problems* warnings = nullptr);
/// In stable order, with one block or wire a line.
[[nodiscard]] QByteArray printSflow(const Diagram& diagram);

/// As parseSflow(), with the path in front of the message.
[[nodiscard]] Diagram loadDiagram(const QString& path, Problems* warnings = nullptr);
void saveDiagram(const Diagram& diagram, const QString& path);

} // namespace scatterflow
