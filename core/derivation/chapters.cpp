#include "core/derivation/chapters.h"

#include "core/flow/reducible_graph.h"
#include "core/symbolic/commentary.h"
#include "core/tr.h"

#include <QSet>

#include <set>

namespace scatterflow {
namespace {

constexpr std::size_t mostChapters = 12;
/// Up to so many steps, each is shown alone.
constexpr std::size_t mostSingleSteps = 10;

struct Gainless {
    using Gain = bool;
    static Gain add(Gain /*a*/, Gain /*b*/) { return true; }
    static Gain multiply(Gain /*a*/, Gain /*b*/) { return true; }
    static Gain loopFactor(Gain /*loop*/) { return true; }
};

/// One wave for each direction through each matched two-port. Eliminating it only multiplies the adjacent gains.
std::set<NodeId> wavesOnMatchedParts(const FlowGraph& graph, const std::vector<Branch>& branches, const PortNodes& ends)
{
    std::set<std::size_t> reflecting;
    for (const Branch& branch : graph.branches) {
        if (branch.row == branch.column)
            reflecting.insert(branch.element);
    }
    std::set<NodeId> waves;
    for (const Branch& branch : branches) {
        if (graph.elements[branch.element].terminals.size() == 2 && !reflecting.contains(branch.element))
            waves.insert(std::ranges::count(ends.sinks, branch.to) > 0 ? branch.from : branch.to);
    }
    return waves;
}

std::vector<std::size_t> distancesFrom(NodeId source, NodeId count, const std::vector<Branch>& branches)
{
    std::vector<std::size_t> distances(count, count);
    distances[source] = 0;
    for (bool changed = true; std::exchange(changed, false);) {
        for (const Branch& branch : branches) {
            changed = changed || distances[branch.from] + 1 < distances[branch.to];
            distances[branch.to] = std::min(distances[branch.to], distances[branch.from] + 1);
        }
    }
    return distances;
}

std::vector<NodeId> nodesGoneIn(const Derivation& derivation, const Chapter& steps)
{
    std::vector<NodeId> nodes;
    for (NodeId node = 0; node < derivation.nodes.size(); ++node) {
        if (steps.contains(derivation.nodes[node].gone))
            nodes.push_back(node);
    }
    return nodes;
}

/// The definitions of the names on these branches.
std::set<std::size_t> definitionsOn(const Derivation& derivation, const std::function<bool(const StepBranch&)>& counts)
{
    QSet<QString> names;
    for (const StepBranch& branch : derivation.branches) {
        if (counts(branch))
            branch.gain.forEachSymbol([&](const Name& name) { names << name.identifier; });
    }
    std::set<std::size_t> definitions;
    for (std::size_t index = 0; index < derivation.definitions.size(); ++index) {
        if (names.contains(derivation.definitions[index].name.identifier))
            definitions.insert(index);
    }
    return definitions;
}

/// The gains of the new branches, in terms of those before the steps. An abbreviation that is used only within these
/// steps is written out if that stays short.
std::vector<Equation> newGains(const Derivation& derivation, const Chapter& steps)
{
    constexpr std::size_t longest = 16;
    const std::set<std::size_t> shown = definitionsOn(derivation, [&](const StepBranch& branch) {
        return steps.contains(branch.born) && branch.livesAfter(steps.last);
    });
    QSet<QString> fresh;
    for (std::size_t step = steps.first; step <= steps.last; ++step) {
        for (const Equation& equation : derivation.steps[step].equations)
            fresh << equation.left.name().identifier;
    }
    std::vector<Equation> equations;
    QSet<QString> wanted;
    for (std::size_t index = derivation.definitions.size(); index-- > 0;) {
        const Definition& definition = derivation.definitions[index];
        const QString& identifier = definition.name.identifier;
        if (!fresh.contains(identifier) || (!shown.contains(index) && !wanted.contains(identifier)))
            continue;
        const auto staysShort = [&](const Equation& user) {
            const std::size_t size = user.right.substituted(definition.name, definition.formula).size();
            return size <= longest || size == user.right.size();
        };
        if (!shown.contains(index) && equations.size() < 100 && std::ranges::all_of(equations, staysShort)) {
            for (Equation& user : equations)
                user.right = user.right.substituted(definition.name, definition.formula);
        } else {
            equations.push_back(definition.equation());
        }
        definition.formula.forEachSymbol([&](const Name& name) { wanted << name.identifier; });
    }
    std::ranges::reverse(equations);
    return equations;
}

} // namespace

std::vector<NodeId> readableOrder(const FlowGraph& graph, const std::vector<Branch>& live, const PortNodes& ends,
                                  std::vector<NodeId> nodes)
{
    // The order does not matter for a few nodes, and no order makes a large graph easy to follow.
    std::set<NodeId> routine = wavesOnMatchedParts(graph, live, ends);
    if ((nodes.size() <= 4 && routine.empty()) || nodes.size() > 120)
        return nodes;
    ReducibleGraph<Gainless> shape(graph.nodeCount);
    for (const Branch& branch : live)
        shape.add(branch.from, branch.to, true);
    std::vector<std::size_t> distances = distancesFrom(ends.sources.front(), graph.nodeCount, live);
    // The reflection of a chain is worked out link by link, from its load back to the source.
    const auto hasFewPins = [](const Element& element) { return element.terminals.size() <= 2; };
    if (ends.sinks.front() == oppositeOf(ends.sources.front()) && std::ranges::all_of(graph.elements, hasFewPins)) {
        routine.clear();
        for (NodeId node = 0; node < graph.firstFreeNode; ++node)
            distances[node] = std::min(distances[node], distances[oppositeOf(node)]);
    }
    std::vector<NodeId> order;
    while (!nodes.empty()) {
        const auto next = std::ranges::min_element(nodes, {}, [&](NodeId node) {
            const std::ptrdiff_t in = std::ssize(shape.inputs(node));
            const std::ptrdiff_t out = std::ssize(shape.outputs(node));
            const bool completesLink = !order.empty() && node < graph.firstFreeNode && oppositeOf(node) == order.back();
            return std::tuple(!routine.contains(node), in * out - in - out - (completesLink ? 2 : 0),
                              graph.nodeCount - distances[node], node);
        });
        shape.eliminate(order.emplace_back(*next));
        nodes.erase(next);
    }
    return order;
}

std::vector<Chapter> gatherSteps(const Derivation& derivation, const std::vector<Branch>& gains)
{
    const std::vector<Step>& steps = derivation.steps;
    std::vector<Chapter> chapters{{0, 0}};
    const bool few = steps.size() <= mostSingleSteps + 1;
    const std::set<NodeId> routine = wavesOnMatchedParts(derivation.network->graph, gains, derivation.ends());
    for (std::size_t step = 1; step < steps.size(); ++step) {
        const Rule rule = steps[step].rule;
        const bool isRoutine =
            (rule == Rule::Series || rule == Rule::Splitting) && routine.contains(steps[step].nodes.front());
        const bool goesOn = step <= derivation.setupSteps ||
                            (rule == Rule::Parallel && step > derivation.setupSteps + 1) ||
                            steps[step - 1].rule == Rule::SelfLoop || (isRoutine && chapters.back().isRoutine);
        const bool endsLink = rule == Rule::Series && steps[step - 1].rule == Rule::Series &&
                              chapters.back().first == step - 1 &&
                              steps[step].nodes.front() < derivation.network->graph.firstFreeNode &&
                              oppositeOf(steps[step].nodes.front()) == steps[step - 1].nodes.front();
        if (step > 1 && (endsLink || (few ? rule == Rule::Parallel && step > derivation.setupSteps + 1 : goesOn)))
            chapters.back().last = step;
        else
            chapters.push_back({step, step, isRoutine});
    }
    // The two waves of a link go together first, and then the neighbours with the fewest steps.
    const auto nodeOf = [&](const Chapter& chapter) { return steps[chapter.first].nodes.front(); };
    const std::size_t fixed = derivation.setupSteps > 0 ? 2 : 1;
    while (chapters.size() > mostChapters + 1) {
        const std::size_t merges = std::max<std::size_t>(1, (chapters.size() - mostChapters) / 4);
        std::vector<std::pair<std::size_t, std::size_t>> joints;
        for (std::size_t next = fixed + 1; next < chapters.size(); ++next) {
            const Chapter& before = chapters[next - 1];
            const bool isLink = oppositeOf(nodeOf(before)) == nodeOf(chapters[next]);
            joints.emplace_back((isLink ? 1 : 2) * (chapters[next].last - before.first) + (before.isRoutine ? 100 : 0),
                                next);
        }
        std::ranges::sort(joints);
        std::set<std::size_t, std::greater<>> chosen;
        for (const auto& [cost, next] : joints) {
            if (chosen.size() < merges && !chosen.contains(next - 1) && !chosen.contains(next + 1))
                chosen.insert(next);
        }
        for (const std::size_t next : chosen) {
            chapters[next - 1] = {chapters[next - 1].first, chapters[next].last};
            chapters.erase(chapters.begin() + static_cast<std::ptrdiff_t>(next));
        }
    }
    return chapters;
}

Narration narrate(const Derivation& derivation, const Chapter& steps)
{
    const Step& first = derivation.steps[steps.first];
    if (steps.first == steps.last)
        return {titleOf(first.rule), explain(derivation, first), first.equations};
    if (steps.last <= derivation.setupSteps)
        return {Tr::tr("What plays no part"),
                explain(derivation, first) + u' ' + explain(derivation, derivation.steps[steps.last]),
                {}};
    QStringList rules;
    for (const Rule rule : {Rule::Trapped, Rule::SelfLoop, Rule::Series, Rule::Splitting, Rule::Parallel}) {
        const auto begin = derivation.steps.begin() + static_cast<std::ptrdiff_t>(steps.first);
        if (std::ranges::count(std::span(begin, steps.last - steps.first + 1), rule, &Step::rule) > 0)
            rules << titleOf(rule);
    }
    const std::vector<NodeId> gone = nodesGoneIn(derivation, steps);
    const QString nodes = namesOf(derivation, gone);
    Narration narration{rules.join(" · "), {}, newGains(derivation, steps)};
    if (steps.isRoutine && gone.size() > 1) {
        narration.title = Tr::tr("%1 for matched parts").arg(narration.title);
        narration.text = Tr::tr("A matched part only passes a wave on. So %1 are removed, and the branches that follow "
                                "are multiplied by its gain.")
                             .arg(nodes);
    } else if (gone.size() == 1) {
        narration.text =
            first.rule == Rule::SelfLoop
                ? Tr::tr("Solve the equation of %1, which divides by (1 − its loop gain), and substitute the result "
                         "into the nodes that it feeds.")
                      .arg(nodes)
                : Tr::tr("Substitute %1 into the nodes that it feeds. Parallel branches then add.").arg(nodes);
        if (narration.equations.empty())
            narration.equations = derivation.steps[steps.last].equations;
        narration.equations.insert(narration.equations.begin(), first.equations.front());
    } else {
        narration.text = Tr::tr("Solve for %1 in turn, and substitute each into the nodes that it feeds.").arg(nodes);
        if (narration.equations.empty())
            narration.equations = derivation.steps[steps.last].equations;
    }
    return narration;
}

std::vector<Equation> otherLabels(const Derivation& derivation, std::size_t step, const Narration& narration)
{
    std::vector<Equation> equations;
    for (const std::size_t index :
         definitionsOn(derivation, [step](const StepBranch& branch) { return branch.livesAfter(step); })) {
        const Definition& definition = derivation.definitions[index];
        if (std::ranges::none_of(narration.equations, [&](const Equation& equation) {
                return equation.left.name().identifier == definition.name.identifier;
            }))
            equations.push_back(definition.equation());
    }
    return equations;
}

} // namespace scatterflow
