#include "core/analysis/goals.h"

#include "core/circuit/pure_symbols.h"
#include "core/input_error.h"
#include "core/solve/noise_sources.h"
#include "core/tr.h"
#include "core/values/format.h"
#include "core/values/scope.h"

namespace scatterflow {
namespace {

GoalLimits limitsOf(const Goal& goal, const Variables& variables, const Netlist& netlist)
{
    const auto read = Trace::read(goal.trace, variables, netlist.ports.size(), netlist.waves);
    if (const auto* error = std::get_if<TraceError>(&read))
        throw InputError(error->cause);
    GoalLimits limits{std::get<Trace>(read)};
    if (!limits.trace.isReal())
        throw InputError(Tr::tr("a goal needs a real trace, such as db(%1)").arg(goal.trace));
    Tape tape;
    const Scope scope(variables, tape);
    const auto number = [&](const Value& value, Quantity quantity) {
        return isPureSymbol(value) ? std::nullopt : std::optional(scope.readNumber(value, quantity, Range::FixedReal));
    };
    const FrequencyRange& swept = netlist.sweep;
    limits.from = number(goal.from, Quantity::Frequency).value_or(swept.start);
    limits.to = number(goal.to, Quantity::Frequency).value_or(swept.stop);
    limits.least = number(goal.min, limits.trace.quantity());
    limits.most = number(goal.max, limits.trace.quantity());
    if (!limits.least && !limits.most)
        throw InputError(Tr::tr("it has neither a minimum nor a maximum"));
    if (limits.least && limits.most && *limits.least > *limits.most)
        throw InputError(Tr::tr("its minimum lies above its maximum"));
    if (std::min(limits.from, limits.to) < swept.start * (1 - 1e-9) ||
        std::max(limits.from, limits.to) > swept.stop * (1 + 1e-9))
        throw InputError(Tr::tr("its band lies outside the sweep, %1 to %2")
                             .arg(formatEngineering(swept.start, "Hz"), formatEngineering(swept.stop, "Hz")));
    if (limits.from > limits.to)
        throw InputError(Tr::tr("its band ends below its start"));
    for (const double end : {limits.from, limits.to}) {
        if (const BlockTable* table = netlist.tableLacking(end))
            throw InputError(Tr::tr("its band lies outside the data of %1, %2 to %3")
                                 .arg(netlist.pathOf(table->block),
                                      formatEngineering(table->data->frequencies.front(), "Hz"),
                                      formatEngineering(table->data->frequencies.back(), "Hz")));
    }
    if (!(goal.weight > 0))
        throw InputError(Tr::tr("its weight must be above 0"));
    limits.weight = goal.weight;
    return limits;
}

} // namespace

double GoalLimits::marginOf(double value) const
{
    constexpr double none = std::numeric_limits<double>::infinity();
    return std::isnan(value) ? value : std::min(least ? value - *least : none, most ? *most - value : none);
}

GoalLimits readGoal(const Goal& goal, const Variables& variables, const Netlist& netlist)
{
    try {
        GoalLimits read = limitsOf(goal, variables, netlist);
        if (read.trace.needsNoise())
            requireKnownNoise(netlist);
        return read;
    } catch (const InputError& error) {
        throw InputError(describeGoal(goal) + ": " + error.message());
    }
}

std::vector<double> frequenciesOf(const GoalLimits& goal, const FrequencyRange& sweep)
{
    std::vector<double> frequencies{goal.from};
    std::ranges::copy_if(sweep.all(), std::back_inserter(frequencies), [&](double frequency) {
        return frequency > goal.from * (1 + 1e-13) && frequency < goal.to * (1 - 1e-13);
    });
    if (goal.to > goal.from)
        frequencies.push_back(goal.to);
    return frequencies;
}

std::vector<Complex> valuesAt(const Trace& trace, const Network& network, std::span<const double> frequencies)
{
    std::vector<double> all;
    std::ranges::set_union(frequencies, trace.accumulates() ? network.graph.netlist.sweep.all() : std::vector<double>(),
                           std::back_inserter(all));
    Problems gaps;
    SweepOptions options = optionsFor({trace});
    options.threads = 1;
    const std::vector<Complex> values = trace.over(sweep(network, all, gaps, options));
    std::vector<Complex> wanted;
    for (const double frequency : frequencies)
        wanted.push_back(values[static_cast<std::size_t>(std::ranges::lower_bound(all, frequency) - all.begin())]);
    return wanted;
}

GoalOutcome judge(const GoalLimits& goal, const Network& network, const SweepResult& result)
{
    const std::vector<Complex> ends = valuesAt(goal.trace, network, std::array{goal.from, goal.to});
    const std::vector<Complex> values = goal.trace.over(result);
    GoalOutcome outcome{std::numeric_limits<double>::infinity(), goal.from};
    bool wasBroken = false;
    const auto visit = [&](double frequency, const Complex& value) {
        const double own = goal.marginOf(value.real());
        const double margin = std::isnan(own) ? -std::numeric_limits<double>::infinity() : own;
        if (margin < outcome.margin)
            std::tie(outcome.margin, outcome.worstAt) = std::pair(margin, frequency);
        if (margin < 0 && !wasBroken)
            outcome.broken.emplace_back(frequency, frequency);
        if (margin < 0)
            outcome.broken.back().second = frequency;
        wasBroken = margin < 0;
    };
    visit(goal.from, ends.front());
    for (std::size_t point = 0; point < values.size(); ++point) {
        if (const double frequency = result.frequencies()[point]; frequency > goal.from && frequency < goal.to)
            visit(frequency, values[point]);
    }
    visit(goal.to, ends.back());
    return outcome;
}

QString describeGoal(const Goal& goal)
{
    const auto level = [](const Value& value) {
        QString typed = typedText(value);
        return typed.startsWith(u'-') ? typed.replace(0, 1, u'−') : typed;
    };
    QString text = goal.trace.simplified();
    if (!isPureSymbol(goal.min))
        text = isPureSymbol(goal.max) ? text + " ≥ " + level(goal.min) : level(goal.min) + " ≤ " + text;
    if (!isPureSymbol(goal.max))
        text += " ≤ " + level(goal.max);
    if (isPureSymbol(goal.from) && isPureSymbol(goal.to))
        return text;
    const auto end = [](const Value& value) { return editableText(value, Quantity::Frequency); };
    if (isPureSymbol(goal.from))
        return text + ", " + Tr::tr("up to %1").arg(end(goal.to));
    if (isPureSymbol(goal.to))
        return text + ", " + Tr::tr("from %1 on").arg(end(goal.from));
    if (goal.from == goal.to)
        return Tr::tr("%1 at %2").arg(text, end(goal.to));
    return text + ", " + Tr::tr("%1 to %2").arg(end(goal.from), end(goal.to));
}

} // namespace scatterflow
