#include "core/model/diagram.h"

#include <algorithm>

namespace scatterflow {

Diagram asDiagram(Subcircuit definition)
{
    auto [variables, blocks, wires, notes, view, foreignKeys] = std::move(definition);
    Diagram diagram{{}, std::move(view), std::move(blocks), std::move(wires), std::move(notes), std::move(foreignKeys)};
    diagram.settings.variables = std::move(variables);
    return diagram;
}

Subcircuit asSubcircuit(Diagram diagram)
{
    return {std::move(diagram.settings.variables),
            std::move(diagram.blocks),
            std::move(diagram.wires),
            std::move(diagram.notes),
            std::move(diagram.view),
            std::move(diagram.foreignKeys)};
}

const Value* findValue(const Block& block, const QString& key)
{
    const auto found = block.params.find(key);
    return found == block.params.end() ? nullptr : std::get_if<Value>(&found->second);
}

std::optional<std::size_t> findBlock(const Diagram& diagram, const QString& id)
{
    const auto found = std::ranges::find(diagram.blocks, id, &Block::id);
    if (found == diagram.blocks.end())
        return std::nullopt;
    return static_cast<std::size_t>(found - diagram.blocks.begin());
}

QHash<QString, std::size_t> indexBlocks(const Diagram& diagram)
{
    QHash<QString, std::size_t> index;
    index.reserve(static_cast<qsizetype>(diagram.blocks.size()));
    for (std::size_t i = 0; i < diagram.blocks.size(); ++i)
        index.insert(diagram.blocks[i].id, i);
    return index;
}

} // namespace scatterflow
