#include "ui/figures/drawing/step_labels.h"

#include <algorithm>

namespace scatterflow {
namespace {

QRectF areaAround(QPointF centre, QSizeF size)
{
    return {centre - QPointF(size.width(), size.height()) / 2, size};
}

StepLabeller::Place leastTroubled(const std::vector<std::pair<StepLabeller::Place, double>>& candidates)
{
    auto [place, least] = *std::ranges::min_element(candidates, {}, &std::pair<StepLabeller::Place, double>::second);
    place.isClear = least == 0;
    return place;
}

} // namespace

StepLabeller::StepLabeller(const std::vector<Curve>& curves, const std::vector<QPointF>& nodes) : m_curves(curves)
{
    for (const Curve& curve : curves) {
        const int samples = std::clamp(static_cast<int>(curve.path().length() / 3), 8, 600);
        QPolygonF& points = m_points.emplace_back();
        for (int sample = 0; sample <= samples; ++sample)
            points << curve.at(1.0 * sample / samples);
        m_reaches.push_back(points.boundingRect().adjusted(-1, -1, 1, 1));
    }
    for (const QPointF node : nodes)
        m_taken.push_back(areaAround(node, {12, 12}));
}

double StepLabeller::trouble(const QRectF& area, double margin, std::optional<std::size_t> own) const
{
    const QRectF padded = area.adjusted(-2, -1, 2, 1);
    double sum = 100 * static_cast<double>(std::ranges::count_if(
                           m_taken, [&](const QRectF& taken) { return taken.intersects(padded); }));
    const QRectF wide = area.adjusted(-margin, -margin, margin, margin);
    for (std::size_t curve = 0; curve < m_points.size(); ++curve) {
        if (curve == own || !m_reaches[curve].intersects(wide))
            continue;
        for (const QPointF point : m_points[curve])
            sum += wide.contains(point) ? 0.2 + (padded.contains(point) ? 1 : 0) : 0;
    }
    return sum;
}

StepLabeller::Place StepLabeller::placeAt(std::size_t index, QSizeF size) const
{
    constexpr double gap = 6;
    const Curve& curve = m_curves[index];
    std::vector<std::pair<Place, double>> candidates;
    const auto isDone = [&] { return !candidates.empty() && candidates.back().second == 0; };
    const bool bowsRight =
        QPointF::dotProduct(curve.at(0.5) - (curve.start + curve.end) / 2, leftOf(curve.directionAt(0.5))) < -1;
    for (const double t : {0.5, 0.42, 0.58, 0.34, 0.66}) {
        for (const double side : {bowsRight ? -1.0 : 1.0, bowsRight ? 1.0 : -1.0}) {
            if (isDone())
                break;
            const QRectF area = areaAround(besides(curve.at(t), side * leftOf(curve.directionAt(t)), size, gap), size);
            const auto covered =
                std::ranges::count_if(m_points[index], [&](QPointF point) { return area.contains(point); });
            candidates.emplace_back(Place{area, t}, trouble(area, 2.5 * gap, index) + static_cast<double>(covered));
        }
    }
    for (int step = 0; step <= 36 && !isDone(); ++step) {
        const double t = 0.5 + (step % 2 == 0 ? 0.011 : -0.011) * step;
        const QRectF area = areaAround(curve.at(t), size);
        // The arrow goes towards the middle, as near to the label as it can.
        const double towards = t > 0.5 ? -0.01 : 0.01;
        double arrowAt = t;
        while (arrowAt > 0.06 && arrowAt < 0.94 && area.adjusted(-13, -13, 13, 13).contains(curve.at(arrowAt)))
            arrowAt += towards;
        const bool hasArrow = !area.adjusted(-6, -6, 6, 6).contains(curve.at(arrowAt));
        candidates.emplace_back(Place{area, arrowAt, true}, trouble(area, 3, index) + (hasArrow ? 0 : 50));
    }
    return leastTroubled(candidates);
}

StepLabeller::Place StepLabeller::placeBy(QPointF node, QSizeF size, double angle) const
{
    std::vector<std::pair<Place, double>> candidates;
    for (const double gap : {8.0, 14.0, 22.0}) {
        for (int step = 0; step < 24 && (candidates.empty() || candidates.back().second > 0); ++step) {
            const double turned = angle + (step % 2 == 0 ? -step : step + 1) * std::numbers::pi / 24;
            const QRectF area = areaAround(besides(node, {std::cos(turned), std::sin(turned)}, size, gap), size);
            candidates.emplace_back(Place{area}, trouble(area, 2, {}));
        }
    }
    return leastTroubled(candidates);
}

bool StepLabeller::takeIfFree(const QRectF& area)
{
    const bool isFree = trouble(area, 4, {}) == 0;
    if (isFree)
        m_taken.push_back(area);
    return isFree;
}

} // namespace scatterflow
