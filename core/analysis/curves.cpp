#include "core/analysis/curves.h"

#include "core/values/format.h"

#include <algorithm>

namespace scatterflow {
namespace {

constexpr double noValue = std::numeric_limits<double>::quiet_NaN();
constexpr double degreesPerRadian = 180 / std::numbers::pi;

double pointOf(const Complex& s, CurveKind kind, double reference)
{
    switch (kind) {
    case CurveKind::Decibels:
        return std::norm(s) > 1e-200 && std::norm(s) < 1e200 ? 10 * std::log10(std::norm(s)) : decibels(s);
    case CurveKind::Magnitude:
        return std::abs(s);
    case CurveKind::Vswr:
        return vswr(std::abs(s));
    case CurveKind::Resistance:
        return (reference * (1.0 + s) / (1.0 - s)).real();
    case CurveKind::Reactance:
        return (reference * (1.0 + s) / (1.0 - s)).imag();
    default:
        return hasPhase(s) ? std::arg(s) * degreesPerRadian : noValue;
    }
}

void unwrap(std::vector<double>& phases)
{
    double last = noValue;
    for (double& phase : phases) {
        if (!std::isnan(phase))
            last = phase = std::isnan(last) ? phase : last + std::remainder(phase - last, 360);
    }
}

/// −dφ/dω from the neighbours on both sides.
std::vector<double> delayOf(const std::vector<double>& phases, std::span<const double> frequencies)
{
    std::vector<double> delays(phases.size(), noValue);
    for (std::size_t i = 0; i < phases.size() && phases.size() > 1; ++i) {
        const std::size_t before = i == 0 ? 0 : i - 1;
        const std::size_t after = std::min(i + 1, phases.size() - 1);
        if (!std::isnan(phases[i]))
            delays[i] = (phases[before] - phases[after]) / (360 * (frequencies[after] - frequencies[before]));
    }
    return delays;
}

} // namespace

bool hasPhase(const Complex& ratio)
{
    return std::norm(ratio) >= noiseFloor * noiseFloor;
}

double vswr(double reflectionMagnitude)
{
    return reflectionMagnitude >= 1 - 1e-12 ? std::numeric_limits<double>::infinity()
                                            : (1 + reflectionMagnitude) / (1 - reflectionMagnitude);
}

std::vector<double> curveOf(std::span<const Complex> trace, std::span<const double> frequencies, CurveKind kind,
                            double reference)
{
    std::vector<double> curve(trace.size());
    std::ranges::transform(trace, curve.begin(),
                           [&](const Complex& s) { return isFinite(s) ? pointOf(s, kind, reference) : noValue; });
    if (kind == CurveKind::UnwrappedPhase || kind == CurveKind::GroupDelay)
        unwrap(curve);
    return kind == CurveKind::GroupDelay ? delayOf(curve, frequencies) : curve;
}

std::optional<std::size_t> findExtreme(std::span<const double> curve, bool highest, std::size_t near)
{
    std::optional<std::size_t> best;
    for (std::size_t i = 0; i < curve.size(); ++i) {
        if (!std::isnan(curve[i]) && (!best || (highest ? curve[i] > curve[*best] : curve[i] < curve[*best])))
            best = i;
    }
    if (!best)
        return best;
    const double extreme = curve[*best];
    const auto distance = [&](std::size_t point) { return std::max(point, near) - std::min(point, near); };
    std::size_t nearest = *best;
    for (std::size_t i = 0; i < curve.size(); ++i) {
        const bool asGood = curve[i] == extreme || std::abs(curve[i] / extreme - 1) < 1e-9;
        nearest = asGood && distance(i) < distance(nearest) ? i : nearest;
    }
    return nearest;
}

Band findBand(std::span<const double> curve, std::span<const double> frequencies, std::size_t around, double level)
{
    const bool above = curve[around] > level;
    const auto crossing = [&](bool upwards) -> std::optional<double> {
        for (std::size_t i = around; upwards ? i + 1 < curve.size() : i > 0; upwards ? ++i : --i) {
            const std::size_t next = upwards ? i + 1 : i - 1;
            if (std::isnan(curve[next]))
                break;
            if ((curve[next] > level) != above)
                return std::lerp(frequencies[i], frequencies[next],
                                 std::isfinite(curve[i]) ? (level - curve[i]) / (curve[next] - curve[i]) : 1.0);
        }
        return std::nullopt;
    };
    return {crossing(false), crossing(true)};
}

std::size_t nearestPoint(std::span<const double> frequencies, double frequency)
{
    const auto above = static_cast<std::size_t>(std::ranges::lower_bound(frequencies, frequency) - frequencies.begin());
    const bool below = above == frequencies.size() ||
                       (above > 0 && frequency - frequencies[above - 1] < frequencies[above] - frequency);
    return below && above > 0 ? above - 1 : above;
}

} // namespace scatterflow
