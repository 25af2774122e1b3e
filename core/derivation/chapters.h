// Makes a reduction fit to follow: an order that a person would choose, and its steps gathered into a dozen.
#pragma once

#include "core/symbolic/derivation.h"

namespace scatterflow {

/// The waves on matched parts go first. Then comes whichever node adds the fewest branches, from the far end on, with
/// the two waves of a link together.
[[nodiscard]] std::vector<NodeId> readableOrder(const FlowGraph& graph, const std::vector<Branch>& live,
                                                const PortNodes& ends, std::vector<NodeId> nodes);

[[nodiscard]] std::vector<Chapter> gatherSteps(const Derivation& derivation, const std::vector<Branch>& gains);

/// What is said about a run of steps.
struct Narration {
    QString title;
    QString text;
    std::vector<Equation> equations;
};

[[nodiscard]] Narration narrate(const Derivation& derivation, const Chapter& steps);
/// The abbreviations on the branches that are left after a step, apart from those that `narration` has.
[[nodiscard]] std::vector<Equation> otherLabels(const Derivation& derivation, std::size_t step,
                                                const Narration& narration);

} // namespace scatterflow
