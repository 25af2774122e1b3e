// Writes a chart for pgfplots.
#pragma once

#include "ui/figures/export/smith_figure.h"

namespace scatterflow {

/// `aspect` is the height over the width.
[[nodiscard]] QString pgfplotOf(const PrintedChart& chart, double aspect);
[[nodiscard]] QString pgfSmithChartOf(const SmithFigure& chart, bool impedances, bool admittances);

} // namespace scatterflow
