// The names that a book would give to the quantities of a diagram: Z_1, θ_2, Γ_L, or the variable that was typed.
#pragma once

#include "core/symbolic/derivation.h"
#include "core/symbolic/naming.h"

#include <QSet>

namespace scatterflow {

/// Every name is settled at once, so that none depends on which others are asked for.
class BookNames {
public:
    /// The graph must have been built with Quantities::Textbook, and outlive this.
    explicit BookNames(const FlowGraph& graph);

    /// For a symbol on the tape.
    [[nodiscard]] const DerivationSymbol& of(TermId symbol) const { return m_symbols.at(symbol); }
    /// Γ_L for the reflection of a load, and t for a coupler's through entry. Null for any other entry.
    [[nodiscard]] const Name* bookNameOf(TermId entry) const;
    [[nodiscard]] DerivationSymbol entry(std::size_t element, std::size_t row, std::size_t column, TermId term) const;
    [[nodiscard]] TermId referenceOf(double ohms) const { return m_references.at(ohms); }
    [[nodiscard]] const Naming& naming() const { return m_naming; }

    /// Whether a block's entry is short enough to stand on its branch as it is.
    [[nodiscard]] bool isShort(TermId entry) const;
    /// Whether a term is a matrix entry that is no variable.
    [[nodiscard]] bool isEntrySymbol(TermId term) const;
    /// The name, with primes added if a variable or a node is called the same.
    [[nodiscard]] Name apartFromTyped(Name name) const;

private:
    struct Member {
        std::size_t block = 0;
        std::vector<TermId> terms;
        SymbolRole role = SymbolRole::Other;
    };

    void reserveTypedNames();
    void markBlocksWithEntries();
    void gatherSymbols();
    void nameShared(TermId term);
    void nameGroup(const QString& base, std::vector<Member> members);

    const FlowGraph& m_graph;
    const Tape& m_tape;
    Naming m_naming;
    QSet<QString> m_typed; ///< The typed names: each as people read it, and its identifier
    std::vector<BlockMark> m_marks;
    std::map<double, TermId> m_references;
    std::map<TermId, DerivationSymbol> m_symbols;
};

} // namespace scatterflow
