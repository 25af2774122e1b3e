// Which curves a diagram's plot settings ask for, and how their values are written. All plots share this.
#pragma once

#include "core/analysis/curves.h"
#include "core/model/diagram.h"
#include "core/solve/sweep_result.h"

namespace scatterflow {

struct PlotQuantity {
    QString key; ///< As in files
    QString title;
    QString unit;
    std::vector<CurveKind> kinds;
    bool reflectionsOnly = false;
};

[[nodiscard]] const std::vector<PlotQuantity>& plotQuantities();
/// The first one for a key that is unknown.
[[nodiscard]] const PlotQuantity& plotQuantity(const QString& key);

struct EntryCurve {
    std::size_t row = 0;
    std::size_t column = 0;
    CurveKind kind = CurveKind::Decibels;

    /// "|S₂₁|"
    [[nodiscard]] QString label() const;
    [[nodiscard]] std::vector<double> curve(const SweepResult& result) const;
    /// "−3.01 dB"
    [[nodiscard]] QString format(double value) const;
};

/// The chosen entries that a network of this size has. Where only reflections make sense and none is chosen, S11.
[[nodiscard]] std::vector<EntryCurve> tracesOf(const ViewSettings& view, const PlotQuantity& quantity,
                                               std::size_t ports);

/// The range of an axis that shows the curves well: a null, or a pole, does not squeeze the rest flat.
[[nodiscard]] std::pair<double, double> rangeFor(const std::vector<std::vector<double>>& curves, CurveKind kind);
/// Round values, about `most` or fewer, so far apart that their labels have room.
[[nodiscard]] std::vector<double> ticksOf(double low, double high, bool logarithmic, bool degrees, int most = 8);

} // namespace scatterflow
