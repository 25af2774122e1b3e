// How sub-circuits nest: their limits, the paths such as U1/U2/R1 that lead into them, and their variables.
#pragma once

#include "core/blocks/subcircuit.h"

#include <set>

namespace scatterflow {

/// Why the definitions cannot be unfolded: they use each other in a circle, or pass a limit. It unfolds nothing.
[[nodiscard]] std::optional<QString> objectionToNesting(const Diagram& diagram);
/// The names of the definitions that these blocks use, also through others.
[[nodiscard]] std::set<QString> definitionsUsedBy(const std::vector<Block>& blocks, const Subcircuits& definitions);
/// Their names, each after those that it uses, unless they form a circle.
[[nodiscard]] QStringList innermostFirst(const Subcircuits& definitions);
/// The diagram's blocks, and those of each definition that it uses, once.
[[nodiscard]] std::vector<const Block*> blocksInUse(const Diagram& diagram);

/// The blocks that a path leads through, with the one that it names last. Empty if there is none.
[[nodiscard]] std::vector<const Block*> blocksAlong(const Diagram& diagram, const QString& path);
/// Whether the path names this block, or one inside it.
[[nodiscard]] bool leadsInto(const QString& path, const Block& block);

/// A value inside a definition has a name for each path to it, and this one for all of them.
[[nodiscard]] QString sharedName(const QString& definition, const QString& nameWithin);
/// That for a name that setByName() takes. Outside of definitions it is the name itself.
[[nodiscard]] QString sharedName(const Diagram& diagram, const QString& name);

/// The variables of a definition, as one block sets them. `fail` is told each parameter that has no value, and why.
[[nodiscard]] Scope scopeInside(const Block& block, const Subcircuit& definition, const Scope& outside, Tape& tape,
                                const Adjustment& adjust = {},
                                const std::function<void(const QString&, const QString&)>& fail = {});

} // namespace scatterflow
