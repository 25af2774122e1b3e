#include "core/design/matrix_fit.h"

#include "core/design/free_values.h"
#include "core/solve/sweep.h"

#include <Eigen/Cholesky>

namespace scatterflow {
namespace {

using Eigen::Index;
using Eigen::MatrixXd;
using Eigen::VectorXd;

/// Entry by entry, and within each by frequency. What has no value counts as 0.
std::vector<Complex> entriesOf(const Network* network, const std::vector<double>& frequencies)
{
    std::vector<Complex> entries;
    Problems gaps;
    const SweepResult result = network ? sweep(*network, frequencies, gaps, {.threads = 1}) : SweepResult();
    for (std::size_t entry = 0; entry < result.ports() * result.ports(); ++entry) {
        for (const Complex& value : result.trace(entry / result.ports(), entry % result.ports()))
            entries.push_back(isFinite(value) ? value : 0);
    }
    return entries;
}

std::vector<Complex> entriesOf(const Diagram& diagram, const std::vector<double>& frequencies)
{
    Problems problems;
    return entriesOf(prepareNetwork(compileNetlist(diagram), problems).get(), frequencies);
}

/// The unknowns are each value's relative change, and then each port's delay as an angle at the highest frequency.
class MatrixFit {
public:
    MatrixFit(const Diagram& diagram, const Diagram& wanted, const std::vector<double>& frequencies)
        : m_values(freeValuesOf(diagram)), m_parametric(diagram, parametersFor(m_values)), m_frequencies(frequencies),
          m_wanted(entriesOf(wanted, frequencies)), m_ports(compileNetlist(wanted).ports.size()),
          m_weights(frequencies.size(), 1)
    {
        for (std::size_t point = 0; point < frequencies.size() && frequencies.size() > 1 && m_ports > 0; ++point)
            m_weights[point] = 1.05 - std::min(1.0, std::abs(m_wanted[point]));
        // Else the fit would shorten every line to win back its loss.
        Diagram lossless = diagram;
        for (auto& [name, substrate] : lossless.settings.substrates) {
            substrate.erase("tan_delta");
            substrate.erase("conductivity");
        }
        const std::vector<Complex> with = entriesOf(diagram, frequencies);
        const std::vector<Complex> without = entriesOf(lossless, frequencies);
        for (std::size_t entry = 0; entry < std::min(with.size(), without.size()); ++entry)
            m_wanted[entry] *= std::clamp(std::abs(with[entry]) / (std::abs(without[entry]) + 1e-12), 0.3, 1.0);
    }

    /// By Levenberg and Marquardt.
    double run(Diagram& diagram, const std::stop_token& stop)
    {
        VectorXd here = VectorXd::Zero(std::ssize(m_values) + static_cast<Index>(m_ports));
        std::vector<Complex> entries = entriesAt(here);
        VectorXd misses = missesOf(here, entries);
        double damping = 1e-3;
        for (int step = 0; step < 25 && !stop.stop_requested(); ++step) {
            const MatrixXd slopes = slopesAt(here, entries, misses);
            const double before = misses.squaredNorm();
            while (damping < 1e4 && misses.squaredNorm() >= before) {
                MatrixXd normal = slopes.transpose().lazyProduct(slopes);
                normal.diagonal().array() += damping;
                const VectorXd next = bounded(here - normal.ldlt().solve(slopes.transpose().lazyProduct(misses)));
                std::vector<Complex> there = entriesAt(next);
                const VectorXd left = missesOf(next, there);
                damping *= left.squaredNorm() < before ? 0.1 : 10;
                if (left.squaredNorm() < before)
                    std::tie(here, entries, misses) = std::tuple(next, std::move(there), left);
            }
            if (misses.squaredNorm() > 0.995 * before)
                break;
        }
        writeSetting(diagram, m_values, settingAt(here));
        double largest = 0;
        for (Index entry = 0; entry < std::ssize(m_wanted); ++entry)
            largest = std::max(largest, std::hypot(misses[2 * entry], misses[2 * entry + 1]));
        return largest;
    }

private:
    [[nodiscard]] Setting settingAt(const VectorXd& unknowns) const
    {
        Setting setting;
        for (const FreeValue& value : m_values)
            setting.push_back(value.present * (1 + unknowns[std::ssize(setting)]));
        return setting;
    }

    [[nodiscard]] VectorXd bounded(VectorXd unknowns) const
    {
        for (double* change = unknowns.data(); const FreeValue& value : m_values) {
            *change = std::clamp(*change, value.range.from / value.present - 1, value.range.to / value.present - 1);
            ++change;
        }
        return unknowns;
    }

    [[nodiscard]] std::vector<Complex> entriesAt(const VectorXd& unknowns) const
    {
        std::vector<Complex> entries = entriesOf(m_parametric.networkAt(settingAt(unknowns)).get(), m_frequencies);
        entries.resize(m_wanted.size());
        return entries;
    }

    /// The real and imaginary difference of each entry, and then a small price for each unknown.
    [[nodiscard]] VectorXd missesOf(const VectorXd& unknowns, const std::vector<Complex>& entries) const
    {
        constexpr double priceOfChange = 0.005;
        constexpr double priceOfDelay = 0.03;
        VectorXd misses(2 * std::ssize(entries) + unknowns.size());
        const auto delayAt = [&](std::size_t port) { return unknowns[static_cast<Index>(m_values.size() + port)]; };
        double* next = misses.data();
        for (std::size_t index = 0; index < entries.size(); ++index) {
            const std::size_t entry = index / m_frequencies.size();
            const std::size_t point = index % m_frequencies.size();
            const double turn =
                (delayAt(entry / m_ports) + delayAt(entry % m_ports)) * m_frequencies[point] / m_frequencies.back();
            const Complex miss = m_weights[point] * (entries[index] * std::polar(1.0, turn) - m_wanted[index]);
            *next++ = miss.real();
            *next++ = miss.imag();
        }
        for (Index unknown = 0; unknown < unknowns.size(); ++unknown)
            *next++ = unknowns[unknown] * (unknown < std::ssize(m_values) ? priceOfChange : priceOfDelay);
        return misses;
    }

    [[nodiscard]] MatrixXd slopesAt(const VectorXd& unknowns, const std::vector<Complex>& entries,
                                    const VectorXd& misses) const
    {
        constexpr double hair = 1e-6;
        MatrixXd slopes(misses.size(), unknowns.size());
        for (Index unknown = 0; unknown < unknowns.size(); ++unknown) {
            VectorXd moved = unknowns;
            moved[unknown] += hair;
            slopes.col(unknown) =
                (missesOf(moved, unknown < std::ssize(m_values) ? entriesAt(moved) : entries) - misses) / hair;
        }
        return slopes;
    }

    std::vector<FreeValue> m_values;
    ParametricDiagram m_parametric;
    std::vector<double> m_frequencies;
    std::vector<Complex> m_wanted;
    std::size_t m_ports;
    std::vector<double> m_weights; ///< By frequency
};

} // namespace

double fitMatrix(Diagram& diagram, const Diagram& wanted, const std::vector<double>& frequencies,
                 const std::stop_token& stop)
{
    return MatrixFit(diagram, wanted, frequencies).run(diagram, stop);
}

} // namespace scatterflow
