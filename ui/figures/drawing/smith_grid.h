// The circles of a Smith chart.
#pragma once

#include "core/values/complex.h"
#include "ui/figures/paint/colours.h"

#include <QPainter>

namespace scatterflow {

struct SmithFrame {
    QPointF centre;
    double radius = 1; ///< Of the circle |r| = 1

    [[nodiscard]] QPointF place(const Complex& reflection) const
    {
        return centre + radius * QPointF(reflection.real(), -reflection.imag());
    }
};

/// Circles of constant resistance and reactance; for admittances, the same turned by half a turn.
void drawSmithGrid(QPainter& painter, const SmithFrame& frame, const Theme& colours, bool impedances, bool admittances);

} // namespace scatterflow
