// A network analyser with errors, which reads a device as the twelve-term model has it. It shares no code with the
// calibrations.
#pragma once

#include "core/edit/calibration.h"
#include "core/io/touchstone.h"
#include "core/values/format.h"
#include "tests/support/circuits.h"

#include <random>

namespace scatterflow::test {

using Entries = std::vector<Complex>;
using Device = std::function<Entries(double frequency)>;

[[nodiscard]] inline Complex delayed(Complex gain, double delay, double frequency)
{
    return gain * std::polar(1.0, -2 * std::numbers::pi * frequency * delay);
}

[[nodiscard]] inline std::vector<double> evenly(double start, double stop, int points)
{
    std::vector<double> frequencies(static_cast<std::size_t>(points));
    for (int point = 0; point < points; ++point)
        frequencies[static_cast<std::size_t>(point)] = start + (stop - start) * point / (points - 1);
    return frequencies;
}

/// The device's entries, row by row, as a Touchstone file of this name.
[[nodiscard]] inline Embedded fileOf(const QString& name, const std::vector<double>& frequencies, const Device& device)
{
    QString text = "# Hz S RI R 50\n";
    for (const double frequency : frequencies) {
        Entries s = device(frequency);
        if (s.size() == 4)
            std::swap(s[1], s[2]);
        text += exactText(frequency);
        for (const Complex& entry : s)
            text += u' ' + exactText(entry.real()) + u' ' + exactText(entry.imag());
        text += u'\n';
    }
    return {parseTouchstone(text.toUtf8(), name)};
}

/// One two-port after another.
[[nodiscard]] inline Entries cascaded(const Entries& a, const Entries& b)
{
    const Complex loop = 1.0 - a[3] * b[0];
    return {a[0] + a[1] * a[2] * b[0] / loop, a[1] * b[1] / loop, a[2] * b[2] / loop, b[3] + b[1] * b[2] * a[3] / loop};
}

[[nodiscard]] inline Device fixedDevice(const Entries& s)
{
    return [s](double /*frequency*/) { return s; };
}

struct Analyser {
    /// Each entry has a magnitude between these, any phase, and a short delay of its own.
    [[nodiscard]] static Device randomDevice(std::mt19937& random, const std::vector<std::pair<double, double>>& sizes)
    {
        const auto share = [&random] { return static_cast<double>(random()) / 0x1p32; };
        std::vector<std::pair<Complex, double>> parts;
        for (const auto& [least, most] : sizes) {
            const double size = std::lerp(least, most, share());
            const Complex gain = std::polar(size, 2 * std::numbers::pi * share());
            parts.emplace_back(gain, 1e-10 * share());
        }
        return [parts](double frequency) {
            Entries s;
            for (const auto& [gain, delay] : parts)
                s.push_back(delayed(gain, delay, frequency));
            return s;
        };
    }

    explicit Analyser(unsigned seed, std::vector<double> swept = evenly(1e9, 3e9, 9))
        : random(seed), frequencies(std::move(swept))
    {
    }

    /// What it reads of a one-port at port 1, or of a two-port.
    [[nodiscard]] Entries read(const Entries& s, double frequency) const
    {
        if (s.size() == 1)
            return {cascaded(left(frequency), {s[0], 0, 0, 0})[0]};
        const Entries m = cascaded(cascaded(left(frequency), s), right(frequency));
        const Entries ends = switches(frequency);
        const Entries leaks = leakage(frequency);
        const Complex forward = m[2] / (1.0 - m[3] * ends[0]);
        const Complex reverse = m[1] / (1.0 - m[0] * ends[1]);
        Entries raw{m[0] + m[1] * ends[0] * forward, reverse + leaks[1], forward + leaks[0],
                    m[3] + m[2] * ends[1] * reverse};
        if (hasOnePath)
            raw[1] = raw[3] = 0;
        return raw;
    }

    [[nodiscard]] Embedded reading(const QString& name, const Device& device) const
    {
        return fileOf(name, frequencies, [&](double frequency) { return read(device(frequency), frequency); });
    }

    /// With ideal standards. TRL has a line of 110 ps.
    [[nodiscard]] Calibration calibration(const QString& method, const Device& device) const
    {
        const QString extension = method == u"sol" ? ".s1p" : ".s2p";
        Calibration made{method, {{"data", reading("raw" + extension, device)}}};
        const auto add = [&](const QString& key, const Device& standard) {
            made.parameters[key] = reading(key + extension, standard);
        };
        const auto end = [&](double reflection) {
            return fixedDevice(method == u"sol" ? Entries{reflection} : Entries{reflection, 0, 0, reflection});
        };
        if (method != u"sol")
            add("thru", fixedDevice({0, 1, 1, 0}));
        if (method == u"trl") {
            add("reflect", [](double f) { return Entries{delayed(-0.9, 3e-11, f), 0, 0, delayed(-0.9, 3e-11, f)}; });
            add("line", [](double f) { return Entries{0, delayed(0.97, 11e-11, f), delayed(0.97, 11e-11, f), 0}; });
            made.parameters["switch_terms"] = fileOf("switch.s2p", frequencies, [this](double f) {
                return Entries{0, switches(f)[1], switches(f)[0], 0};
            });
            return made;
        }
        add("short", end(-1));
        add("open", end(1));
        add("load", end(0));
        return made;
    }

    std::mt19937 random;
    std::vector<double> frequencies;
    Device left = randomDevice(random, {{0, 0.3}, {0.2, 1}, {0.2, 1}, {0, 0.5}});
    Device right = randomDevice(random, {{0, 0.5}, {0.2, 1}, {0.2, 1}, {0, 0.3}});
    Device switches = randomDevice(random, {{0, 0.3}, {0, 0.3}}); ///< Forward and reverse
    Device leakage = fixedDevice({0, 0});
    bool hasOnePath = false;
};

} // namespace scatterflow::test
