// The level of component values: each entry as a formula in Z, L, γ and so on, simplified with GiNaC.
#pragma once

#include "core/symbolic/derivation.h"
#include "core/symbolic/naming.h"

namespace scatterflow {

class ComponentAlgebra {
public:
    /// The graph must have been built with Quantities::Symbols. Symbols are added to `symbols` as they are met.
    ComponentAlgebra(const FlowGraph& graph, const Naming& naming, std::vector<DerivationSymbol>& symbols);
    ~ComponentAlgebra();
    Q_DISABLE_COPY_MOVE(ComponentAlgebra)

    [[nodiscard]] Formula gainOf(const Branch& branch);
    /// The parameter as one reduced fraction, or nothing if that would be too long to read or to work out.
    /// `branches` are those of the derivation's first step.
    [[nodiscard]] std::optional<Formula> closedForm(const Derivation& derivation, const std::vector<Branch>& branches);

private:
    class Translator;
    std::unique_ptr<Translator> m_translator;
};

} // namespace scatterflow
