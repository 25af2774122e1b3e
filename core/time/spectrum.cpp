#include "core/time/spectrum.h"

#include "core/analysis/trace.h"
#include "core/input_error.h"
#include "core/time/time_scales.h"
#include "core/tr.h"
#include "core/values/data_phase.h"
#include "core/values/excerpt.h"

namespace scatterflow {
namespace {

Trace traceOfRequest(const TimeRequest& request, const Netlist& netlist)
{
    auto read = Trace::read(request.trace, request.variables, netlist.ports.size(), netlist.waves);
    if (const auto* error = std::get_if<TraceError>(&read))
        throw InputError(request.trace + ": " + error->cause);
    const Trace& trace = std::get<Trace>(read);
    if (trace.isReal() || trace.accumulates())
        throw InputError(Tr::tr("%1 has no response in time; take an entry such as S11, or another complex trace")
                             .arg(inQuotes(request.trace)));
    return trace;
}

std::shared_ptr<const NetworkData> correctedTableOf(const BlockModel& model, const Tape& tape)
{
    std::vector<const NetworkData*> readings;
    std::ranges::transform(model.tables, std::back_inserter(readings), &std::shared_ptr<const NetworkData>::get);
    const auto table = std::make_shared<NetworkData>();
    table->references.assign(model.references.size(), model.references.front().ohms);
    const Excerpt entries(tape, model.s);
    for (const double frequency : sharedFrequencies(readings)) {
        if (const std::vector<Precise> s = entries.at(frequency); std::ranges::all_of(s, isFinite<Extended>)) {
            table->frequencies.push_back(frequency);
            table->s.insert(table->s.end(), s.begin(), s.end());
        }
    }
    table->survey();
    return table;
}

} // namespace

AskedSpectrum spectrumOf(const FlowGraph& graph, const TimeRequest& request, Problems& problems,
                         const std::stop_token& stop)
{
    const auto trace =
        request.trace.isEmpty() ? nullptr : std::make_shared<const Trace>(traceOfRequest(request, graph.netlist));
    const auto asked =
        std::make_shared<const Network>(trace ? Network{graph, planElimination(graph)}
                                              : posedNetwork(graph, graph.ports.sources[request.column],
                                                             {graph.untapped(graph.ports.sinks[request.row])}));
    SweepOptions options = trace ? optionsFor({*trace}) : SweepOptions();
    options.stop = stop;
    const auto spectrum = [=, &problems](std::vector<double> frequencies) {
        Problems found;
        const SweepResult result = sweep(*asked, std::move(frequencies), found, options);
        std::ranges::copy_if(found, std::back_inserter(problems), &Problem::isError);
        if (result.points() == 0 || hasError(found))
            return std::vector<Complex>();
        if (!trace)
            return std::vector(result.trace(0, 0).begin(), result.trace(0, 0).end());
        std::vector<Complex> values = trace->over(result);
        if (std::ranges::all_of(values, isFinite<double>))
            return values;
        problems.push_back({.cause = Tr::tr("%1 is not finite at all frequencies, so it has no response in time")
                                         .arg(inQuotes(trace->text()))});
        return std::vector<Complex>();
    };
    return {spectrum, asked->plan.updates + asked->graph.netlist.tape.size()};
}

TimeResponse responseTo(const TimeRequest& request, const Network& network)
{
    const Netlist& netlist = network.graph.netlist;
    TimeResponse response{request.row, request.column};
    response.velocity = request.velocity ? *request.velocity : waveVelocityOf(netlist);
    response.trace = request.trace;
    response.variables = request.variables;
    if (request.trace.isEmpty()) {
        if (const std::size_t needed = std::max(request.row, request.column) + 1; needed > netlist.ports.size())
            throw InputError(
                Tr::tr("there is no %1, since the diagram has no port %2").arg(response.name()).arg(needed));
        response.reference = response.isReflection() ? network.graph.portReferences()[request.row] : 0;
        return response;
    }
    response.unit = traceOfRequest(request, netlist).unit();
    if (isModeEntryName(request.trace)) {
        const auto [out, in] = modesOfEntry(request.trace, netlist.waves.pairs(), netlist.ports.size());
        if (out.port == in.port && out.letter == in.letter)
            response.reference = in.reference(network.graph.portReferences()[in.plus]);
    }
    return response;
}

void tabulateCalibrations(Network& network, const TimeRequest& request)
{
    FlowGraph& graph = network.graph;
    Netlist& netlist = graph.netlist;
    const auto isCalibrated = [&](const BlockTable& table) { return !netlist.modelAt(table.block)->terms.empty(); };
    if (std::ranges::none_of(netlist.tables, isCalibrated))
        return;
    if (!request.trace.isEmpty() && !traceOfRequest(request, netlist).waves().empty())
        throw InputError(Tr::tr("beside a calibration, %1 has only an envelope in time").arg(inQuotes(request.trace)));
    std::set<std::size_t> calibrations;
    for (const BlockTable& table : netlist.tables) {
        if (isCalibrated(table))
            calibrations.insert(table.block);
    }
    std::erase_if(netlist.tables, isCalibrated);
    for (const std::size_t block : calibrations) {
        const std::vector<TermId>& entries = netlist.modelAt(block)->s;
        const std::shared_ptr<const NetworkData> table = correctedTableOf(*netlist.modelAt(block), netlist.tape);
        for (std::size_t entry = 0; entry < entries.size(); ++entry) {
            const Operation sample = netlist.tape[netlist.tape.sample(table, entry)];
            if (!netlist.tape.isConstant(entries[entry]))
                netlist.tape.replace(entries[entry], sample);
        }
        netlist.tables.push_back({block, table.get()});
    }
    const std::vector<bool> reached = reachableNodes(graph.nodeCount, graph.branches, graph.ports.sources);
    std::erase_if(graph.branches, [&](const Branch& branch) { return !reached[branch.from]; });
    std::erase_if(netlist.tables, [&](const BlockTable& table) {
        return std::ranges::count(graph.branches, table.block, &Branch::element) == 0;
    });
    network.plan = planElimination(graph);
}

} // namespace scatterflow
