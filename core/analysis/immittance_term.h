// An entry of the Z or the Y matrix as a term, from the terms of the S-matrix.
#pragma once

#include "core/analysis/immittance_formula.h"
#include "core/values/term.h"

namespace scatterflow {

class ImmittanceTerms {
public:
    /// `s` is row by row, with at most mostInvertedRows of them. The other two are by port.
    ImmittanceTerms(bool isImpedance, const std::vector<Term>& s, const std::vector<Term>& resistances,
                    const std::vector<Term>& reactances);

    [[nodiscard]] Term entry(std::size_t row, std::size_t column) const;

private:
    ImmittanceFormula<Term> m_formula;
    std::vector<Term> m_inverse;
};

} // namespace scatterflow
