// Curves as polygons, ready to be painted or written for pgfplots.
#pragma once

#include <QPainter>

#include <functional>

namespace scatterflow {

/// For all curves of a figure together. More would pass TeX's memory, and show nothing more.
constexpr std::size_t mostPrintedPoints = 24'000;

/// A curve, clipped, and thinned where its points could not be told apart.
struct Series {
    QPen pen;
    std::vector<QPolygonF> runs;
    std::size_t axis = 0;
    bool filled = false; ///< Each run is an outline, which the pen's colour fills
};

/// The parts of a line that lie within a box. A point that is not finite leaves a gap.
[[nodiscard]] std::vector<QPolygonF> clipped(const QPolygonF& line, const QRectF& box);
/// `place` turns a point of the series into one of the painter.
void drawSeries(QPainter& painter, const Series& series, const std::function<QPointF(QPointF)>& place);

} // namespace scatterflow
