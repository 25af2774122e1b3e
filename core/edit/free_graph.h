// Edits of free nodes and branches, and of the symbols that their gains name.
#pragma once

#include "core/edit/selection.h"

#include <functional>

namespace scatterflow {

/// Moves an entry, if there is one, to another key. So a part's unknown keys follow it when it is renamed.
template <typename Item>
void renameKey(std::map<QString, Item>& map, const QString& from, const QString& to)
{
    if (auto entry = map.extract(from))
        map[to] = std::move(entry.mapped());
}

[[nodiscard]] bool hasNode(const Diagram& diagram, const QString& id);
/// With a fresh id, which it returns. Throws InputError at the limit.
QString addNode(Diagram& diagram, QPoint at, const QString& wantedId = {});
/// A place that is nearly in line with a node is put in line. The node of index `moving` does not count.
[[nodiscard]] QPoint inLineWithNodes(const Diagram& diagram, QPoint at, std::optional<std::size_t> moving = {});
/// Throws InputError for a name that a node cannot have.
void renameNode(Diagram& diagram, const QString& id, const QString& newId);
/// Throws InputError at the limit.
void requireRoomForBranches(const Diagram& diagram, std::size_t more);
/// Between two waves, by name. Returns its index. Throws InputError for a branch into a port's or a generator's source.
std::size_t addBranch(Diagram& diagram, const QString& from, const QString& to, const Value& gain = 1.0);
/// Throws InputError as addBranch() does.
void reverseBranches(Diagram& diagram, const Selection& selection);

/// Gives waves new names, all at once, in branches and in traces.
void renameWaves(Diagram& diagram, const std::map<QString, QString>& names);
/// Takes away the branches at waves that are gone.
void dropLooseBranches(Diagram& diagram);

/// Where a text is typed. In a wave ratio a lone e or f is a symbol, and a branch knows the symbols on the cards.
enum class SymbolPlace { Ratio, Branch, Quantity };

/// The names in the text that mean nothing yet.
[[nodiscard]] QStringList newSymbolsIn(const Diagram& diagram, const QString& typed, SymbolPlace place);
/// Has formulas call a wave or a result by this name, or with an empty one by their own again. Throws InputError.
void nameInFormulas(Diagram& diagram, const QString& what, const QString& name);
/// Has `write` store a value that was typed. Names that mean nothing yet become pure symbols, and "G = 0.5"
/// makes G a variable of that value. Pure symbols that thereby lose their last use go. Throws InputError.
void storeWithSymbols(Diagram& diagram, QString typed, const std::function<void(const QString&)>& write,
                      SymbolPlace place = SymbolPlace::Ratio);
/// The name and the value of a text such as "G = 0.5".
[[nodiscard]] std::optional<std::pair<QString, QString>> asDefinition(const QString& typed);

} // namespace scatterflow
