#include "core/analysis/noise_budget.h"

#include "core/analysis/chain.h"
#include "core/analysis/trace.h"
#include "core/blocks/registry.h"
#include "core/circuit/hierarchy.h"
#include "core/circuit/pure_symbols.h"
#include "core/input_error.h"
#include "core/solve/noise.h"
#include "core/tr.h"
#include "core/values/format.h"

namespace scatterflow {
namespace {

bool isMatchedChain(const WaveField& field)
{
    const auto reflects = [&](const Branch& branch) {
        return branch.row == branch.column && std::abs(field.valueOf(branch.gain)) > 1e-9;
    };
    return !traceChain(field, 0).empty() && std::ranges::none_of(field.graph().branches, reflects);
}

} // namespace

NoiseBudget noiseBudgetOf(const WaveField& field)
{
    const Netlist& netlist = field.graph().netlist;
    const double frequency = field.frequency();
    if (netlist.ports.size() != 2)
        throw InputError(Tr::tr("the network is not a two-port"));
    requireNoError(field.problems());
    NoiseBudget budget{.isMatchedChain = isMatchedChain(field)};
    checkNoiseRange(netlist, {frequency}, budget.warnings);
    requireNoError(budget.warnings);
    const WaveField noise(std::make_shared<const Network>(noiseNetworkOf(field.network(), budget.warnings)), frequency);
    const double gain = std::norm(field.matrix()[2]);
    if (!noise.isSolved() || !(gain > 0))
        throw InputError(Tr::tr("there is no noise figure at %1").arg(formatEngineering(frequency, "Hz")));

    // Driven from port 2, each node of the backward copy holds the conjugate of its gain to that port.
    const NodeId copy = field.graph().nodeCount;
    std::map<std::size_t, double> excesses;
    for (const Branch& branch : noise.graph().branches) {
        if (branch.from >= copy && branch.to < copy)
            excesses[netlist.ownerOf(branch.element)] +=
                (std::conj(noise.wave(branch.to + copy, 1)) * noise.valueOf(branch.gain) * noise.wave(branch.from, 1))
                    .real() /
                gain;
    }
    for (const auto& [block, excess] : excesses) {
        NoiseBudget::Share& share = budget.shares.emplace_back(NoiseBudget::Share{block, excess});
        if (budget.isMatchedChain && netlist.nets.pinCount(block) == 2)
            share.gainBefore = std::norm(field.at({block, 0}, 0).a) + std::norm(field.at({block, 1}, 0).a);
        budget.factor += excess;
    }
    std::ranges::stable_sort(budget.shares, {},
                             [&](const NoiseBudget::Share& share) { return netlist.ranks[share.block]; });
    return budget;
}

QString friisFormula(const NoiseBudget& budget)
{
    if (!budget.isMatchedChain || budget.shares.empty())
        return {};
    const auto number = [](double value) { return formatQuantity(value, Quantity::Number); };
    QString text = "F = 1";
    for (const auto& [block, excess, gainBefore] : budget.shares) {
        text += " +\u00a0(" + number(1 + excess * gainBefore) + "\u00a0−\u00a01)";
        if (std::abs(gainBefore - 1) > 1e-9)
            text += u'/' + number(gainBefore);
    }
    return text + " = " + number(budget.factor);
}

QList<QStringList> noiseTable(const NoiseBudget& budget, const Netlist& netlist)
{
    QList<QStringList> rows{{Tr::tr("Noise of"), Tr::tr("Part of F"), Tr::tr("Share")}};
    const auto add = [&](const QString& label, double part) {
        rows.push_back({label, formatFixed(part, 4), formatFixed(100 * part / budget.factor, 1) + " %"});
    };
    add(Tr::tr("The source"), 1);
    for (const NoiseBudget::Share& share : budget.shares)
        add("+ " + netlist.ids[share.block].simplified(), share.excess);
    add("= F (" + formatFixed(10 * std::log10(budget.factor), 2) + " dB)", budget.factor);
    return rows;
}

bool usesNoise(const Diagram& diagram)
{
    const auto declares = [](const Block* block) {
        const BlockType* type = typeOf(*block);
        const NetworkData* data = dataOf(*block);
        const auto isGiven = [&](const Parameter& each) { return each.ofNoise && block->params.contains(each.key); };
        return (data && !data->noise.empty()) || (type && std::ranges::any_of(type->parameters, isGiven));
    };
    const auto shows = [&](const QString& text) {
        const auto read = Trace::read(text, diagram.settings.variables, 2);
        return std::holds_alternative<Trace>(read) && std::get<Trace>(read).needsNoise();
    };
    const ViewSettings& view = diagram.view;
    return !isPureSymbol(diagram.settings.temperature) || view.amplifier.kinds.contains(CircleKind::Noise) ||
           std::ranges::any_of(view.traces, shows) || std::ranges::any_of(view.goals, shows, &Goal::trace) ||
           std::ranges::any_of(blocksInUse(diagram), declares);
}

std::vector<std::size_t> noisyPinsOf(const FlowGraph& graph, std::size_t block)
{
    std::vector<std::size_t> noisy;
    const std::optional<BlockModel>& model = graph.netlist.models[block];
    const std::size_t pins = graph.elements[block].terminals.size();
    for (std::size_t pin = 0; model && pin < pins; ++pin) {
        if (model->noise.empty() || model->noise[pin * (pins + 1)] != Tape::zero)
            noisy.push_back(pin);
    }
    return noisy;
}

std::vector<bool> waysOfNoise(const FlowGraph& graph, std::size_t block)
{
    std::vector<NodeId> sources;
    for (const std::size_t pin : noisyPinsOf(graph, block))
        sources.push_back(graph.elements[block].terminals[pin].outgoing);
    std::vector<bool> lit = reachableNodes(graph.nodeCount, graph.branches, sources);
    const std::vector<bool> seen = reachableNodes(graph.nodeCount, graph.branches, {graph.ports.sinks.back()}, true);
    for (NodeId node = 0; node < graph.nodeCount; ++node)
        lit[node] = lit[node] && seen[node];
    return lit;
}

} // namespace scatterflow
