// The symbols on the blocks' cards that free branches use, such as a coupler's k.
#pragma once

#include "core/blocks/block_type.h"

namespace scatterflow {

struct CardEntry {
    std::size_t block = 0;
    CardSymbol symbol;
};

/// By name: k where that can mean only one value, and k_2 for the block whose id ends in 2. A variable of that name
/// comes first, unless it has no value and only branches use it.
[[nodiscard]] std::map<QString, CardEntry> cardSymbolsOf(const Diagram& diagram);

} // namespace scatterflow
