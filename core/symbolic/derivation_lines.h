// A whole derivation as a list of lines, from which text, LaTeX and printed pages are made.
#pragma once

#include "core/symbolic/derivation.h"

namespace scatterflow {

struct DerivationLine {
    /// A legend says in `text` what the equation's left side means.
    enum class Kind { Heading, Sentence, Legend, Equation };

    Kind kind = Kind::Sentence;
    QString text{};
    Equation equation{};
    std::optional<std::size_t> endsStep{}; ///< On the last line of a step of the reduction
};

enum class Detail {
    Formula, ///< The closed formula, with its abbreviations
    Result,  ///< Also its value and its symbols
    Whole,   ///< Also the node equations, each step and Mason's rule
    Outline, ///< The result, and then the steps by chapters
};

/// `value` is the solver's, at `frequency`.
[[nodiscard]] std::vector<DerivationLine> linesOf(const Derivation& derivation, double frequency, const Complex& value,
                                                  Detail detail);

} // namespace scatterflow
