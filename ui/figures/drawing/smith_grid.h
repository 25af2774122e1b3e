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

[[nodiscard]] inline Complex reflectionOf(const Complex& normalised)
{
    return (normalised - 1.0) / (normalised + 1.0);
}

/// The normalised resistances and reactances that have a line.
[[nodiscard]] std::vector<double> gridValues(const SmithFrame& frame);
/// Circles of constant resistance and reactance; for admittances, the same turned by half a turn.
void drawSmithGrid(QPainter& painter, const SmithFrame& frame, const Theme& colours, bool impedances, bool admittances);
/// It knows where the grid has its numbers.
[[nodiscard]] LabelPlacer placerOnSmithGrid(const SmithFrame& frame, bool impedances);

} // namespace scatterflow
