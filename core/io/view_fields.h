// Reads the parts of a .sflow file that say how results are looked at.
#pragma once

#include "core/io/json_fields.h"

namespace scatterflow {

[[nodiscard]] Tuning sliderIn(const QJsonObject& json, const JsonFields& fields);
[[nodiscard]] Tolerance toleranceIn(const QJsonObject& json, const JsonFields& fields);
[[nodiscard]] Goal goalIn(const QJsonObject& json, const JsonFields& fields);
[[nodiscard]] TimeView timeViewIn(const QJsonObject& json, const JsonFields& fields);
[[nodiscard]] std::vector<AxisLimits> axisLimitsIn(const QJsonObject& json, const JsonFields& fields);
void readPlotKey(const QString& key, const QJsonObject& plot, const JsonFields& fields, ViewSettings& view);

} // namespace scatterflow
