// Counts what a derivation writes down, so that one which would take long to make and to print is refused early.
#pragma once

#include "core/symbolic/derivation.h"

namespace scatterflow {

[[nodiscard]] std::size_t lengthOf(const Step& step);

/// Throws InputError if naming the graph's nodes, writing its gains and `more` symbols pass the limit.
void requireShort(const FlowGraph& graph, Level level, std::size_t more = 0);
/// Throws InputError if the plan has more than `most` branch updates.
void requireWritable(const Plan& plan, std::size_t most);

} // namespace scatterflow
