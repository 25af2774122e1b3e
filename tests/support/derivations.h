// Short ways to derive in tests, and to check a step.
#pragma once

#include "core/symbolic/derivation.h"
#include "core/symbolic/formula_text.h"

namespace scatterflow::test {

Derivation derived(const Diagram& diagram, const DerivationRequest& request = {});
[[nodiscard]] QString formulaOf(const Diagram& diagram, const DerivationRequest& request = {},
                                Dialect dialect = Dialect::Reading);
/// Solves the graph that is drawn after a step, as it stands.
[[nodiscard]] Complex valueAfter(const Derivation& derivation, const Valuation& valuation, std::size_t step);
/// NaN, and a failed test, if the trace cannot be read.
[[nodiscard]] Complex traceAt(const Diagram& diagram, const QString& text, double frequency);

} // namespace scatterflow::test
