// Edits that add, rename, change and copy blocks.
#pragma once

#include "core/blocks/block_type.h"
#include "core/edit/selection.h"

namespace scatterflow {

/// Throws InputError if there is none.
[[nodiscard]] Block& blockById(Diagram& diagram, const QString& id);

/// Adds a block with initial values, a fresh id and, for a port, the lowest free number. Returns the id.
QString addBlock(Diagram& diagram, const BlockType& type, QPoint at);
/// Throws InputError for an empty id or one that is taken.
void renameBlock(Diagram& diagram, const QString& id, const QString& newId);
/// Replaces the block of the same id, and takes away the wires at pins that it no longer has.
void replaceBlock(Diagram& diagram, const Block& block);

/// From text such as "len = 30 mm"; a name alone is a pure symbol. Throws InputError for a name that cannot be a
/// variable's.
void defineVariable(Diagram& diagram, const QString& definition);

/// The selection as a diagram of its own, with the wires inside it, the variables and its definitions.
[[nodiscard]] Diagram copyOf(const Diagram& diagram, const Selection& selection);
/// Those that the clip's blocks use, and that have another value among these.
[[nodiscard]] QStringList variablesThatDiffer(Diagram clip, const Variables& variables);
/// Adds the blocks under fresh ids and port numbers, and the variables and definitions that they use and the
/// diagram lacks. Returns what was added.
Selection paste(Diagram& diagram, const Diagram& clip, QPoint offset);

} // namespace scatterflow
