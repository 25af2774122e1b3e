// The pens of a sweep's curves, and of those beside them: frozen ones, a family, and measured data.
#pragma once

#include "core/analysis/comparisons.h"
#include "ui/figures/chart/chart.h"
#include "ui/figures/paint/colours.h"

namespace scatterflow {

/// Without colours, a curve's `place` among the others gives it its dashes and its width.
[[nodiscard]] QPen tracePen(const Theme& colours, std::size_t colour, Qt::PenStyle style, std::size_t place);

/// How a comparison's curves differ from the present ones.
struct ComparisonLook {
    Qt::PenStyle style = Qt::SolidLine;
    double strength = 1; ///< Of the colour
    double width = 1;    ///< Where the present curves have 2
    QString sample;      ///< The line in characters, for a legend

    [[nodiscard]] QPen penBeside(QPen present, const Theme& colours) const;
};

[[nodiscard]] ComparisonLook lookOf(const std::vector<Comparison>& comparisons, std::size_t index);
/// For each family, "thin: L = 1 nH (pale) to 5 nH". Several are told apart by samples of their lines.
[[nodiscard]] QStringList describeFamilies(const std::vector<Comparison>& comparisons);
void addComparisonKeys(std::vector<Chart::Key>& legend, const std::vector<Comparison>& comparisons,
                       const Theme& colours, bool needsPhases = false);

} // namespace scatterflow
