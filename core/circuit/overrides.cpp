#include "core/circuit/overrides.h"

#include "core/blocks/registry.h"
#include "core/blocks/substrate.h"
#include "core/circuit/hierarchy.h"
#include "core/input_error.h"
#include "core/tr.h"
#include "core/values/format.h"

namespace scatterflow {
namespace {

struct MatrixEntry {
    Value* value = nullptr;
    Quantity quantity = Quantity::Ratio;
};

MatrixEntry findMatrixEntry(Block& block, const BlockType* type, const QString& field)
{
    for (auto& [key, argument] : block.params) {
        const Parameter* matrix = type && !type->parameter(field) ? type->parameter(key) : nullptr;
        auto* grid = matrix ? std::get_if<ValueGrid>(&argument) : nullptr;
        for (std::size_t row = 0; grid != nullptr && row < grid->size(); ++row) {
            for (std::size_t column = 0; column < (*grid)[row].size(); ++column) {
                if (matrix->entryName(row, column).compare(field, Qt::CaseInsensitive) == 0)
                    return {&(*grid)[row][column], matrix->quantityAt(row, column)};
            }
        }
    }
    return {};
}

std::optional<std::pair<Value, Quantity>> typedField(const Diagram& diagram, Block block, const BlockType* type,
                                                     const QString& field)
{
    const Parameter* parameter = type ? type->parameter(field) : nullptr;
    if (const MatrixEntry entry = findMatrixEntry(block, type, field); entry.value)
        return std::pair(*entry.value, entry.quantity);
    if (!parameter || parameter->kind != Parameter::Kind::Number || parameter->range == Range::Count)
        return std::nullopt;
    std::optional<Argument> argument;
    if (const auto given = block.params.find(field); given != block.params.end())
        argument = given->second;
    else if (parameter->absent == Parameter::Absent::DiagramReference)
        argument = diagram.settings.referenceImpedance;
    else if (parameter->absent == Parameter::Absent::Initial && type->applies(*parameter, block))
        argument = parameter->initial;
    const Value* value = argument ? std::get_if<Value>(&*argument) : nullptr;
    return value ? std::optional(std::pair(*value, parameter->quantity)) : std::nullopt;
}

} // namespace

void setField(Block& block, const QString& field, const Value& value)
{
    const BlockType* type = typeOf(block);
    const Parameter* parameter = type ? type->parameter(field) : nullptr;
    if (Value* entry = findMatrixEntry(block, type, field).value) {
        *entry = value;
        return;
    }
    if (!parameter)
        throw InputError(Tr::tr("%1 has no parameter %2").arg(block.id, inQuotes(field)));
    if (parameter->absent != Parameter::Absent::Error && typedText(value).trimmed().isEmpty()) {
        block.params.erase(field);
        return;
    }
    if (parameter->form && parameter->kind != Parameter::Kind::Choice) {
        for (const Parameter& other : type->parameters) {
            if (other.form && other.form != parameter->form)
                block.params.erase(other.key);
        }
    }
    for (const Parameter& other : type->parameters) {
        if (other.replacedBy == field)
            block.params.erase(other.key);
    }
    block.params[field] = value;
}

void setByName(Diagram& diagram, const QString& name, const Value& value)
{
    const qsizetype dot = name.lastIndexOf(u'.');
    if (const auto place = findSubstrateValue(diagram, name)) {
        const Parameter* parameter = substrateType().parameter(place->second);
        if (!parameter)
            throw InputError(Tr::tr("%1 has no parameter %2").arg(place->first, inQuotes(place->second)));
        Substrate& substrate = diagram.settings.substrates.at(place->first);
        if (parameter->absent != Parameter::Absent::Error && typedText(value).trimmed().isEmpty())
            substrate.erase(place->second);
        else
            substrate[place->second] = value;
    } else if (dot >= 0) {
        const std::vector<const Block*> along = blocksAlong(diagram, name.left(dot));
        if (along.empty())
            throw InputError(Tr::tr("there is no block %1").arg(inQuotes(name.left(dot))));
        std::vector<Block>& blocks = along.size() == 1
                                         ? diagram.blocks
                                         : diagram.subcircuits.at(definitionNameOf(*along[along.size() - 2])).blocks;
        setField(blocks[static_cast<std::size_t>(along.back() - blocks.data())], name.mid(dot + 1), value);
        linkSubcircuits(diagram);
    } else if (diagram.settings.variables.contains(name)) {
        diagram.settings.variables[name] = value;
    } else if (name == u"z0") {
        diagram.settings.referenceImpedance = value;
    } else if (name == u"temperature") {
        diagram.settings.temperature = value;
    } else if (name == u"pairs") {
        diagram.settings.pairs = parsePairs(typedText(value));
    } else {
        throw InputError(
            Tr::tr("there is no variable %1; a block's parameter is written like TL1.length").arg(inQuotes(name)));
    }
}

std::optional<NamedConstant> findConstant(const Diagram& diagram, const QString& name)
{
    Tape tape;
    Scope scope(diagram.settings.variables, tape);
    const qsizetype dot = name.lastIndexOf(u'.');
    std::optional<std::pair<Value, Quantity>> typed;
    const std::vector<const Block*> along =
        dot >= 0 ? blocksAlong(diagram, name.left(dot)) : std::vector<const Block*>();
    for (const Block* block : along) {
        if (const Subcircuit* definition = definitionOf(*block, diagram.subcircuits))
            scope = scopeInside(*block, *definition, scope, tape);
    }
    const QString own = along.empty() ? name : name.mid(dot + 1);
    if (const auto place = findSubstrateValue(diagram, name))
        typed = typedField(diagram, asBlock(place->first, diagram.settings.substrates.at(place->first)),
                           &substrateType(), place->second);
    else if (!along.empty() && !definitionOf(*along.back(), diagram.subcircuits))
        typed = typedField(diagram, *along.back(), typeOf(*along.back()), own);
    else if (const auto variable = scope.variables().find(own); variable != scope.variables().end())
        typed = {own, quantityOf(variable->second.dimension).value_or(Quantity::Any)};
    else if (name == u"z0")
        typed = {diagram.settings.referenceImpedance, Quantity::Impedance};
    if (!typed)
        return std::nullopt;
    try {
        const Term term = scope.read(typed->first, typed->second, Range::Any);
        return term.isConstant() ? std::optional(NamedConstant{Complex(term.value()), typed->second}) : std::nullopt;
    } catch (const InputError&) {
        return std::nullopt;
    }
}

} // namespace scatterflow
