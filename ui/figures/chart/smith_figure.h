// A Smith chart as plain data, for the window, for figures and for pgfplots alike. Points are reflection factors.
#pragma once

#include "core/analysis/chain.h"
#include "ui/figures/chart/frequency_chart.h"
#include "ui/figures/chart/series.h"
#include "ui/figures/chart/smith_circles.h"

namespace scatterflow {

/// Where and how a chart is drawn.
struct SmithLook : ChartLook {
    SmithFrame frame{};
    QRectF room{}; ///< For the labels, and for all of a zoomed chart. It is in the frame's pixels.
    SmithGrid grid = SmithGrid::Impedance;
    double labelSize = 12;
    std::vector<Complex> keptClear{}; ///< Points that no label covers
};

struct SmithFigure {
    SmithLook look;
    /// The rectangle that a zoomed chart shows. All is clipped to it, and the grid is among the series.
    std::optional<QRectF> window{};
    double reach = 1; ///< The largest magnitude that it shows
    std::vector<Series> series{};
    std::vector<Chart::Key> legend{};
    std::vector<QPointF> marks{};
    std::vector<SmithLabel> labels{};
    QStringList notes{};
};

/// The chosen reflections with their markers, the circles behind them, and the arcs of a chain at this frequency.
[[nodiscard]] SmithFigure smithFigureOf(const ViewSettings& view, const Curves& curves, const SmithCircles& circles,
                                        const std::vector<ChainArc>& chain, double frequency, const SmithLook& look);
/// Without its legend and its notes.
void drawSmithFigure(QPainter& painter, const SmithFigure& figure);

} // namespace scatterflow
