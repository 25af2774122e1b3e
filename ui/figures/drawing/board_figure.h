// Paints a board's copper to scale.
#pragma once

#include "core/board/board.h"
#include "ui/figures/paint/colours.h"

#include <QPainter>

#include <set>

namespace scatterflow {

struct BoardStyle {
    const Theme& colours; ///< In black and white there is only the copper, as a mask needs it
    double pixelsPerMetre = 0;
    double type = 12;                 ///< The size of the names, in pixels
    std::set<std::size_t> selected{}; ///< The diagram's blocks, by index

    /// The y axis of the board points up.
    [[nodiscard]] QPointF toPixels(Complex point) const
    {
        return pixelsPerMetre * QPointF(point.real(), -point.imag());
    }
};

/// In pixels, with the rim of substrate round the copper.
[[nodiscard]] QRectF boundsOf(const Board& board, const BoardStyle& style);
/// Its copper and its body. For a part without either, such as an open end, a thin bar across the strip.
[[nodiscard]] QPainterPath areaOf(const BoardPart& part, const BoardStyle& style);

void drawBoard(QPainter& painter, const Board& board, const BoardStyle& style);
/// A bar of a round length up to `room`, from `at` to the right, and beside it the size of the copper.
void drawBoardScale(QPainter& painter, const Board& board, const BoardStyle& style, QPointF at, double room);

} // namespace scatterflow
