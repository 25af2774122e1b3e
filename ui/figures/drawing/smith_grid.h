// The circles of a Smith chart.
#pragma once

#include "core/values/complex.h"
#include "ui/figures/paint/arrows.h"
#include "ui/figures/paint/colours.h"

#include <QPainter>

namespace scatterflow {

struct SmithFrame {
    QPointF centre;
    double radius = 1; ///< Of the circle |r| = 1
    double zoom = 1;   ///< The grid gets finer with it

    [[nodiscard]] QPointF place(const Complex& reflection) const
    {
        return centre + radius * QPointF(reflection.real(), -reflection.imag());
    }
    [[nodiscard]] Complex reflectionAt(QPointF point) const
    {
        return Complex(point.x() - centre.x(), centre.y() - point.y()) / radius;
    }
};

/// Circles of constant resistance and reactance; for admittances, the same turned by half a turn.
void drawSmithGrid(QPainter& painter, const SmithFrame& frame, const Theme& colours, bool impedances, bool admittances);
/// Knows where that grid has its numbers.
[[nodiscard]] LabelPlacer placerOnSmithGrid(const SmithFrame& frame, bool impedances);

} // namespace scatterflow
