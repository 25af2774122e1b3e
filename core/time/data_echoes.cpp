#include "core/time/data_echoes.h"

#include "core/time/fourier_sum.h"

#include <algorithm>
#include <bit>

namespace scatterflow {
namespace {

constexpr std::size_t fewestPoints = 24;
constexpr double faintestEcho = 0.003;
constexpr double faintestWrappedEcho = 0.01;

/// Files round their frequencies, so a hundredth of a step is no unevenness.
bool isEvenlySpaced(const std::vector<double>& f)
{
    const double step = (f.back() - f.front()) / static_cast<double>(f.size() - 1);
    for (std::size_t point = 0; point < f.size(); ++point) {
        if (std::abs(f[point] - f.front() - step * static_cast<double>(point)) > 0.01 * step)
            return false;
    }
    return true;
}

/// The size of the impulse response over one period from 0 on, for the entry in which it is largest at each time.
struct Envelope {
    std::vector<double> heights;
    double noise = 0; ///< Of each value of the data

    Envelope(const NetworkData& data, std::size_t points) : heights(std::bit_ceil(4 * points))
    {
        std::vector<double> window;
        double sum = 0;
        double power = 0;
        for (std::size_t point = 0; point < points; ++point) {
            window.push_back(kaiserWindow(2 * static_cast<double>(point) / static_cast<double>(points - 1) - 1, 7));
            sum += window.back();
            power += window.back() * window.back();
        }
        for (std::size_t entry = 0; entry < data.entries(); ++entry) {
            std::vector<Complex> pulse(heights.size());
            for (std::size_t point = 0; point < points; ++point)
                pulse[point] = data.s[point * data.entries() + entry] * (window[point] / sum);
            transformToTime(pulse);
            for (std::size_t time = 0; time < heights.size(); ++time)
                heights[time] = std::max(heights[time], std::sqrt(std::norm(pulse[time])));
        }
        // Most of the period is quiet. Noise alone stays below 0.6 times its RMS value for 30 % of the time.
        std::vector<double> sorted = heights;
        const auto quiet = sorted.begin() + std::ssize(sorted) * 3 / 10;
        std::ranges::nth_element(sorted, quiet);
        m_floor = *quiet / 0.6;
        noise = m_floor * sum / std::sqrt(power);
    }

    /// What an echo must reach to stand out.
    [[nodiscard]] double threshold() const { return std::clamp(4 * m_floor, faintestEcho, faintestWrappedEcho); }

private:
    double m_floor = 0;
};

struct Peak {
    double time = 0; ///< In periods
    double height = 0;
};

/// Times from 1 − `lead` on are those just before 0.
void addPeaks(const Envelope& envelope, double lead, std::vector<Peak>& peaks)
{
    const std::vector<double>& h = envelope.heights;
    for (std::size_t index = 0; index < h.size(); ++index) {
        const double time = static_cast<double>(index) / static_cast<double>(h.size());
        if (h[index] > envelope.threshold() && h[index] > h[(index + h.size() - 1) % h.size()] &&
            h[index] >= h[(index + 1) % h.size()])
            peaks.push_back({time < 1 - lead ? time : 0, h[index]});
    }
}

/// A wave that one mismatch reflects, an earlier one turns round, and a third reflects again, arrives at t₁ − t₂ + t₃.
std::optional<double> firstWrapped(std::vector<Peak> peaks, double lead)
{
    constexpr std::size_t strongest = 24;
    std::ranges::sort(peaks, std::greater<>(), &Peak::height);
    peaks.resize(std::min(peaks.size(), strongest));
    std::optional<double> first;
    for (const Peak& turning : peaks) {
        const double passing = 1 - std::pow(std::min(turning.height, 0.9), 2);
        for (const Peak& one : peaks) {
            for (const Peak& other : peaks) {
                const double time = one.time - turning.time + other.time;
                const double orders = &one == &other ? 1 : 2;
                const double height = orders * one.height * turning.height * other.height / passing;
                if (time > 1 - lead && height > faintestWrappedEcho)
                    first = std::min(first.value_or(1), std::max(time - 1, 0.0));
            }
        }
    }
    return first;
}

} // namespace

std::optional<DataEchoes> echoesInData(const NetworkData& data)
{
    const std::vector<double>& f = data.frequencies;
    if (f.size() < fewestPoints || !isEvenlySpaced(f))
        return std::nullopt;
    const auto count = static_cast<double>(f.size());
    const double period = (count - 1) / (f.back() - f.front());
    const double halfWidth = 3.5 / count; // Of an echo
    const double lead = std::max(halfWidth, 0.035);

    const Envelope whole(data, f.size());
    std::vector<Peak> peaks;
    addPeaks(whole, lead, peaks);
    // Behind a lossy cable or a low-pass filter, an echo shows only in the lowest frequencies.
    for (std::size_t points = f.size() / 4; points >= fewestPoints; points /= 4)
        addPeaks(Envelope(data, points), lead, peaks);

    const auto size = static_cast<double>(whole.heights.size());
    auto end = static_cast<std::size_t>((1 - lead) * size);
    const bool ringsOn = whole.heights[end] > faintestWrappedEcho;
    while (end > 0 && whole.heights[end] <= whole.threshold())
        --end;
    double last = std::max(static_cast<double>(end) / size - halfWidth, 0.0);
    for (const Peak& peak : peaks)
        last = std::max(last, peak.time);

    DataEchoes echoes{period, lead * period, last * period, whole.noise};
    if (const std::optional<double> wrapped = ringsOn ? 0 : firstWrapped(peaks, lead))
        echoes.wrapped = std::max(*wrapped - halfWidth, 0.0) * period;
    return echoes;
}

} // namespace scatterflow
