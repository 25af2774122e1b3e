#include "core/design/margins.h"

#include "core/tr.h"

namespace scatterflow {
namespace {

constexpr double unbounded = std::numeric_limits<double>::infinity();

} // namespace

std::vector<GoalLimits> goalsOf(const Diagram& diagram)
{
    const Netlist netlist = compileNetlist(diagram);
    requireNoError(netlist.problems);
    if (diagram.view.goals.empty())
        throw InputError(Tr::tr("there is no goal; add one with Design › Add a Goal"));
    std::vector<GoalLimits> goals;
    for (const Goal& goal : diagram.view.goals)
        goals.push_back(readGoal(goal, diagram.settings.variables, netlist));
    return goals;
}

Margins::Margins(const Knobs& knobs, TunedTrace::Gradient gradient) : m_goals(goalsOf(knobs.diagram()))
{
    const FrequencyRange sweep = compileNetlist(knobs.diagram()).sweep;
    for (const GoalLimits& goal : m_goals)
        m_traces.emplace_back(knobs, goal.trace, frequenciesOf(goal, sweep), gradient);
}

std::size_t Margins::cost() const
{
    std::size_t sum = 1;
    for (const TunedTrace& trace : m_traces)
        sum += trace.cost();
    return sum;
}

std::size_t Margins::batch() const
{
    return std::ranges::min_element(m_traces, {}, &TunedTrace::batch)->batch();
}

double Margins::nepersPerUnit() const
{
    const auto isLevel = [](const GoalLimits& goal) { return goal.trace.shape() == TraceShape::Decibels; };
    const double weight = std::ranges::max_element(m_goals, {}, &GoalLimits::weight)->weight;
    return std::ranges::all_of(m_goals, isLevel) ? static_cast<double>(nepersPerDecibel) / weight : 0;
}

std::vector<double> Margins::worst(std::span<const double> settings, std::size_t count) const
{
    std::vector<double> worst(count, unbounded);
    for (std::size_t goal = 0; goal < m_goals.size(); ++goal) {
        const std::vector<double> values = m_traces[goal].values(settings, count);
        std::vector<double> lowest(count, unbounded);
        std::vector<double> highest(count, -unbounded);
        for (std::size_t row = 0; row < values.size(); row += count) {
            for (std::size_t i = 0; i < count; ++i) {
                const double value = values[row + i];
                lowest[i] = std::min(lowest[i], value);
                highest[i] = std::max(highest[i], value);
                if (std::isnan(value))
                    worst[i] = -unbounded;
            }
        }
        const GoalLimits& limits = m_goals[goal];
        for (std::size_t i = 0; i < count; ++i)
            worst[i] =
                std::min(worst[i], limits.weight * std::min(limits.marginOf(lowest[i]), limits.marginOf(highest[i])));
    }
    return worst;
}

Margins::Stretches Margins::stretches(const Setting& setting, std::size_t most, TunedTrace::Gradient gradient) const
{
    Stretches found;
    for (std::size_t goal = 0; goal < m_goals.size(); ++goal) {
        const GoalLimits& limits = m_goals[goal];
        const std::vector<double> values = m_traces[goal].values(setting);
        const std::size_t count = std::min(most, values.size());
        std::vector<double> frequencies;
        std::vector<double> factors;
        const auto add = [&](double level, double factor) {
            const auto marginAt = [&](double value) {
                return std::isnan(value) ? -unbounded : factor * (value - level);
            };
            for (std::size_t stretch = 0; stretch < count; ++stretch) {
                const std::size_t first = stretch * values.size() / count;
                const auto part = std::span(values).subspan(first, (stretch + 1) * values.size() / count - first);
                const auto worst = std::ranges::min_element(part, {}, marginAt);
                found.margins.push_back(marginAt(*worst));
                frequencies.push_back(
                    m_traces[goal].frequencies()[first + static_cast<std::size_t>(worst - part.begin())]);
                factors.push_back(factor);
            }
        };
        if (limits.least)
            add(*limits.least, limits.weight);
        if (limits.most)
            add(*limits.most, -limits.weight);
        if (gradient == TunedTrace::Gradient::Skip)
            continue;
        const std::vector<double> slopes = m_traces[goal].gradients(setting, frequencies);
        for (std::size_t i = 0; i < slopes.size(); ++i)
            found.gradients.push_back(std::isfinite(slopes[i]) ? factors[i / setting.size()] * slopes[i] : 0);
    }
    return found;
}

} // namespace scatterflow
