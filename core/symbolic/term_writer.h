// Writes the terms of a tape as formulas.
#pragma once

#include "core/symbolic/fractions.h"

namespace scatterflow {

class TermWriter {
public:
    /// Gives a formula for each symbol and for the frequency, and may give one for any other term.
    using Leaves = std::function<std::optional<Formula>(TermId, Numerals)>;

    /// The tape must outlive this.
    TermWriter(const Tape& tape, Leaves leaves, std::size_t longest)
        : m_tape(&tape), m_leaves(std::move(leaves)), m_longest(longest)
    {
    }

    /// Nothing for a term that has no readable form, or a longer one.
    [[nodiscard]] std::optional<Formula> formulaOf(TermId term, Numerals numerals = Numerals::Fractions);

private:
    [[nodiscard]] std::optional<Formula> translate(TermId term, Numerals numerals);
    [[nodiscard]] std::optional<Formula> called(const Operation& operation, const Formula& argument) const;
    /// The x of a term that is |x|².
    [[nodiscard]] std::optional<TermId> squaredIn(const Operation& operation) const;

    const Tape* m_tape;
    Leaves m_leaves;
    std::size_t m_longest;
    std::map<std::pair<TermId, Numerals>, std::optional<Formula>> m_formulas;
    int m_depth = 0;
};

} // namespace scatterflow
