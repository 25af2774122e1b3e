// The waves, voltages, currents and powers inside a network at one frequency.
#pragma once

#include "core/analysis/matrix_forms.h"
#include "core/solve/careful.h"
#include "core/solve/sweep.h"

namespace scatterflow {

/// What is at one pin. `a`, the current and the net power count into the block.
struct PinWaves {
    Complex a;
    Complex b;
    double referenceImpedance = 0;
    double reactance = 0; ///< In the block, for a complex port

    [[nodiscard]] Complex voltage() const
    {
        return std::sqrt(referenceImpedance) * (a + b) + Complex(0, reactance) * current();
    }
    [[nodiscard]] Complex current() const { return (a - b) / std::sqrt(referenceImpedance); }
    /// r = b/a and U/I are not finite where nothing goes in.
    [[nodiscard]] Complex reflection() const;
    [[nodiscard]] Complex impedance() const;
    [[nodiscard]] double forwardPower() const { return std::norm(a) / 2; }
    [[nodiscard]] double backwardPower() const { return std::norm(b) / 2; }
    [[nodiscard]] double power() const { return forwardPower() - backwardPower(); }
};

/// In watts: incident = reflected + Σ transmitted + Σ absorbed. Of a generator, `incident` is the available power and
/// `reflected` the part of it that is not drawn; without a resistance, it counts only what it delivers.
struct PowerBudget {
    struct Share {
        QString block;
        double power = 0;
    };

    double incident = 0;
    double reflected = 0;
    std::vector<Share> transmitted; ///< To each other port
    std::vector<Share> absorbed;    ///< In each block; negative where it amplifies
};

/// The two waves on a line, at a share of its length from pin 1 (0) to pin 2 (1).
struct LineWaves {
    Complex forwardAtStart;
    Complex backwardAtEnd;
    Complex propagation; ///< γL
    double impedance = 0;
    Complex admittanceRatio = 1; ///< `impedance` over the line's own, which losses make complex

    /// `a` runs towards pin 2.
    [[nodiscard]] PinWaves at(double position) const;
    [[nodiscard]] Complex currentAt(double position) const { return at(position).current() * admittanceRatio; }
    /// The larger of the ratios at the two ends, which differ on a lossy line. Infinite for total reflection.
    [[nodiscard]] double standingWaveRatio() const;
};

/// A network solved at one frequency, for a = 1 √W at each port in turn, and then for each generator's own wave.
/// `drive` counts those from 0. Without any, its first source drives it.
class WaveField {
public:
    WaveField(std::shared_ptr<const Network> network, double frequency);

    [[nodiscard]] const FlowGraph& graph() const { return m_network->graph; }
    [[nodiscard]] const Network& network() const { return *m_network; }
    [[nodiscard]] double frequency() const { return m_frequency; }
    [[nodiscard]] std::size_t ports() const { return graph().ports.sinks.size(); }
    /// How many ports and generators can drive it.
    [[nodiscard]] std::size_t drives() const { return ports() + m_generated.columns; }
    /// An error if there is no solution, and then nothing below may be asked; a warning if the inner waves are not
    /// unique.
    [[nodiscard]] const Problems& problems() const { return m_problems; }
    [[nodiscard]] bool isSolved() const { return !m_solution.failure; }

    /// Row by row.
    [[nodiscard]] std::vector<Complex> matrix() const;
    [[nodiscard]] ConvertedMatrix matrixAs(MatrixForm form) const;
    /// A port's own impedance.
    [[nodiscard]] Complex impedanceOf(std::size_t port) const;
    [[nodiscard]] Complex valueOf(TermId term) const { return Complex(m_values[term]); }
    [[nodiscard]] Complex wave(NodeId node, std::size_t drive) const;
    [[nodiscard]] PinWaves at(PinIndex pin, std::size_t drive) const;
    /// On a wire within a junction that leads to these pins and no others, as if they were one pin of that reference.
    [[nodiscard]] PinWaves towards(const std::vector<PinIndex>& pins, double reference, std::size_t drive) const;
    [[nodiscard]] PowerBudget budget(std::size_t drive) const;
    /// Nothing unless the block is a line.
    [[nodiscard]] std::optional<LineWaves> line(std::size_t block, std::size_t drive) const;

private:
    void driveGenerators();

    std::shared_ptr<const Network> m_network;
    double m_frequency;
    std::vector<Precise> m_values;
    PointSolution m_solution;
    Problems m_problems;
    PreciseMatrix m_generated{}; ///< The waves, with a column for each generator
};

} // namespace scatterflow
