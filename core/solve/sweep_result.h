// S(f) at every frequency of a sweep.
#pragma once

#include "core/model/problem.h"
#include "core/values/complex.h"
#include "core/values/network_data.h"

#include <memory>
#include <span>

namespace scatterflow {

/// A wave, by name, while one source alone drives with amplitude 1.
struct WaveProbe {
    QString wave;
    QString source;

    bool operator==(const WaveProbe&) const = default;
};

class SweepResult {
public:
    SweepResult() = default;
    /// The entries are left unset, for whoever fills them to touch first.
    SweepResult(std::vector<double> frequencies, std::vector<double> references, std::vector<double> reactances = {});

    [[nodiscard]] const std::vector<double>& frequencies() const { return m_frequencies; }
    /// The reference impedance of each port, or its real part.
    [[nodiscard]] const std::vector<double>& references() const { return m_references; }
    /// The imaginary parts. Where one is not 0, that port's waves are power waves.
    [[nodiscard]] const std::vector<double>& reactances() const { return m_reactances; }
    [[nodiscard]] Complex impedance(std::size_t port) const { return {m_references[port], m_reactances[port]}; }
    [[nodiscard]] bool hasPowerWaves() const;
    [[nodiscard]] std::size_t ports() const { return m_references.size(); }
    [[nodiscard]] std::size_t points() const { return m_frequencies.size(); }

    /// One entry over frequency; rows and columns count from 0. It is NaN where there is no solution.
    [[nodiscard]] std::span<const Complex> trace(std::size_t row, std::size_t column) const
    {
        return {start(row, column), points()};
    }
    [[nodiscard]] std::span<Complex> trace(std::size_t row, std::size_t column)
    {
        return {start(row, column), points()};
    }

    [[nodiscard]] bool hasDerivatives() const { return m_derivatives != nullptr; }
    /// dS/df of one entry, for a result that has derivatives. It is NaN where there is none.
    [[nodiscard]] std::span<const Complex> derivative(std::size_t row, std::size_t column) const
    {
        Q_ASSERT(hasDerivatives());
        return m_derivatives->trace(row, column);
    }
    void setDerivatives(SweepResult derivatives);

    /// As the one entry of a result. Null unless the sweep was asked for it.
    [[nodiscard]] const SweepResult* wave(const WaveProbe& probe) const;
    void addWave(WaveProbe probe, SweepResult values);

    /// The correlation of the noise waves that leave the ports, in units of k·290 K. Null unless the sweep was asked.
    [[nodiscard]] const SweepResult* noise() const { return m_noise.get(); }
    void setNoise(SweepResult correlation);

private:
    struct Free {
        void operator()(Complex* entries) const;
    };

    [[nodiscard]] Complex* start(std::size_t row, std::size_t column) const
    {
        return m_entries.get() + (row * ports() + column) * points();
    }

    std::vector<double> m_frequencies;
    std::vector<double> m_references;
    std::vector<double> m_reactances;
    std::unique_ptr<Complex, Free> m_entries;
    std::shared_ptr<const SweepResult> m_derivatives;
    std::vector<std::pair<WaveProbe, std::shared_ptr<const SweepResult>>> m_waves;
    std::shared_ptr<const SweepResult> m_noise;
};

/// Data as a result. Each port takes the reference of the same number, if there is one, so that both can be compared.
[[nodiscard]] SweepResult asResult(const NetworkData& data, const std::vector<double>& references,
                                   const std::vector<double>& reactances = {});

} // namespace scatterflow
