// Networks that match a port at one frequency or over a band, whatever lies behind it.
#pragma once

#include "core/analysis/two_port.h"
#include "core/design/design_results.h"
#include "core/design/ladder.h"

namespace scatterflow {

/// As on the command line, and for people; both in the order of MatchKind.
[[nodiscard]] QStringList matchKindKeys();
[[nodiscard]] QStringList matchKindTitles();

/// Its parts, from the port to the load.
using Match = std::vector<LadderPart>;

/// At least one. `port` counts from 0, and the others are terminated. Throws InputError, which says why there is none.
[[nodiscard]] std::vector<Match> findMatches(const Diagram& diagram, std::size_t port, double frequency, MatchKind kind,
                                             const MatchOptions& options = {});
/// Puts it behind the port, and plots that port's reflection.
void applyMatch(Diagram& diagram, std::size_t port, const Match& match);

/// An equivalent one-port: a network that matches it also gives the two-port the wanted source or load. Throws
/// InputError if no lossless network can.
[[nodiscard]] Diagram standInFor(const Diagram& diagram, const Termination& wanted, double frequency);
/// Puts such a match next to the two-port.
void applyMatch(Diagram& diagram, const Termination& wanted, const Match& match);
/// The simultaneous conjugate match of a two-port, by an L section at each end. Throws InputError if there is none.
void matchBothPorts(Diagram& diagram, double frequency);

/// "series 12.1 nH, shunt 1.3 pF"
[[nodiscard]] QString describeMatch(const Match& match);

/// The band in which the port of a matched diagram reflects less than −10 dB.
[[nodiscard]] MatchedBand bandOfMatch(const Diagram& matched, std::size_t port, double frequency);

} // namespace scatterflow
