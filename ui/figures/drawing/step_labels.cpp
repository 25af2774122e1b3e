#include "ui/figures/drawing/step_labels.h"

#include <algorithm>
#include <limits>

namespace scatterflow {
namespace {

constexpr double anyOverlap = std::numeric_limits<double>::min();

/// The first of the places with the least overlap.
struct BestPlace {
    StepLabeller::Place place{.area = {}, .isClear = false};
    double overlap;

    explicit BestPlace(bool onlyClear) : overlap(onlyClear ? anyOverlap : std::numeric_limits<double>::max()) {}

    void offer(const StepLabeller::Place& other, double itsOverlap)
    {
        if (itsOverlap >= overlap)
            return;
        place = other;
        place.isClear = itsOverlap == 0;
        overlap = itsOverlap;
    }
};

} // namespace

StepLabeller::StepLabeller(const std::vector<Curve>& curves, const std::vector<QPointF>& nodes) : m_curves(curves)
{
    constexpr qsizetype pointsInStretch = 24;
    for (const Curve& curve : curves) {
        const int samples = std::clamp(static_cast<int>(curve.path().length() / 3), 8, 600);
        QPolygonF points;
        for (int sample = 0; sample <= samples; ++sample)
            points << curve.at(1.0 * sample / samples);
        m_bounds.push_back(points.boundingRect().adjusted(-1, -1, 1, 1));
        std::vector<Stretch>& stretches = m_stretches.emplace_back();
        for (qsizetype first = 0; first < points.size(); first += pointsInStretch) {
            const QPolygonF part = points.mid(first, pointsInStretch);
            stretches.push_back({part, part.boundingRect().adjusted(-1, -1, 1, 1)});
        }
    }
    for (const QPointF node : nodes)
        m_taken.push_back(areaAround(node, {12, 12}));
}

double StepLabeller::overlap(const QRectF& area, double margin, std::optional<std::size_t> own, double limit) const
{
    const QRectF padded = area.adjusted(-2, -1, 2, 1);
    double sum = 100 * static_cast<double>(std::ranges::count_if(
                           m_taken, [&](const QRectF& taken) { return taken.intersects(padded); }));
    sum += m_room.isNull() || m_room.contains(area) ? 0 : 100;
    const QRectF wide = area.adjusted(-margin, -margin, margin, margin);
    for (std::size_t curve = 0; curve < m_curves.size() && sum < limit; ++curve) {
        if (curve == own || !m_bounds[curve].intersects(wide))
            continue;
        for (const auto& [points, bounds] : m_stretches[curve]) {
            if (!bounds.intersects(wide))
                continue;
            for (const QPointF point : points)
                sum += wide.contains(point) ? 0.2 + (padded.contains(point) ? 1 : 0) : 0;
        }
    }
    return sum;
}

StepLabeller::Place StepLabeller::placeAt(std::size_t index, QSizeF size, bool onlyClear) const
{
    constexpr double gap = 6;
    const Curve& curve = m_curves[index];
    BestPlace best(onlyClear);
    const bool bowsRight =
        QPointF::dotProduct(curve.at(0.5) - (curve.start + curve.end) / 2, leftOf(curve.directionAt(0.5))) < -1;
    for (const double t : {0.5, 0.42, 0.58, 0.34, 0.66}) {
        for (const double side : {bowsRight ? -1.0 : 1.0, bowsRight ? 1.0 : -1.0}) {
            if (best.place.isClear)
                break;
            const QRectF area = areaAround(besides(curve.at(t), side * leftOf(curve.directionAt(t)), size, gap), size);
            std::ptrdiff_t ownPoints = 0;
            for (const Stretch& stretch : m_stretches[index])
                ownPoints += std::ranges::count_if(stretch.points, [&](QPointF point) { return area.contains(point); });
            best.offer({area, t}, overlap(area, 2.5 * gap, index, best.overlap) + static_cast<double>(ownPoints));
        }
    }
    // A label would hide most of a self-loop.
    for (int step = 0; step <= 36 && !best.place.isClear && (m_room.isNull() || curve.start != curve.end); ++step) {
        const double t = 0.5 + (step % 2 == 0 ? 0.011 : -0.011) * step;
        const QRectF area = areaAround(curve.at(t), size);
        // The arrow goes towards the middle, as near to the label as it can.
        const double towards = t > 0.5 ? -0.01 : 0.01;
        double arrowAt = t;
        while (arrowAt > 0.06 && arrowAt < 0.94 && area.adjusted(-13, -13, 13, 13).contains(curve.at(arrowAt)))
            arrowAt += towards;
        const bool hasArrow = !area.adjusted(-6, -6, 6, 6).contains(curve.at(arrowAt));
        best.offer({area, arrowAt, true}, overlap(area, 3, index, best.overlap) + (hasArrow ? 0 : 50));
    }
    return best.place;
}

StepLabeller::Place StepLabeller::placeBy(QPointF node, QSizeF size, double angle, bool onlyClear) const
{
    BestPlace best(onlyClear);
    for (const double gap : {8.0, 14.0, 22.0}) {
        for (int step = 0; step < 24 && !best.place.isClear; ++step) {
            const double turned = angle + (step % 2 == 0 ? -step : step + 1) * std::numbers::pi / 24;
            const QRectF area = areaAround(besides(node, {std::cos(turned), std::sin(turned)}, size, gap), size);
            best.offer({area}, overlap(area, 2, {}, best.overlap));
        }
    }
    return best.place;
}

bool StepLabeller::takeIfFree(const QRectF& area)
{
    const bool isFree = overlap(area, 4, {}, anyOverlap) == 0;
    if (isFree)
        m_taken.push_back(area);
    return isFree;
}

} // namespace scatterflow
