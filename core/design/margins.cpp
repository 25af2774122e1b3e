#include "core/design/margins.h"

#include "core/tr.h"

#include <numeric>

namespace scatterflow {
namespace {

constexpr double unbounded = std::numeric_limits<double>::infinity();

} // namespace

std::vector<double> settingsAt(std::span<const double> settings, std::size_t count, std::span<const std::size_t> places)
{
    std::vector<double> some(settings.size() / count * places.size());
    double* next = some.data();
    for (std::size_t row = 0; row < settings.size(); row += count) {
        for (const std::size_t place : places)
            *next++ = settings[row + place];
    }
    return some;
}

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

Margins::Margins(const ParametricDiagram& parametric, TunedTrace::Gradient gradient)
    : m_goals(goalsOf(parametric.diagram()))
{
    const FrequencyRange sweep = compileNetlist(parametric.diagram()).sweep;
    std::size_t rows = 0;
    for (const GoalLimits& goal : m_goals) {
        m_traces.emplace_back(parametric, goal.trace, frequenciesOf(goal, sweep), gradient);
        for (const auto& [level, factor] : {std::pair(goal.least, goal.weight), std::pair(goal.most, -goal.weight)}) {
            if (!level)
                continue;
            m_limits.push_back({m_traces.size() - 1, *level, factor, rows});
            rows += m_traces.back().frequencies().size();
        }
    }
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

std::vector<double> Margins::ofGoal(std::size_t goal, std::span<const double> settings, std::size_t count,
                                    std::size_t first, std::size_t points) const
{
    std::vector<double> margins = m_traces[goal].values(settings, count, first, points);
    const double least = m_goals[goal].least.value_or(-unbounded);
    const double most = m_goals[goal].most.value_or(unbounded);
    const double weight = m_goals[goal].weight;
    for (double& value : margins) {
        const double above = least == -unbounded ? unbounded : value - least;
        value = std::isnan(value) ? -unbounded : weight * std::min(above, most - value);
    }
    return margins;
}

std::vector<double> Margins::worst(std::span<const double> settings, std::size_t count, double floor) const
{
    std::vector<double> worst(count, unbounded);
    std::vector<std::size_t> open(count);
    std::iota(open.begin(), open.end(), 0);
    const auto visit = [&](std::size_t goal, std::size_t first, std::size_t points) {
        if (open.empty())
            return;
        const std::vector<double> margins = ofGoal(goal, settingsAt(settings, count, open), open.size(), first, points);
        for (std::size_t row = 0; row < margins.size(); row += open.size()) {
            for (std::size_t i = 0; i < open.size(); ++i)
                worst[open[i]] = std::min(worst[open[i]], margins[row + i]);
        }
        std::erase_if(open, [&](std::size_t i) { return worst[i] < floor; });
    };
    // Most poor settings show at the ends of a band, or at one of a few points between.
    for (const std::size_t eighths : {8U, 0U, 4U, 6U, 2U, 7U, 1U}) {
        for (std::size_t goal = 0; goal < m_goals.size() && count > 1; ++goal) {
            if (m_traces[goal].isOnTape())
                visit(goal, (m_traces[goal].frequencies().size() - 1) * eighths / 8, 1);
        }
    }
    for (std::size_t goal = 0; goal < m_goals.size(); ++goal)
        visit(goal, 0, SIZE_MAX);
    return worst;
}

std::vector<double> Margins::all(const Setting& setting) const
{
    std::vector<double> margins;
    std::vector<double> values;
    for (std::size_t i = 0; i < m_limits.size(); ++i) {
        const Limit& limit = m_limits[i];
        if (i == 0 || limit.goal != m_limits[i - 1].goal)
            values = m_traces[limit.goal].values(setting);
        for (const double value : values)
            margins.push_back(std::isnan(value) ? -unbounded : limit.factor * (value - limit.level));
    }
    return margins;
}

std::vector<std::size_t> Margins::worstRows(std::span<const double> margins, std::size_t most) const
{
    std::vector<std::size_t> rows;
    for (const Limit& limit : m_limits) {
        const std::size_t points = m_traces[limit.goal].frequencies().size();
        const std::size_t count = std::min(most, points);
        const double* const band = &margins[limit.firstRow];
        for (std::size_t stretch = 0; stretch < count; ++stretch) {
            const double* worst =
                std::min_element(band + stretch * points / count, band + (stretch + 1) * points / count);
            rows.push_back(static_cast<std::size_t>(worst - margins.data()));
        }
    }
    return rows;
}

std::vector<double> Margins::gradients(const Setting& setting, std::span<const std::size_t> rows) const
{
    const std::size_t size = setting.size();
    std::vector<double> gradients(rows.size() * size);
    for (const Limit& limit : m_limits) {
        const TunedTrace& trace = m_traces[limit.goal];
        std::vector<std::size_t> places;
        std::vector<double> frequencies;
        for (std::size_t place = 0; place < rows.size(); ++place) {
            if (rows[place] < limit.firstRow || rows[place] >= limit.firstRow + trace.frequencies().size())
                continue;
            places.push_back(place);
            frequencies.push_back(trace.frequencies()[rows[place] - limit.firstRow]);
        }
        const std::vector<double> slopes = trace.gradients(setting, frequencies);
        for (std::size_t i = 0; i < places.size(); ++i)
            std::ranges::transform(std::span(slopes).subspan(i * size, size), &gradients[places[i] * size],
                                   [&](double slope) { return std::isfinite(slope) ? limit.factor * slope : 0; });
    }
    return gradients;
}

} // namespace scatterflow
