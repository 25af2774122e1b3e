// The textbook level: tries the equivalent forms of a result, and keeps the shortest that the solver confirms.
#pragma once

#include "core/textbook/far_end.h"

namespace scatterflow {

/// For a derivation that has been reduced in the glossary's gains, and has Mason's rule. Throws Stopped.
void chooseTextbookForm(Derivation& derivation, const FlowGraph& graph, Glossary& glossary,
                        const DerivationRequest& request);
/// How much there is to read. A reader knows Γ_L without looking it up, and a long line is worse than two short ones.
[[nodiscard]] double readingEffortOf(const WrittenForm& form, const Derivation& derivation);

/// What the drawing of a diagram writes on its branches.
struct BranchLabels {
    /// By the index of the block or the net, the row and the column.
    using Entries = std::map<std::array<std::size_t, 3>, Formula>;

    Entries blocks;
    Entries nets; ///< For a step, side 1 faces port 1
    std::map<std::size_t, Formula> free;
};

/// As the textbook level has them. Empty while a block has an error, and for a large diagram.
[[nodiscard]] BranchLabels labelBranches(const Diagram& diagram);

} // namespace scatterflow
