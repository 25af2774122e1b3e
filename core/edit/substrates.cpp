#include "core/edit/substrates.h"

#include "core/blocks/registry.h"
#include "core/blocks/subcircuit.h"
#include "core/blocks/substrate.h"
#include "core/circuit/overrides.h"
#include "core/edit/blocks.h"
#include "core/edit/free_graph.h"
#include "core/edit/tuning.h"
#include "core/flow/netlist.h"
#include "core/tr.h"
#include "core/values/format.h"

namespace scatterflow {
namespace {

/// With an empty `newName`, they go.
void retargetSubstrate(Diagram& diagram, const QString& name, const QString& newName)
{
    retarget(diagram.view, [&](const QString& target) {
        if (blockIn(target) != name || !findSubstrateValue(diagram, nameIn(target)))
            return target;
        return newName.isEmpty() ? newName : newName + target.mid(name.size());
    });
}

/// The sliders and tolerances of values that the block no longer has.
void dropStaleTuning(Diagram& diagram, const QString& id)
{
    retarget(diagram.view, [&](const QString& target) {
        return blockIn(target) == id && !tunedValue(diagram, target) ? QString() : target;
    });
}

/// Empty if no other block lies on one.
QString substrateNear(const Diagram& diagram, std::size_t index)
{
    const Nets nets = findNets(diagram);
    const Block& block = diagram.blocks[index];
    const bool isWired = nets.isWired({index, 0}) || nets.isWired({index, nets.pinCount(index) - 1});
    const std::vector<std::size_t> ranks = rankAlongWires(nets, {index});
    std::optional<std::pair<std::size_t, QString>> nearest;
    for (std::size_t other = 0; other < diagram.blocks.size(); ++other) {
        const QString name = substrateNameOf(diagram.blocks[other]);
        const QPoint offset = diagram.blocks[other].at.value_or(QPoint()) - block.at.value_or(QPoint());
        const std::pair offer(isWired ? ranks[other] : static_cast<std::size_t>(offset.manhattanLength()), name);
        if (other != index && diagram.settings.substrates.contains(name))
            nearest = std::min(offer, nearest.value_or(offer));
    }
    return nearest ? nearest->second : QString();
}

} // namespace

QString addSubstrate(Diagram& diagram, const Substrate& values)
{
    QString name = substrateType().idPrefix;
    for (int number = 2; diagram.settings.substrates.contains(name) || findBlock(diagram, name); ++number)
        name = substrateType().idPrefix + QString::number(number);
    diagram.settings.substrates[name] = values;
    return name;
}

void renameSubstrate(Diagram& diagram, const QString& name, const QString& newName)
{
    if (newName.trimmed().isEmpty())
        throw InputError(Tr::tr("a substrate's name must not be empty"));
    if (newName != name && (diagram.settings.substrates.contains(newName) || findBlock(diagram, newName)))
        throw InputError(Tr::tr("a block or another substrate is called %1").arg(inQuotes(newName)));
    retargetSubstrate(diagram, name, newName);
    renameKey(diagram.settings.substrates, name, newName);
    forEachBlockList(diagram, [&](std::vector<Block>& blocks) {
        for (Block& block : blocks) {
            if (substrateNameOf(block) == name)
                block.params[substrateKey] = Value(newName);
        }
    });
}

void removeSubstrate(Diagram& diagram, const QString& name)
{
    forEachBlockList(diagram, [&](const std::vector<Block>& blocks) {
        if (const auto user = std::ranges::find(blocks, name, substrateNameOf); user != blocks.end())
            throw InputError(Tr::tr("%1 still lies on the substrate %2").arg(user->id, inQuotes(name)));
    });
    retargetSubstrate(diagram, name, {});
    diagram.settings.substrates.erase(name);
}

void putOnSubstrate(Diagram& diagram, const QString& id, const QString& name)
{
    Block& block = blockById(diagram, id);
    const BlockType& type = *typeOf(block);
    const auto old = diagram.settings.substrates.find(substrateNameOf(block));
    setField(block, substrateKey, name);
    if (name.isEmpty() && old != diagram.settings.substrates.end()) {
        for (const auto& [key, value] : old->second) {
            if (type.parameter(key))
                block.params[key] = value;
        }
    }
    if (name.isEmpty())
        block = type.inForm(block, type.formOf(block));
    dropStaleTuning(diagram, id);
}

void adoptSubstrate(Diagram& diagram, const QString& id)
{
    Block& block = blockById(diagram, id);
    if (!canBePrinted(block))
        return;
    const Substrates& all = diagram.settings.substrates;
    QString name = substrateNear(diagram, static_cast<std::size_t>(&block - diagram.blocks.data()));
    if (name.isEmpty())
        name = all.empty() ? addSubstrate(diagram, laminates().front().values) : all.begin()->first;
    setField(block, substrateKey, name);
    if (typeOf(block)->parameter("z0"))
        setField(block, "z0", editableText(diagram.settings.referenceImpedance, Quantity::Impedance));
}

void changeLengthTo(Diagram& diagram, const QString& id, const QString& key)
{
    Block& block = blockById(diagram, id);
    if (!block.params.contains("f0")) {
        const double cursor = compileNetlist(diagram).sweep.orMiddle(diagram.cursor);
        block.params["f0"] = Value(typeable(cursor > 0 ? cursor : 1e9, Quantity::Frequency));
    }
    const Parameter& wanted = *typeOf(block)->parameter(key);
    Value value = std::get<Value>(wanted.initial.value_or(0.0));
    const Netlist netlist = compileNetlist(diagram);
    if (const BlockModel* model = netlist.modelAt(static_cast<std::size_t>(&block - diagram.blocks.data()))) {
        if (const auto same = std::ranges::find(model->findings, key, &Finding::key); same != model->findings.end())
            value = typeable(same->value, wanted.quantity);
    }
    setField(block, key, value);
    dropStaleTuning(diagram, id);
}

} // namespace scatterflow
