// Reads a formula that a person has typed in a derivation's symbols, and works it out at random values of those.
#pragma once

#include "core/symbolic/derivation.h"

namespace scatterflow {

/// Sets of random values for the symbols. Two formulas that agree for each set are equivalent.
class RandomSpots {
public:
    /// `mirrored` takes the conjugate of each value.
    explicit RandomSpots(const Derivation& derivation, bool mirrored = false);

    [[nodiscard]] const std::vector<Valuation>& valuations() const { return m_valuations; }
    [[nodiscard]] std::vector<Complex> of(const Formula& formula) const;
    /// The text may use these names, as they are shown or as programs have them. Throws InputError.
    [[nodiscard]] std::vector<Complex> of(const QString& text, const std::vector<Name>& names) const;

private:
    std::vector<Valuation> m_valuations;
};

/// At one set of values. Throws InputError.
[[nodiscard]] Complex valueOfTyped(const QString& text, const std::vector<Name>& names, const Valuation& valuation);
/// As it is shown, but in characters that can be typed: Z0, Γ_L, S'21.
[[nodiscard]] QString typeableName(const Name& name);

} // namespace scatterflow
