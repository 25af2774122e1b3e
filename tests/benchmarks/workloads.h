// The diagrams that the benchmarks make for themselves.
#pragma once

#include "core/model/diagram.h"

namespace scatterflow::test {

/// Lossy lines of slightly different impedances, with a series R and L or a shunt C between each two.
[[nodiscard]] Diagram ladder(int blocks, int points);

/// Quarter-wave lines between 50 and 500 Ω, each with a slider, and a goal from 0.5 to 1.5 GHz.
[[nodiscard]] Diagram transformer(int sections);

/// A chain of free nodes, with two more branches for each node that cross the chain at random.
[[nodiscard]] Diagram tangledGraph(int nodes);

/// Short lines of unlike impedances, with a shunt C before each. Every C has a slider, and the goal is a low S11.
[[nodiscard]] Diagram loadedLine(int capacitors);

/// The most memory that the process has held, in MB.
[[nodiscard]] double peakMegabytes();

} // namespace scatterflow::test
