#include "core/design/parameter_sweep.h"

#include "core/design/tuned_trace.h"
#include "core/edit/tuning.h"

namespace scatterflow {

const Tuning* axisSliderOf(const Diagram& diagram)
{
    const auto found = std::ranges::find_if(diagram.view.sliders, &Tuning::isAxis);
    const bool usable =
        found != diagram.view.sliders.end() && found->from != found->to && tunedValue(diagram, found->target);
    return usable ? &*found : nullptr;
}

ParameterSweep sweepParameter(const Diagram& diagram, const Tuning& slider, const std::vector<Trace>& traces,
                              double frequency, const std::stop_token& stop)
{
    constexpr int steps = 200;
    const NamedConstant present = tunedValue(diagram, slider.target).value_or(NamedConstant());
    ParameterSweep swept{slider.target, present.quantity, frequency};
    const auto [low, high] = std::minmax(slider.from, slider.to);
    for (int step = 0; step <= steps; ++step)
        swept.values.push_back(std::lerp(low, high, static_cast<double>(step) / steps));
    const ParametricDiagram parametric(diagram, {{slider.target, present.value.real()}});
    for (const Trace& trace : traces) {
        const TunedTrace tuned(parametric, trace, {frequency}, TunedTrace::Gradient::Skip);
        std::vector<double> curve(swept.values.size(), std::nan(""));
        for (std::size_t point = 0; point < curve.size() && !stop.stop_requested(); ++point)
            curve[point] = tuned.values(Setting{swept.values[point]}).front();
        swept.curves[trace.text()] = std::move(curve);
    }
    return swept;
}

} // namespace scatterflow
