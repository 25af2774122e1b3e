// Counts what a derivation writes down, so that one which would take long to make and to print is refused early.
#pragma once

#include "core/symbolic/derivation.h"

namespace scatterflow {

/// Each of these throws InputError once the length passes its limit.
class DerivationLength {
public:
    /// Starts with what naming the graph's nodes and writing its gains comes to.
    DerivationLength(const FlowGraph& graph, Level level);

    /// Adds the branches and steps that are new since the last call.
    void catchUp(const Derivation& derivation);

private:
    void add(std::size_t symbols);

    std::size_t m_symbols = 0;
    std::size_t m_branches = 0;
    std::size_t m_steps = 0;
};

/// Throws InputError if the plan has more than `most` branch updates.
void requireWritable(const Plan& plan, std::size_t most);

} // namespace scatterflow
