// The block that stands where another tool's file has a part that could not be read. It is always an error.
#pragma once

#include "core/blocks/block_type.h"

namespace scatterflow {

[[nodiscard]] const BlockType& missingPartType();
/// `cause` says where the part stood, and why it could not be read.
[[nodiscard]] Block missingPart(const QString& id, std::size_t pins, const QString& cause);
[[nodiscard]] bool isMissingPart(const Block& block);
[[nodiscard]] QString whyMissing(const Block& block);

} // namespace scatterflow
