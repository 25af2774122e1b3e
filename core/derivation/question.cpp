#include "core/derivation/question.h"

#include "core/input_error.h"
#include "core/tr.h"

namespace scatterflow {

Question Question::of(const FlowGraph& graph, const DerivationRequest& request)
{
    const WaveNames& waves = graph.netlist.waves;
    const auto named = [&](const QString& name) {
        const std::optional<Wave> wave = waves.find(name);
        if (!wave)
            throw InputError(
                Tr::tr("there is no node %1; name a free node, or a wave such as a1 or Q1.b2").arg(inQuotes(name)));
        return *wave;
    };
    Question question{named(request.to), named(request.from), {}};
    if (waves.isSource(question.to) && waves.isSource(question.from) && question.to != question.from)
        throw InputError(
            Tr::tr("%1 and %2 are both sources, so neither depends on the other").arg(request.to, request.from));
    if (waves.sources().empty())
        throw InputError(Tr::tr("no source drives %1").arg(request.from));
    question.drive = waves.sources().front();
    for (const Wave wave : {question.to, question.from})
        question.drive = waves.isSource(wave) ? wave : question.drive;

    const NodeId drive = graph.nodeOf(question.drive);
    const NodeId divisor = graph.nodeOf(question.from);
    if (!reachableNodes(graph.nodeCount, graph.branches, {drive})[divisor])
        throw InputError(Tr::tr("%1 is 0 while %2 drives, so nothing can be divided by it")
                             .arg(request.from, waves.nameOf(question.drive)));
    std::vector<Branch> around;
    std::ranges::copy_if(graph.branches, std::back_inserter(around),
                         [&](const Branch& branch) { return branch.to != divisor; });
    question.startsAtDivisor =
        drive == divisor || !reachableNodes(graph.nodeCount, around, {drive})[graph.nodeOf(question.to)];
    return question;
}

FlowGraph Question::posedOn(FlowGraph graph) const
{
    const NodeId source = graph.nodeOf(startsAtDivisor ? from : drive);
    std::vector<NodeId> sinks{graph.nodeOf(to)};
    if (!startsAtDivisor)
        sinks.push_back(graph.nodeOf(from));
    return posed(std::move(graph), source, sinks);
}

} // namespace scatterflow
