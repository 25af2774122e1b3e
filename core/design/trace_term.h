// Writes a network's elimination and a trace of its results to one tape, so that both are run and differentiated as
// one.
#pragma once

#include "core/analysis/trace.h"

namespace scatterflow {

/// `tape` is a copy of the network's. Nothing for a trace that is more than a formula at each frequency, or too large.
[[nodiscard]] std::optional<Term> traceAsTerm(const Trace& trace, const Network& network, Tape& tape);

} // namespace scatterflow
