// The textbook level: tries the equivalent forms of a result, and keeps the shortest that the solver confirms.
#pragma once

#include "core/textbook/glossary.h"

namespace scatterflow {

/// For a derivation that has been reduced in the glossary's gains, and has Mason's rule.
void chooseTextbookForm(Derivation& derivation, const FlowGraph& graph, Glossary& glossary,
                        const std::stop_token& stop);

/// What the drawing of a diagram writes on its branches.
struct BranchLabels {
    struct Entry {
        std::size_t row = 0;
        std::size_t column = 0;
        Formula gain;
    };

    std::map<std::size_t, std::vector<Entry>> blocks;
    std::map<std::size_t, std::vector<Entry>> nets; ///< For a step, side 1 faces port 1
    std::map<std::size_t, Formula> free;

    /// Null if it has none.
    [[nodiscard]] static const Formula* find(const std::map<std::size_t, std::vector<Entry>>& among, std::size_t owner,
                                             std::size_t row, std::size_t column);
};

/// As the textbook level has them. Empty while a block has an error, and for a large diagram.
[[nodiscard]] BranchLabels labelBranches(const Diagram& diagram);

} // namespace scatterflow
