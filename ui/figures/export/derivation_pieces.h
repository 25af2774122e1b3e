// A derivation as part of a document.
#pragma once

#include "core/symbolic/derivation_lines.h"
#include "ui/figures/export/pieces.h"
#include "ui/figures/paint/colours.h"

namespace scatterflow {

/// These throw InputError where the network has no solution at the frequency.
class DerivationPieces {
public:
    DerivationPieces(const Diagram& diagram, const Derivation& derivation, double frequency, const Theme& colours)
        : m_diagram(diagram), m_derivation(derivation), m_frequency(frequency), m_colours(colours)
    {
    }

    /// "S₂₁" or "y/u"
    [[nodiscard]] QString subject() const;
    [[nodiscard]] Piece figure(const Chapter& steps) const;
    /// The formula with its abbreviations, and nothing else.
    void addFormula(Pieces& pieces) const;
    /// Unless the graph is large, each chapter ends with its figure. LaTeX gets none, so that it needs only amsmath.
    void addSection(Pieces& pieces, Detail detail) const;

private:
    [[nodiscard]] std::vector<DerivationLine> lines(Detail detail) const;

    const Diagram& m_diagram;
    const Derivation& m_derivation;
    double m_frequency;
    const Theme& m_colours;
};

} // namespace scatterflow
