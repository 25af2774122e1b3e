// The chart of a response over time or distance, for the screen and for exports alike.
#pragma once

#include "ui/figures/chart/frequency_chart.h"

namespace scatterflow {

/// How a view shows one response.
class TimeScale {
public:
    TimeScale(const TimeView& view, const TimeResponse& response);

    /// Only a reflection has an impedance; a transmission shows its step.
    [[nodiscard]] TimeShape shape() const { return m_shape; }
    [[nodiscard]] double placeOf(double time) const { return time * m_factor; }
    [[nodiscard]] double timeAt(double place) const { return place / m_factor; }
    [[nodiscard]] QString unit() const { return m_isDistance ? "m" : "s"; }
    [[nodiscard]] QString placeText(double time) const;
    [[nodiscard]] QString valueText(double value) const;

private:
    TimeShape m_shape;
    bool m_isDistance;
    double m_factor;
};

/// In the order of TimeShape.
[[nodiscard]] QStringList timeShapeTitles();
/// Its first line is the response, which must have values. A gate's edges follow the view's markers.
[[nodiscard]] Chart chartOverTime(const TimeView& view, const TimeCurves& curves, const ChartLook& look);

} // namespace scatterflow
