// The words that go with a derivation, the same in the window and on the command line.
#pragma once

#include "core/symbolic/derivation.h"

namespace scatterflow {

/// The first few, for a sentence.
[[nodiscard]] QString namesOf(const Derivation& derivation, const std::vector<NodeId>& nodes);
/// "series", for programs.
[[nodiscard]] QString keyOf(Rule rule);
/// "Series rule"
[[nodiscard]] QString titleOf(Rule rule);
/// A sentence or two on what the step does, and why it may.
[[nodiscard]] QString explain(const Derivation& derivation, const Step& step);
/// Why the formula has no value at a frequency at which the network has one; else the derivation's note, if any.
[[nodiscard]] QString explainIndeterminate(const Derivation& derivation, const Valuation& valuation, double frequency);
/// The result's value: by magnitude and angle for a ratio of waves, and in its unit for a trace.
[[nodiscard]] QString valueText(const Derivation& derivation, const Complex& value);
/// "10 nH"
[[nodiscard]] QString valueText(const DerivationSymbol& symbol, const Valuation& valuation);
/// How far the loops could move the result if their phases were unknown; empty if that cannot be told.
[[nodiscard]] QString explainMismatch(const MasonsRule& mason, const Valuation& valuation);
/// What leads from the last step to the formula; empty if they are the same.
[[nodiscard]] QString explainFormula(const Derivation& derivation);
/// "[A B; C D] = …", for a formula that is written in ABCD matrices, unless those are too many for a line.
[[nodiscard]] std::optional<Equation> productOfCascade(const std::vector<Formula>& cascade);
/// Which of the lists of Mason's rule are cut off; empty if none is.
[[nodiscard]] QString explainCaps(const MasonsRule& mason);

} // namespace scatterflow
