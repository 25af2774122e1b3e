// A diagram's weighted margins to its goals, as functions of some of its values.
#pragma once

#include "core/analysis/goals.h"
#include "core/design/tuned_trace.h"

namespace scatterflow {

/// Throws InputError if the diagram has an error, no goal, or a goal that cannot be judged.
[[nodiscard]] std::vector<GoalLimits> goalsOf(const Diagram& diagram);

class Margins {
public:
    /// The knobs must outlive it. Throws as goalsOf() does.
    Margins(const Knobs& knobs, TunedTrace::Gradient gradient);

    /// Of one setting, in lane instructions.
    [[nodiscard]] std::size_t cost() const;
    /// How many settings to give worst() at once.
    [[nodiscard]] std::size_t batch() const;
    /// If all goals are in dB, the nepers in one unit of margin; else 0.
    [[nodiscard]] double nepersPerUnit() const;

    /// For each setting, laid out as for TunedTrace. −∞ where a trace has no value.
    [[nodiscard]] std::vector<double> worst(std::span<const double> settings, std::size_t count = 1) const;

    struct Stretches {
        std::vector<double> margins;
        std::vector<double> gradients; ///< A row for each margin
    };
    /// The worst margin of each limit in each of up to `most` stretches of its band. A search needs no more, since
    /// only the peaks of a ripple bind.
    [[nodiscard]] Stretches stretches(const Setting& setting, std::size_t most, TunedTrace::Gradient gradient) const;

private:
    std::vector<GoalLimits> m_goals;
    std::vector<TunedTrace> m_traces;
};

} // namespace scatterflow
