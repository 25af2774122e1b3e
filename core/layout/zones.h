// The rules of routing, as zones around each obstacle in which a wire or a tee costs more.
#pragma once

#include "core/layout/path_finder.h"

namespace scatterflow {

/// What a grid step costs, by what it passes.
namespace toll {
constexpr std::int64_t step = 100;
// These three are small, since a person would sooner pass close by than go round a row of blocks.
constexpr std::int64_t caption = step;
constexpr std::int64_t captionMargin = step / 2;
constexpr std::int64_t close = step / 4;    ///< Just beside a card
constexpr std::int64_t reserved = 4 * step; ///< Along the stretch before another net's pin
constexpr std::int64_t crossing = 7 * step;
constexpr std::int64_t crowded = 30 * step;
constexpr std::int64_t overprinted = 600 * step; ///< In the signal flow, an arrow lies on another or on a block
constexpr std::int64_t touching = 100'000 * step;
} // namespace toll

struct Zone {
    enum class Hinders { Horizontal, Vertical, Tees };

    Box area; ///< Without its edges
    Hinders hinders;
    std::int64_t toll; ///< Negative to make an exception within another zone
};

[[nodiscard]] std::vector<Zone> zonesFor(const Errand& errand, const std::vector<PathFinder::Obstacle>& obstacles);
[[nodiscard]] Clearance clearanceOf(const Path& path, const std::vector<Zone>& zones, bool endsInTee);

} // namespace scatterflow
