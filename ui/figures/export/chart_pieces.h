// Paints a plot or a Smith chart as a figure.
#pragma once

#include "ui/figures/chart/smith_figure.h"
#include "ui/figures/export/exhibit.h"
#include "ui/figures/export/printed_chart.h"
#include "ui/figures/export/view_options.h"

namespace scatterflow {

/// `aspect` is the height over the width.
[[nodiscard]] Piece plotPiece(PrintedChart plot, const Theme& colours, double aspect, double mostHeight = 1e9);
[[nodiscard]] SmithLook printedSmithLook(const Theme& colours, SmithGrid grid, const SmithZoom& zoom);
[[nodiscard]] Piece smithPiece(SmithFigure chart);

} // namespace scatterflow
