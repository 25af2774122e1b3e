// Turns formulas into GiNaC's rational functions. What is not rational, such as a root or a tangent, becomes an atom.
#pragma once

#include "core/algebra/bounded_algebra.h"

#include <QSet>

namespace scatterflow {

class GinacTranslator {
public:
    enum class Sums { MultipliedOut, Atoms };

    explicit GinacTranslator(Sums sums = Sums::MultipliedOut) : m_sums(sums) {}

    /// From now on, the definition's formula is translated in place of its name.
    void writeOut(const Definition& definition)
    {
        m_definitions.insert(definition.name.identifier, definition.formula);
    }
    /// From now on, the symbol is the square of its atom. So the roots of references in steps and junctions cancel.
    void takeAsSquare(const Name& name) { m_squares.insert(name.identifier); }

    /// Throws TooLong.
    Bounded translate(const Formula& formula);
    /// In the order in which they were met.
    [[nodiscard]] const std::vector<Atom>& atoms() const { return m_atoms; }
    [[nodiscard]] std::vector<Atom> atomsIn(const GiNaC::ex& value, const std::set<std::size_t>& among) const;

private:
    Bounded symbol(const Formula& formula);
    Bounded root(const Formula& radicand);
    Bounded exponential(const Formula& exponent);
    Bounded atom(Atom::Kind kind, const Formula& formula, bool isRoot = false);

    Sums m_sums;
    QHash<QString, Formula> m_definitions;
    QSet<QString> m_squares;
    std::vector<Atom> m_atoms;
    std::map<std::tuple<Atom::Kind, bool, QString>, std::size_t> m_indices;
};

} // namespace scatterflow
