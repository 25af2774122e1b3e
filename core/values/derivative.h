// Records the derivative of a term on the term's own tape, so that whatever runs a tape works out derivatives too.
#pragma once

#include "core/values/term.h"

#include <functional>
#include <span>

namespace scatterflow {

/// The derivative of an input: of the frequency, or of a symbol that stands for a tuned value or a result. Without an
/// answer, the frequency counts as fixed, and a symbol has the derivative of what it stands for.
using Seed = std::function<std::optional<Term>(TermId input)>;

/// The derivatives of the terms by one real quantity. It must be real, since abs, arg and conj have no other.
[[nodiscard]] std::vector<TermId> differentiate(Tape& tape, std::span<const TermId> terms, const Seed& seed);

/// The derivatives of the real part of one term by each of the real `inputs`, which are symbols. They are the real
/// parts of the terms returned. One pass backwards finds them all, so they cost the same however many they are.
[[nodiscard]] std::vector<TermId> gradientOf(Term term, std::span<const TermId> inputs);

/// For each term up to the last of these, whether one of them is worked out from it.
[[nodiscard]] std::vector<bool> ingredientsOf(const Tape& tape, std::span<const TermId> terms);

} // namespace scatterflow
