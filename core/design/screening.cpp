#include "core/design/screening.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace scatterflow {
namespace {

/// Notes how far the margins at the middle of a part lie below the straight line between its ends, and so for each part
/// within it. A margin without a value makes that infinite.
void noteSags(std::span<const double> margins, std::size_t low, std::size_t high, std::vector<double>& sags)
{
    if (high - low < 2)
        return;
    const std::size_t count = margins.size() / sags.size();
    const std::size_t middle = std::midpoint(low, high);
    const double share = static_cast<double>(middle - low) / static_cast<double>(high - low);
    double deepest = sags[middle];
    for (std::size_t i = 0; i < count; ++i) {
        const double line = (1 - share) * margins[low * count + i] + share * margins[high * count + i];
        const double sag = line - margins[middle * count + i];
        deepest = std::max(deepest, std::isfinite(sag) ? sag : HUGE_VAL);
    }
    sags[middle] = deepest;
    noteSags(margins, low, middle, sags);
    noteSags(margins, middle, high, sags);
}

/// Turns the sag at the middle of each part into a bound for the whole of that part, which it returns.
double addUpSags(std::size_t low, std::size_t high, std::vector<double>& sags)
{
    if (high - low < 2)
        return 0;
    const std::size_t middle = std::midpoint(low, high);
    return sags[middle] += std::max(addUpSags(low, middle, sags), addUpSags(middle, high, sags));
}

/// Some trials on their way through the band of one goal.
struct Bisection {
    const Margins& margins;
    std::size_t goal;
    const std::vector<double>& sags;
    std::span<const double> settings;
    std::span<std::uint8_t> passes;
    const std::stop_token& stop;

    [[nodiscard]] std::vector<double> marginsAt(std::size_t point, std::span<const std::size_t> trials) const
    {
        std::vector<double> found =
            margins.ofGoal(goal, settingsAt(settings, passes.size(), trials), trials.size(), point, 1);
        for (const double* margin = found.data(); const std::size_t trial : trials)
            passes[trial] &= static_cast<std::uint8_t>(*margin++ >= 0);
        return found;
    }

    /// A point of the band, and the margin of each trial there.
    struct End {
        std::size_t point;
        std::span<const double> margins;
    };

    void between(End low, End high, std::span<const std::size_t> trials) const
    {
        if (high.point - low.point < 2 || stop.stop_requested())
            return;
        const std::size_t middle = std::midpoint(low.point, high.point);
        const double safe = 2 * sags[middle];
        // Without a branch, since the processor could not predict it.
        std::vector<std::size_t> unsure(trials.size());
        std::size_t count = 0;
        for (std::size_t i = 0; i < trials.size(); ++i) {
            unsure[count] = i;
            count += passes[trials[i]] & static_cast<std::size_t>(std::min(low.margins[i], high.margins[i]) <= safe);
        }
        if (count == 0)
            return;
        unsure.resize(count);
        const std::vector<double> atLow = settingsAt(low.margins, trials.size(), unsure);
        const std::vector<double> atHigh = settingsAt(high.margins, trials.size(), unsure);
        for (std::size_t& place : unsure)
            place = trials[place];
        const std::vector<double> atMiddle = marginsAt(middle, unsure);
        between({middle, atMiddle}, {high.point, atHigh}, unsure);
        between({low.point, atLow}, {middle, atMiddle}, unsure);
    }
};

} // namespace

Screening::Screening(const Margins& margins) : m_margins(margins)
{
    for (const TunedTrace& trace : margins.traces())
        m_sags.emplace_back(trace.frequencies().size());
}

std::vector<std::uint8_t> Screening::judgeInFull(std::span<const double> settings, std::size_t count)
{
    std::vector<std::uint8_t> passes(count, 1);
    for (std::size_t goal = 0; goal < m_sags.size(); ++goal) {
        const std::vector<double> margins = m_margins.ofGoal(goal, settings, count);
        for (std::size_t row = 0; row < margins.size(); row += count) {
            for (std::size_t i = 0; i < count; ++i)
                passes[i] &= static_cast<std::uint8_t>(margins[row + i] >= 0);
        }
        const std::scoped_lock lock(m_mutex);
        noteSags(margins, 0, m_sags[goal].size() - 1, m_sags[goal]);
    }
    return passes;
}

std::vector<std::uint8_t> Screening::judge(std::span<const double> settings, std::size_t count,
                                           const std::stop_token& stop) const
{
    std::vector<std::uint8_t> passes(count, 1);
    std::vector<std::size_t> trials(count);
    std::iota(trials.begin(), trials.end(), 0);
    for (std::size_t goal = 0; goal < m_sags.size(); ++goal) {
        std::vector<double> sags = m_sags[goal];
        const std::size_t last = sags.size() - 1;
        addUpSags(0, last, sags);
        const Bisection bisection{m_margins, goal, sags, settings, passes, stop};
        const std::vector<double> atLast = bisection.marginsAt(last, trials);
        if (last > 0)
            bisection.between({0, bisection.marginsAt(0, trials)}, {last, atLast}, trials);
    }
    return passes;
}

} // namespace scatterflow
