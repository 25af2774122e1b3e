// Circuits whose shape every book agrees on, as wiring without any positions.
#pragma once

#include "core/model/diagram.h"

#include <random>

namespace scatterflow::test {

/// By name.
[[nodiscard]] std::map<QString, Diagram> textbookCircuits();

/// The same circuit with its blocks and wires in another order, other wires within each net, and some of its
/// reciprocal two-ports wired the other way round.
[[nodiscard]] Diagram scrambled(Diagram diagram, std::mt19937& random);

} // namespace scatterflow::test
