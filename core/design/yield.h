// Trials with values drawn within their tolerances: how many meet the goals, and how far a trace spreads.
#pragma once

#include "core/design/design_results.h"
#include "core/design/screening.h"

namespace scatterflow {

struct TrialOptions {
    std::uint64_t seed = 1;
    unsigned threads = 0; ///< 0 for every core. The result is the same for any number.
    std::stop_token stop{};
    /// Told the finished share, from 0 to 1, by one of the working threads at a time.
    std::function<void(double)> progress{};
};

/// "Yield 73.4 % (73.1 to 73.7 %), from 100000 trials"
[[nodiscard]] QString describeYield(const Yield& yield);
/// The three costliest parts, or nothing.
[[nodiscard]] QString describeCosts(const Yield& yield);

/// The lowest and the highest value at each frequency. NaN where no trial has one.
struct Spread {
    std::vector<double> frequencies;
    std::vector<double> low;
    std::vector<double> high;
    std::size_t trials = 0;
};

class Trials {
public:
    /// Throws InputError for a diagram with an error, without tolerances, or with one on a non-numeric value.
    Trials(const Diagram& diagram, TrialOptions options);
    ~Trials() = default;
    Q_DISABLE_COPY_MOVE(Trials)

    /// Goes on until this many have been judged, or as many as `budget` lane instructions pay for. A trial without a
    /// solution fails. Throws as goalsOf() does.
    [[nodiscard]] Yield judgeUpTo(std::size_t trials, std::size_t budget = SIZE_MAX);
    /// Of a real trace, over the first trials.
    [[nodiscard]] Spread spreadOf(const Trace& trace, std::vector<double> frequencies, std::size_t trials,
                                  std::size_t budget = SIZE_MAX) const;

private:
    struct Count {
        std::size_t trials = 0;
        std::size_t passed = 0;
    };

    [[nodiscard]] std::vector<double> draw(std::size_t first, std::size_t count) const;
    void record(std::span<const double> factors, std::span<const std::uint8_t> passes);
    [[nodiscard]] Yield tally() const;

    TrialOptions m_options;
    ParametricDiagram m_parametric;
    std::vector<double> m_widths; ///< By tolerance, how far its parameter may be off
    std::optional<Margins> m_margins;
    std::optional<Screening> m_screening;
    Count m_all;
    std::size_t m_judgedInFull = 0;
    std::vector<Count> m_central; ///< By tolerance
};

} // namespace scatterflow
