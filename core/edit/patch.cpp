#include "core/edit/patch.h"

#include "core/blocks/registry.h"
#include "core/circuit/hierarchy.h"

namespace scatterflow {
namespace {

template <typename Item>
using Splices = std::vector<Patch::Splice<Item>>;

/// Lists of equal length differ item by item, and others in the one stretch between their common start and end.
template <typename Item>
Splices<Item> difference(const std::vector<Item>& before, const std::vector<Item>& after)
{
    Splices<Item> splices;
    if (before.size() == after.size()) {
        for (std::size_t i = 0; i < before.size(); ++i) {
            if (before[i] != after[i])
                splices.push_back({i, {before[i]}, {after[i]}});
        }
        return splices;
    }
    const auto [oldFirst, newFirst] = std::mismatch(before.begin(), before.end(), after.begin(), after.end());
    const auto [oldLast, newLast] = std::mismatch(before.rbegin(), std::make_reverse_iterator(oldFirst), after.rbegin(),
                                                  std::make_reverse_iterator(newFirst));
    splices.push_back(
        {static_cast<std::size_t>(oldFirst - before.begin()), {oldFirst, oldLast.base()}, {newFirst, newLast.base()}});
    return splices;
}

template <typename Item>
void splice(std::vector<Item>& items, const Splices<Item>& splices, bool forwards)
{
    for (const auto& [index, before, after] : splices) {
        const std::vector<Item>& going = forwards ? before : after;
        const std::vector<Item>& coming = forwards ? after : before;
        const auto first = items.begin() + static_cast<std::ptrdiff_t>(index);
        if (going.size() == coming.size())
            std::ranges::copy(coming, first);
        else
            items.insert(items.erase(first, first + std::ssize(going)), coming.begin(), coming.end());
    }
}

constexpr Changes everything = Change::Structure | Change::Values | Change::Geometry;

// The bindings below name every member, so that one which is added does not compile until it is dealt with here.

Changes classify(const Block& a, const Block& b)
{
    const auto& [id, type, params, at, rotation, mirrored, declaration] = a;
    if (id != b.id || type != b.type || pinCount(a) != pinCount(b))
        return everything;
    Changes changes;
    changes.setFlag(Change::Values, params != b.params || declaration != b.declaration);
    changes.setFlag(Change::Geometry,
                    at != b.at || rotation != b.rotation || mirrored != b.mirrored || declaration != b.declaration);
    return changes;
}

Changes classify(const Wire& a, const Wire& b)
{
    const auto& [from, to, bend] = a;
    return from == b.from && to == b.to && bend != b.bend ? Change::Geometry : everything;
}

Changes classify(const FreeNode& a, const FreeNode& b)
{
    const auto& [id, at] = a;
    return id == b.id && at != b.at ? Change::Geometry : everything;
}

Changes classify(const FreeBranch& a, const FreeBranch& b)
{
    const auto& [from, to, gain, bend, label] = a;
    if (from != b.from || to != b.to)
        return everything;
    Changes changes;
    changes.setFlag(Change::Values, gain != b.gain);
    changes.setFlag(Change::Geometry, bend != b.bend || label != b.label);
    return changes;
}

Changes classify(const Note& /*a*/, const Note& /*b*/)
{
    return Change::Geometry;
}

template <typename Item>
Changes classify(const Splices<Item>& splices)
{
    Changes changes;
    for (const auto& [index, before, after] : splices)
        changes |= before.size() == after.size() ? classify(before.front(), after.front()) : everything;
    return changes;
}

template <typename Whole>
std::optional<std::pair<Whole, Whole>> exchangeOf(const Whole& before, const Whole& after)
{
    return before == after ? std::nullopt : std::optional(std::pair(before, after));
}

template <typename Whole>
void replaceWhole(Whole& whole, const std::optional<std::pair<Whole, Whole>>& states, bool forwards)
{
    if (states)
        whole = forwards ? states->second : states->first;
}

} // namespace

Patch::Patch(const Diagram& before, const Diagram& after)
{
    // Moving the cursor is no edit.
    const auto& [settings, view, blocks, wires, notes, foreignKeys, cursor, nodes, branches, exercise, subcircuits] =
        before;
    m_settings = exchangeOf(settings, after.settings);
    m_view = exchangeOf(view, after.view);
    m_blocks = difference(blocks, after.blocks);
    m_wires = difference(wires, after.wires);
    m_notes = difference(notes, after.notes);
    m_nodes = difference(nodes, after.nodes);
    m_branches = difference(branches, after.branches);
    m_foreignKeys = exchangeOf(foreignKeys, after.foreignKeys);
    m_exercise = exchangeOf(exercise, after.exercise);
    m_changes = classify(m_blocks) | classify(m_wires) | classify(m_notes) | classify(m_nodes) | classify(m_branches);
    if (m_settings)
        m_changes |= Change::Values;
    if (m_view || m_foreignKeys || m_exercise)
        m_changes |= Change::View;

    for (const auto& [name, definition] : subcircuits) {
        if (const auto other = after.subcircuits.find(name);
            other == after.subcircuits.end() || other->second != definition)
            m_subcircuits[name].first = definition;
    }
    for (const auto& [name, definition] : after.subcircuits) {
        if (m_subcircuits.contains(name) || !subcircuits.contains(name))
            m_subcircuits[name].second = definition;
    }
    const std::set<QString> used =
        m_subcircuits.empty() ? std::set<QString>() : definitionsUsedBy(after.blocks, after.subcircuits);
    for (const auto& [name, states] : m_subcircuits)
        m_changes |= used.contains(name) ? Change::Values : Change::Geometry;
}

void Patch::set(Diagram& diagram, bool forwards) const
{
    auto& [settings, view, blocks, wires, notes, foreignKeys, cursor, nodes, branches, exercise, subcircuits] = diagram;
    replaceWhole(settings, m_settings, forwards);
    replaceWhole(view, m_view, forwards);
    splice(blocks, m_blocks, forwards);
    splice(wires, m_wires, forwards);
    splice(notes, m_notes, forwards);
    splice(nodes, m_nodes, forwards);
    splice(branches, m_branches, forwards);
    replaceWhole(exercise, m_exercise, forwards);
    replaceWhole(foreignKeys, m_foreignKeys, forwards);
    for (const auto& [name, states] : m_subcircuits) {
        if (const std::optional<Subcircuit>& definition = forwards ? states.second : states.first)
            subcircuits[name] = *definition;
        else
            subcircuits.erase(name);
    }
}

} // namespace scatterflow
