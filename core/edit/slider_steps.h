// The values at which a slider stops: the multiples of its step, or the standard values of its E-series.
#pragma once

#include "core/model/diagram.h"

namespace scatterflow {

/// "E6" to "E96".
[[nodiscard]] QStringList seriesNames();
/// 24 for "E24" or "e24"; 0 for any other text.
[[nodiscard]] int parseSeries(const QString& name);

[[nodiscard]] bool hasStops(const Tuning& slider);
/// The nearest stop within the range. Without one, the value itself.
[[nodiscard]] double nearestStop(const Tuning& slider, double value);
/// The next stop above or below the value, also beyond the range. An E-series has none next to 0.
[[nodiscard]] double nextStop(const Tuning& slider, double value, bool upwards);

} // namespace scatterflow
