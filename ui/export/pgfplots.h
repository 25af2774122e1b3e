// Writes a chart for pgfplots.
#pragma once

#include "ui/export/chart.h"

namespace scatterflow {

/// `aspect` is the height over the width.
[[nodiscard]] QString pgfplotOf(const Chart& chart, double aspect);
[[nodiscard]] QString pgfSmithChartOf(const Chart& chart, bool impedances, bool admittances);

} // namespace scatterflow
