#include "core/blocks/registry.h"

#include "core/input_error.h"
#include "core/limits.h"
#include "core/tr.h"

#include <algorithm>

// Each entry names the function, in a file of its own, that declares a type.
#define SCATTERFLOW_BLOCK_TYPES(X)                                                                                     \
    X(portType)                                                                                                        \
    X(lineType)                                                                                                        \
    X(seriesType)                                                                                                      \
    X(shuntType)                                                                                                       \
    X(smatrixType)                                                                                                     \
    X(loadType)                                                                                                        \
    X(stubType)                                                                                                        \
    X(attenuatorType)

namespace scatterflow {

#define SCATTERFLOW_DECLARE(function) BlockType function();
#define SCATTERFLOW_CALL(function) function(),
SCATTERFLOW_BLOCK_TYPES(SCATTERFLOW_DECLARE)

const std::vector<BlockType>& blockTypes()
{
    static const std::vector<BlockType> types{SCATTERFLOW_BLOCK_TYPES(SCATTERFLOW_CALL)};
    return types;
}

const BlockType* findBlockType(const QString& name)
{
    const auto found = std::ranges::find(blockTypes(), name, &BlockType::name);
    return found == blockTypes().end() ? nullptr : &*found;
}

QString describeUnknownType(const QString& name)
{
    QStringList names;
    for (const BlockType& type : blockTypes())
        names << type.name;
    return Tr::tr("unknown block type %1; the types are %2").arg(inQuotes(name), names.join(", "));
}

std::size_t pinCount(const Block& block)
{
    const BlockType* type = findBlockType(block.type);
    if (!type)
        return 0;
    for (const Parameter& parameter : type->parameters) {
        const auto found =
            parameter.kind == Parameter::Kind::Matrix ? block.params.find(parameter.key) : block.params.end();
        const auto* grid = found == block.params.end() ? nullptr : std::get_if<ValueGrid>(&found->second);
        if (grid && !grid->empty())
            return std::min(grid->size(), limits::ports + 1);
    }
    return type->pins;
}

bool isPort(const Block& block)
{
    const BlockType* type = findBlockType(block.type);
    return type != nullptr && type->isPort;
}

} // namespace scatterflow
