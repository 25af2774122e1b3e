// A trace as a function of some values of its diagram, with its gradient.
//
// As in a sweep, each point takes the first way that can be trusted: the lanes; the same tape in extended precision; or
// an ordinary sweep of the diagram with those values, and its differences.
#pragma once

#include "core/design/parametric_diagram.h"
#include "core/solve/staged_program.h"

namespace scatterflow {

class TunedTrace {
public:
    enum class Part { Real, Imaginary };
    enum class Gradient { Skip, Keep };

    /// The diagram must outlive it. It is usable from several threads at once.
    TunedTrace(const ParametricDiagram& parametric, Trace trace, std::vector<double> frequencies, Gradient gradient,
               Part part = Part::Real);

    [[nodiscard]] const std::vector<double>& frequencies() const { return m_frequencies; }
    /// Whether it runs on the tape, so that its gradient is exact.
    [[nodiscard]] bool isOnTape() const { return m_values.has_value(); }
    /// The cost of one setting, in lane instructions.
    [[nodiscard]] std::size_t cost() const;
    /// How many settings to give values() at once.
    [[nodiscard]] std::size_t batch() const;

    /// Parameter k of setting i is settings[k·count + i]. Its value at the n-th frequency from `first` on comes at
    /// [n·count + i], and is NaN where there is none.
    [[nodiscard]] std::vector<double> values(std::span<const double> settings, std::size_t count = 1,
                                             std::size_t first = 0, std::size_t points = SIZE_MAX) const;
    /// The derivative by parameter k at the n-th of these frequencies comes at [n·parameters + k].
    [[nodiscard]] std::vector<double> gradients(const Setting& setting, std::span<const double> frequencies) const;

private:
    struct Compiled {
        Tape tape;
        std::vector<TermId> outputs;
        StagedProgram program;
    };

    [[nodiscard]] bool agreesWithSweep() const;
    [[nodiscard]] double partOf(const Complex& value) const;
    [[nodiscard]] bool isUsable(const Complex& value) const;
    [[nodiscard]] std::vector<Complex> carefully(const Compiled& compiled, const Setting& setting, double hertz) const;
    void recompute(const Setting& setting, std::span<const double> frequencies, const std::uint8_t* suspect,
                   double* values, std::size_t stride) const;
    [[nodiscard]] std::vector<double> differences(const Setting& setting, std::size_t parameter,
                                                  std::span<const double> frequencies) const;

    const ParametricDiagram* m_parametric;
    Trace m_trace;
    std::vector<double> m_frequencies;
    Part m_part;
    bool m_isReal;
    std::optional<Compiled> m_values;
    std::optional<Compiled> m_gradient;
};

} // namespace scatterflow
