// What goes left of, above and below what, before anything has a size.
#pragma once

#include "core/layout/geometry.h"
#include "core/layout/rings.h"

namespace scatterflow {

struct SketchHub {
    /// Whose drawing this hub's is part of: the last one that every way from the root to it passes.
    std::optional<std::size_t> parent;
    /// What is drawn leftwards from a hub is a frame: laid out rightwards from an anchor, and then mirrored.
    std::size_t frame = 0;
    std::size_t column = 0; ///< Into Sketch::columns

    // Chains
    std::vector<std::size_t> in;
    std::vector<std::size_t> out;
    std::vector<std::size_t> hanging; ///< Short dead ends that stand upright
    std::vector<std::size_t> loops;
    std::vector<std::size_t> rungs;

    // Hubs
    std::vector<std::size_t> anchors; ///< Of the frames on its left
    std::vector<std::size_t> beside;  ///< Those that no chain leads to from the left, and that go above or below it
    std::vector<std::size_t> joins;   ///< Those at which its branches meet again

    bool mirrored = false;          ///< Its block, left to right
    std::size_t anchoredAt = 0;     ///< For an anchor: the parent's pin
    std::size_t firstPort = noPort; ///< The lowest at it or beyond
    std::uint64_t outline = 0;      ///< Equal for hubs beyond which things look alike
};

struct Sketch {
    Skeleton skeleton; ///< With the anchors as further hubs, and each chain running from left to right
    std::vector<SketchHub> hubs;
    std::vector<HubColumn> columns;
    std::vector<std::size_t> roots;
    std::vector<std::size_t> order; ///< Each hub after all that lead to it
    std::vector<int> weights;       ///< By chain: of those that leave a junction, the heaviest run straight on
};

[[nodiscard]] Sketch sketchOf(Skeleton skeleton, const std::vector<Block>& blocks);

/// Where a pin lies from the centre of a block that is not turned.
[[nodiscard]] QPoint pinOffset(const Block& block, std::size_t pin, bool mirrored);

} // namespace scatterflow
