// Traces at one frequency, over the range of a slider.
#pragma once

#include "core/analysis/trace.h"

namespace scatterflow {

struct ParameterSweep {
    QString target;
    Quantity quantity = Quantity::Number;
    double frequency = 0;
    std::vector<double> values{};                    ///< Of the slider, rising
    std::map<QString, std::vector<double>> curves{}; ///< By a trace's text. NaN where it has no value.
};

/// The slider that the plot's traces are shown against. Null for the frequency, also if that slider has lost its value
/// or its range.
[[nodiscard]] const Tuning* axisSliderOf(const Diagram& diagram);
/// The traces must be real. Throws InputError for a diagram with an error.
[[nodiscard]] ParameterSweep sweepParameter(const Diagram& diagram, const Tuning& slider,
                                            const std::vector<Trace>& traces, double frequency,
                                            const std::stop_token& stop = {});

} // namespace scatterflow
