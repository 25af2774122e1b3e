// A Smith chart as plain data, from which it is painted or written for pgfplots. Points are reflection factors.
#pragma once

#include "core/analysis/chain.h"
#include "core/analysis/companions.h"
#include "ui/figures/export/printed_chart.h"
#include "ui/figures/paint/colours.h"

namespace scatterflow {

struct SmithFigure {
    struct Mark {
        QPointF at;
        QString text;
    };

    double reach = 1; ///< The largest magnitude that it shows
    std::vector<Series> series;
    std::vector<Chart::Key> legend;
    std::vector<Mark> marks;
};

[[nodiscard]] SmithFigure smithFigureOf(const Diagram& diagram, const Curves& curves, const Theme& colours);
/// Adds an arc and a key for each block, and thins out the sweep behind them.
void addChain(SmithFigure& figure, const std::vector<ChainArc>& chain, const Theme& colours);

} // namespace scatterflow
