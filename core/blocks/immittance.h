// What the blocks made of one impedance share: their parameters, and the S-matrix of each way to connect it.
#pragma once

#include "core/blocks/arguments.h"

namespace scatterflow {

/// Adds `z`, or `r`, `l`, `c`, `q_l`, `q_c` and `topology`, to a type.
[[nodiscard]] BlockType withImpedanceParameters(BlockType type, const QString& initialImpedance);
/// For a block of one pin: those, or `gamma`, and its S-matrix. `index` is that of its symbols, as in Z_L.
[[nodiscard]] BlockType withEndParameters(BlockType type, const QString& initialImpedance, const QString& index);
[[nodiscard]] Term impedanceOf(const Arguments& arguments);

// These hold for an impedance of 0 and of ∞ too.
[[nodiscard]] Scattering inSeries(Term impedance, Term reference);
[[nodiscard]] Scattering inShunt(Term impedance, Term reference);
[[nodiscard]] Scattering asLoad(Term impedance, Term reference);
/// A load or a generator, by its impedance or by its reflection.
[[nodiscard]] Scattering asEnd(const Arguments& arguments);

} // namespace scatterflow
