#include "core/analysis/band_summary.h"

#include "core/tr.h"

#include <algorithm>

namespace scatterflow {
namespace {

double bandEndOf(const Measure& end)
{
    const std::optional<Term> hertz = convert(end, Quantity::Frequency);
    const Complex fixed(hertz && hertz->isConstant() ? hertz->value() : Precise(-1));
    if (fixed.imag() != 0 || !isFinite(fixed) || fixed.real() < 0)
        throw InputError(Tr::tr("the ends of a band must be fixed frequencies, such as 1 GHz"));
    return fixed.real();
}

/// NaN for a value that has turned complex.
double realOrGap(const Complex& value)
{
    return std::abs(value.imag()) > 1e-13 * std::abs(value.real()) ? std::nan("") : value.real();
}

double summaryBetween(std::span<const Complex> curve, std::span<const double> sweep, double from, double to,
                      BandSummary summary)
{
    constexpr double rounding = 1e-12;
    if (from < sweep.front() * (1 - rounding) || to > sweep.back() * (1 + rounding))
        return std::nan("");
    const auto valueAt = [&](double frequency) {
        const auto found = std::ranges::lower_bound(sweep, frequency * (1 - rounding));
        const auto above = std::min(static_cast<std::size_t>(found - sweep.begin()), sweep.size() - 1);
        const double next = realOrGap(curve[above]);
        if (above == 0 || sweep[above] <= frequency * (1 + rounding))
            return next;
        const double before = realOrGap(curve[above - 1]);
        const double share = (frequency - sweep[above - 1]) / (sweep[above] - sweep[above - 1]);
        return (1 - share) * before + share * next;
    };
    std::vector<double> frequencies{from};
    std::vector<double> values{valueAt(from)};
    for (std::size_t point = 0; point < sweep.size(); ++point) {
        if (sweep[point] > from && sweep[point] < to) {
            frequencies.push_back(sweep[point]);
            values.push_back(realOrGap(curve[point]));
        }
    }
    frequencies.push_back(to);
    values.push_back(valueAt(to));
    const bool hasGap = std::ranges::any_of(values, [](double value) { return std::isnan(value); });
    return hasGap ? std::nan("") : summary(frequencies, values);
}

} // namespace

double greatestInBand(std::span<const double> /*frequencies*/, std::span<const double> values)
{
    return std::ranges::max(values);
}

double leastInBand(std::span<const double> /*frequencies*/, std::span<const double> values)
{
    return std::ranges::min(values);
}

double meanInBand(std::span<const double> frequencies, std::span<const double> values)
{
    double area = 0;
    for (std::size_t point = 1; point < values.size(); ++point)
        area += (frequencies[point] - frequencies[point - 1]) * (values[point] + values[point - 1]) / 2;
    const double width = frequencies.back() - frequencies.front();
    return width > 0 ? area / width : values.front();
}

Measure overBand(TraceTape& tape, const QString& name, const std::vector<Measure>& arguments, BandSummary summary)
{
    if (arguments.size() != 1 && arguments.size() != 3)
        throw InputError(
            Tr::tr("write %1(db(S11)) for the whole sweep, or %1(db(S11), 1 GHz, 2 GHz) for a band").arg(name));
    Measure result = arguments.front();
    if (!tape.isReal(result.term.id()))
        throw InputError(Tr::tr("%1 takes a real trace, such as db(S11) or abs(S11)").arg(name));
    std::optional<std::pair<double, double>> band;
    if (arguments.size() == 3) {
        band = {bandEndOf(arguments[1]), bandEndOf(arguments[2])};
        if (band->first > band->second)
            throw InputError(Tr::tr("its band ends below its start"));
    }
    result.term = tape.summary(result.term, [=](std::span<const Complex> curve, std::span<const double> sweep) {
        if (sweep.empty())
            return std::vector<double>();
        const auto [from, to] = band.value_or(std::pair(sweep.front(), sweep.back()));
        return std::vector<double>(sweep.size(), summaryBetween(curve, sweep, from, to, summary));
    });
    return result;
}

} // namespace scatterflow
