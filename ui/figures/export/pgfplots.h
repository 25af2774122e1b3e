// Writes a chart for pgfplots.
#pragma once

#include "ui/figures/chart/smith_figure.h"
#include "ui/figures/export/printed_chart.h"

namespace scatterflow {

/// `aspect` is the height over the width.
[[nodiscard]] QString pgfplotOf(const PrintedChart& chart, double aspect);
[[nodiscard]] QString pgfSmithChartOf(const SmithFigure& chart);

} // namespace scatterflow
