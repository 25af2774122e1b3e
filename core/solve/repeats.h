// Finds the terms of a tape that repeat an earlier one, so that equal parts of a network are worked out once.
#pragma once

#include "core/values/tape.h"

namespace scatterflow {

/// How many of a and b are terms.
[[nodiscard]] int operandCount(Op op);

/// Constants count as equal if they are as doubles, so the tape is then only good for the lanes.
class Repeats {
public:
    explicit Repeats(Tape& tape) : m_tape(tape) {}

    /// In what was recorded since the last call, every operand becomes the first of its kind, and every repeat an
    /// operation that does nothing. Returns the share of repeats among the terms that are not constant.
    double merge();
    /// The earliest term that is known to equal this one.
    [[nodiscard]] TermId firstOf(TermId term) const { return term < m_firstOf.size() ? m_firstOf[term] : term; }

private:
    [[nodiscard]] std::pair<std::uint64_t, std::uint64_t> keyOf(TermId term) const;
    TermId findOrList(TermId term);

    Tape& m_tape;
    std::vector<TermId> m_firstOf;
    std::vector<TermId> m_table; ///< A hash table with open addressing
};

} // namespace scatterflow
