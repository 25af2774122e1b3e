// scatterflow-cli trace: expressions over the results, at each frequency.
#include "core/analysis/trace.h"
#include "app/cli/command.h"
#include "core/io/trace_table.h"
#include "core/solve/sweep.h"
#include "core/tr.h"

namespace scatterflow::cli {
namespace {

bool existsAnywhere(const std::vector<Trace>& traces, const SweepResult& result)
{
    const auto hasValue = [](std::span<const Complex> values) { return std::ranges::any_of(values, isFinite<double>); };
    if (result.ports() > 0)
        return hasValue(result.trace(0, 0));
    return std::ranges::any_of(traces, [&](const Trace& trace) { return hasValue(trace.complexOver(result)); });
}

void runTrace(const Invocation& call)
{
    const TableOptions table = call.tableOptions();
    if (!call.has("of"))
        throw UsageError(Tr::tr("trace needs --of with an expression such as db(S21)"));
    Diagram diagram = call.diagram();
    const SweepSettings whole = diagram.settings.sweep;
    const std::optional<double> frequency = call.cursor(diagram);
    if (frequency)
        diagram.settings.sweep = {*frequency, *frequency, 1.0};

    Problems problems;
    const std::shared_ptr<const Network> network = prepareNetwork(compileNetlist(diagram), problems);
    call.report(problems);
    const Netlist& netlist = network->graph.netlist;
    const std::vector<Trace> traces = call.traces(diagram.settings.variables, netlist);

    std::vector<double> frequencies = netlist.sweep.all();
    std::optional<std::size_t> onlyPoint;
    // A maximum or a mean needs the whole sweep, even for one frequency.
    if (frequency && std::ranges::any_of(traces, &Trace::spansBand)) {
        diagram.settings.sweep = whole;
        const std::vector<double> asked = std::exchange(frequencies, {});
        std::ranges::set_union(asked, compileNetlist(diagram).sweep.all(), std::back_inserter(frequencies));
        onlyPoint =
            static_cast<std::size_t>(std::ranges::lower_bound(frequencies, asked.front()) - frequencies.begin());
    }

    Problems gaps;
    const SweepResult result = sweep(*network, frequencies, gaps, optionsFor(traces));
    // A trace has a gap where there is no solution, so that is an error only if nothing is left.
    if (existsAnywhere(traces, result)) {
        for (Problem& gap : gaps)
            gap.severity = Problem::Severity::Warning;
    }
    call.report(gaps);
    call.output([&](const Sink& sink) { writeTraces(traces, result, table, sink, onlyPoint); });
}

QString namesForHelp()
{
    QString text = u'\n' + Tr::tr("Results and functions, beside those of typed values:") + u'\n';
    for (const TraceName& name : traceOverview())
        text += "  " + (name.isFunction ? name.name + "(x)" : name.name).leftJustified(10) +
                name.unit.leftJustified(3) + name.help + u'\n';
    return text;
}

} // namespace

Command traceCommand()
{
    return {"trace",
            Tr::tr("Write expressions such as db(S21) over frequency."),
            {{"of", Tr::tr("What to work out. May be repeated."), "EXPRESSION"},
             {"format", Tr::tr("text, csv or json. Default: by OUT's extension, else text."), "FORMAT"},
             {"decimal-comma", Tr::tr("CSV with semicolons and decimal commas.")}},
            {R"x(trace filter.sflow --of "db(S21)" --of "delay(S21)")x",
             R"x(trace coil.s1p --of "im(Zin1)/(2*pi*f)" -o inductance.csv)x"},
            runTrace,
            namesForHelp};
}

} // namespace scatterflow::cli
