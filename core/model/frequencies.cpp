#include "core/model/frequencies.h"

#include "core/values/network_data.h"

#include <cmath>

namespace scatterflow {

double FrequencyRange::at(std::size_t index) const
{
    if (listed)
        return (*listed)[index];
    if (index == 0)
        return start;
    if (index + 1 == points)
        return stop;
    // With extra digits and the division last, points that should be round numbers are.
    const auto step = static_cast<Extended>(index);
    const auto steps = static_cast<Extended>(points - 1);
    const Extended first = start;
    return static_cast<double>(logarithmic ? first * std::exp(std::log(stop / first) * step / steps)
                                           : first + (stop - first) * step / steps);
}

std::vector<double> FrequencyRange::all() const
{
    // A sweep is solved again and again while its range stays, and the extra digits take a twentieth of a small one's
    // time.
    constexpr std::size_t mostKept = 10'001;
    thread_local std::pair<FrequencyRange, std::vector<double>> last;
    if (last.first == *this)
        return last.second;
    std::vector<double> frequencies(points);
    for (std::size_t i = 0; i < points; ++i)
        frequencies[i] = at(i);
    if (points <= mostKept && !listed)
        last = {*this, frequencies};
    return frequencies;
}

bool FrequencyRange::hasPointBetween(double low, double high) const
{
    std::size_t first = 0;
    for (std::size_t last = points; first < last;) {
        const std::size_t half = (first + last) / 2;
        if (at(half) > low * (1 + frequencyTolerance))
            last = half;
        else
            first = half + 1;
    }
    return first < points && at(first) < high * (1 - frequencyTolerance);
}

double FrequencyRange::middle() const
{
    if (listed)
        return at(points / 2);
    return points < 2 ? start : FrequencyRange{start, stop, 3, logarithmic}.at(1);
}

} // namespace scatterflow
