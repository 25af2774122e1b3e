// The reference impedances of parts that have none of their own, in a diagram with local references.
#pragma once

#include "core/flow/netlist.h"

namespace scatterflow {

[[nodiscard]] bool takesLocalReference(const Block& block);

/// By block, for those that `take` one; the netlist must have the models of all the others. Such parts that are wired
/// to each other share one reference: that of the line beside them which is nearest to the source, or else that of the
/// nearest other block.
[[nodiscard]] std::vector<std::optional<TermId>> localReferencesOf(const Netlist& netlist,
                                                                   const std::vector<bool>& take);

} // namespace scatterflow
