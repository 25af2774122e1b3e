// The chart of a response over time or distance, for the screen and for exports alike.
#pragma once

#include "core/analysis/companions.h"
#include "core/time/response.h"
#include "ui/figures/chart/frequency_chart.h"

namespace scatterflow {

struct TimeCurves {
    std::shared_ptr<const TimeResponse> response{};
    std::vector<Companion> companions{};
    std::vector<std::shared_ptr<const TimeResponse>> beside{}; ///< By companion, at the same times
};

/// `overlays` are the data of the companions of that kind. What is `known` is not worked out again.
[[nodiscard]] TimeCurves timeCurvesOf(const Network& network, const TimeRequest& request,
                                      const std::vector<Companion>& companions, const std::vector<Embedded>& overlays,
                                      const TimeCurves& known = {}, const std::stop_token& stop = {});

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
    [[nodiscard]] std::vector<Chart::Marker> markersAt(const std::vector<double>& times) const;

private:
    TimeShape m_shape;
    bool m_isDistance;
    double m_factor;
};

/// In the order of TimeShape.
[[nodiscard]] QStringList timeShapeTitles();
/// Its first line is the response, which must have values.
[[nodiscard]] Chart chartOverTime(const TimeView& view, const TimeCurves& curves, const ChartLook& look);

} // namespace scatterflow
