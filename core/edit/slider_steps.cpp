#include "core/edit/slider_steps.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace scatterflow {
namespace {

/// A value is written with six digits, and still counts as lying on its stop.
constexpr double stopTolerance = 1e-5;

/// The series of IEC 60063, counted through all decades from 1 at index 0. Up to E24 they follow no formula.
double standardValue(int series, int index)
{
    constexpr std::array e24{10, 11, 12, 13, 15, 16, 18, 20, 22, 24, 27, 30,
                             33, 36, 39, 43, 47, 51, 56, 62, 68, 75, 82, 91};
    const double decade = std::floor(static_cast<double>(index) / series);
    const int place = index - static_cast<int>(decade) * series;
    const double hundredths = series <= 24 ? 10.0 * e24.at(static_cast<std::size_t>(place * 24 / series))
                                           : std::round(std::pow(10.0, 2 + static_cast<double>(place) / series));
    return hundredths * std::pow(10.0, decade - 2);
}

/// The greatest stop that is not above the value, and the least that is.
std::pair<double, double> stopsAround(const Tuning& slider, double value)
{
    Q_ASSERT(hasStops(slider));
    if (slider.series == 0) {
        const double count = std::floor(value / slider.step);
        return {count * slider.step, (count + 1) * slider.step};
    }
    if (!std::isnormal(value))
        return {value, value};
    auto index = static_cast<int>(std::floor(slider.series * std::log10(std::abs(value)))) + 1;
    while (standardValue(slider.series, index) > std::abs(value))
        --index;
    const double inner = standardValue(slider.series, index);
    const double outer = standardValue(slider.series, index + 1);
    return value > 0 ? std::pair(inner, outer) : std::pair(-outer, -inner);
}

} // namespace

QStringList seriesNames()
{
    return {"E6", "E12", "E24", "E48", "E96"};
}

int parseSeries(const QString& name)
{
    const QString plain = name.toUpper().remove(u' ');
    return seriesNames().contains(plain) ? plain.mid(1).toInt() : 0;
}

bool hasStops(const Tuning& slider)
{
    return slider.step > 0 || slider.series > 0;
}

double nearestStop(const Tuning& slider, double value)
{
    if (!hasStops(slider))
        return value;
    const auto isInRange = [&](double stop) {
        const double slack = 1e-9 * std::abs(slider.to - slider.from);
        return stop >= std::min(slider.from, slider.to) - slack && stop <= std::max(slider.from, slider.to) + slack;
    };
    const auto [below, above] = stopsAround(slider, value);
    if (isInRange(below) && (!isInRange(above) || value - below <= above - value))
        return below;
    return isInRange(above) ? above : value;
}

double nextStop(const Tuning& slider, double value, bool upwards)
{
    const double slack = slider.series > 0 ? stopTolerance * std::abs(value) : slider.step / 100;
    return upwards ? stopsAround(slider, value + slack).second : stopsAround(slider, value - slack).first;
}

} // namespace scatterflow
