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

    /// Beside its curve if no other is near, and else on it. If no place is clear, this gives the one that covers the
    /// least, or with `onlyClear` an empty one, which is found much sooner.
    [[nodiscard]] Place placeAt(std::size_t index, QSizeF size, bool onlyClear) const;
    /// The same round a node, from the direction of this angle on.
    [[nodiscard]] Place placeBy(QPointF node, QSizeF size, double angle, bool onlyClear) const;
    /// No place outside of this is clear.
    void keepWithin(const QRectF& room) { m_room = room; }
    void take(const Place& place) { m_taken.push_back(place.area); }
    /// Takes the area only if it is free.
    bool takeIfFree(const QRectF& area);

private:
    /// A piece of a curve, as points that lie close together.
    struct Stretch {
        QPolygonF points;
        QRectF bounds;
    };

    /// How much of other labels, nodes and curves an area covers. Curves other than `own` also count where they only
    /// come within the margin. Counting stops at `limit`.
    [[nodiscard]] double overlap(const QRectF& area, double margin, std::optional<std::size_t> own, double limit) const;

    std::vector<Curve> m_curves;
    std::vector<std::vector<Stretch>> m_stretches; ///< By curve
    std::vector<QRectF> m_bounds;                  ///< By curve
    std::vector<QRectF> m_taken;
    QRectF m_room;
};

} // namespace scatterflow
