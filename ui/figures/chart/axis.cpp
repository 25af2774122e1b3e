#include "ui/figures/chart/axis.h"

#include "core/values/format.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace scatterflow {
namespace {

constexpr double unbounded = std::numeric_limits<double>::infinity();

std::vector<double> ticksOverDecades(Span span, int most)
{
    const double decades = std::log10(span.high / span.low);
    const int stride = 1 + static_cast<int>(decades) / most;
    std::vector<double> factors{1};
    if (3 * decades <= most)
        factors = {1, 2, 5};
    else if (decades < 2)
        factors = {1, 3};
    std::vector<double> ticks;
    for (auto power = static_cast<int>(std::floor(std::log10(span.low))); std::pow(10.0, power) <= span.high * 1.001;
         power += stride) {
        for (const double factor : factors)
            ticks.push_back(factor * std::pow(10.0, power));
    }
    std::erase_if(ticks, [&](double tick) { return tick < span.low * 0.9999 || tick > span.high * 1.0001; });
    return ticks;
}

/// The least of 1, 2 and 5 times a power of ten that is not below `rough`.
double roundStep(double rough)
{
    const double decade = std::pow(10.0, std::floor(std::log10(rough)));
    for (const double factor : {1, 2, 5}) {
        if (rough <= factor * decade)
            return factor * decade;
    }
    return 10 * decade;
}

/// What one curve needs. It is inside out for a curve without a value.
Span extentOf(std::span<const double> curve, TraceShape shape)
{
    const bool decibels = shape == TraceShape::Decibels;
    std::vector<double> values;
    std::ranges::copy_if(curve, std::back_inserter(values),
                         [&](double value) { return std::abs(value) < 1e200 && (!decibels || value > -200); });
    if (values.empty())
        return {unbounded, -unbounded};
    const auto quantile = [&](double share) {
        const auto place = values.begin() + std::lround(share * static_cast<double>(values.size() - 1));
        std::ranges::nth_element(values, place);
        return *place;
    };
    const auto [least, most] = std::ranges::minmax(values);
    if (decibels)
        return {std::max(least, std::min(quantile(0.04) - 12, -50.0)), most};
    if (shape != TraceShape::Vswr && shape != TraceShape::WithPoles)
        return {least, most};
    const double reach = 2 * (quantile(0.9) - quantile(0.1));
    return {std::max(least, quantile(0.1) - reach), std::min(most, quantile(0.9) + reach)};
}

} // namespace

double Axis::shareOf(double value) const
{
    return logarithmic ? std::log(value / span.low) / std::log(span.high / span.low) : (value - span.low) / span.size();
}

double Axis::valueAt(double share) const
{
    return logarithmic ? span.low * std::pow(span.high / span.low, share) : std::lerp(span.low, span.high, share);
}

std::vector<double> Axis::ticks(int most) const
{
    const auto [low, high] = span;
    if (logarithmic && high > 8 * low)
        return ticksOverDecades(span, most);
    // A logarithmic axis crowds even steps at its upper end.
    const double rough =
        logarithmic ? std::min(high * std::log(high / low) / most, span.size() / 2) : span.size() / most;
    const bool inEighths = unit == u"°" && rough > 20;
    const double step = inEighths ? 45 * std::exp2(std::ceil(std::log2(rough / 45))) : roundStep(rough);
    const double first = std::ceil(low / step - 1e-6);
    std::vector<double> ticks;
    for (int i = 0; i < 12 && (first + i) * step <= high + 1e-6 * step; ++i)
        ticks.push_back((first + i) * step + 0.0);
    // A scale cannot be read from a single tick.
    constexpr int enoughForTwo = 6;
    return ticks.size() < 2 && most < enoughForTwo ? this->ticks(most + 1) : ticks;
}

QString Axis::labelOf(double tick) const
{
    if (takesPrefix(unit))
        return tick == 0 ? "0" : formatEngineering(tick, unit, 9);
    const QString number = formatQuantity(tick, Quantity::Number, 9);
    return unit.isEmpty() || unit == u"°" ? number + unit : number + u' ' + unit;
}

bool takesPrefix(const QString& unit)
{
    static const QStringList units{"Hz", "s", "Ω", "S", "H", "F", "m"};
    return units.contains(unit);
}

double noticeable(const QString& unit)
{
    static const std::map<QString, double> small{{"s", 1e-12}, {"S", 1e-3}, {"H", 1e-9}, {"F", 1e-12}, {"m", 1e-3}};
    if (small.contains(unit))
        return small.at(unit);
    return QStringList{"", "dB", "°", "Ω", "Hz"}.contains(unit) ? 1 : 1e-30;
}

Span spanFor(const std::vector<std::span<const double>>& curves, TraceShape shape, const QString& unit)
{
    if (shape == TraceShape::WrappedPhase)
        return {-190, 190};
    double low = unbounded;
    double high = -unbounded;
    for (const std::span<const double> curve : curves) {
        const Span extent = extentOf(curve, shape);
        low = std::min(low, extent.low);
        high = std::max(high, extent.high);
    }
    if (low > high)
        return shape == TraceShape::Decibels ? Span{-60, 3} : Span{0, 1.05 * noticeable(unit)};
    if (shape == TraceShape::Decibels) {
        high = high > -30 ? std::max(high, 0.0) : high;
        low = std::min(low, high - 1);
    } else if (shape == TraceShape::Magnitude) {
        low = 0;
        high = unit.isEmpty() ? std::max(high, 1.0) : high;
    } else if (shape == TraceShape::Vswr) {
        high = std::clamp(high, 1.1, std::max(10.0, 4 * low));
        low = 1;
    }
    const double flat = std::max(0.1 * std::abs(high), noticeable(unit));
    const double margin = high - low > 1e-6 * flat ? 0.05 * (high - low) : flat;
    return {low - margin, high + margin};
}

} // namespace scatterflow
