// Compares formulas with the solver, at the diagram's own values and at others.
#pragma once

#include "core/symbolic/derivation.h"

namespace scatterflow {

class SpotCheck {
public:
    /// `graph` is the derivation's, with the gains on the derivation's tape. Its symbols must be listed already.
    SpotCheck(const Derivation& derivation, const FlowGraph& graph);
    /// Compares with a formula that is known to be right, in place of the solver.
    SpotCheck(const Derivation& derivation, const Formula& right);

    /// `more` are definitions beyond the derivation's. Nothing if the formula has no value at any test point.
    [[nodiscard]] std::optional<bool> confirms(const Formula& formula, const std::vector<Definition>& more = {}) const;

private:
    struct Spot {
        Valuation valuation;
        Complex wanted;
    };

    std::vector<Spot> m_spots;
};

} // namespace scatterflow
