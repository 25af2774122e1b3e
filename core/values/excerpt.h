// Some terms of a tape with all that they are made of, to be worked out at many frequencies, complex ones too.
#pragma once

#include "core/values/tape.h"

namespace scatterflow {

class Excerpt {
public:
    /// The tape must outlive it.
    Excerpt(const Tape& tape, const std::vector<TermId>& wanted);

    /// The wanted terms and their ingredients, in the tape's order.
    [[nodiscard]] const std::vector<TermId>& terms() const { return m_terms; }
    /// The values of the wanted terms. Data are read at the real part.
    [[nodiscard]] std::vector<Precise> at(const Precise& hertz) const;

private:
    const Tape* m_tape;
    std::vector<TermId> m_terms;
    std::vector<std::pair<std::size_t, std::size_t>> m_operands; ///< By term, as places among the terms
    std::vector<std::size_t> m_wanted;
};

} // namespace scatterflow
