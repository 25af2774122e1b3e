#include "core/solve/noise.h"

#include "core/input_error.h"
#include "core/solve/noise_sources.h"
#include "core/tr.h"

namespace scatterflow {

Network noiseNetworkOf(const Network& network, Problems& problems)
{
    Network noise{network.graph, {}};
    FlowGraph& graph = noise.graph;
    Tape& tape = graph.netlist.tape;
    const NodeId copy = graph.nodeCount;
    graph.nodeCount = 2 * copy;
    const std::vector<std::vector<TermId>> sources = noiseSourcesOf(graph.netlist, problems);
    for (const BlockTable& table : network.graph.netlist.tables) {
        if (!table.data->noiseColumns.empty())
            graph.netlist.tables.push_back({table.block, table.data->noiseColumns.front().get()});
    }

    std::map<TermId, TermId> conjugates;
    for (Branch branch : network.graph.branches) {
        const auto [known, isNew] = conjugates.try_emplace(branch.gain);
        if (isNew)
            known->second = conj(Term(tape, branch.gain)).id();
        graph.branches.push_back({branch.to + copy, branch.from + copy, known->second, branch.element});
    }
    for (std::uint32_t block = 0; block < sources.size(); ++block) {
        const std::vector<Terminal>& pins = graph.elements[block].terminals;
        for (std::size_t entry = 0; entry < sources[block].size(); ++entry) {
            if (sources[block][entry] != Tape::zero)
                graph.branches.push_back({pins[entry % pins.size()].outgoing + copy, pins[entry / pins.size()].outgoing,
                                          sources[block][entry], block});
        }
    }
    graph.ports.sources = graph.ports.sinks;
    for (NodeId& source : graph.ports.sources)
        source += copy;
    noise.plan = planElimination(graph.nodeCount, graph.branches, graph.ports);
    return noise;
}

void checkNoiseRange(const Netlist& netlist, const std::vector<double>& frequencies, Problems& problems)
{
    for (const auto& [block, data] : netlist.tables) {
        if (data->noiseColumns.empty())
            continue;
        const NetworkData& rows = *data->noiseColumns.front();
        const auto isCovered = [&](double frequency) { return rows.covers(frequency); };
        const auto isLacking = [&, data = data](double frequency) {
            return data->covers(frequency) && !isCovered(frequency);
        };
        if (std::ranges::any_of(frequencies, isLacking))
            problems.push_back(
                {std::ranges::any_of(frequencies, isCovered) ? Problem::Severity::Warning : Problem::Severity::Error,
                 {netlist.pathOf(block)},
                 {},
                 Tr::tr("its noise data cover only %1, so elsewhere there is no noise figure").arg(rows.rangeText())});
    }
}

SweepResult noiseOver(const Network& network, const std::vector<double>& frequencies, Problems& problems,
                      const SweepOptions& options)
{
    checkNoiseRange(network.graph.netlist, frequencies, problems);
    try {
        Problems gaps; // They are NaN in the result, and the network's own sweep has mostly told of them.
        return sweep(noiseNetworkOf(network, problems), frequencies, gaps,
                     {.threads = options.threads, .stop = options.stop, .derivatives = options.derivatives});
    } catch (const InputError& error) {
        problems.push_back({.cause = Tr::tr("no noise: %1").arg(error.message())});
        return {};
    }
}

} // namespace scatterflow
