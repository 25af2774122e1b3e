// A chart made ready for a figure, for the painter and pgfplots alike. They cannot clip, and have room for few points.
#pragma once

#include "ui/figures/chart/chart.h"
#include "ui/figures/chart/series.h"

namespace scatterflow {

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
[[nodiscard]] QPen printedPen(QPen pen);

} // namespace scatterflow
