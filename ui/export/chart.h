// A plot or a Smith chart as plain data, from which it is painted or written for pgfplots.
#pragma once

#include "core/analysis/chain.h"
#include "core/symbolic/formula.h"
#include "ui/drawing/colours.h"
#include "ui/drawing/companions.h"

#include <QPen>
#include <QPolygonF>

namespace scatterflow {

struct Chart {
    struct Axis {
        double low = 0;
        double high = 1;
        bool logarithmic = false;
        QString title;
        std::vector<double> ticks;
        QStringList labels{}; ///< By tick

        /// From 0 at `low` to 1 at `high`.
        [[nodiscard]] double shareOf(double value) const;
    };

    /// In the axes' units, or as reflection factors. It is clipped, and thinned where its points could not be told
    /// apart.
    struct Series {
        QPen pen;
        std::vector<QPolygonF> runs;
    };

    /// A line of the legend: the text, the symbol if it has a letter, and more text.
    struct Key {
        QPen pen;
        QString before;
        Name symbol{};
        QString after{};
    };

    /// On a plot, a vertical line at `at.x()`. On a Smith chart, a point.
    struct Mark {
        QPointF at;
        QString text;
    };

    Axis x;
    Axis y;
    double reach = 1; ///< The largest magnitude that a Smith chart shows
    std::vector<Series> series;
    std::vector<Key> legend;
    std::vector<Mark> marks;
};

struct Curves {
    std::shared_ptr<const SweepResult> sweep;
    std::vector<Companion> companions{};
};

/// As the diagram's plot settings ask. Throws InputError if they leave nothing to plot.
[[nodiscard]] Chart plotOf(const Diagram& diagram, const Curves& curves, const Theme& colours,
                           const std::optional<QRectF>& zoom);
[[nodiscard]] Chart smithChartOf(const Diagram& diagram, const Curves& curves, const Theme& colours);
/// Adds to a Smith chart an arc and a key for each block, and thins out the sweep behind them.
void addChain(Chart& chart, const std::vector<ChainArc>& chain, const Theme& colours);

} // namespace scatterflow
