// A chart made ready for a figure, for the painter and pgfplots alike. They cannot clip, and have room for few points.
#pragma once

#include "ui/figures/chart/chart.h"

#include <QPolygonF>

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

/// Its numbers are in the prefixed units that the axes' titles name.
struct PrintedChart {
    struct Scale : Axis {
        std::vector<double> places{};
        QStringList labels{}; ///< By place
    };

    Scale x;
    std::vector<Scale> y;
    std::vector<Series> series; ///< From the back to the front, the limits last
    std::vector<Chart::Key> legend;
    std::vector<Chart::Marker> markers;
    std::vector<Chart::Band> bands;

    [[nodiscard]] std::size_t panes() const { return paneOf(y.size() - 1) + 1; }
    /// Where the markers' turned labels stand, as shares of the x axis, if each takes `width` of it.
    [[nodiscard]] std::vector<Span> markerLabels(double width) const;
};

[[nodiscard]] PrintedChart printed(const Chart& chart, const std::optional<Zoom>& zoom = {});
/// The parts of a line that lie within a box. A point that is not finite leaves a gap.
[[nodiscard]] std::vector<QPolygonF> clipped(const QPolygonF& line, const QRectF& box);
[[nodiscard]] QPen printedPen(QPen pen);

} // namespace scatterflow
