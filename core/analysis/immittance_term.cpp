#include "core/analysis/immittance_term.h"

#include "core/values/term_matrix.h"

namespace scatterflow {

ImmittanceTerms::ImmittanceTerms(bool isImpedance, const std::vector<Term>& s, const std::vector<Term>& resistances,
                                 const std::vector<Term>& reactances)
    : m_formula{isImpedance, resistances}
{
    const std::size_t ports = resistances.size();
    for (std::size_t port = 0; port < ports; ++port)
        m_formula.z.push_back(1.0L + reactances[port] * imaginaryUnit / resistances[port]);
    for (std::size_t entry = 0; entry < s.size(); ++entry)
        m_inverse.push_back(m_formula.toInvert(s[entry], entry / ports, entry % ports));
    m_inverse = inverted(m_inverse, ports);
}

Term ImmittanceTerms::entry(std::size_t row, std::size_t column) const
{
    return m_formula.normalised(m_inverse[row * m_formula.z.size() + column], row, column) *
           m_formula.scale(row, column);
}

} // namespace scatterflow
