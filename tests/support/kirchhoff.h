// An independent solver: Kirchhoff's laws in voltages and currents, as one dense long-double system.
// It shares no model, parser or elimination with the product, and takes plain numbers only.
#pragma once

#include "core/model/diagram.h"
#include "core/values/complex.h"

namespace scatterflow::test {

[[nodiscard]] std::vector<Complex> solveByKirchhoff(const Diagram& diagram, double frequency);

} // namespace scatterflow::test
