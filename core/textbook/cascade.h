// Chains of lines and impedances in their ABCD matrices, and the entries of S, Z and Y in those.
#pragma once

#include "core/textbook/far_end.h"

namespace scatterflow {

class Cascade {
public:
    /// Nothing unless lines and impedances lead from the one port to the other, and their product is short enough to
    /// read. Ports count from 0.
    [[nodiscard]] static std::optional<Cascade> between(const FlowGraph& graph, std::size_t from, std::size_t to,
                                                        Glossary& glossary);

    [[nodiscard]] std::size_t parts() const { return m_matrices.size() - 1; }
    /// The reflection at the first port, or the transmission from it.
    [[nodiscard]] WrittenForm scattering(bool reflects) const;
    /// The entry of Z or Y in the first port's column. Nothing where that matrix does not exist.
    [[nodiscard]] std::optional<WrittenForm> immittance(bool isImpedance, bool isDiagonal) const;

private:
    [[nodiscard]] WrittenForm written(const Formula& formula) const;

    ChainMatrix m_entries; ///< A name for each that is long
    std::vector<Definition> m_definitions;
    std::vector<Formula> m_matrices;
    Formula m_firstReference;
    Formula m_secondReference;
};

/// An entry of S, for a two-port whose ports are joined by several chains side by side, as in a ring: their Y matrices
/// add. Ports count from 0.
[[nodiscard]] std::optional<WrittenForm> scatteringOfWays(const FlowGraph& graph, std::size_t row, std::size_t column,
                                                          Glossary& glossary);
/// Whether the formula is one of scatteringOfWays().
[[nodiscard]] bool addsWays(const Formula& formula);

} // namespace scatterflow
