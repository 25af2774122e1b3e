// Matching networks that have no closed form: those over a band, and those of lossy parts or standard values.
#pragma once

#include "core/design/matching.h"

namespace scatterflow {

/// The best ladder of two, three and four inductors and capacitors, as far as each further part gains something.
[[nodiscard]] std::vector<Match> matchesOverBand(const Diagram& diagram, std::size_t port, const MatchOptions& options);
/// Gives the parts their Q and their standard values, and tunes the match anew from `options.from` to `options.to`.
[[nodiscard]] Match withRealParts(const Diagram& diagram, std::size_t port, Match match, const MatchOptions& options);
/// The largest |Γ| of the port from one frequency to the other.
[[nodiscard]] double worstReflection(Diagram matched, std::size_t port, double from, double to);

} // namespace scatterflow
