// The room that the parts of either drawing take on the grid, which layout and routing keep free.
#pragma once

#include "core/layout/geometry.h"

namespace scatterflow {

/// From a wire to a block, so that the nearer of its two arrows passes the card.
constexpr int blockClearance = 3;
/// Between parallel wires, each of which is drawn as a pair of arrows.
constexpr int wireClearance = 4;
/// From a tee to the edge of its card.
constexpr int teeRadius = 3;
/// From a tee to a pin.
constexpr int teeLead = 6;
/// From the middle of an impedance step to the edges of its card, along its wire and across it.
constexpr int stepHalfLength = 2;
constexpr int stepHalfWidth = 3;
/// From a body to the far edge of a caption above or below it, and of one beside it.
constexpr int captionHeight = 3;
constexpr int captionWidth = 9;

/// Where the caption may stand: above and below a block, or to the right of an upright one.
[[nodiscard]] std::vector<Box> captionRoomOf(const Block& block);
/// The body with all of that.
[[nodiscard]] Box roomOf(const Block& block);
/// Its height is a generous guess, since only a drawing knows the font.
[[nodiscard]] Box roomOf(const Note& note);

[[nodiscard]] inline Box boxAt(QPoint point)
{
    return Box::between(point, point);
}

[[nodiscard]] inline Box widened(const Box& box, int sideways, int upAndDown)
{
    return {box.left - sideways, box.top - upAndDown, box.right + sideways, box.bottom + upAndDown};
}

[[nodiscard]] inline Box transposed(const Box& box)
{
    return {box.top, box.left, box.bottom, box.right};
}

[[nodiscard]] inline Box shifted(const Box& box, QPoint offset)
{
    return {box.left + offset.x(), box.top + offset.y(), box.right + offset.x(), box.bottom + offset.y()};
}

/// Whether they share more than an edge.
[[nodiscard]] inline bool overlap(const Box& a, const Box& b)
{
    return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

[[nodiscard]] inline QPoint nearestIn(const Box& box, QPoint point)
{
    return {std::clamp(point.x(), box.left, box.right), std::clamp(point.y(), box.top, box.bottom)};
}

} // namespace scatterflow
