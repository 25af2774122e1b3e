// Edits of a diagram's definitions as a whole: naming, adding and removing them.
#pragma once

#include "core/model/diagram.h"

namespace scatterflow {

/// The wanted name, or if that is taken, the same with a number.
[[nodiscard]] QString freshDefinitionName(const Subcircuits& definitions, const QString& wanted);
/// Throws InputError for an empty name or one that is taken.
void renameDefinition(Diagram& diagram, const QString& name, const QString& newName);
/// Whether a block names it, also one inside another definition.
[[nodiscard]] bool isDefinitionUsed(const Diagram& diagram, const QString& name);
/// Throws InputError while it is used.
void removeDefinition(Diagram& diagram, const QString& name);
/// Gives the block a copy of its definition, which can then be changed alone.
void separateDefinition(Diagram& diagram, const QString& id);

/// Adds the definitions that the clip's blocks use, and has those blocks name them. One that the diagram has already is
/// not added again, and one whose name is taken gets another.
void adoptDefinitions(Diagram& diagram, std::vector<Block>& blocks, const Subcircuits& offered);

} // namespace scatterflow
