// The level of component values: each entry as a formula in Z, L, γ and so on, simplified with GiNaC.
#pragma once

#include "core/symbolic/derivation.h"
#include "core/symbolic/naming.h"

namespace scatterflow {

/// While one exists, other threads that need GiNaC wait.
class ComponentAlgebra {
public:
    /// The graph must have been built with Quantities::Symbols. Symbols are added to `symbols` as they are met.
    /// A stop ends the wait for GiNaC with an exception.
    ComponentAlgebra(const FlowGraph& graph, const Naming& naming, std::vector<DerivationSymbol>& symbols,
                     const std::stop_token& stop = {});
    ~ComponentAlgebra();
    Q_DISABLE_COPY_MOVE(ComponentAlgebra)

    [[nodiscard]] Formula gainOf(const Branch& branch);
    /// The parameter as one reduced fraction, or nothing if that would be too long to read or to work out.
    /// `branches` are those of the derivation's first step.
    [[nodiscard]] std::optional<Formula> closedForm(const Derivation& derivation, const std::vector<Branch>& branches);

private:
    class Gains;
    std::unique_ptr<Gains> m_gains;
};

} // namespace scatterflow
