#include "core/time/taps.h"

#include "core/values/excerpt.h"

namespace scatterflow {
namespace {

/// The one tap of a gain that has at most one delay.
Tap onlyTapOf(const Excerpt& gain, double delay, double band)
{
    std::vector<Complex> values;
    for (const double share : {0.005, 0.03, 0.16})
        values.emplace_back(gain.at(share * band).front() * std::polar(1.0L, 2 * pi * share * band * delay));
    const double real = values.front().real();
    if (std::ranges::all_of(values, [&](Complex value) { return std::abs(value - real) <= 1e-7 * std::abs(real); }))
        return {delay, real, false, real};
    return {delay, std::sqrt((std::norm(values[0]) + std::norm(values[1]) + std::norm(values[2])) / 3), true,
            values[1]};
}

/// A shaped tap, between the two by their heights. One without delay stays so.
Tap withLobe(const Tap& tap, double delay, double height)
{
    const double own = std::abs(tap.gain);
    return {tap.delay == 0 ? 0 : std::lerp(tap.delay, delay, height / (height + own)), std::max(height, own), true,
            tap.probe};
}

std::vector<Tap> peaksOf(const Excerpt& gain, TimeWindow window, const std::stop_token& stop)
{
    constexpr std::size_t pointsPerRise = 4;
    constexpr std::size_t around = 5;
    // The response is delayed a little, so that a peak at t = 0 has samples on both sides.
    window.rise = std::max(window.rise, window.stop / 300);
    const double lead = 2 * window.rise;
    const auto rises = static_cast<std::size_t>(window.stop / window.rise) + 5;
    window = {window.rise, window.rise * static_cast<double>(rises), rises * pointsPerRise + 1, window.highest, 1e-3,
              30'000};
    const Transient transient = transientOf(
        [&](const std::vector<double>& frequencies) {
            std::vector<Complex> values;
            values.reserve(frequencies.size());
            for (const double frequency : frequencies) {
                if (stop.stop_requested())
                    return std::vector<Complex>();
                const Complex value(gain.at(frequency).front());
                values.push_back(isFinite(value) ? value * std::polar(1.0, -2 * std::numbers::pi * frequency * lead)
                                                 : 0);
            }
            return values;
        },
        window);
    std::vector<Tap> taps;
    double last = 0;
    const std::vector<double>& pulse = transient.impulse;
    for (std::size_t point = around; point + around < pulse.size(); ++point) {
        const double height = std::abs(pulse[point]);
        if (height < 3e-3 || height <= std::abs(pulse[point - 1]) || height < std::abs(pulse[point + 1]))
            continue;
        // The logarithm of a bell curve is a parabola.
        const double before = std::log(std::max(std::abs(pulse[point - 1]) / height, 1e-3));
        const double after = std::log(std::max(std::abs(pulse[point + 1]) / height, 1e-3));
        const double shift = 0.5 * (before - after) / (before + after);
        const double peak = pulse[point] * std::exp(-0.25 * (before - after) * shift);
        const double jump = transient.step[point + around] - transient.step[point - around];
        const double delay = window.timeAt(point) + shift * window.timeAt(1) - lead;
        const bool isClean = std::abs(jump - peak) < 0.03 * height;
        const double size = isClean ? peak : std::max(height, std::abs(jump));
        const Tap tap{delay < 0.3 * window.rise ? 0 : delay, size, !isClean, std::copysign(size, peak)};
        // The lobes of one shaped pulse are one echo.
        if (taps.empty() || !(tap.isShaped || taps.back().isShaped) || delay > last + 2 * window.rise)
            taps.push_back(tap);
        else
            taps.back() = withLobe(taps.back(), delay, std::abs(size));
        last = delay;
    }
    return taps;
}

} // namespace

std::vector<Tap> tapsOf(const Tape& tape, TermId gain, const TermTrait& trait, const TimeWindow& window,
                        const std::stop_token& stop)
{
    const Excerpt excerpt(tape, {gain});
    const Tap only = onlyTapOf(excerpt, trait.delay, window.band());
    const bool isOne = !only.isShaped || tape[gain].op == Op::Exp || (trait.delay == 0 && !trait.isSampled);
    if (isOne)
        return {only};
    const std::vector<Tap> peaks = peaksOf(excerpt, window, stop);
    const bool isThatOne = peaks.size() == 1 && !trait.isSampled && std::abs(peaks[0].delay - only.delay) < window.rise;
    return isThatOne ? std::vector{only} : peaks;
}

} // namespace scatterflow
