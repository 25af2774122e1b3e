#include "core/model/frequencies.h"

#include <cmath>

namespace scatterflow {

double FrequencyRange::at(std::size_t index) const
{
    if (index == 0)
        return start;
    if (index + 1 == points)
        return stop;
    // With extra digits and the division last, points that should be round numbers are.
    const auto step = static_cast<long double>(index);
    const auto steps = static_cast<long double>(points - 1);
    const long double first = start;
    return static_cast<double>(logarithmic ? first * std::exp(std::log(stop / first) * step / steps)
                                           : first + (stop - first) * step / steps);
}

std::vector<double> FrequencyRange::all() const
{
    std::vector<double> frequencies(points);
    for (std::size_t i = 0; i < points; ++i)
        frequencies[i] = at(i);
    return frequencies;
}

double FrequencyRange::middle() const
{
    return points < 2 ? start : FrequencyRange{start, stop, 3, logarithmic}.at(1);
}

} // namespace scatterflow
