#include "core/edit/blocks.h"

#include "core/blocks/registry.h"
#include "core/blocks/substrate.h"
#include "core/circuit/hierarchy.h"
#include "core/circuit/pure_symbols.h"
#include "core/circuit/substitution.h"
#include "core/circuit/wave_names.h"
#include "core/edit/definitions.h"
#include "core/edit/free_graph.h"
#include "core/edit/placement.h"
#include "core/edit/substrates.h"
#include "core/edit/tuning.h"
#include "core/edit/wiring.h"
#include "core/input_error.h"
#include "core/limits.h"
#include "core/tr.h"
#include "core/values/format.h"

#include <QSet>
#include <span>

namespace scatterflow {
namespace {

/// A copy of C1 is C2. One of a block with a name of its own is named after its type.
QString prefixOf(const Block& block)
{
    for (const BlockType& entry : paletteEntries()) {
        if (entry.name == block.type && block.id.startsWith(entry.idPrefix) &&
            block.id.mid(entry.idPrefix.size()).toInt() > 0)
            return entry.idPrefix;
    }
    return findBlockType(block.type)->idPrefix;
}

/// Hands out the ids and port numbers that a diagram does not use yet.
class FreshNames {
public:
    FreshNames(const Diagram& diagram, std::size_t wanted)
    {
        if (diagram.blocks.size() + wanted > limits::blocks)
            throw InputError(Tr::tr("the diagram would pass the limit of %1 blocks").arg(limits::blocks));
        for (const Block& block : diagram.blocks) {
            m_ids.insert(block.id);
            m_numbers.insert(portNumberOf(block));
        }
    }

    void assign(Block& block, const QString& prefix)
    {
        int& last = m_last[prefix];
        if (isPort(block)) {
            last = 1;
            while (m_numbers.contains(last))
                ++last;
            m_numbers.insert(last);
            block.params["number"] = static_cast<double>(last--);
        }
        do
            block.id = prefix + QString::number(++last);
        while (m_ids.contains(block.id));
        m_ids.insert(block.id);
    }

private:
    QSet<QString> m_ids;
    QSet<int> m_numbers;
    std::map<QString, int> m_last;
};

/// Has a calibration follow its standards to their new ids.
void renameNamedBlocks(Block& block, const std::map<QString, QString>& renamed)
{
    if (!isCalibration(block))
        return;
    for (const Parameter& parameter : typeOf(block)->parameters) {
        const Value* named = parameter.namesBlock ? findValue(block, parameter.key) : nullptr;
        if (const auto found = named ? renamed.find(typedText(*named)) : renamed.end(); found != renamed.end())
            block.params[parameter.key] = Value(found->second);
    }
}

void adoptVariables(Variables& variables, const Variables& offered, const Value& first)
{
    for (const QString& name : variablesIn(first, offered))
        variables.emplace(name, offered.at(name));
}

/// A substrate whose name stands for another one here gets a new name. Sub-circuits take the diagram's.
void pasteSubstrates(Diagram& diagram, const Diagram& clip, std::span<Block> pasted)
{
    Substrates& own = diagram.settings.substrates;
    const std::vector<const Block*> used = blocksInUse(clip);
    for (const auto& offered : clip.settings.substrates) {
        if (std::ranges::none_of(used, [&](const Block* block) { return substrateNameOf(*block) == offered.first; }))
            continue;
        for (const auto& [key, value] : offered.second)
            adoptVariables(diagram.settings.variables, clip.settings.variables, value);
        if (own.insert(offered).first->second == offered.second)
            continue;
        const auto twin = std::ranges::find(own, offered.second, &Substrates::value_type::second);
        const QString name = twin == own.end() ? addSubstrate(diagram, offered.second) : twin->first;
        for (Block& block : pasted) {
            if (substrateNameOf(block) == offered.first)
                block.params[substrateKey] = Value(name);
        }
    }
}

/// `renamed` has the new id of each of the clip's blocks.
void pasteFreeGraph(Diagram& diagram, const Diagram& clip, const std::map<QString, QString>& renamed, Selection& added)
{
    for (const FreeBranch& branch : clip.branches)
        adoptVariables(diagram.settings.variables, clip.settings.variables, branch.gain);
    const std::size_t firstNode = diagram.nodes.size();
    for (const FreeNode& node : clip.nodes)
        added.nodes.insert(addNode(diagram, node.at.value_or(QPoint()), node.id));
    requireRoomForBranches(diagram, clip.branches.size());
    const WaveNames before(clip);
    const WaveNames after(diagram);
    const QHash<QString, std::size_t> blocks = indexBlocks(diagram);
    for (FreeBranch branch : clip.branches) {
        for (QString* end : {&branch.from, &branch.to}) {
            Wave wave = before.find(*end).value_or(Wave());
            wave.owner =
                wave.kind == Wave::Kind::Free ? firstNode + wave.owner : blocks[renamed.at(clip.blocks[wave.owner].id)];
            *end = after.nameOf(wave);
        }
        diagram.branches.push_back(std::move(branch));
    }
}

} // namespace

Block& blockById(Diagram& diagram, const QString& id)
{
    const auto index = findBlock(diagram, id);
    if (!index)
        throw InputError(Tr::tr("there is no block %1").arg(inQuotes(id)));
    return diagram.blocks[*index];
}

QString addBlock(Diagram& diagram, const BlockType& type, QPoint at)
{
    Block block = type.newBlock();
    block.at = at;
    block.rotation = 0;
    FreshNames(diagram, 1).assign(block, type.idPrefix);
    const auto liesLeft = [&](const Block& other) { return other.at && other.at->x() < at.x(); };
    if (type.isPort && 2 * std::ranges::count_if(diagram.blocks, liesLeft) > std::ssize(diagram.blocks))
        face(block, 0, {-1, 0});
    diagram.blocks.push_back(block);
    if (const Parameter* substrate = type.parameter(substrateKey);
        canBePrinted(block) && substrate->absent == Parameter::Absent::Error)
        adoptSubstrate(diagram, block.id);
    return block.id;
}

void renameBlock(Diagram& diagram, const QString& id, const QString& newId)
{
    if (newId.trimmed().isEmpty())
        throw InputError(Tr::tr("a block's id must not be empty"));
    if (newId != id && findBlock(diagram, newId))
        throw InputError(Tr::tr("another block is called %1").arg(inQuotes(newId)));
    for (Wire& wire : diagram.wires) {
        const QString place = placeOf(wire);
        for (Pin* end : {&wire.from, &wire.to})
            end->block = end->block == id ? newId : end->block;
        renameKey(diagram.foreignKeys, place, placeOf(wire));
    }
    if (diagram.view.amplifier.block == id)
        diagram.view.amplifier.block = newId;
    for (Block& other : diagram.blocks)
        renameNamedBlocks(other, {{id, newId}});
    Block& block = blockById(diagram, id);
    retarget(diagram.view, [&](const QString& target) {
        return leadsInto(blockIn(target), block) ? newId + target.mid(id.size()) : target;
    });
    const QString place = placeOf(block);
    std::map<QString, QString> waves;
    for (const char* whole : {".bs", ".p", ".pav"})
        waves.emplace(id + whole, newId + whole);
    for (std::size_t pin = 1; pin <= pinCount(block); ++pin) {
        for (const char* letter : {".a", ".b", ".u", ".v", ".i"})
            waves.emplace(id + letter + QString::number(pin), newId + letter + QString::number(pin));
    }
    for (const BlockTerm& term : termsOf(block))
        waves.emplace(id + u'.' + term.name, newId + u'.' + term.name);
    renameWaves(diagram, waves);
    block.id = newId;
    renameKey(diagram.foreignKeys, place, placeOf(block));
}

void replaceBlock(Diagram& diagram, const Block& block)
{
    Block& old = blockById(diagram, block.id);
    for (std::size_t pin = pinCount(block); pin < pinCount(old); ++pin)
        detach(diagram, {block.id, static_cast<int>(pin) + 1});
    // A multiport is wider than a two-port, and its wires need room to bend.
    if (block.at && pinCount(old) <= 2 && pinCount(block) > 2 && hasWires(diagram, block.id)) {
        for (const int side : {-1, 1})
            pushAlong(diagram, *block.at, oriented(block, {side, 0}), 6);
    }
    old = block;
    dropLooseBranches(diagram);
}

void defineVariable(Diagram& diagram, const QString& definition)
{
    const QString name = definition.section(u'=', 0, 0).trimmed();
    const QString value = definition.section(u'=', 1).trimmed();
    if (!isVariableName(name) || isReservedName(name))
        throw InputError(Tr::tr("write a name other than f, j and pi, then = and a value, such as len = 30 mm"));
    if (hasNode(diagram, name))
        throw InputError(Tr::tr("a node is called %1; give the variable another name").arg(inQuotes(name)));
    if (!definition.contains(u'=') && diagram.settings.variables.contains(name))
        return;
    diagram.settings.variables[name] = value;
}

Diagram copyOf(const Diagram& diagram, const Selection& selection)
{
    Selection others;
    for (const Block& block : diagram.blocks) {
        if (!selection.blocks.contains(block.id))
            others.blocks.insert(block.id);
    }
    for (const FreeNode& node : diagram.nodes) {
        if (!selection.nodes.contains(node.id))
            others.nodes.insert(node.id);
    }
    Diagram clip = diagram;
    removeSelected(clip, others);
    const std::set<QString> used = definitionsUsedBy(clip.blocks, clip.subcircuits);
    std::erase_if(clip.subcircuits, [&](const auto& definition) { return !used.contains(definition.first); });
    clip.notes.clear();
    for (const std::size_t note : selection.notes)
        clip.notes.push_back(diagram.notes[note]);
    return clip;
}

QStringList variablesThatDiffer(Diagram clip, const Variables& variables)
{
    const Variables& own = clip.settings.variables;
    QStringList names;
    for (Block& block : clip.blocks)
        forEachTypedValue(block, [&](const Value& value) { names << variablesIn(value, own); });
    names.removeDuplicates();
    names.removeIf(
        [&](const QString& name) { return !variables.contains(name) || variables.at(name) == own.at(name); });
    return names;
}

Selection paste(Diagram& diagram, const Diagram& clip, QPoint offset)
{
    Selection added;
    FreshNames names(diagram, clip.blocks.size());
    std::map<QString, QString> renamed;
    // The new port numbers keep the order of the old ones.
    std::vector<Block> originals = clip.blocks;
    std::ranges::stable_sort(originals, {}, portNumberOf);
    adoptDefinitions(diagram, originals, clip.subcircuits);
    for (const Block& original : originals) {
        Block& block = diagram.blocks.emplace_back(original);
        names.assign(block, prefixOf(block));
        added.blocks.insert(renamed[original.id] = block.id);
        forEachTypedValue(block, [&](const Value& value) {
            adoptVariables(diagram.settings.variables, clip.settings.variables, value);
        });
    }
    for (Block& block : std::span(diagram.blocks).last(originals.size()))
        renameNamedBlocks(block, renamed);
    linkSubcircuits(diagram);
    pasteSubstrates(diagram, clip, std::span(diagram.blocks).last(originals.size()));
    for (const Wire& wire : clip.wires)
        diagram.wires.push_back(
            {{renamed[wire.from.block], wire.from.number}, {renamed[wire.to.block], wire.to.number}, wire.bend});
    pasteFreeGraph(diagram, clip, renamed, added);
    for (const Note& note : clip.notes) {
        added.notes.insert(diagram.notes.size());
        diagram.notes.push_back(note);
    }
    moveBy(diagram, added, offset);
    return added;
}

} // namespace scatterflow
