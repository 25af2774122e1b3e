// The names by which formulas and drawings call a flow graph's elements, entries and nodes.
#pragma once

#include "core/flow/flow_graph.h"
#include "core/symbolic/formula.h"

namespace scatterflow {

/// What tells one block's entries from another's: primes for up to three blocks, and beyond that their ids.
struct BlockMark {
    int primes = 0;
    QString superscript;
};

/// By block. Primes and numbers count along the wires from port 1, in whatever order the blocks were placed.
[[nodiscard]] std::vector<BlockMark> markBlocks(const Netlist& netlist);
/// By net: "J1" for a junction, "X1" for an impedance step, and nothing for any other.
[[nodiscard]] std::vector<QString> nameNets(const Netlist& netlist);

class Naming {
public:
    explicit Naming(const FlowGraph& graph);

    /// The block's id, or the name of the junction or step.
    [[nodiscard]] const QString& titleOf(std::size_t element) const { return m_titles[element]; }
    [[nodiscard]] Name entry(std::size_t element, std::size_t row, std::size_t column) const;
    /// "S21 of TL1"
    [[nodiscard]] QString describeEntry(std::size_t element, std::size_t row, std::size_t column) const;
    /// An identifier for a block's quantity: "gamma_TL1".
    [[nodiscard]] QString identifier(const QString& base, std::size_t element) const;

private:
    std::vector<QString> m_titles;
    std::vector<QString> m_suffixes;
    std::vector<BlockMark> m_marks;
    std::set<std::size_t> m_deembedded;
};

/// A letter with a number: G_3.
[[nodiscard]] Name numberedName(const QString& letter, std::size_t number, const QString& identifier = {});
/// A variable or a node as it is typeset: Gamma_L as Γ_L, e00 as e₀₀, and S_21^A with both its indices.
[[nodiscard]] Name nameAsTyped(const QString& text);
/// What a letter means, where books do not agree on that; else the letter.
[[nodiscard]] QString describeQuantity(const Name& name);
/// The meaning of a variable, or of another symbol that no block owns.
[[nodiscard]] QString describeShared(const Symbol& symbol);
/// With every character that an identifier cannot hold replaced.
[[nodiscard]] QString asAscii(QString text);

} // namespace scatterflow
