#include "core/values/data_phase.h"

namespace scatterflow {

DataPhase phaseOver(std::span<const double> frequencies, const std::function<Complex(double)>& valueAt)
{
    constexpr double turn = 2 * std::numbers::pi;
    std::vector<double> phases;
    for (const double frequency : frequencies) {
        const double before = phases.empty() ? 0 : phases.back();
        const double step = std::remainder(std::arg(valueAt(frequency)) - before, turn);
        phases.push_back(std::isfinite(step) ? before + step : before);
    }
    const double band = frequencies.back() - frequencies.front();
    const double delay = band > 0 ? (phases.front() - phases.back()) / (turn * band) : 0;
    const double atZero = phases.front() + turn * frequencies.front() * delay;
    const double turns = turn * std::round(atZero / turn);
    for (double& phase : phases)
        phase -= turns;
    return {std::move(phases), delay, atZero - turns};
}

std::vector<double> sharedFrequencies(const std::vector<const NetworkData*>& all)
{
    const std::vector<double>& own = all.front()->frequencies;
    auto first = own.begin();
    auto last = own.end();
    for (const NetworkData* data : all) {
        first = std::lower_bound(first, last, data->frequencies.front() * (1 - frequencyTolerance));
        last = std::upper_bound(first, last, data->frequencies.back() * (1 + frequencyTolerance));
    }
    return {first, last};
}

std::vector<double> thinned(const std::vector<double>& frequencies, std::size_t most)
{
    if (frequencies.size() <= most)
        return frequencies;
    std::vector<double> few(most);
    for (std::size_t index = 0; index < most; ++index)
        few[index] = frequencies[index * (frequencies.size() - 1) / (most - 1)];
    return few;
}

} // namespace scatterflow
