// A diagram's weighted margins to its goals, as functions of some of its values.
#pragma once

#include "core/analysis/goals.h"
#include "core/design/tuned_trace.h"

namespace scatterflow {

/// Throws InputError if the diagram has an error, no goal, or a goal that cannot be judged.
[[nodiscard]] std::vector<GoalLimits> goalsOf(const Diagram& diagram);

/// Some of `count` settings. Both lists are laid out as for TunedTrace::values().
[[nodiscard]] std::vector<double> settingsAt(std::span<const double> settings, std::size_t count,
                                             std::span<const std::size_t> places);

class Margins {
public:
    /// The diagram must outlive it. Throws as goalsOf() does.
    Margins(const ParametricDiagram& parametric, TunedTrace::Gradient gradient);

    /// The cost of one setting, in lane instructions.
    [[nodiscard]] std::size_t cost() const;
    /// How many settings to give worst() at once.
    [[nodiscard]] std::size_t batch() const;
    /// If all goals are in dB, the nepers in one unit of margin; else 0.
    [[nodiscard]] double nepersPerUnit() const;

    /// One for each goal.
    [[nodiscard]] const std::vector<TunedTrace>& traces() const { return m_traces; }

    /// A goal's margins, with arguments and layout as for TunedTrace::values(). −∞ where the trace has no value.
    [[nodiscard]] std::vector<double> ofGoal(std::size_t goal, std::span<const double> settings, std::size_t count,
                                             std::size_t first = 0, std::size_t points = SIZE_MAX) const;
    /// The worst margin of each setting. Where that is below `floor`, any of its margins below `floor` stands in.
    [[nodiscard]] std::vector<double> worst(std::span<const double> settings, std::size_t count, double floor) const;

    /// A *row* is one limit of one goal at one frequency. This gives the margin of each.
    [[nodiscard]] std::vector<double> all(const Setting& setting) const;
    /// The worst row of each limit in each of up to `most` stretches of its band. A search needs no others, since only
    /// the peaks of a ripple bind.
    [[nodiscard]] std::vector<std::size_t> worstRows(std::span<const double> margins, std::size_t most) const;
    /// The derivative of the n-th of these rows by parameter k comes at [n·parameters + k].
    [[nodiscard]] std::vector<double> gradients(const Setting& setting, std::span<const std::size_t> rows) const;

private:
    /// Its margin is factor·(value − level).
    struct Limit {
        std::size_t goal;
        double level;
        double factor;
        std::size_t firstRow;
    };

    std::vector<GoalLimits> m_goals;
    std::vector<TunedTrace> m_traces;
    std::vector<Limit> m_limits;
};

} // namespace scatterflow
