// What each term of a tape means in time: whether it delays, and whether anything real could have it.
#pragma once

#include "core/flow/flow_graph.h"

namespace scatterflow {

struct TermTrait {
    bool varies = false;    ///< With the frequency
    bool isSampled = false; ///< From data
    bool isAnalytic = true; ///< It has a value at complex frequencies
    bool isCausal = true;   ///< Its value at −f is the conjugate, and no exponential in it looks ahead
    double delay = 0;       ///< The longest of those that it is made of
};

/// By term. Delays are those at this frequency.
[[nodiscard]] std::vector<TermTrait> traitsOf(const Tape& tape, double frequency);
/// Those of all a block's entries together.
[[nodiscard]] TermTrait traitOf(const BlockModel& model, const std::vector<TermTrait>& traits);

/// Takes out each delay beyond `latest`, at this frequency. In a causal graph, that changes nothing before then.
void dropLateDelays(FlowGraph& graph, double latest, double frequency);

/// A warning for each block, port and branch that is not causal. Data and de-embedded blocks are not judged.
[[nodiscard]] Problems acausalParts(const Netlist& netlist, const std::vector<TermTrait>& traits);

} // namespace scatterflow
