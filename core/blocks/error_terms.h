// Solves a network analyser's error terms from its readings of the standards, and corrects a reading with them.
//
// All methods end in the twelve-term model, of which a one-port has three terms. Everything is written in terms, so the
// standards' values reach the result as any block's do.
#pragma once

#include "core/blocks/arguments.h"

namespace scatterflow {

/// Each takes a calibration whose files have been checked, and gives the corrected device with its terms. They throw
/// Misfit for a standard's model that does not fit.
[[nodiscard]] Scattering correctedBySol(const Arguments& arguments);
[[nodiscard]] Scattering correctedBySolt(const Arguments& arguments);
[[nodiscard]] Scattering correctedByTrl(const Arguments& arguments);

/// Whether a SOLT calibration has readings in the forward direction alone.
[[nodiscard]] bool hasOnePath(const Block& block);
/// The reflection of a standard at a port, by the block that the parameter names or else `ideal`.
[[nodiscard]] Term reflectionOfStandard(const Arguments& arguments, const QString& key, std::size_t port,
                                        Extended ideal);

} // namespace scatterflow
