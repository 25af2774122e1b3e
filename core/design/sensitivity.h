// How much 1 % of each slider's value changes a trace.
#pragma once

#include "core/analysis/trace.h"

namespace scatterflow {

struct Sensitivity {
    QString target;
    Complex perPercent; ///< NaN where the trace has no derivative
};

/// For locked sliders too. Throws InputError for a diagram with an error or without sliders, or outside its data.
[[nodiscard]] std::vector<Sensitivity> sensitivitiesOf(const Diagram& diagram, const Trace& trace, double frequency);

} // namespace scatterflow
