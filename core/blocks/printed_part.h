// What the printed parts share: their substrate, widths, gaps and lengths, and the warnings outside a model's range.
#pragma once

#include "core/blocks/copper.h"
#include "core/blocks/strip_model.h"

namespace scatterflow {

/// Adds `substrate` in front of the parameters.
[[nodiscard]] BlockType onSubstrate(BlockType type);
/// A width that may be left to the neighbours at these pins. `number` is 0 for `width`, 1 for `width1` and so on.
[[nodiscard]] Parameter widthParameter(int number, std::vector<std::size_t> pins);
[[nodiscard]] Parameter gapParameter(const QString& help);
/// To which side of the way from pin 1 the part lies on the board.
[[nodiscard]] Parameter sideParameter(const QString& help);
/// Adds `length`, or `angle` at `f0`.
[[nodiscard]] BlockType withPrintedLength(BlockType type);
/// Adds that, and `width` or `z0`.
[[nodiscard]] BlockType withPrintedLine(BlockType type);

/// A line's impedance at low frequencies, from its width and its gap. It falls as the strip widens.
using ImpedanceLaw = Term (*)(const SubstrateModel&, Term u, Term g);

/// The width u for an impedance, with `g` handed on to the law. Nothing if there is none from 10⁻⁴ to 10⁴ heights.
[[nodiscard]] std::optional<double> solvedWidth(const SubstrateModel& substrate, ImpedanceLaw law, double impedance,
                                                double g);
/// The law of a microstrip.
[[nodiscard]] Term microstripImpedance(const SubstrateModel& substrate, Term u, Term g);

/// Reads a printed block's values, and gathers its copper. It throws Misfit where they do not fit together.
class PrintedPart {
public:
    explicit PrintedPart(const Arguments& arguments);

    /// A width or a gap.
    struct Size {
        Term u;       ///< As it is etched, in heights
        double drawn; ///< In m
    };

    [[nodiscard]] const SubstrateModel& substrate() const { return m_substrate; }
    [[nodiscard]] Term jOmega() const { return imaginaryUnit * m_arguments.angularFrequency(); }
    [[nodiscard]] StripWave stripOf(const Size& width) const;

    /// As it is typed, or else the neighbour's, or else that of a line with the reference impedance.
    [[nodiscard]] Size width(const QString& key);
    /// `width`, or the one that gives `z0`. Either way, the other is a finding.
    [[nodiscard]] Size widthOfLine(ImpedanceLaw law, std::optional<Size> gap = {});
    [[nodiscard]] Size gap() const;
    /// `length`, or the one that gives `angle`. `index` is √ε_eff at an angular frequency.
    [[nodiscard]] Term length(const std::function<Term(Term)>& index);

    /// `what` is a symbol such as "w/h".
    void warnOutside(const QString& field, const QString& what, Term value, double least, double most) const;
    void warnAbove(double frequency) const;
    /// The same for a frequency times the height, in GHz·mm.
    void warnAboveScaled(double limit) const { warnAbove(limit * 1e6 / fixedValue(m_substrate.height)); }

    /// Adds the findings and the copper.
    [[nodiscard]] Scattering finished(Scattering scattering);
    /// The same for the entries of a reciprocal part, in the diagram's reference. Formulas show them by name.
    [[nodiscard]] Scattering withEntries(std::vector<Term> s);

    Copper copper{{}};
    std::vector<Finding> findings;

private:
    [[nodiscard]] Size etched(const QString& key, Term drawn, bool isGap) const;
    [[nodiscard]] Term widthFor(const QString& key, ImpedanceLaw law, Term impedance, Term g) const;
    void warnBelowMinimum(const QString& key, double drawn, bool isGap) const;

    const Arguments& m_arguments;
    SubstrateModel m_substrate;
    TermId m_widthTerm = Tape::zero;
};

/// A strip from pin 1 to pin 2.
[[nodiscard]] Copper straightCopper(double width, double length);

} // namespace scatterflow
