// An echo in words: the blocks on its path, and the product of their gains.
#pragma once

#include "core/time/echoes.h"

namespace scatterflow {

/// "After 2 ns: 0.866 · (−0.714) · 0.866 = −0.536. Path: X1 → TL1 → X2 + ZL1 → TL1 → X1"
[[nodiscard]] QString describeEcho(const Echo& echo, const FlowGraph& graph);

} // namespace scatterflow
