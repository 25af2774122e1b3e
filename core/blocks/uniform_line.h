// The S-matrix of a line whose own impedance is complex or changes with frequency, and so cannot be its reference.
#pragma once

#include "core/blocks/propagation.h"

namespace scatterflow {

/// The permeability and the wave impedance of free space.
constexpr Extended vacuumPermeability = 1.25663706212e-6L;
constexpr Extended vacuumImpedance = vacuumPermeability * speedOfLight;

/// From γL and an impedance that is finite and not 0.
[[nodiscard]] Scattering mismatchedLine(Term propagation, Term impedance, Term reference);
/// From Z′ = R′ + jωL′ and Y′ = G′ + jωC′, and a length. It holds at 0 Hz too.
[[nodiscard]] Scattering lineSection(Term series, Term shunt, Term length, Term reference);
/// That in the diagram's reference. Without a length, it has the block's `length`.
[[nodiscard]] Scattering distributedLine(const Arguments& arguments, Term series, Term shunt,
                                         std::optional<Term> length = {});
/// The same from γ and the impedance. With a fixed, real impedance it reflects nothing itself.
[[nodiscard]] Scattering lineOf(const Arguments& arguments, Term gamma, Term impedance,
                                std::optional<Term> length = {});

/// The entries of two coupled lines, from those of the line that each mode sees.
[[nodiscard]] std::vector<Term> fromEvenAndOdd(const std::vector<Term>& even, const std::vector<Term>& odd);

/// Warns if the sweep passes the frequency from which a line carries a second mode.
void warnOfSecondMode(const Arguments& arguments, double cutoff);

/// A fixed measure of a line's cross-section.
[[nodiscard]] Parameter sizeParameter(const QString& key, const QString& label, const QString& caption,
                                      const QString& initial, const QString& help);
/// Adds `eps_r`, `tan_delta` and `conductivity`.
[[nodiscard]] BlockType withMaterials(BlockType type, double permittivity);
/// The block's `eps_r`. Throws Misfit below 1.
[[nodiscard]] Term permittivityOf(const Arguments& arguments);

} // namespace scatterflow
