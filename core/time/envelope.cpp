#include "core/time/envelope.h"

#include "core/input_error.h"
#include "core/time/fourier_sum.h"
#include "core/time/spectrum.h"
#include "core/time/time_scales.h"
#include "core/tr.h"
#include "core/values/data_phase.h"
#include "core/values/format.h"

namespace scatterflow {
namespace {

/// Its side lobes are at −44 dB, and an echo is about 2/band wide at half its height.
constexpr double envelopeWindow = 6;
constexpr double mostEnvelopePoints = 200'000;

struct BandSamples {
    std::vector<double> frequencies;
    double period = 0;      ///< Up to here, times can be told apart
    QStringList coarsest{}; ///< The block whose data set that, if any

    [[nodiscard]] double band() const { return frequencies.back() - frequencies.front(); }
};

/// Each step of the list in equal parts, so that the sum does not repeat before `longest`.
std::vector<double> subdivided(const std::vector<double>& listed, double longest)
{
    std::vector<double> all{listed.front()};
    for (std::size_t point = 1; point < listed.size(); ++point) {
        const double parts = std::max(1.0, std::ceil((listed[point] - listed[point - 1]) * longest));
        if (static_cast<double>(all.size()) + parts > mostEnvelopePoints + static_cast<double>(listed.size()))
            throw InputError(Tr::tr("the band is too wide for so long a time; sweep a narrower one"));
        for (int part = 1; part <= static_cast<int>(parts); ++part)
            all.push_back(std::lerp(listed[point - 1], listed[point], part / parts));
    }
    return all;
}

BandSamples bandSamplesOf(const Netlist& netlist, const TimeRequest& request)
{
    std::vector<const NetworkData*> tables;
    std::ranges::transform(netlist.tables, std::back_inserter(tables), &BlockTable::data);
    std::ranges::stable_sort(tables, std::greater(), [](const NetworkData* data) { return data->frequencies.size(); });
    BandSamples samples{tables.empty() ? std::vector{netlist.sweep.start, netlist.sweep.stop}
                                       : sharedFrequencies(tables)};
    if (samples.frequencies.size() < 2 || samples.band() <= 0)
        throw InputError(Tr::tr("an envelope needs a band of frequencies"));
    const TimeScales scales = timeScalesOf(netlist, traitsOf(netlist.tape, samples.frequencies.back()));
    if (tables.empty()) {
        samples.period =
            std::max({20 * scales.delay + 48 * scales.slowness, 2 * request.stop.value_or(0), 400 / samples.band()});
        samples.frequencies = subdivided(samples.frequencies, samples.period);
        return samples;
    }
    samples.period = std::numeric_limits<double>::infinity();
    for (const auto& [block, data] : netlist.tables) {
        const std::vector<double>& f = data->frequencies;
        for (std::size_t point = 1; point < f.size() && f[point - 1] < samples.frequencies.back(); ++point) {
            if (f[point] > samples.frequencies.front() && samples.period * (f[point] - f[point - 1]) > 1) {
                samples.period = 1 / (f[point] - f[point - 1]);
                samples.coarsest = {netlist.pathOf(block)};
            }
        }
    }
    samples.frequencies = subdivided(samples.frequencies, 4 * scales.delay);
    return samples;
}

std::vector<double> envelopeOver(const std::vector<double>& f, const std::vector<Complex>& gains,
                                 const TimeWindow& window)
{
    FourierSum sum(window.points - 1);
    double weights = 0;
    for (std::size_t point = 0; point < f.size(); ++point) {
        const double width = f[std::min(point + 1, f.size() - 1)] - f[std::max<std::size_t>(point, 1) - 1];
        const double weight =
            width * kaiserWindow(2 * (f[point] - f.front()) / (f.back() - f.front()) - 1, envelopeWindow);
        sum.add(2 * std::numbers::pi * f[point] * window.timeAt(1), weight * gains[point]);
        weights += weight;
    }
    const std::vector<Complex> sums = std::move(sum).sums();
    std::vector<double> envelope(window.points);
    for (std::size_t point = 0; point < window.points; ++point)
        envelope[point] = std::abs(sums[window.points - 1 + point]) / weights;
    return envelope;
}

std::size_t pointsForEnvelope(double stop, double width)
{
    return 1 + 200 * static_cast<std::size_t>(std::clamp(std::ceil(stop / width / 10), 2.0, 100.0));
}

/// A little after the last echo that shows.
double usualEnvelopeStop(const BandSamples& samples, const std::vector<Complex>& gains, double width)
{
    const double longest = std::max(samples.period - 2 * width, samples.period / 2);
    const TimeWindow whole{width, longest, pointsForEnvelope(longest, width)};
    const std::vector<double> envelope = envelopeOver(samples.frequencies, gains, whole);
    const double faint = 0.02 * std::ranges::max(envelope);
    const auto last = std::find_if(envelope.rbegin(), envelope.rend(), [&](double level) { return level > faint; });
    return std::min(roundedUp(1.25 * whole.timeAt(static_cast<std::size_t>(envelope.rend() - last)) + 2 * width),
                    longest);
}

} // namespace

TimeResponse envelopeOf(const Network& network, const TimeRequest& request, const std::stop_token& stop)
{
    TimeResponse response = responseTo(request, network);
    response.network = std::make_shared<const Network>(network);
    const BandSamples samples = bandSamplesOf(network.graph.netlist, request);
    const std::vector<Complex> gains =
        spectrumOf(network.graph, request, response.problems, stop).spectrum(samples.frequencies);
    if (gains.empty())
        return response;
    TimeWindow& window = response.window;
    window.rise = 2 / samples.band();
    window.stop = request.stop ? *request.stop : usualEnvelopeStop(samples, gains, window.rise);
    window.points = request.points.value_or(pointsForEnvelope(window.stop, window.rise));
    response.envelope = envelopeOver(samples.frequencies, gains, window);
    for (std::size_t point = 0; point < window.points; ++point)
        response.time.push_back(window.timeAt(point));

    const double peak =
        response
            .time[static_cast<std::size_t>(std::ranges::max_element(response.envelope) - response.envelope.begin())];
    response.notes
        << Tr::tr("within the band from %1 to %2, the strongest echo is at %3, or %4 away at a velocity factor of %5")
               .arg(formatEngineering(samples.frequencies.front(), "Hz"),
                    formatEngineering(samples.frequencies.back(), "Hz"), formatEngineering(peak, "s"),
                    formatEngineering(peak * response.distancePerTime(), "m"),
                    formatFixed(response.velocity / static_cast<double>(speedOfLight), 2));
    if (window.stop > 1.005 * samples.period) {
        response.unsureFrom = samples.period;
        response.problems.push_back(
            {Problem::Severity::Warning,
             samples.coarsest,
             {},
             Tr::tr("its frequency step is fine enough only for times up to %1, so the curve is unsure from then on")
                 .arg(formatEngineering(samples.period, "s", 3))});
    } else if (!samples.coarsest.isEmpty()) {
        response.notes << Tr::tr(
                              "%1: its frequency step hides times beyond %2; a later echo would show up too early by "
                              "that time")
                              .arg(samples.coarsest.front(), formatEngineering(samples.period, "s", 3));
    }
    return response;
}

} // namespace scatterflow
