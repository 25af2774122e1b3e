// Blocks that stand for a definition of the diagram. Each definition is a type, with its variables for parameters.
#pragma once

#include "core/blocks/block_type.h"

namespace scatterflow {

/// The parameter that names the definition.
inline const QString definitionKey = QStringLiteral("definition");

/// What such a block is until it is linked.
[[nodiscard]] const BlockType& subcircuitType();
[[nodiscard]] BlockType subcircuitType(const QString& name, const Subcircuit& definition);

[[nodiscard]] bool isSubcircuit(const Block& block);
/// Empty for any other block.
[[nodiscard]] QString definitionNameOf(const Block& block);
/// Null for any other block, and if there is none of that name.
[[nodiscard]] const Subcircuit* definitionOf(const Block& block, const Subcircuits& definitions);
/// What the block sets a variable of its definition to. Null where it is absent or empty.
[[nodiscard]] const Value* givenValueOf(const Block& block, const QString& variable);
/// The cause to give if there is none.
[[nodiscard]] QString describeUnknownDefinition(const Block& block, const Subcircuits& definitions);

/// Gives each sub-circuit's block, also in the definitions, the type of its definition as that is now.
void linkSubcircuits(Diagram& diagram);
[[nodiscard]] bool isLinked(const Diagram& diagram);

/// Calls `visit` with the diagram's list of blocks, and with that of each definition.
template <typename AnyDiagram, typename Visit>
void forEachBlockList(AnyDiagram& diagram, Visit visit)
{
    visit(diagram.blocks);
    for (auto& [name, definition] : diagram.subcircuits)
        visit(definition.blocks);
}

} // namespace scatterflow
