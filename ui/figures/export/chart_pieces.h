// Paints a plot or a Smith chart as a figure.
#pragma once

#include "ui/figures/export/exhibit.h"
#include "ui/figures/export/smith_figure.h"
#include "ui/figures/export/view_options.h"

namespace scatterflow {

/// `aspect` is the height over the width.
[[nodiscard]] Piece plotPiece(PrintedChart plot, const Theme& colours, double aspect);
[[nodiscard]] Piece smithPiece(SmithFigure chart, const Theme& colours, SmithGrid grid);

} // namespace scatterflow
