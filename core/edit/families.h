// Families of curves: a diagram solved for values across a slider's range.
#pragma once

#include "core/analysis/comparisons.h"

namespace scatterflow {

/// The sliders that step through a family of curves.
[[nodiscard]] std::vector<Tuning> familiesOf(const Diagram& diagram);
/// The values are evenly spaced, and then moved to the slider's stops.
[[nodiscard]] std::vector<Comparison> solveFamilies(const Diagram& diagram, const SweepOptions& options = {});

} // namespace scatterflow
