#include "core/edit/patch.h"

#include "core/blocks/registry.h"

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

Changes classify(const Block& a, const Block& b)
{
    if (a.id != b.id || a.type != b.type || pinCount(a) != pinCount(b))
        return everything;
    const bool moved = a.at != b.at || a.rotation != b.rotation || a.mirrored != b.mirrored;
    return (a.params != b.params ? Change::Values : Changes()) | (moved ? Change::Geometry : Changes());
}

Changes classify(const Wire& a, const Wire& b)
{
    return a.from == b.from && a.to == b.to ? Change::Geometry : everything;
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

} // namespace

Patch::Patch(const Diagram& before, const Diagram& after)
    : m_blocks(difference(before.blocks, after.blocks)), m_wires(difference(before.wires, after.wires)),
      m_notes(difference(before.notes, after.notes))
{
    m_changes = classify(m_blocks) | classify(m_wires) | classify(m_notes);
    if (before.settings != after.settings) {
        m_settings.emplace(before.settings, after.settings);
        m_changes |= Change::Values;
    }
    if (before.view != after.view) {
        m_view.emplace(before.view, after.view);
        m_changes |= Change::View;
    }
}

void Patch::set(Diagram& diagram, bool forwards) const
{
    splice(diagram.blocks, m_blocks, forwards);
    splice(diagram.wires, m_wires, forwards);
    splice(diagram.notes, m_notes, forwards);
    if (m_settings)
        diagram.settings = forwards ? m_settings->second : m_settings->first;
    if (m_view)
        diagram.view = forwards ? m_view->second : m_view->first;
}

} // namespace scatterflow
