// An axis of a chart: its quantity, its ticks, and the range that shows some curves well.
#pragma once

#include "core/analysis/trace.h"

#include <span>

namespace scatterflow {

struct Span {
    double low = 0;
    double high = 1;

    bool operator==(const Span&) const = default;
    [[nodiscard]] double size() const { return high - low; }
    [[nodiscard]] bool contains(double value) const { return value >= low && value <= high; }
};

struct Axis {
    QString title;
    QString unit;
    Span span{};
    bool logarithmic = false;
    bool isSecond = false; ///< For the traces that are kept apart from the others of their unit

    /// From 0 at the low end to 1 at the high end.
    [[nodiscard]] double shareOf(double value) const;
    [[nodiscard]] double valueAt(double share) const;
    /// Round values, about `most` or fewer, so far apart that their labels have room.
    [[nodiscard]] std::vector<double> ticks(int most = 8) const;
    /// "500 MHz", "−10 dB"
    [[nodiscard]] QString labelOf(double tick) const;
};

/// Whether one writes kΩ or ns for this unit.
[[nodiscard]] bool takesPrefix(const QString& unit);
/// A small change that still matters in this unit. A millionth of it is rounding noise.
[[nodiscard]] double noticeable(const QString& unit);

/// The range that shows curves of one shape well: a null, or a pole, does not squeeze the rest flat.
[[nodiscard]] Span spanFor(const std::vector<std::span<const double>>& curves, TraceShape shape, const QString& unit);

} // namespace scatterflow
