// A study's results over frequency and time, and its formulas.
#include "core/limits.h"
#include "core/study/asking.h"
#include "core/tr.h"
#include "core/values/scope.h"

namespace scatterflow {
namespace {

using SharedNetwork = std::shared_ptr<const Network>;

void noteMissingPorts(const Netlist& netlist, Problems& problems)
{
    if (netlist.ports.empty())
        problems.push_back(
            {.cause = Tr::tr("there is no port, and so no S-matrix; trace and derive give the ratios of waves")});
}

bool existsAnywhere(const TraceTable& table)
{
    const auto hasValue = [](std::span<const Complex> values) { return std::ranges::any_of(values, isFinite<double>); };
    if (table.sweep.ports() > 0)
        return hasValue(table.sweep.trace(0, 0));
    return std::ranges::any_of(table.traces,
                               [&](const Trace& trace) { return hasValue(trace.complexOver(table.sweep)); });
}

} // namespace

SweepOptions controlled(SweepOptions options, const Control& control)
{
    options.threads = control.threads;
    options.stop = control.stop;
    options.progress = control.progress;
    return options;
}

Trace readTrace(const QString& expression, const Diagram& diagram, const Netlist& netlist)
{
    auto read = Trace::read(expression, diagram.settings.variables, netlist.ports.size(), netlist.waves);
    if (const auto* error = std::get_if<TraceError>(&read))
        throw InputError(expression + ": " + error->cause);
    return std::get<Trace>(std::move(read));
}

Result<double> Study::frequency(const Value& value) const
{
    return attempt<double>(m_wording, [&](Problems&) {
        Tape tape;
        return Scope(diagram().settings.variables, tape)
            .readNumber(value, Quantity::Frequency, Range::FixedNonNegative);
    });
}

Result<SweepResult> Study::solve(const SweepOptions& options) const
{
    return withNetwork<SweepResult>(*this, [&](const SharedNetwork& network, Problems& problems) {
        const Netlist& compiled = network->graph.netlist;
        SweepResult result = sweep(*network, compiled.sweep.all(), problems, options);
        noteMissingPorts(compiled, problems);
        if (options.noise && !hasError(problems) && result.ports() != 2 && result.points() > 0)
            problems.push_back({.cause = Tr::tr("only a two-port has noise parameters")});
        return unlessStopped(options.stop, std::move(result));
    });
}

Result<TraceTable> Study::trace(const QStringList& expressions, std::optional<double> frequency,
                                const Control& control) const
{
    const auto work = [&](const SharedNetwork& network, Problems& problems) -> std::optional<TraceTable> {
        TraceTable table;
        for (const QString& expression : expressions)
            table.traces.push_back(readTrace(expression, diagram(), network->graph.netlist));
        std::vector<double> frequencies = network->graph.netlist.sweep.all();
        if (frequency && std::ranges::any_of(table.traces, &Trace::spansBand)) {
            frequencies = netlist().sweep.all();
            const auto place = std::ranges::lower_bound(frequencies, *frequency);
            table.onlyPoint = static_cast<std::size_t>(place - frequencies.begin());
            if (place == frequencies.end() || *place != *frequency)
                frequencies.insert(place, *frequency);
        }
        Problems gaps;
        table.sweep = sweep(*network, frequencies, gaps, controlled(optionsFor(table.traces), control));
        if (control.stop.stop_requested())
            return std::nullopt;
        const bool isLeft = gaps.empty() || existsAnywhere(table);
        for (Problem& gap : gaps) {
            gap.severity = isLeft ? Problem::Severity::Warning : gap.severity;
            problems.push_back(gap);
        }
        return table;
    };
    return withNetwork<TraceTable>(frequency ? at(*frequency) : *this, work);
}

Result<WaveField> Study::waves(std::optional<double> frequency) const
{
    return withNetwork<WaveField>(*this, [&](const SharedNetwork& network, Problems& problems) {
        WaveField field(network, frequency.value_or(network->graph.netlist.sweep.middle()));
        if (field.drives() == 0 && field.isSolved())
            noteMissingPorts(network->graph.netlist, problems);
        std::ranges::copy(field.problems(), std::back_inserter(problems));
        return field;
    });
}

Result<TimeResponse> Study::respondInTime(const TimeView& view, std::optional<std::size_t> points,
                                          const Control& control) const
{
    return withNetwork<TimeResponse>(*this, [&](const SharedNetwork& network, Problems& problems) {
        TimeRequest request = timeRequestOf(view, diagram().settings.variables, network->graph.netlist);
        if (points && (*points < 2 || *points > limits::points))
            throw InputError(
                Tr::tr("%1 must be a whole number from %2 to %3").arg("points").arg(2).arg(limits::points));
        request.points = points;
        TimeResponse response = scatterflow::respondInTime(*network, request, control.stop);
        std::ranges::copy(response.problems, std::back_inserter(problems));
        return response.time.empty() ? std::nullopt : std::optional(std::move(response));
    });
}

Result<Echoes> Study::echoes(const TimeResponse& response, std::size_t most, const Control& control) const
{
    return attempt<Echoes>(m_wording, [&](Problems&) {
        Echoes found = echoesOf(response, 1e-4, control.stop);
        if (found.all.size() > most) {
            std::ranges::stable_sort(found.all, std::greater<>(), &Echo::strength);
            found.all.resize(most);
            std::ranges::sort(found.all, {}, &Echo::delay);
        }
        return unlessStopped(control.stop, std::move(found));
    });
}

Result<DerivationRequest> Study::requestFor(const QString& parameter, Level level) const
{
    return attempt<DerivationRequest>(m_wording, [&](Problems&) { return requestNamed(parameter, netlist(), level); });
}

Result<Derivation> Study::derive(const DerivationRequest& request) const
{
    return withSymbols<Derivation>(*this, [&](Problems&) { return scatterflow::derive(diagram(), request); });
}

Result<QByteArray> Study::print(const Derivation& derivation, DerivationFormat format,
                                std::optional<double> frequency) const
{
    return attempt<QByteArray>(m_wording, [&](Problems& problems) {
        const double hertz = frequency.value_or(netlist().sweep.middle());
        const SolvedValue solved = derivation.solvedAt(hertz);
        problems = solved.problems;
        return printDerivation(derivation, hertz, solved.value, format);
    });
}

} // namespace scatterflow
