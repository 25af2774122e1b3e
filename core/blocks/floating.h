// Parts whose ports need not return to ground. A floating port has a second pin, and carries no common-mode current.
//
// Their ports are described by a matrix T between U + R·I and U − R·I, where R is the reference for a port that returns
// to ground, and twice that for one that floats.
#pragma once

#include "core/blocks/arguments.h"

namespace scatterflow {

inline const QString floatingKey = QStringLiteral("floating");

/// Adds `floating` to a two-port. Pin 3 is then the return of pin 1, and pin 4 that of pin 2.
[[nodiscard]] BlockType withFloatingSides(BlockType type);
/// How many of the block's sides float, from the first on.
[[nodiscard]] std::size_t floatingSidesOf(const Block& block);
/// R over the reference, which is 1 or 2. `side` counts from 0.
[[nodiscard]] Extended referenceFactorOf(const Arguments& arguments, std::size_t side);

/// The S-matrix in the diagram's reference. The returns of the first `floating` ports follow the ports' own pins.
[[nodiscard]] Scattering withReturnPins(const Arguments& arguments, const std::vector<Term>& t, std::size_t floating);

} // namespace scatterflow
