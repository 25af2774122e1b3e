// What a derivation is asked for, as nodes of the flow graph.
#pragma once

#include "core/symbolic/derivation.h"

namespace scatterflow {

/// The ratio of two waves.
struct Question {
    Wave to;
    Wave from;
    Wave drive;
    /// Every way from the drive to `to` leads through `from`, which can so be taken as the source. Otherwise both are
    /// worked out from the drive, and divided.
    bool startsAtDivisor = true;

    /// Throws InputError for a name that is no wave, or a divisor that is always 0.
    [[nodiscard]] static Question of(const FlowGraph& graph, const DerivationRequest& request);
    /// The graph that is to be reduced.
    [[nodiscard]] FlowGraph posedOn(FlowGraph graph) const;
};

} // namespace scatterflow
