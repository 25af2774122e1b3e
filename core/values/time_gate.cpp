#include "core/values/time_gate.h"

#include "core/input_error.h"
#include "core/tr.h"
#include "core/values/format.h"
#include "core/values/fourier_transform.h"
#include "core/values/kept_with_data.h"

#include <bit>

namespace scatterflow {
namespace {

/// Burg's method: x[n] ≈ −Σ a[k]·x[n − k], with a[0] = 1. What it predicts never grows without bound.
std::vector<Complex> predictorOf(const std::vector<Complex>& values, std::size_t mostOrder)
{
    std::vector<Complex> forward = values;
    std::vector<Complex> backward = values;
    std::vector<Complex> predictor{1};
    double whole = 0;
    for (std::size_t order = 1; order <= mostOrder; ++order) {
        Complex correlation;
        double power = 0;
        for (std::size_t n = order; n < values.size(); ++n) {
            correlation += forward[n] * std::conj(backward[n - 1]);
            power += std::norm(forward[n]) + std::norm(backward[n - 1]);
        }
        whole = std::max(whole, power);
        if (power <= 1e-20 * whole)
            break;
        const Complex reflection = -2.0 * correlation / power;
        for (std::size_t n = values.size() - 1; n >= order; --n) {
            backward[n] = backward[n - 1] + std::conj(reflection) * forward[n];
            forward[n] += reflection * backward[n - 1];
        }
        predictor.emplace_back();
        const std::vector<Complex> before = predictor;
        for (std::size_t k = 1; k <= order; ++k)
            predictor[k] += reflection * std::conj(before[order - k]);
    }
    return predictor;
}

/// An entry over time. Its values are first continued by a whole band on either side, since the band's edges would
/// otherwise ring through the gate.
std::vector<Complex> impulseOf(const NetworkData& data, std::size_t entry)
{
    constexpr std::size_t mostOrder = 100;
    const std::size_t count = data.frequencies.size();
    std::vector<Complex> values(count);
    for (std::size_t point = 0; point < count; ++point)
        values[point] = data.s[point * data.entries() + entry];
    const std::vector<Complex> predictor = predictorOf(values, std::min(count / 3, mostOrder));
    values.insert(values.begin(), count, 0);
    values.resize(std::bit_ceil(3 * count));
    for (std::size_t step = 0; step < count; ++step) {
        const std::size_t above = 2 * count + step;
        const std::size_t below = count - 1 - step;
        for (std::size_t k = 1; k < predictor.size(); ++k) {
            values[above] -= predictor[k] * values[above - k];
            values[below] -= std::conj(predictor[k]) * values[below + k];
        }
    }
    transformToTime(values);
    return values;
}

/// Over one period. Its edges are as steep as the band allows, and it is 1 in its middle.
std::vector<double> gateShape(const GateRange& range, double start, double stop, std::size_t samples)
{
    const double edge = 0.3 * range.narrowest * std::numbers::sqrt2;
    const auto at = [&](double time) {
        double sum = 0;
        for (const double shifted : {time - range.period, time, time + range.period})
            sum += std::erf((shifted - start) / edge) - std::erf((shifted - stop) / edge);
        return sum;
    };
    const double middle = at((start + stop) / 2);
    std::vector<double> shape(samples);
    for (std::size_t sample = 0; sample < samples; ++sample)
        shape[sample] = at(range.period * static_cast<double>(sample) / static_cast<double>(samples)) / middle;
    return shape;
}

NetworkData throughGate(const std::shared_ptr<const NetworkData>& data, const GateRange& range, double start,
                        double stop)
{
    static KeptWithData<std::vector<std::vector<Complex>>> known;
    const auto impulses = known.get(data, [&] {
        std::vector<std::vector<Complex>> all(data->entries());
        for (std::size_t entry = 0; entry < all.size(); ++entry)
            all[entry] = impulseOf(*data, entry);
        return all;
    });
    const std::size_t count = data->frequencies.size();
    const std::vector<double> shape = gateShape(range, start, stop, impulses->front().size());
    std::vector<Complex> s(data->s.size());
    for (std::size_t entry = 0; entry < data->entries(); ++entry) {
        // The way back is the same transform, of the conjugates.
        std::vector<Complex> kept = impulses->at(entry);
        for (std::size_t sample = 0; sample < kept.size(); ++sample)
            kept[sample] = std::conj(kept[sample]) * shape[sample];
        transformToTime(kept);
        for (std::size_t point = 0; point < count; ++point)
            s[point * data->entries() + entry] = std::conj(kept[count + point]) / static_cast<double>(kept.size());
    }
    return withEntries(*data, std::move(s));
}

} // namespace

std::optional<GateRange> gateRangeOf(const NetworkData& data)
{
    constexpr std::size_t fewest = 8;
    const std::vector<double>& f = data.frequencies;
    if (f.size() < fewest)
        return std::nullopt;
    const double step = (f.back() - f.front()) / static_cast<double>(f.size() - 1);
    for (std::size_t point = 0; point < f.size(); ++point) {
        if (std::abs(f[point] - f.front() - static_cast<double>(point) * step) > 0.01 * step)
            return std::nullopt;
    }
    return GateRange{1 / step, 2 / (f.back() - f.front())};
}

std::shared_ptr<const NetworkData> gated(const std::shared_ptr<const NetworkData>& data, std::optional<double> start,
                                         std::optional<double> stop)
{
    const auto text = [](double time) { return formatEngineering(time, "s", 3); };
    const std::optional<GateRange> range = gateRangeOf(*data);
    if (!range)
        throw InputError(
            Tr::tr("a gate needs eight or more evenly spaced frequencies, which %1 does not have").arg(data->name()));
    const double from = start.value_or(std::max(range->earliest(), stop.value_or(0) - range->period));
    const double to = stop.value_or(std::min(range->latest(), from + range->period));
    if (start && stop && to <= from)
        throw InputError(Tr::tr("the gate must stop after its start, %1").arg(text(from)));
    const double most = range->period * (1 + 1e-9);
    if (from < -most / 2 || to > most || to - from > most || to <= from)
        throw InputError(Tr::tr("the gate lies outside what %1 carries: its frequency step tells times only up to %2")
                             .arg(data->name(), text(range->period)));
    if (to - from < range->narrowest * (1 - 1e-3))
        throw InputError(Tr::tr("the gate is narrower than the %2 that the band of %1 resolves")
                             .arg(data->name(), text(range->narrowest)));
    static KeptWithData<NetworkData, std::pair<double, double>> known;
    return known.get(data, [&] { return throughGate(data, *range, from, to); }, {from, to});
}

NetworkData withEntries(const NetworkData& data, std::vector<Complex> s)
{
    NetworkData changed;
    changed.file = data.file;
    changed.references = data.references;
    changed.frequencies = data.frequencies;
    changed.s = std::move(s);
    changed.survey();
    return changed;
}

} // namespace scatterflow
