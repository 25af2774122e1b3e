#include "core/time/transient.h"

#include "core/time/fourier_sum.h"
#include <utility>

#include <QtGlobal>

#include <algorithm>
#include <array>
#include <deque>
#include <span>

namespace scatterflow {
namespace {

constexpr std::size_t panelPoints = 16;
/// A Gaussian edge takes this many standard deviations from 10 to 90 %.
constexpr double deviationsPerRise = 2.5631031310892007;
constexpr double earlyStart = 1e3; ///< In lengths
constexpr double twoPi = 2 * std::numbers::pi;

struct GaussPoint {
    double x = 0; ///< From −1 to 1
    double weight = 0;
    std::array<double, 2> last{}; ///< Its part in the two highest Legendre coefficients
};

/// By Bonnet's recursion, since libc++ has no std::legendre.
double legendre(unsigned degree, double x)
{
    double before = 0;
    double value = 1;
    for (unsigned n = 0; n < degree; ++n)
        before = std::exchange(value, ((2 * n + 1) * x * value - n * before) / (n + 1));
    return value;
}

const std::array<GaussPoint, panelPoints>& gaussPoints()
{
    static const auto points = [] {
        constexpr unsigned n = panelPoints;
        std::array<GaussPoint, panelPoints> all;
        for (unsigned index = 0; index < n; ++index) {
            const auto slope = [](double x) { return n * (x * legendre(n, x) - legendre(n - 1, x)) / (x * x - 1); };
            double x = -std::cos(std::numbers::pi * (index + 0.75) / (n + 0.5));
            for (int round = 0; round < 6; ++round)
                x -= legendre(n, x) / slope(x);
            const double weight = 2 / ((1 - x * x) * slope(x) * slope(x));
            all.at(index) = {
                x, weight, {weight * (n - 1.5) * legendre(n - 2, x), weight * (n - 0.5) * legendre(n - 1, x)}};
        }
        return all;
    }();
    return points;
}

/// With G the edge's spectrum, the step response is ∫ Im(H·G·(e^(jωt) − e^(−jωT)))/(πω) dω. That starts from 0 at the
/// time −T, and so needs no value at 0 Hz.
class PanelIntegral {
public:
    PanelIntegral(const Spectrum& spectrum, const TimeWindow& window)
        : m_spectrum(spectrum), m_window(window), m_deviation(window.rise / deviationsPerRise),
          m_reach(std::max(window.stop, 8 * window.rise)), m_steps(window.points - 1), m_impulses(window.points - 1)
    {
        // Over so wide a panel, e^(jωt) turns by 16 rad.
        const auto count = static_cast<std::size_t>(std::ceil(twoPi * window.band() * m_reach / 16));
        const double width = window.band() / static_cast<double>(count);
        m_open.push_back({0, width});
        while (window.startsEarly && m_open.front().width * m_reach * earlyStart > 0.05) {
            const double half = m_open.front().width /= 2;
            m_open.push_back({half, half});
        }
        for (std::size_t panel = 1; panel < count; ++panel)
            m_open.push_back({width * static_cast<double>(panel), width});
        m_narrowest = width * 1e-11;
        m_panelsLeft = std::max(window.mostFrequencies / panelPoints, 3 * count);
    }

    Transient run()
    {
        constexpr std::size_t mostAtOnce = 4096;
        while (!m_open.empty()) {
            const auto end = m_open.begin() + static_cast<std::ptrdiff_t>(std::min(m_open.size(), mostAtOnce));
            std::vector<Panel> panels(m_open.begin(), end);
            m_open.erase(m_open.begin(), end);
            std::ranges::sort(panels, {}, &Panel::low);
            if (!take(panels))
                return {};
        }
        return finish();
    }

private:
    struct Panel {
        double low = 0;
        double width = 0;

        [[nodiscard]] double at(const GaussPoint& point) const { return low + width * (1 + point.x) / 2; }
    };

    bool take(const std::vector<Panel>& panels)
    {
        std::vector<double> frequencies;
        frequencies.reserve(panels.size() * panelPoints);
        for (const Panel& panel : panels) {
            for (const GaussPoint& point : gaussPoints())
                frequencies.push_back(panel.at(point));
        }
        const std::vector<Complex> gains = m_spectrum(std::move(frequencies));
        if (gains.empty())
            return false;
        // A faint response, such as crosstalk, is wanted to as many digits as a strong one.
        if (m_scale == 0)
            m_scale =
                std::clamp(std::abs(std::ranges::max(gains, {}, [](Complex z) { return std::norm(z); })), 1e-6, 1.0);
        for (std::size_t panel = 0; panel < panels.size(); ++panel)
            judge(panels[panel], std::span(gains).subspan(panel * panelPoints, panelPoints));
        return true;
    }

    void judge(const Panel& panel, std::span<const Complex> gains)
    {
        std::array<Complex, 2> last;
        double largest = 0;
        for (std::size_t index = 0; index < panelPoints; ++index) {
            last[0] += gaussPoints().at(index).last[0] * gains[index];
            last[1] += gaussPoints().at(index).last[1] * gains[index];
            largest = std::max(largest, std::norm(gains[index]));
        }
        const double unfollowed = std::sqrt(std::norm(last[0]) + std::norm(last[1])) * m_window.edgeAt(panel.low);
        const double error = unfollowed * 2 * panel.width * std::min(2 * m_reach, 2 / (twoPi * panel.low + 1e-300));
        const double allowed = m_window.tolerance * std::max(m_scale, 0.01 * std::sqrt(largest));
        const bool isFollowed = unfollowed <= allowed || error <= 1e-3 * m_window.tolerance * m_scale;
        if (!isFollowed && panel.width > m_narrowest && m_panelsLeft >= 2) {
            m_panelsLeft -= 2;
            m_open.insert(m_open.end(), {{panel.low, panel.width / 2}, {panel.low + panel.width / 2, panel.width / 2}});
            return;
        }
        if (!isFollowed)
            m_result.uncertainty += error;
        if (!isFollowed && error > m_worst) {
            m_worst = error;
            m_result.unsettledAt = panel.low;
        }
        add(panel, gains);
    }

    void add(const Panel& panel, std::span<const Complex> gains)
    {
        const double interval = m_window.timeAt(1);
        for (std::size_t index = 0; index < panelPoints; ++index) {
            const GaussPoint& point = gaussPoints().at(index);
            const double omega = twoPi * panel.at(point);
            const Complex part = gains[index] * (m_window.edgeAt(panel.at(point)) * point.weight * panel.width);
            m_impulses.add(omega * interval, part);
            m_steps.add(omega * interval, part / omega);
            // An early start is spread over a long time, so that only the lowest frequencies have a part in it.
            const Complex spread(1, m_window.startsEarly ? omega * m_reach * earlyStart : 0);
            const Complex start = part * std::polar(1 / omega, -omega * (m_window.lead > 0 ? m_window.lead : m_reach));
            m_start += (m_window.startsEarly ? start / std::pow(spread, 4) : start).imag();
        }
    }

    Transient finish()
    {
        const std::vector<Complex> steps = std::move(m_steps).sums();
        const std::vector<Complex> impulses = std::move(m_impulses).sums();
        const std::size_t zero = m_window.points - 1;
        for (std::size_t point = 0; point < m_window.points; ++point) {
            m_result.step.push_back(steps[zero + point].imag() - m_start);
            m_result.impulse.push_back(impulses[zero + point].real() * m_deviation * std::sqrt(twoPi));
            if (m_window.timeAt(point) > 2 * m_window.rise)
                m_result.precursor = std::max(m_result.precursor, std::abs(steps[zero - point].imag() - m_start));
        }
        return std::move(m_result);
    }

    const Spectrum& m_spectrum;
    const TimeWindow& m_window;
    double m_deviation;
    double m_reach; ///< T
    FourierSum m_steps;
    FourierSum m_impulses;
    double m_start = 0;
    std::deque<Panel> m_open;
    double m_narrowest = 0;
    std::size_t m_panelsLeft = 0;
    double m_scale = 0;
    double m_worst = 0;
    Transient m_result;
};

} // namespace

double TimeWindow::edgeAt(double frequency) const
{
    const double x = twoPi * frequency * rise / deviationsPerRise;
    return std::exp(-x * x / 2);
}

Transient transientOf(const Spectrum& spectrum, const TimeWindow& window)
{
    Q_ASSERT(window.rise > 0 && window.stop > 0 && window.points > 1 && window.highest > 0);
    return PanelIntegral(spectrum, window).run();
}

} // namespace scatterflow
