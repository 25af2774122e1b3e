// The circuit symbol of each block type.
#pragma once

#include "core/model/diagram.h"

#include <QPainter>

namespace scatterflow {

/// Draws the block where it stands, in scene pixels.
void drawSymbol(QPainter& painter, const Block& block, const QColor& ink, double lineWidth);
/// The symbol of a block without a place, fitted into a rectangle.
void drawSymbolIcon(QPainter& painter, const Block& block, const QRectF& rect, const QColor& ink);

} // namespace scatterflow
