#include "core/time/low_band.h"

#include <Eigen/Cholesky>

#include <algorithm>

namespace scatterflow {
namespace {

using Eigen::Index;
using Eigen::MatrixXd;

constexpr double radiansPerTurn = 2 * std::numbers::pi;

/// A step in the response, which comes at once or dies away with a time constant.
struct Arrival {
    double delay = 0;
    double timeConstant = 0;
    double spread = 0; ///< The standard deviation of its height, before the points are looked at

    [[nodiscard]] Complex at(double frequency) const
    {
        const double x = radiansPerTurn * frequency * timeConstant;
        return std::polar(spread / (1 + x * x), -radiansPerTurn * frequency * delay) * Complex(1, -x);
    }
};

/// Matrices have a row for each point's real part and one for its imaginary part, since the heights are real.
class LowBandFit {
public:
    explicit LowBandFit(const LowPoints& points)
        : m_frequencies(points.frequencies), m_values(2 * std::ssize(m_frequencies), std::ssize(points.entries))
    {
        double widest = 0;
        for (std::size_t point = 0; point < m_frequencies.size(); ++point) {
            widest = std::max(widest, m_frequencies[point] - m_frequencies[point == 0 ? 0 : point - 1]);
            for (Index entry = 0; entry < m_values.cols(); ++entry)
                put(m_values, static_cast<Index>(point), entry, points.entries[static_cast<std::size_t>(entry)][point]);
        }
        m_period = 1 / widest;
        m_size = std::max(m_values.norm() / std::sqrt(static_cast<double>(m_values.size()) / 2), 1e-9);
        m_noise = std::hypot(1e-4 * m_size, points.noise / std::numbers::sqrt2);
        offerArrivals(points.lead);
        for (int round = 0; round < 6; ++round)
            learnSpreads();
        // Learning makes the fit too sure of the tails, of which the points see only the beginning.
        for (Index index = 0; index < m_shapes.cols(); ++index)
            rescale(index, arrival(index).timeConstant > 0 ? 4 : 1);
        solve();
    }

    /// The step response at t is ∫ Im(S·(e^(jωt) − e^(−jω·edge)))/(πf) df, so each arrival has its part in it.
    [[nodiscard]] LowBand over(const std::vector<double>& wanted, std::size_t relied, double edge) const
    {
        constexpr Index times = 48;
        const auto timeAt = [&](Index time) {
            return m_period * std::pow(0.85, static_cast<double>(times - 1 - time));
        };
        LowBand band{std::vector<std::vector<Complex>>(static_cast<std::size_t>(m_values.cols()))};
        MatrixXd steps = MatrixXd::Zero(m_shapes.cols(), times);
        MatrixXd gains(2, m_shapes.cols());
        MatrixXd weights(2, times);
        for (std::size_t point = 0; point < wanted.size(); ++point) {
            const double f = wanted[point];
            for (Index index = 0; index < gains.cols(); ++index)
                put(gains, 0, index, arrival(index).at(f));
            const MatrixXd values = gains * m_heights;
            for (Index entry = 0; entry < values.cols(); ++entry)
                band.entries[static_cast<std::size_t>(entry)].emplace_back(values(0, entry), values(1, entry));
            if (point == 0 || point >= relied)
                continue;
            for (Index time = 0; time < times; ++time) {
                const Complex turn =
                    std::polar(1.0, radiansPerTurn * f * timeAt(time)) - std::polar(1.0, -radiansPerTurn * f * edge);
                put(weights, 0, time,
                    Complex(turn.imag(), turn.real()) * (1 - wanted[point - 1] / f) / std::numbers::pi);
            }
            steps.noalias() += gains.transpose() * weights;
        }
        const MatrixXd explained = m_whitened * steps;
        const double allowed = 0.006 * std::max(m_size, 1.0) / std::sqrt(static_cast<double>(m_values.cols()));
        Index time = 0;
        while (time < times && steps.col(time).squaredNorm() - explained.col(time).squaredNorm() < allowed * allowed)
            ++time;
        if (time > 0 && m_followsPoints)
            band.sureUntil = time == times ? std::numeric_limits<double>::infinity() : timeAt(time - 1);
        return band;
    }

private:
    static void put(MatrixXd& matrix, Index point, Index column, const Complex& value)
    {
        matrix(2 * point, column) = value.real();
        matrix(2 * point + 1, column) = value.imag();
    }

    [[nodiscard]] const Arrival& arrival(Index index) const { return m_arrivals[static_cast<std::size_t>(index)]; }

    void offerArrivals(double lead)
    {
        constexpr double mostDelays = 1200;
        const double turns = m_frequencies.back() * m_period;
        m_followsPoints = 3 * turns < mostDelays;
        const double delays = std::min(5 * turns, mostDelays);
        const double spread = m_size / std::sqrt(delays);
        for (int step = -static_cast<int>(lead * delays / 2); step < (1 - lead) * delays; ++step) {
            m_arrivals.push_back({step / delays * m_period, 0, spread});
            for (const double periods : {8.0, 2.0, 0.5, 0.125, 0.03, 0.008})
                m_arrivals.push_back({step / delays * m_period, periods * m_period, spread});
        }
        m_shapes.resize(m_values.rows(), std::ssize(m_arrivals));
        for (Index index = 0; index < m_shapes.cols(); ++index) {
            for (std::size_t point = 0; point < m_frequencies.size(); ++point)
                put(m_shapes, static_cast<Index>(point), index, arrival(index).at(m_frequencies[point]));
        }
    }

    void rescale(Index index, double factor)
    {
        m_arrivals[static_cast<std::size_t>(index)].spread *= factor;
        m_shapes.col(index) *= factor;
    }

    /// The most likely heights, each in units of its spread.
    void solve()
    {
        MatrixXd covariance = m_shapes * m_shapes.transpose();
        covariance.diagonal().array() += m_noise * m_noise;
        const Eigen::LLT<MatrixXd> factors(covariance);
        m_whitened = factors.matrixL().solve(m_shapes);
        const MatrixXd values = factors.matrixL().solve(m_values);
        m_heights = m_whitened.transpose() * values;
    }

    /// MacKay's rule. Arrivals that explain nothing are dropped.
    void learnSpreads()
    {
        solve();
        Index kept = 0;
        for (Index index = 0; index < m_shapes.cols(); ++index) {
            const double determined = m_whitened.col(index).squaredNorm() * static_cast<double>(m_values.cols());
            const double factor = std::sqrt(m_heights.row(index).squaredNorm() / determined);
            rescale(index, std::min(factor, std::max(m_size, 1.0) / arrival(index).spread));
            if (!(arrival(index).spread > 1e-6 * m_size))
                continue;
            m_arrivals[static_cast<std::size_t>(kept)] = arrival(index);
            m_shapes.col(kept++) = m_shapes.col(index);
        }
        m_shapes.conservativeResize(Eigen::NoChange, kept);
    }

    std::vector<double> m_frequencies;
    MatrixXd m_values; ///< A column for each entry
    double m_period = 0;
    double m_size = 0; ///< The RMS value
    double m_noise = 0;
    bool m_followsPoints = true; ///< Whether the delays lie closely enough for the highest frequency
    std::vector<Arrival> m_arrivals;
    MatrixXd m_shapes; ///< A column for each arrival
    MatrixXd m_whitened;
    MatrixXd m_heights; ///< A row for each arrival, and a column for each entry
};

} // namespace

LowBand fitLowBand(const LowPoints& points, const std::vector<double>& wanted, std::size_t relied, double edge)
{
    return LowBandFit(points).over(wanted, relied, edge);
}

} // namespace scatterflow
