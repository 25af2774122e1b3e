#include "core/edit/definitions.h"

#include "core/circuit/hierarchy.h"
#include "core/edit/blocks.h"
#include "core/edit/free_graph.h"
#include "core/input_error.h"
#include "core/tr.h"

#include <QRegularExpression>

namespace scatterflow {
namespace {

void pointAt(std::vector<Block>& blocks, const std::map<QString, QString>& names)
{
    for (Block& block : blocks) {
        if (const auto found = names.find(definitionNameOf(block)); isSubcircuit(block) && found != names.end())
            block.params[definitionKey] = Value(found->second);
    }
}

/// Places, notes and plot settings do not count.
bool areSameCircuit(const Subcircuit& a, const Subcircuit& b)
{
    const auto sameBlock = [](const Block& x, const Block& y) {
        return x.id == y.id && x.type == y.type && x.params == y.params;
    };
    const auto sameWire = [](const Wire& x, const Wire& y) { return x.from == y.from && x.to == y.to; };
    return a.variables == b.variables && std::ranges::equal(a.blocks, b.blocks, sameBlock) &&
           std::ranges::equal(a.wires, b.wires, sameWire);
}

QString stemOf(const QString& name)
{
    static const QRegularExpression number(R"( \d+$)");
    return QString(name).remove(number);
}

} // namespace

QString freshDefinitionName(const Subcircuits& definitions, const QString& wanted)
{
    QString name = wanted;
    for (int number = 2; definitions.contains(name); ++number)
        name = stemOf(wanted) + u' ' + QString::number(number);
    return name;
}

void renameDefinition(Diagram& diagram, const QString& name, const QString& newName)
{
    if (newName.trimmed().isEmpty())
        throw InputError(Tr::tr("a definition's name must not be empty"));
    if (newName != name && diagram.subcircuits.contains(newName))
        throw InputError(Tr::tr("another definition is called %1").arg(inQuotes(newName)));
    renameKey(diagram.subcircuits, name, newName);
    forEachBlockList(diagram, [&](std::vector<Block>& blocks) { pointAt(blocks, {{name, newName}}); });
    linkSubcircuits(diagram);
}

bool isDefinitionUsed(const Diagram& diagram, const QString& name)
{
    bool used = false;
    forEachBlockList(diagram, [&](const std::vector<Block>& blocks) {
        used = used || std::ranges::count(blocks, name, definitionNameOf) > 0;
    });
    return used;
}

void removeDefinition(Diagram& diagram, const QString& name)
{
    if (isDefinitionUsed(diagram, name))
        throw InputError(Tr::tr("a block still uses the definition %1").arg(inQuotes(name)));
    diagram.subcircuits.erase(name);
}

void separateDefinition(Diagram& diagram, const QString& id)
{
    Block& block = blockById(diagram, id);
    const Subcircuit* shared = definitionOf(block, diagram.subcircuits);
    if (!shared)
        throw InputError(Tr::tr("%1 is not a sub-circuit").arg(id));
    const QString name = freshDefinitionName(diagram.subcircuits, definitionNameOf(block));
    diagram.subcircuits[name] = *shared;
    block.params[definitionKey] = Value(name);
    linkSubcircuits(diagram);
}

void adoptDefinitions(Diagram& diagram, std::vector<Block>& blocks, const Subcircuits& offered)
{
    const std::set<QString> used = definitionsUsedBy(blocks, offered);
    std::map<QString, QString> names;
    for (const QString& name : innermostFirst(offered)) {
        if (!used.contains(name))
            continue;
        Subcircuit definition = offered.at(name);
        pointAt(definition.blocks, names);
        const auto twin = std::ranges::find_if(diagram.subcircuits, [&](const auto& own) {
            return stemOf(own.first) == stemOf(name) && areSameCircuit(own.second, definition);
        });
        if (twin == diagram.subcircuits.end()) {
            names[name] = freshDefinitionName(diagram.subcircuits, name);
            diagram.subcircuits[names[name]] = std::move(definition);
        } else if (diagram.subcircuits.contains(name) && areSameCircuit(diagram.subcircuits.at(name), definition)) {
            names[name] = name;
        } else {
            names[name] = twin->first;
        }
    }
    pointAt(blocks, names);
}

} // namespace scatterflow
