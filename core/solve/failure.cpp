#include "core/solve/failure.h"

#include "core/limits.h"
#include "core/tr.h"
#include "core/values/format.h"

#include <deque>

namespace scatterflow {
namespace {

/// The blocks on loops through the node, nearest first.
QStringList blocksOnLoopsThrough(const FlowGraph& graph, NodeId node, const std::vector<Precise>& values)
{
    std::vector<Branch> live;
    std::ranges::copy_if(graph.branches, std::back_inserter(live),
                         [&](const Branch& branch) { return std::abs(values[branch.gain]) > vanishingCoupling; });
    const std::vector<bool> leadsBack = reachableNodes(graph.nodeCount, live, {node}, true);
    std::ranges::stable_sort(live, {}, &Branch::from);

    QStringList blocks;
    std::vector<bool> seen(graph.nodeCount);
    std::vector<bool> named(graph.elements.size());
    seen[node] = true;
    for (std::deque<NodeId> open{node}; !open.empty(); open.pop_front()) {
        const NodeId from = open.front();
        for (auto branch = std::ranges::lower_bound(live, from, {}, &Branch::from);
             branch != live.end() && branch->from == from; ++branch) {
            if (!leadsBack[branch->to])
                continue;
            if (graph.elements[branch->element].kind == Element::Kind::Block && !named[branch->element])
                blocks << graph.netlist.ids[branch->element];
            named[branch->element] = true;
            if (!seen[branch->to])
                open.push_back(branch->to);
            seen[branch->to] = true;
        }
    }
    return blocks;
}

Problem describeBlockValue(const FlowGraph& graph, NodeId node, const std::vector<Precise>& values,
                           const QString& where)
{
    const std::size_t block = std::ranges::find(graph.branches, node, &Branch::from)->element;
    const auto& models = graph.netlist.models;
    const std::optional<BlockModel> model = block < models.size() ? models[block] : std::nullopt;
    if (!model)
        return {.cause = Tr::tr("the reference impedances differ too much to be joined")};
    const QStringList place{graph.netlist.ids[block]};
    for (const FieldTerm& field : model->fields) {
        if (!isFinite(Complex(values[field.term])))
            return {.blocks = place,
                    .field = field.field,
                    .cause = Tr::tr("the value is undefined or out of its range %1").arg(where)};
    }
    return {.blocks = place, .cause = Tr::tr("its S-matrix is infinite %1").arg(where)};
}

} // namespace

Problem describeFailure(const FlowGraph& graph, Failure failure, NodeId culprit, double frequency, std::size_t others)
{
    const QString hertz = formatEngineering(frequency, "Hz", 9);
    const QString where = others == 0 ? Tr::tr("at %1").arg(hertz)
                                      : Tr::tr("at %1 and at %2 more of the frequencies").arg(hertz).arg(others);
    if (const BlockTable* table = graph.netlist.tableLacking(frequency))
        return {.blocks = {graph.netlist.ids[table->block]},
                .cause = Tr::tr("its data cover only %1, and nothing is extrapolated, so there is no result %2")
                             .arg(table->data->rangeText(), where),
                .remedy = Problem::Remedy::FitSweepToData};
    if (failure == Failure::Overflow)
        return {.cause = Tr::tr("no solution %1: the gain is too large for a number to hold").arg(where)};
    if (failure == Failure::TooManyNodes)
        return {.cause = Tr::tr("no solution %1: the loops of gain 1 pass the limit of %2 nodes")
                             .arg(where)
                             .arg(limits::denseNodes)};
    const std::vector<Precise> values = graph.netlist.tape.evaluate(frequency);
    if (failure == Failure::BlockValue)
        return describeBlockValue(graph, culprit, values, where);

    constexpr qsizetype mostNamed = 12;
    const QStringList all = blocksOnLoopsThrough(graph, culprit, values);
    QStringList blocks = all.mid(0, mostNamed);
    blocks.sort();
    const QString names =
        all.size() > mostNamed
            ? Tr::tr("%1 and %2 more blocks").arg(blocks.join(", "), QString::number(all.size() - mostNamed))
            : blocks.join(", ");
    return {
        .blocks = blocks,
        .cause =
            failure == Failure::Excited
                ? Tr::tr(
                      "no solution %1: the ports excite a loop of gain 1 through %2, so its wave grows without bound")
                      .arg(where, names)
                : Tr::tr("no unique solution %1: a loop of gain 1 through %2 can carry any wave, and the ports would "
                         "see it")
                      .arg(where, names)};
}

} // namespace scatterflow
