// Every block type, in the order of the palette.
#pragma once

#include "core/blocks/block_type.h"

namespace scatterflow {

[[nodiscard]] const std::vector<BlockType>& blockTypes();
/// The types, and presets for single resistors, inductors and capacitors.
[[nodiscard]] const std::vector<BlockType>& paletteEntries();
/// Null for an unknown name.
[[nodiscard]] const BlockType* findBlockType(const QString& name);
/// For a sub-circuit, that of its definition.
[[nodiscard]] const BlockType* typeOf(const Block& block);
/// The cause to give for a block of an unknown type.
[[nodiscard]] QString describeUnknownType(const QString& name);

/// The data that the block embeds, or null.
[[nodiscard]] const NetworkData* dataOf(const Block& block);
/// The same for one parameter, where a block has several.
[[nodiscard]] const NetworkData* dataIn(const Block& block, const QString& key);
/// Whether the block has this choice for the parameter, in any case of letters.
[[nodiscard]] bool chooses(const Block& block, const QString& key, QStringView choice);
/// 0 for a block of an unknown type.
[[nodiscard]] std::size_t pinCount(const Block& block);
[[nodiscard]] bool isPort(const Block& block);
[[nodiscard]] bool isCalibration(const Block& block);
/// The ids of the blocks that its parameters name, as a calibration's name its standards.
[[nodiscard]] QStringList blocksNamedBy(const Block& block);
/// Those of all the diagram's blocks.
[[nodiscard]] QStringList standardsOf(const Diagram& diagram);
/// Those of its type's terms that the block has.
[[nodiscard]] std::vector<BlockTerm> termsOf(const Block& block);
/// A port or a generator: where a drawing starts.
[[nodiscard]] bool isFeed(const Block& block);
/// 0 for another block, or for a number that is not typed plainly.
[[nodiscard]] int portNumberOf(const Block& block);

} // namespace scatterflow
