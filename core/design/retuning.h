// Makes up for what the joints and the ends of new strips have done to a circuit.
#pragma once

#include "core/model/diagram.h"
#include "core/model/problem.h"

#include <stop_token>

namespace scatterflow {

/// Tunes the lengths of these strips, and where that is not enough their widths and gaps. Each such value gets a
/// slider. Returns warnings of what stays unmet: the goals, or without goals the ideal S-matrix at the frequency.
[[nodiscard]] Problems retune(Diagram& printed, const Diagram& ideal, const std::set<QString>& strips, double frequency,
                              const std::stop_token& stop);

} // namespace scatterflow
