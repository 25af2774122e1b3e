#include "core/model/overrides.h"

#include "core/blocks/registry.h"
#include "core/input_error.h"
#include "core/tr.h"

namespace scatterflow {
namespace {

Value* findMatrixEntry(Block& block, const QString& field)
{
    for (auto& [key, argument] : block.params) {
        auto* grid = std::get_if<ValueGrid>(&argument);
        for (std::size_t row = 0; grid != nullptr && row < grid->size(); ++row) {
            for (std::size_t column = 0; column < (*grid)[row].size(); ++column) {
                if (entryName(row, column).compare(field, Qt::CaseInsensitive) == 0)
                    return &(*grid)[row][column];
            }
        }
    }
    return nullptr;
}

} // namespace

void setField(Block& block, const QString& field, const Value& value)
{
    const BlockType* type = findBlockType(block.type);
    const Parameter* parameter = type ? type->parameter(field) : nullptr;
    if (Value* entry = parameter ? nullptr : findMatrixEntry(block, field)) {
        *entry = value;
        return;
    }
    if (!parameter)
        throw InputError(Tr::tr("%1 has no parameter %2").arg(block.id, inQuotes(field)));
    if (parameter->form && parameter->kind != Parameter::Kind::Choice) {
        for (const Parameter& other : type->parameters) {
            if (other.form && other.form != parameter->form)
                block.params.erase(other.key);
        }
    }
    block.params[field] = value;
}

void setByName(Diagram& diagram, const QString& name, const Value& value)
{
    const qsizetype dot = name.lastIndexOf(u'.');
    if (dot >= 0) {
        const auto block = findBlock(diagram, name.left(dot));
        if (!block)
            throw InputError(Tr::tr("there is no block %1").arg(inQuotes(name.left(dot))));
        setField(diagram.blocks[*block], name.mid(dot + 1), value);
    } else if (diagram.settings.variables.contains(name)) {
        diagram.settings.variables[name] = value;
    } else if (name == u"z0") {
        diagram.settings.referenceImpedance = value;
    } else {
        throw InputError(
            Tr::tr("there is no variable %1; a block's parameter is written like TL1.length").arg(inQuotes(name)));
    }
}

} // namespace scatterflow
