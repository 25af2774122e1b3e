#include "core/time/causal_data.h"

#include "core/time/fourier_sum.h"
#include "core/time/low_band.h"
#include "core/values/kept_with_data.h"

#include <algorithm>

namespace scatterflow {
namespace {

/// From one point to the next, the latest echo may turn so far, in turns, for plain interpolation to follow it.
constexpr double plainTurn = 0.024;
/// The points on either side that a value between two points is made of.
constexpr std::size_t kernelReach = 24;

/// How far each point lies from the arc between its neighbours, in the entry where it lies furthest.
std::vector<double> missesOf(const NetworkData& data)
{
    const std::vector<double>& f = data.frequencies;
    std::vector<double> misses(f.size());
    for (std::size_t index = data.entries(); index + data.entries() < data.s.size(); ++index) {
        const std::size_t point = index / data.entries();
        const Complex before = data.s[index - data.entries()];
        const Complex after = data.s[index + data.entries()];
        const double share = (f[point] - f[point - 1]) / (f[point + 1] - f[point - 1]);
        const double turn = std::arg(after * std::conj(before));
        const Complex turned = (1 - share) * before + share * after * std::polar(1.0, -turn);
        const double miss = std::min(std::abs(turned * std::polar(1.0, turn * share) - data.s[index]),
                                     std::abs(before + share * (after - before) - data.s[index]));
        misses[point] = std::max(misses[point], miss / std::max(1.0, std::abs(data.s[index])));
    }
    return misses;
}

class CausalCompletion {
public:
    explicit CausalCompletion(const NetworkData& data) : m_data(data), m_f(data.frequencies)
    {
        m_result.echoes = echoesInData(data);
        m_table.file = data.file;
        m_table.references = data.references;
        if (const std::optional<DataEchoes>& echoes = m_result.echoes) {
            constexpr double mostValues = 4e6;
            const double needed = std::ceil(echoes->last / echoes->period / plainTurn);
            const double afforded = std::floor(mostValues / static_cast<double>(data.s.size()));
            m_step = 1 / echoes->period;
            m_noise = std::min(echoes->noise, 0.01);
            m_parts = static_cast<std::size_t>(std::max(std::min(needed, afforded), 1.0));
            if (needed <= 2 * afforded)
                return;
        }
        judgePlainInterpolation();
    }

    CausalData run() &&
    {
        const std::size_t first = addLowBand();
        for (std::size_t point = first; point < m_f.size(); ++point) {
            m_table.frequencies.push_back(m_f[point]);
            for (std::size_t entry = 0; entry < m_data.entries(); ++entry)
                m_table.s.push_back(valueAt(point, entry));
            if (m_parts > 1 && point + 1 < m_f.size())
                addBetween(point);
        }
        m_table.survey();
        m_result.data = std::make_shared<const NetworkData>(std::move(m_table));
        return std::move(m_result);
    }

private:
    [[nodiscard]] Complex valueAt(std::size_t point, std::size_t entry) const
    {
        return m_data.s[point * m_data.entries() + entry];
    }

    /// At half the spacing, a smooth curve is missed by a quarter as much. Noise averages out, and does not count.
    void judgePlainInterpolation()
    {
        m_result.misfits = missesOf(m_data);
        std::vector<double> lowest(m_result.misfits.begin(),
                                   m_result.misfits.begin() + std::min<std::ptrdiff_t>(std::ssize(m_f), 32));
        std::ranges::sort(lowest);
        m_noise = std::min(lowest[lowest.size() / 2], 0.01);
        for (double& miss : m_result.misfits)
            miss = miss > 0.3 ? miss : std::max(miss - 3 * m_noise, 0.0) / 4;
    }

    /// The points for the low band's fit. To bridge a wide gap they should span a wide band, so some are skipped.
    [[nodiscard]] std::vector<std::size_t> lowPoints() const
    {
        constexpr std::size_t most = 32;
        double spacing = std::min(m_f.front() / 4, (m_f.back() - m_f.front()) / 24);
        if (m_result.echoes)
            spacing = (std::floor(std::min(spacing, 0.35 / m_result.echoes->last) / m_step) - 0.5) * m_step;
        std::vector<std::size_t> chosen{0};
        for (std::size_t point = 1; point < m_f.size() && chosen.size() < most; ++point) {
            const double gap = m_f[point] - m_f[chosen.back()];
            if (chosen.size() >= 8 && gap > 2 * (m_f[chosen[1]] - m_f.front()))
                break;
            if (gap >= spacing)
                chosen.push_back(point);
        }
        return chosen;
    }

    /// Returns the first point that the fit does not stand in for.
    std::size_t addLowBand()
    {
        const std::vector<std::size_t> chosen = lowPoints();
        // Between the lowest points, the values depend on those below 0 Hz, which only the fit knows.
        const std::size_t first = m_result.echoes && chosen[1] == 1 ? chosen.size() / 2 : 0;
        const double period = 1 / (m_f[chosen[1]] - m_f.front());
        const double latest = m_result.echoes ? std::max(m_result.echoes->last, period / 4) : period;
        const double widest = std::max(plainTurn / latest, m_f[first] / 10'000);
        std::vector<double>& wanted = m_table.frequencies;
        for (double f = 0; f < m_f[first] * (1 - 1e-3); f += std::min(0.1 * f + 1e-3 / period, widest))
            wanted.push_back(f);
        const std::size_t relied = wanted.size();
        for (std::size_t below = kernelReach; below > 0 && m_parts > 1; --below)
            wanted.push_back(m_f.front() - static_cast<double>(below) * m_step);

        LowPoints points{.frequencies = {}, .entries = {}, .noise = m_noise};
        points.lead = first > 0 ? m_result.echoes.value_or(DataEchoes()).lead / period
                                : std::min(1.5 / static_cast<double>(chosen.size()), 0.25);
        for (const std::size_t point : chosen)
            points.frequencies.push_back(m_f[point]);
        const std::vector<std::vector<Complex>> fitted = fitEntries(points, chosen, relied);
        for (std::size_t point = 0; point < wanted.size(); ++point) {
            for (const std::vector<Complex>& entry : fitted)
                (point < relied ? m_table.s : m_below).push_back(entry[point]);
        }
        wanted.resize(relied);
        // Across a gap of several points, the fit is right only if the echoes are as few as it takes them to be.
        if (m_f.front() > 2.5 * (m_f[1] - m_f.front()))
            m_result.sureUntil = std::min(m_result.sureUntil, 0.5 / m_f.front());
        return first;
    }

    /// Each entry gets a fit of its own, unless there are too many for that.
    std::vector<std::vector<Complex>> fitEntries(LowPoints points, const std::vector<std::size_t>& chosen,
                                                 std::size_t relied)
    {
        constexpr std::size_t mostFits = 16;
        const std::size_t together = m_data.entries() <= mostFits ? 1 : m_data.entries();
        std::vector<std::vector<Complex>> fitted;
        m_result.sureUntil = std::numeric_limits<double>::infinity();
        for (std::size_t entry = 0; entry < m_data.entries(); ++entry) {
            std::vector<Complex>& values = points.entries.emplace_back();
            for (const std::size_t point : chosen)
                values.push_back(valueAt(point, entry));
            if (points.entries.size() < together)
                continue;
            LowBand band = fitLowBand(points, m_table.frequencies, relied, 4 / m_f.back());
            m_result.sureUntil = std::min(m_result.sureUntil, band.sureUntil);
            std::ranges::move(band.entries, std::back_inserter(fitted));
            points.entries.clear();
        }
        return fitted;
    }

    /// Below the data this is the fit. Above them, the last value turns on.
    [[nodiscard]] Complex extendedAt(std::size_t shifted, std::size_t entry) const
    {
        if (shifted < kernelReach)
            return m_below[shifted * m_data.entries() + entry];
        const std::size_t point = shifted - kernelReach;
        const std::size_t last = m_f.size() - 1;
        if (point <= last)
            return valueAt(point, entry);
        const double turn = std::arg(valueAt(last, entry) * std::conj(valueAt(last - 1, entry)));
        return valueAt(last, entry) * std::polar(1.0, turn * static_cast<double>(point - last));
    }

    /// A windowed sinc, delayed so that it passes the period that begins just before 0, and not the one around 0.
    [[nodiscard]] std::vector<Complex> kernel() const
    {
        const DataEchoes echoes = m_result.echoes.value_or(DataEchoes());
        const double middle = 0.5 - echoes.lead / echoes.period;
        std::vector<Complex> weights;
        for (std::size_t part = 1; part < m_parts; ++part) {
            for (std::size_t tap = 0; tap < 2 * kernelReach; ++tap) {
                const double distance = static_cast<double>(part) / static_cast<double>(m_parts) + (kernelReach - 1) -
                                        static_cast<double>(tap);
                const double x = std::numbers::pi * distance;
                weights.push_back(std::sin(x) / x * kaiserWindow(distance / kernelReach, 5) *
                                  std::polar(1.0, -2 * x * middle));
            }
        }
        return weights;
    }

    void addBetween(std::size_t point)
    {
        if (m_kernel.empty())
            m_kernel = kernel();
        const std::size_t start = m_table.s.size();
        m_table.s.resize(start + (m_parts - 1) * m_data.entries());
        for (std::size_t part = 1; part < m_parts; ++part)
            m_table.frequencies.push_back(
                std::lerp(m_f[point], m_f[point + 1], static_cast<double>(part) / static_cast<double>(m_parts)));
        for (std::size_t entry = 0; entry < m_data.entries(); ++entry) {
            for (std::size_t tap = 0; tap < 2 * kernelReach; ++tap) {
                const Complex value = extendedAt(point + 1 + tap, entry);
                for (std::size_t part = 0; part + 1 < m_parts; ++part)
                    m_table.s[start + part * m_data.entries() + entry] +=
                        value * m_kernel[part * 2 * kernelReach + tap];
            }
        }
    }

    const NetworkData& m_data;
    const std::vector<double>& m_f;
    double m_step = 0;       ///< Of evenly spaced data
    std::size_t m_parts = 1; ///< Into which each step is divided
    double m_noise = 0;
    std::vector<Complex> m_below; ///< The matrices at the kernel's reach of steps below the first point
    std::vector<Complex> m_kernel;
    NetworkData m_table;
    CausalData m_result;
};

} // namespace

std::shared_ptr<const CausalData> asCausal(const std::shared_ptr<const NetworkData>& data)
{
    static KeptWithData<CausalData> known;
    return known.get(data, [&] { return CausalCompletion(*data).run(); });
}

} // namespace scatterflow
