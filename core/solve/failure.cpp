#include "core/solve/failure.h"

#include "core/limits.h"
#include "core/solve/precision.h"
#include "core/tr.h"
#include "core/values/format.h"

namespace scatterflow {
namespace {

struct Culprits {
    QStringList blocks;
    QString names;
};

/// The nearest blocks on loops through the node.
Culprits culpritsAt(const FlowGraph& graph, NodeId node, const std::vector<Precise>& values, Extended weakest)
{
    QStringList all;
    for (const std::size_t element : elementsOnLoopsThrough(graph, node, values, weakest)) {
        if (graph.elements[element].kind == Element::Kind::Block ||
            graph.elements[element].kind == Element::Kind::InnerBlock)
            all << graph.netlist.pathOf(element);
        else if (graph.elements[element].kind == Element::Kind::Free)
            all << graph.netlist.waves.nameOf(
                graph.netlist.branches[graph.elements[element].origin].value_or(BranchModel()).from);
    }
    all.removeDuplicates();
    constexpr qsizetype mostNamed = 12;
    QStringList blocks = all.mid(0, mostNamed);
    blocks.sort();
    if (all.size() <= mostNamed)
        return {blocks, blocks.join(", ")};
    return {blocks, Tr::tr("%1 and %2 more blocks").arg(blocks.join(", "), QString::number(all.size() - mostNamed))};
}

QString frequenciesText(double first, std::size_t others)
{
    const QString hertz = formatEngineering(first, "Hz", 9);
    return others == 0 ? Tr::tr("at %1").arg(hertz)
                       : Tr::tr("at %1 and at %2 more of the frequencies").arg(hertz).arg(others);
}

Problem describeBlockValue(const FlowGraph& graph, NodeId node, const std::vector<Precise>& values,
                           const QString& where)
{
    const auto isAtFault = [&](const Branch& branch) { return !isFinite(Complex(values[branch.gain])); };
    auto faulty = std::ranges::find_if(graph.branches,
                                       [&](const Branch& branch) { return branch.from == node && isAtFault(branch); });
    if (faulty == graph.branches.end())
        faulty = std::ranges::find(graph.branches, node, &Branch::from);
    const std::size_t block = faulty->element;
    if (const Element& element = graph.elements[block]; element.kind == Element::Kind::Free) {
        const BranchModel branch = graph.netlist.branches[element.origin].value_or(BranchModel());
        return {.field =
                    describeBranch({graph.netlist.waves.nameOf(branch.from), graph.netlist.waves.nameOf(branch.to)}),
                .cause = Tr::tr("the value is undefined or out of its range %1").arg(where),
                .branch = element.origin};
    }
    const BlockModel* model = block < graph.netlist.flatCount() ? graph.netlist.modelAt(block) : nullptr;
    if (!model)
        return {.cause = Tr::tr("the reference impedances differ too much to be joined")};
    const QStringList place{graph.netlist.pathOf(block)};
    for (const FieldTerm& field : model->fields) {
        if (!isFinite(Complex(values[field.term])))
            return {.blocks = place,
                    .field = field.field,
                    .cause = Tr::tr("the value is undefined or out of its range %1").arg(where)};
    }
    if (std::ranges::any_of(model->undone, [&](TermId through) { return std::abs(values[through]) < 1e-12L; }))
        return {.blocks = place, .cause = Tr::tr("it lets nothing through %1, so it cannot be de-embedded").arg(where)};
    return {.blocks = place, .cause = Tr::tr("its S-matrix is infinite %1").arg(where)};
}

} // namespace

Problem describeFailure(const FlowGraph& graph, Failure failure, NodeId culprit, double frequency, std::size_t others)
{
    const QString where = frequenciesText(frequency, others);
    if (const BlockTable* table = graph.netlist.tableLacking(frequency))
        return {.blocks = {graph.netlist.pathOf(table->block)},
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

    if (failure == Failure::Precision) {
        const auto [blocks, names] = culpritsAt(graph, culprit, values, weakestInResonator);
        return {.blocks = blocks,
                .cause = Tr::tr("precision ran out %1: the gain of a loop through %2 is too near 1 for the digits that "
                                "the values have; add some loss, or use less extreme values")
                             .arg(where, names)};
    }
    const auto [blocks, names] = culpritsAt(graph, culprit, values, vanishingCoupling);
    if (graph.netlist.ports.empty() || graph.isPosed)
        return {.blocks = blocks, .cause = Tr::tr("no solution %1: a loop through %2 has gain 1").arg(where, names)};
    const QString cause =
        failure == Failure::Excited
            ? Tr::tr("no solution %1: the ports excite a loop of gain 1 through %2, so its wave grows without bound")
            : Tr::tr("no unique solution %1: a loop of gain 1 through %2 can carry any wave, and the ports would "
                     "see it");
    return {.blocks = blocks, .cause = cause.arg(where, names)};
}

Problem describeUncertainty(const FlowGraph& graph, double uncertainty, NodeId culprit, double frequency,
                            std::size_t others)
{
    Q_ASSERT(uncertainty > 0);
    const std::vector<Precise> values = graph.netlist.tape.evaluate(frequency);
    return {.severity = Problem::Severity::Warning,
            .blocks = culpritsAt(graph, culprit, values, weakestInResonator).blocks,
            .cause = Tr::tr("precision is running out %1: a loop gain is so near 1 that the result may be off by %2")
                         .arg(frequenciesText(frequency, others), QString::number(uncertainty, 'e', 0))};
}

} // namespace scatterflow
