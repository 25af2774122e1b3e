// The bounce diagram of a chain of lines: place runs to the right, and time downwards.
#pragma once

#include "core/time/echoes.h"
#include "ui/figures/paint/colours.h"

#include <QPainter>

namespace scatterflow {

struct BounceStyle {
    const Theme& colours;
    double typeSize = 12;
    double weight = 1;
    const Echo* lit = nullptr;
};

void drawBounces(QPainter& painter, const QRectF& area, const BounceDiagram& bounces, const BounceStyle& style);
/// The time at a height of that drawing.
[[nodiscard]] double timeInBounces(double y, const QRectF& area, double stop, double typeSize);

} // namespace scatterflow
