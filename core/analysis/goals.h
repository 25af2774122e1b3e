// Judges a sweep by a diagram's goals.
#pragma once

#include "core/analysis/trace.h"

namespace scatterflow {

/// A goal with its values worked out.
struct GoalLimits {
    Trace trace;
    double from = 0;
    double to = 0;
    std::optional<double> least{};
    std::optional<double> most{};
    double weight = 1;

    /// Negative where the goal is broken, and NaN without a value.
    [[nodiscard]] double marginOf(double value) const;
};

/// Throws InputError, which names the goal.
[[nodiscard]] GoalLimits readGoal(const Goal& goal, const Variables& variables, const Netlist& netlist);

/// The sweep's points in the goal's band, and the band's two ends, in rising order.
[[nodiscard]] std::vector<double> frequenciesOf(const GoalLimits& goal, const FrequencyRange& sweep);
/// A trace's values at any rising frequencies. An unwrapped phase continues that of the diagram's own sweep.
[[nodiscard]] std::vector<Complex> valuesAt(const Trace& trace, const Network& network,
                                            std::span<const double> frequencies);

struct GoalOutcome {
    double margin = 0; ///< The worst, in the trace's unit. −∞ if the trace has no value somewhere in the band.
    double worstAt = 0;
    std::vector<std::pair<double, double>> broken{}; ///< From the first to the last frequency of each stretch
};

/// At the sweep's points in its band, and at the band's two ends.
[[nodiscard]] GoalOutcome judge(const GoalLimits& goal, const Network& network, const SweepResult& result);

/// "db(S11) ≤ -20, 0.9 GHz to 1.1 GHz"
[[nodiscard]] QString describeGoal(const Goal& goal);

} // namespace scatterflow
