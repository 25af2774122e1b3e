// The strokes of a flow graph: nodes, arrowed branches, and labels that keep out of each other's way.
#pragma once

#include <QPainter>
#include <QPainterPath>

#include <optional>
#include <vector>

namespace scatterflow {

/// A cubic Bézier curve.
struct Curve {
    QPointF start;
    QPointF startHandle;
    QPointF endHandle;
    QPointF end;

    [[nodiscard]] static Curve straight(QPointF start, QPointF end);
    [[nodiscard]] QPointF at(double t) const;
    /// A unit vector.
    [[nodiscard]] QPointF directionAt(double t) const;
    [[nodiscard]] QPainterPath path() const;
};

[[nodiscard]] inline QPointF leftOf(QPointF direction)
{
    return {direction.y(), -direction.x()};
}

[[nodiscard]] inline QRectF areaAround(QPointF centre, QSizeF size)
{
    return {centre - QPointF(size.width(), size.height()) / 2, size};
}

[[nodiscard]] double lengthOf(QPointF vector);
[[nodiscard]] QPointF unitVector(QPointF vector);

void drawNode(QPainter& painter, QPointF at, const QColor& colour, double weight);
void drawArrowHead(QPainter& painter, QPointF centre, QPointF direction, const QColor& colour, double lineWidth);
void drawBranch(QPainter& painter, const Curve& curve, const QColor& colour, double lineWidth, double arrowAt = 0.5);

/// The centre of a label that stands beside a point, on the side of the unit vector `away`.
[[nodiscard]] QPointF besides(QPointF point, QPointF away, QSizeF label, double gap);

class LabelPlacer {
public:
    void avoid(const QRectF& area) { m_areas.push_back(area); }
    void avoid(const Curve& curve);
    /// A line of many short stretches.
    void avoid(const QPolygonF& line);

    /// The candidate that covers no label and the least of any curve, earlier ones first. The place is then taken.
    [[nodiscard]] std::optional<QPointF> place(QSizeF label, const std::vector<QPointF>& centres,
                                               std::ptrdiff_t mostCovered = 1000);
    /// Places beside a curve, from its middle outwards, on its left first.
    [[nodiscard]] static std::vector<QPointF> along(const Curve& curve, QSizeF label);
    /// Places round a point, from the direction of this angle on, the near ones first.
    [[nodiscard]] static std::vector<QPointF> around(QPointF point, QSizeF label, double angle);

private:
    std::vector<QRectF> m_areas;
    std::vector<QPointF> m_curvePoints;
};

} // namespace scatterflow
