#include "core/edit/families.h"

#include "core/edit/slider_steps.h"
#include "core/edit/tuning.h"
#include "core/values/format.h"

namespace scatterflow {
namespace {

std::vector<double> membersOf(const Tuning& slider)
{
    Q_ASSERT(slider.steps > 1);
    std::vector<double> values;
    for (int step = 0; step < slider.steps; ++step)
        values.push_back(
            nearestStop(slider, std::lerp(slider.from, slider.to, static_cast<double>(step) / (slider.steps - 1))));
    values.erase(std::unique(values.begin(), values.end()), values.end());
    return values;
}

} // namespace

std::vector<Tuning> familiesOf(const Diagram& diagram)
{
    std::vector<Tuning> families;
    std::ranges::copy_if(diagram.view.sliders, std::back_inserter(families),
                         [](const Tuning& slider) { return slider.steps > 1; });
    return families;
}

std::vector<Comparison> solveFamilies(const Diagram& diagram, const SweepOptions& options)
{
    std::vector<Comparison> family;
    for (const Tuning& slider : familiesOf(diagram)) {
        const std::optional<NamedConstant> present = tunedValue(diagram, slider.target);
        for (const double value : membersOf(slider)) {
            if (!present || options.stop.stop_requested())
                break;
            Diagram variant = diagram;
            tune(variant, slider.target, value);
            if (Solution solution = solve(variant, options); solution.result.points() > 0)
                family.push_back(
                    {Comparison::Kind::Family,
                     describeTarget(diagram, slider.target) + " = " + formatQuantity(value, present->quantity, 3),
                     std::make_shared<const SweepResult>(std::move(solution.result)), variant.settings.variables,
                     solution.network, nullptr, slider.target});
        }
    }
    return family;
}

} // namespace scatterflow
