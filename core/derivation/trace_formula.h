// The closed formula of a trace, from those of the results that it is made of.
#pragma once

#include "core/analysis/trace.h"
#include "core/derivation/trace_parts.h"

namespace scatterflow {

/// Throws InputError, which names the trace.
[[nodiscard]] Trace traceAskedFor(const QString& text, const Variables& variables, const Netlist& netlist);
/// The request for the entry or the ratio whose steps go with the trace. Throws InputError if it has no closed form.
[[nodiscard]] DerivationRequest leadingPartOf(const Trace& trace, const Netlist& netlist, DerivationRequest request);
/// Makes the derivation of that part one of the trace. `network` is the diagram's own. Throws InputError.
void deriveTrace(Derivation& derivation, const Trace& trace, const std::shared_ptr<const Network>& network,
                 TraceParts& parts, double frequency);

} // namespace scatterflow
