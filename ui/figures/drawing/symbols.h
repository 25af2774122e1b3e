// The circuit symbol of each block type.
#pragma once

#include "core/model/diagram.h"

#include <QPainter>

namespace scatterflow {

/// Draws the block where it stands, in scene pixels. Its small letters have the size `type`; 0 leaves them out.
void drawSymbol(QPainter& painter, const Block& block, const QColor& ink, double lineWidth, double type = 10,
                bool largeLetters = true);
/// Without its letters and with short leads, at the bottom of a rectangle.
void drawSmallSymbol(QPainter& painter, const Block& block, const QRectF& rect, const QPen& pen);
/// The symbol of a block without a place, fitted into a rectangle.
void drawSymbolIcon(QPainter& painter, const Block& block, const QRectF& rect, const QColor& ink);

} // namespace scatterflow
