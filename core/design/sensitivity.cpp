#include "core/design/sensitivity.h"

#include "core/design/tuned_trace.h"
#include "core/edit/tuning.h"
#include "core/solve/noise_sources.h"
#include "core/tr.h"
#include "core/values/format.h"

namespace scatterflow {

std::vector<Sensitivity> sensitivitiesOf(const Diagram& diagram, const Trace& trace, double frequency)
{
    // As factors, so that a variable also acts through a value that is typed in it and has a slider of its own.
    std::vector<Knob> factors;
    for (const Tuning& slider : diagram.view.sliders) {
        if (!tunedValue(diagram, slider.target))
            throw InputError(Tr::tr("the slider %1 has no fixed number to move").arg(inQuotes(slider.target)));
        if (std::ranges::count(factors, slider.target, &Knob::target) == 0)
            factors.push_back({slider.target, 1, true});
    }
    if (factors.empty())
        throw InputError(Tr::tr("no value is free; give one a slider"));
    if (trace.needsNoise())
        requireKnownNoise(compileNetlist(diagram));
    const Knobs knobs(diagram, factors);
    const std::array at{frequency};
    if (!isFinite(knobs.solve(trace, knobs.present(), at).front()))
        throw InputError(Tr::tr("%1 has no finite value at %2").arg(trace.text(), formatEngineering(frequency, "Hz")));
    const auto slopesOf = [&](TunedTrace::Part part) {
        return TunedTrace(knobs, trace, {frequency}, TunedTrace::Gradient::Keep, part).gradients(knobs.present(), at);
    };
    const std::vector<double> real = slopesOf(TunedTrace::Part::Real);
    const std::vector<double> imaginary =
        trace.isReal() ? std::vector<double>(real.size()) : slopesOf(TunedTrace::Part::Imaginary);
    std::vector<Sensitivity> found;
    for (std::size_t knob = 0; knob < factors.size(); ++knob)
        found.push_back({factors[knob].target, Complex(real[knob], imaginary[knob]) / 100.0});
    return found;
}

} // namespace scatterflow
