// The diagrams that the benchmarks make for themselves.
#pragma once

#include "core/model/diagram.h"

namespace scatterflow::test {

/// Lossy lines of slightly different impedances, with a series R and L or a shunt C between each two.
[[nodiscard]] Diagram ladder(int blocks, int points);

/// The most memory that the process has held, in MB.
[[nodiscard]] double peakMegabytes();

} // namespace scatterflow::test
