// A Smith chart as plain data, from which it is painted or written for pgfplots. Points are reflection factors.
#pragma once

#include "core/analysis/chain.h"
#include "core/analysis/companions.h"
#include "ui/figures/chart/smith_circles.h"
#include "ui/figures/export/printed_chart.h"
#include "ui/figures/export/view_options.h"
#include "ui/figures/paint/colours.h"

namespace scatterflow {

struct SmithFigure {
    struct Mark {
        QPointF at;
        QString text;
    };

    static constexpr double radius = 200; ///< Of the whole chart
    static constexpr double labelSize = 12;

    SmithFrame frame{{}, radius};
    /// The square that a zoomed chart shows. All is clipped to it, and the grid is among the series.
    std::optional<QRectF> window;
    double reach = 1; ///< The largest magnitude that it shows
    std::vector<Series> series;
    std::vector<Chart::Key> legend;
    std::vector<Mark> marks;
    std::vector<SmithLabel> labels;
    QStringList notes;
};

[[nodiscard]] SmithFigure smithFigureOf(const Diagram& diagram, const Curves& curves, const Theme& colours,
                                        const SmithZoom& zoom);
/// Adds an arc and a key for each block, and thins out the sweep behind them.
void addChain(SmithFigure& figure, const std::vector<ChainArc>& chain, double frequency, const Theme& colours);
/// Comes last. Adds the circles behind all else, and places the labels of circles and marks.
void complete(SmithFigure& figure, const Diagram& diagram, double frequency, const Theme& colours, SmithGrid grid);

} // namespace scatterflow
