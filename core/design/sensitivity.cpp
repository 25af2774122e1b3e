#include "core/design/sensitivity.h"

#include "core/design/tuned_trace.h"
#include "core/edit/tuning.h"
#include "core/solve/noise_sources.h"
#include "core/tr.h"
#include "core/values/format.h"

namespace scatterflow {

std::vector<Sensitivity> sensitivitiesOf(const Diagram& diagram, const Trace& trace, double frequency)
{
    // Sliders act as factors, so that a variable still affects a parameter that uses it and has its own slider.
    std::vector<DesignParameter> factors;
    for (const Tuning& slider : diagram.view.sliders) {
        if (!tunedValue(diagram, slider.target))
            throw InputError(Tr::tr("the slider %1 has no fixed number to move").arg(inQuotes(slider.target)));
        if (std::ranges::count(factors, slider.target, &DesignParameter::target) == 0)
            factors.push_back({slider.target, 1, true});
    }
    if (factors.empty())
        throw InputError(Tr::tr("no value is free; give one a slider"));
    if (trace.needsNoise())
        requireKnownNoise(compileNetlist(diagram));
    const ParametricDiagram parametric(diagram, factors);
    const std::array at{frequency};
    const Complex value = parametric.solve(trace, parametric.present(), at).front();
    if (!isFinite(value))
        throw InputError(Tr::tr("%1 has no finite value at %2").arg(trace.text(), formatEngineering(frequency, "Hz")));
    const auto slopesOf = [&](TunedTrace::Part part) {
        return TunedTrace(parametric, trace, {frequency}, TunedTrace::Gradient::Keep, part)
            .gradients(parametric.present(), at);
    };
    const std::vector<double> real = slopesOf(TunedTrace::Part::Real);
    const std::vector<double> imaginary =
        trace.isReal() ? std::vector<double>(real.size()) : slopesOf(TunedTrace::Part::Imaginary);
    // A level or a ratio is worked out from numbers near 1, however small it comes out.
    const bool isRatio = trace.quantity() == Quantity::Level || trace.quantity() == Quantity::Ratio;
    // At a kink, the slope is a difference quotient, which keeps only half of the digits.
    const double rounding = 1e-8 * std::max(std::abs(value), isRatio ? 1.0 : 0.0);
    const auto perPercent = [&](double slope) { return std::abs(slope) < rounding ? 0 : slope / 100; };
    std::vector<Sensitivity> found;
    for (std::size_t parameter = 0; parameter < factors.size(); ++parameter)
        found.push_back({factors[parameter].target, {perPercent(real[parameter]), perPercent(imaginary[parameter])}});
    return found;
}

} // namespace scatterflow
