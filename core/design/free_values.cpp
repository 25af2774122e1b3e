#include "core/design/free_values.h"

#include "core/edit/tuning.h"
#include "core/limits.h"
#include "core/tr.h"

namespace scatterflow {

bool FreeValue::isLogarithmic() const
{
    return range.from > 0 && quantity != Quantity::Length && quantity != Quantity::Angle;
}

double FreeValue::valueAt(double share) const
{
    const double value =
        isLogarithmic() ? range.from * std::pow(range.to / range.from, share) : std::lerp(range.from, range.to, share);
    return std::clamp(value, range.from, range.to);
}

double FreeValue::shareOf(double value) const
{
    value = std::clamp(value, range.from, range.to);
    return isLogarithmic() ? std::log(value / range.from) / std::log(range.to / range.from)
                           : (value - range.from) / (range.to - range.from);
}

double FreeValue::slopeAt(double value) const
{
    return isLogarithmic() ? value * std::log(range.to / range.from) : range.to - range.from;
}

std::vector<FreeValue> freeValuesOf(const Diagram& diagram)
{
    std::vector<FreeValue> values;
    for (Tuning slider : diagram.view.sliders) {
        const auto isSame = [&](const FreeValue& value) { return value.range.target == slider.target; };
        if (slider.locked || slider.from == slider.to || std::ranges::any_of(values, isSame))
            continue;
        const std::optional<NamedConstant> present = tunedValue(diagram, slider.target);
        if (!present)
            throw InputError(Tr::tr("the slider %1 has no fixed number to move").arg(inQuotes(slider.target)));
        if (slider.from > slider.to)
            std::swap(slider.from, slider.to);
        values.push_back({slider, present->value.real(), present->quantity});
    }
    if (values.empty())
        throw InputError(diagram.view.sliders.empty() ? Tr::tr("no value is free; give one a slider")
                                                      : Tr::tr("no value is free; unlock a slider"));
    if (values.size() > limits::freeValues)
        throw InputError(Tr::tr("%1 free values pass the limit of %2; lock some sliders")
                             .arg(values.size())
                             .arg(limits::freeValues));
    return values;
}

std::vector<DesignParameter> parametersFor(const std::vector<FreeValue>& values)
{
    std::vector<DesignParameter> parameters(values.size());
    std::ranges::transform(values, parameters.begin(), [](const FreeValue& value) {
        return DesignParameter{value.range.target, value.present};
    });
    return parameters;
}

void writeSetting(Diagram& diagram, const std::vector<FreeValue>& values, const Setting& setting)
{
    // Variables go first, so that a parameter that names one need not be overwritten. A phase follows its magnitude.
    const auto turnOf = [](const QString& target) {
        return (target.contains(u'.') ? 2 : 0) + (partIn(target) == u"arg" ? 1 : 0);
    };
    for (int turn = 0; turn < 4; ++turn) {
        for (std::size_t i = 0; i < values.size(); ++i) {
            const QString& target = values[i].range.target;
            if (turnOf(target) != turn)
                continue;
            if (const std::optional<NamedConstant> now = tunedValue(diagram, target); !now || now->value != setting[i])
                tune(diagram, target, setting[i]);
        }
    }
}

} // namespace scatterflow
