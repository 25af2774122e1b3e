// The determinant of a flow graph, 1 − (its loops) + …, as a number at any complex frequency.
#pragma once

#include "core/flow/plan.h"
#include "core/values/excerpt.h"

namespace scatterflow {

class Determinant {
public:
    /// The tape must outlive it.
    Determinant(const Tape& tape, std::vector<Branch> branches);

    /// Of one value, in operations of the tape and updates of the graph.
    [[nodiscard]] std::size_t cost() const { return m_plan.updates + m_gains.terms().size() + 1; }
    [[nodiscard]] std::vector<Precise> gainsAt(const Precise& frequency) const { return m_gains.at(frequency); }
    /// Each gain is scaled by slightly less than `scale`, which moves a lossless resonance off the imaginary axis.
    [[nodiscard]] Precise of(const std::vector<Precise>& gains, Extended scale = 1) const;

private:
    std::vector<Branch> m_branches;
    Excerpt m_gains;
    NodeId m_nodes = 0;
    Plan m_plan;
};

} // namespace scatterflow
