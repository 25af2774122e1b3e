// Finds the width that a printed part takes from the copper that is wired to it.
#pragma once

#include "core/blocks/arguments.h"
#include "core/circuit/nets.h"

namespace scatterflow {

/// For BlockContext::widthBeside. The blocks and the nets must outlive it.
[[nodiscard]] decltype(BlockContext::widthBeside) widthsAmong(const std::vector<Block>& blocks, const Nets& nets,
                                                              const BlockContext& context);

} // namespace scatterflow
