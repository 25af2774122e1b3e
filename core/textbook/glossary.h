// The gain of each branch as a book would write it. Cards, steps and formulas all take it from here.
#pragma once

#include "core/symbolic/term_writer.h"
#include "core/textbook/book_names.h"

#include <set>

namespace scatterflow {

class Glossary {
public:
    /// The graph must have been built with Quantities::Textbook, and outlive this.
    explicit Glossary(const FlowGraph& graph);
    ~Glossary() = default;
    Q_DISABLE_COPY_MOVE(Glossary)

    /// A formula that is short enough to stand on the branch, or else a name that is defined by it.
    [[nodiscard]] Formula gainOf(const Branch& branch);
    /// Nothing for a term that has no readable form.
    [[nodiscard]] std::optional<Formula> formulaOf(TermId term, Numerals numerals = Numerals::Fractions)
    {
        return m_writer.formulaOf(term, numerals);
    }
    /// Nothing unless the block is one impedance, and that has a readable form.
    [[nodiscard]] std::optional<Formula> impedanceOf(std::size_t block);
    [[nodiscard]] Formula referenceOf(double ohms);

    /// How a block has worked out a symbol of the role Solved, with the abbreviations on the way added to
    /// `definitions`. Nothing for any other term, or if it has no readable form.
    [[nodiscard]] std::optional<Formula> solutionOf(TermId term, std::vector<Definition>& definitions);

    /// Adds a symbol to the list, unless it is there.
    Formula use(const DerivationSymbol& symbol);

    [[nodiscard]] const BookNames& names() const { return m_names; }
    /// What the formulas given out so far use.
    [[nodiscard]] const std::vector<DerivationSymbol>& symbols() const { return m_symbols; }
    [[nodiscard]] const std::vector<Definition>& definitions() const { return m_definitions; }

private:
    Formula define(Name name, const Formula& formula, bool customary);
    [[nodiscard]] std::optional<Formula> leafOf(TermId term, Numerals numerals);
    [[nodiscard]] Formula entryOfBlock(const Branch& branch);
    [[nodiscard]] std::optional<Formula> entryOfImpedance(const Branch& branch);
    [[nodiscard]] Formula entryOfStep(const Branch& branch);
    /// Nothing unless it is a step between one complex port and an ordinary pin.
    [[nodiscard]] std::optional<Formula> entryAtComplexPort(const Branch& branch);
    [[nodiscard]] Formula entryOfJunction(const Branch& branch);
    [[nodiscard]] Formula freeGain(TermId gain);

    const FlowGraph& m_graph;
    const Tape& m_tape;
    BookNames m_names;
    std::vector<DerivationSymbol> m_symbols;
    std::vector<Definition> m_definitions;
    QSet<QString> m_listed;
    TermWriter m_writer;
    /// Steps or junctions of the same impedances have the names of the first of them.
    std::map<std::multiset<double>, std::size_t> m_firstAlike;
};

} // namespace scatterflow
