// Finds block types by their titles, their synonyms and their help.
#pragma once

#include "core/blocks/block_type.h"

namespace scatterflow {

/// The indices of the types that the text finds, best matches first.
[[nodiscard]] std::vector<std::size_t> searchBlockTypes(const std::vector<BlockType>& types, const QString& text);

} // namespace scatterflow
