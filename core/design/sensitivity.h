// How much 1 % of each slider's value changes a trace.
#pragma once

#include "core/analysis/trace.h"
#include "core/design/design_results.h"

namespace scatterflow {

/// For locked sliders too. Throws InputError for a diagram with an error or without sliders, or outside its data.
[[nodiscard]] std::vector<Sensitivity> sensitivitiesOf(const Diagram& diagram, const Trace& trace, double frequency);

} // namespace scatterflow
