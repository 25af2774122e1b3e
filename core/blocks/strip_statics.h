// A microstrip's impedance and effective permittivity at low frequencies, after Hammerstad and Jensen (1980).
#pragma once

#include "core/values/term.h"

namespace scatterflow {

/// Widths and thicknesses are in substrate heights. `Number` is double, or Term for measures that are tuned.
template <typename Number>
struct StripSection {
    Number thickness;
    Number permittivity;

    struct Statics {
        Number impedance;
        Number effectivePermittivity;
    };

    [[nodiscard]] Statics at(Number width) const;
};

[[nodiscard]] std::optional<double> stripWidthFor(const StripSection<double>& section, double impedance);
/// The same width as it follows tuned values. `present` is the one for their present values.
[[nodiscard]] Term stripWidthFor(const StripSection<Term>& section, Term impedance, double present);

} // namespace scatterflow
