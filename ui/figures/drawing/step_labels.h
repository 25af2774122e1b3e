// Finds places for the labels of a crowded graph, so that each covers nothing and can mean only one branch.
#pragma once

#include "ui/figures/paint/arrows.h"

namespace scatterflow {

class StepLabeller {
public:
    struct Place {
        QRectF area;
        double arrowAt = 0.5; ///< Along its curve, clear of a label that stands on it
        bool isOnCurve = false;
        bool isClear = true;
    };

    StepLabeller(const std::vector<Curve>& curves, const std::vector<QPointF>& nodes);

    /// Beside its curve if no other is near, and else on it.
    [[nodiscard]] Place placeAt(std::size_t index, QSizeF size) const;
    /// Round a node, from the direction of this angle on.
    [[nodiscard]] Place placeBy(QPointF node, QSizeF size, double angle) const;
    void take(const Place& place) { m_taken.push_back(place.area); }
    /// Takes the area only if it is free.
    bool takeIfFree(const QRectF& area);

private:
    /// How much of other labels, nodes and curves an area covers. Curves count within the margin, but for `own`.
    [[nodiscard]] double trouble(const QRectF& area, double margin, std::optional<std::size_t> own) const;

    std::vector<Curve> m_curves;
    std::vector<QPolygonF> m_points; ///< Close together, along each curve
    std::vector<QRectF> m_reaches;   ///< The bounds of those
    std::vector<QRectF> m_taken;
};

} // namespace scatterflow
