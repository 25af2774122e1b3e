// Brings the circuits of other programs into a window, and writes ours for them.
#pragma once

#include "ui/state/document.h"

#include <QWidget>

namespace scatterflow {

/// Asks which part of a SPICE library is meant, and where the files are that it misses. Gives nothing if that is
/// cancelled, or after it has shown why the file cannot be read.
[[nodiscard]] std::optional<Diagram> readCircuit(QWidget& parent, const QString& path, Problems& warnings);
/// The same as a clip with one block. The warnings go to the document's list.
[[nodiscard]] std::optional<Diagram> readAsBlock(QWidget& parent, Document& document, const QString& path);
/// Empty if it is cancelled.
[[nodiscard]] QString chooseCircuitFile(QWidget& parent, const Document& document, bool withData);

/// Puts another block in the place of one, with its name and its wires. `clip` holds that block and its definitions.
void replaceWith(Document& document, const QString& id, const Diagram& clip);
/// The same with data or a circuit from a file that it asks for.
void replaceWithFile(QWidget& parent, Document& document, const QString& id);

void exportCircuit(QWidget& parent, Document& document);

} // namespace scatterflow
