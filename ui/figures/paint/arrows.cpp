#include "ui/figures/paint/arrows.h"

#include "ui/figures/paint/recorder.h"
#include <algorithm>
#include <cmath>
#include <numbers>

namespace scatterflow {

double lengthOf(QPointF vector)
{
    return std::hypot(vector.x(), vector.y());
}

QPointF unitVector(QPointF vector)
{
    return vector.isNull() ? QPointF(1, 0) : vector / lengthOf(vector);
}

Curve Curve::straight(QPointF start, QPointF end)
{
    return {start, start + (end - start) / 3, end - (end - start) / 3, end};
}

QPointF Curve::at(double t) const
{
    const double s = 1 - t;
    return s * s * s * start + 3 * s * s * t * startHandle + 3 * s * t * t * endHandle + t * t * t * end;
}

QPointF Curve::directionAt(double t) const
{
    return unitVector(at(t + 0.01) - at(t - 0.01));
}

QPainterPath Curve::path() const
{
    QPainterPath path(start);
    path.cubicTo(startHandle, endHandle, end);
    return path;
}

void drawNode(QPainter& painter, QPointF at, const QColor& colour, double weight)
{
    const double radius = 2.4 + 1.2 * weight;
    if (Recorder* recorder = Recorder::of(painter)) {
        recorder->add(painter, {at, radius, colour});
        return;
    }
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawEllipse(at, radius, radius);
}

void drawArrowHead(QPainter& painter, QPointF centre, QPointF direction, const QColor& colour, double lineWidth)
{
    const QPointF along = direction * (2.4 + 1.6 * lineWidth);
    const QPointF across = leftOf(along) * 0.68;
    if (Recorder* recorder = Recorder::of(painter)) {
        recorder->addArrow(painter, centre, lengthOf(along));
        return;
    }
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawPolygon(
        QPolygonF({centre + along, centre - along + across, centre - 0.55 * along, centre - along - across}));
}

void drawBranch(QPainter& painter, const Curve& curve, const QColor& colour, double lineWidth, double arrowAt)
{
    painter.strokePath(curve.path(), QPen(colour, lineWidth));
    drawArrowHead(painter, curve.at(arrowAt), curve.directionAt(arrowAt), colour, lineWidth);
}

QPointF besides(QPointF point, QPointF away, QSizeF label, double gap)
{
    return point + away * (gap + std::abs(away.x()) * label.width() / 2 + std::abs(away.y()) * label.height() / 2);
}

void LabelPlacer::avoid(const Curve& curve)
{
    const int samples = std::clamp(
        static_cast<int>((lengthOf(curve.at(0.5) - curve.start) + lengthOf(curve.end - curve.at(0.5))) / 7), 4, 120);
    for (int i = 0; i <= samples; ++i)
        m_curvePoints.push_back(curve.at(static_cast<double>(i) / samples));
}

void LabelPlacer::avoid(const QPolygonF& line)
{
    for (const QPointF point : line) {
        if (m_curvePoints.empty() || (point - m_curvePoints.back()).manhattanLength() > 6)
            m_curvePoints.push_back(point);
    }
}

std::optional<QPointF> LabelPlacer::place(QSizeF label, const std::vector<QPointF>& centres, std::ptrdiff_t mostCovered)
{
    std::optional<QRectF> best;
    std::ptrdiff_t fewest = mostCovered + 1;
    for (auto centre = centres.begin(); centre != centres.end() && fewest > 0; ++centre) {
        const QRectF area = areaAround(*centre, label).adjusted(-2, -1.5, 2, 1.5);
        if (std::ranges::any_of(m_areas, [&](const QRectF& taken) { return taken.intersects(area); }))
            continue;
        const std::ptrdiff_t covered = std::ranges::count_if(m_curvePoints, [&](QPointF point) {
            return point.x() > area.left() && point.x() < area.right() && point.y() > area.top() &&
                   point.y() < area.bottom();
        });
        if (covered < fewest) {
            fewest = covered;
            best = area;
        }
    }
    if (!best)
        return std::nullopt;
    avoid(*best);
    return best->center();
}

std::vector<QPointF> LabelPlacer::along(const Curve& curve, QSizeF label)
{
    std::vector<QPointF> centres;
    for (const double t : {0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8}) {
        for (const double side : {1.0, -1.0})
            centres.push_back(besides(curve.at(t), side * leftOf(curve.directionAt(t)), label,
                                      2 + 0.25 * std::min(label.height(), 36.0)));
    }
    return centres;
}

std::vector<QPointF> LabelPlacer::around(QPointF point, QSizeF label, double angle)
{
    std::vector<QPointF> centres;
    for (const double gap : {6.0, 20.0, 34.0}) {
        for (const double eighths : {0, 1, -1, 2, -2, 3, -3, 4}) {
            const double turned = angle + eighths * std::numbers::pi / 4;
            centres.push_back(besides(point, {std::cos(turned), std::sin(turned)}, label, gap));
        }
    }
    return centres;
}

} // namespace scatterflow
