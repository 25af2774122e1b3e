#include "core/symbolic/reduction.h"

#include "core/derivation/chapters.h"
#include "core/derivation/length.h"
#include "core/flow/reducible_graph.h"
#include "core/limits.h"
#include "core/solve/careful.h"
#include "core/symbolic/formula_text.h"
#include "core/symbolic/naming.h"
#include "core/symbolic/simplify.h"

#include <set>

namespace scatterflow {
namespace {

/// A longer gain would not fit on its branch, and gets a name. Around junctions there is far less room.
std::size_t longestGainIn(const FlowGraph& graph, bool asInABook)
{
    const auto junctions = std::ranges::count(graph.elements, Element::Kind::Junction, &Element::kind);
    const std::size_t longest = junctions > 0 ? 2 : 7;
    // A book's e^(−2jθ) is three symbols where another level has one.
    return asInABook && junctions < 2 ? longest + 3 : longest;
}

/// A letter for abbreviations that no symbol or node starts with.
QString freeLetter(const Derivation& derivation, bool asInABook)
{
    QString taken;
    for (const DerivationSymbol& symbol : derivation.symbols)
        taken += symbol.name.typed || asInABook ? symbol.name.identifier.left(1) : QString();
    for (const DerivationNode& node : derivation.nodes)
        taken += node.name.typed ? node.name.identifier.left(1) : QString();
    for (const QChar letter : QString(asInABook ? "ABKMFWQVXJOG" : "GABKMFWQVXJO")) {
        if (!taken.contains(letter))
            return letter;
    }
    return "abbr";
}

/// The closed formula has its abbreviations written out as long as it stays this short.
constexpr std::size_t longestInlined = 32;

/// A gain is the index of a recorded branch, so that every operation of the elimination leaves its trace.
class Recorder {
public:
    Recorder(Derivation& derivation, bool asInABook)
        : m_derivation(derivation), m_tidies(asInABook),
          m_longestGain(longestGainIn(derivation.network->graph, asInABook)),
          m_letter(freeLetter(derivation, asInABook))
    {
    }

    [[nodiscard]] const StepBranch& operator[](std::size_t branch) const { return m_derivation.branches[branch]; }

    /// The new branch belongs to the step that is `later` steps after the latest one.
    std::size_t record(NodeId from, NodeId to, const Formula& gain, std::size_t later)
    {
        m_derivation.branches.push_back(
            {from, to, m_tidies ? simplified(gain) : gain, m_derivation.steps.size() - 1 + later});
        return m_derivation.branches.size() - 1;
    }

    void retire(std::size_t branch, std::size_t later)
    {
        m_derivation.branches[branch].gone = m_derivation.steps.size() - 1 + later;
    }

    /// Returns the branch's gain, by its new name if it is long.
    Formula shortened(std::size_t branch)
    {
        Formula& gain = m_derivation.branches[branch].gain;
        if (gain.size() > m_longestGain) {
            std::vector<Definition>& definitions = m_derivation.definitions;
            const auto [known, isNew] = m_definitionOf.emplace(print(gain, Dialect::Program), definitions.size());
            if (isNew)
                definitions.push_back({numberedName(m_letter, m_definitionOf.size()), gain});
            gain = Formula::symbol(definitions[known->second].name);
        }
        return gain;
    }

private:
    Derivation& m_derivation;
    bool m_tidies;
    std::size_t m_longestGain;
    QString m_letter;
    std::map<QString, std::size_t> m_definitionOf; ///< Equal gains get one name
};

struct Recorded {
    using Gain = std::size_t;
    Recorder* recorder;

    /// Parallel branches are first drawn side by side, and joined in the step that follows.
    [[nodiscard]] Gain add(Gain a, Gain b) const
    {
        recorder->retire(a, 1);
        recorder->retire(b, 1);
        const Formula sum = (*recorder)[a].gain + recorder->shortened(b);
        return recorder->record((*recorder)[a].from, (*recorder)[a].to, sum, 1);
    }

    [[nodiscard]] Gain multiply(Gain a, Gain b) const
    {
        const StepBranch first = (*recorder)[a];
        const StepBranch second = (*recorder)[b];
        const bool throughLoop = second.from == second.to;
        return recorder->record(
            first.from, second.to,
            throughLoop ? first.gain / (Formula::number(1) - second.gain) : first.gain * second.gain, 0);
    }

    /// Leaves the loop as it is, since multiply() writes the division by 1 − loop.
    [[nodiscard]] static Gain loopFactor(Gain loop) { return loop; }
};

class Reducer {
public:
    Reducer(Derivation& derivation, const std::vector<Branch>& gains, Level level)
        : m_derivation(derivation), m_gains(gains), m_firstAbbreviation(derivation.definitions.size()),
          m_recorder(derivation, level >= Level::Textbook), m_graph(derivation.network->graph.nodeCount, {&m_recorder}),
          m_ports(derivation.ends())
    {
        m_derivation.steps.emplace_back();
        for (std::size_t branch = 0; branch < gains.size(); ++branch) {
            m_fullGains.push_back(m_recorder[branch].gain);
            if (!m_recorder[branch].drawn)
                m_recorder.shortened(branch);
        }
        explainDefinitions(0);
    }

    void run(const DerivationRequest& request)
    {
        std::size_t length = 0;
        std::size_t counted = 0;
        removeUnusedNodes();
        writeNodeEquations();
        const PointSolution trial = chooseOrder(request);
        buildGraph();
        m_derivation.order = trial.order;
        m_derivation.order.insert(m_derivation.order.end(), trial.denseNodes.begin(), trial.denseNodes.end());
        for (const NodeId node : m_derivation.order) {
            if (request.stop.stop_requested())
                return;
            if (std::ranges::find(trial.trapped, node) != trial.trapped.end())
                removeTrapped(node);
            else
                eliminate(node);
            for (; counted < m_derivation.steps.size(); ++counted)
                length += lengthOf(m_derivation.steps[counted]);
            requireShort(m_derivation.network->graph, request.level, length + m_derivation.branches.size());
        }
        m_derivation.chapters = gatherSteps(m_derivation, m_gains);
        const auto gainTo = [this](NodeId sink) {
            const auto last = m_graph.gain(m_derivation.source(), sink);
            return last ? m_recorder[*last].gain : Formula();
        };
        const std::optional<NodeId> divisor = m_derivation.divisor();
        const Formula left = divisor ? gainTo(m_derivation.sink()) / gainTo(*divisor) : gainTo(m_derivation.sink());
        const std::vector<Definition>& definitions = m_derivation.definitions;
        m_derivation.reduced.right =
            definitions.size() > m_firstAbbreviation && areAlike(left, Formula::symbol(definitions.back().name))
                ? definitions.back().formula
                : left;
        m_derivation.formula = writtenOut(left);
        if (m_derivation.formula.size() <= longestInlined / 2)
            m_derivation.reduced.right = m_derivation.formula;
    }

private:
    [[nodiscard]] Formula wave(NodeId node) const { return Formula::symbol(m_derivation.nodes[node].name); }

    [[nodiscard]] Equation equationOf(NodeId node) const
    {
        Formula sum;
        for (const NodeId from : m_graph.inputs(node))
            sum = sum + m_recorder[m_graph.gain(from, node).value_or(0)].gain * wave(from);
        if (const auto& loop = m_graph.selfLoop(node))
            sum = sum + m_recorder[*loop].gain * wave(node);
        return {wave(node), sum};
    }

    [[nodiscard]] bool isLive(std::size_t branch) const { return m_recorder[branch].gone == StepBranch::never; }

    void removeUnusedNodes()
    {
        const NodeId count = m_graph.nodeCount();
        const std::vector<bool> driven = reachableNodes(count, m_gains, m_ports.sources);
        const std::vector<bool> observed = reachableNodes(count, m_gains, m_ports.sinks, true);
        std::vector<NodeId> undriven;
        std::vector<NodeId> unobserved;
        for (NodeId node = 0; node < count; ++node) {
            if (node == m_derivation.source() || std::ranges::count(m_ports.sinks, node) > 0)
                continue;
            if (!driven[node])
                undriven.push_back(node);
            else if (!observed[node])
                unobserved.push_back(node);
        }
        const std::vector<NodeId>& sources = m_derivation.network->graph.ports.sources;
        std::stable_partition(undriven.begin(), undriven.end(),
                              [&](NodeId node) { return std::ranges::find(sources, node) != sources.end(); });
        setAside(Rule::Undriven, undriven);
        setAside(Rule::Unobserved, unobserved);
        m_derivation.setupSteps = m_derivation.steps.size() - 1;
    }

    /// Takes nodes away before the graph is built.
    void setAside(Rule rule, const std::vector<NodeId>& nodes)
    {
        if (nodes.empty())
            return;
        const std::size_t step = m_derivation.steps.size();
        m_derivation.steps.push_back({rule, nodes});
        for (const NodeId node : nodes) {
            if (rule == Rule::Undriven)
                m_derivation.steps.back().equations.push_back({wave(node), Formula()});
            m_derivation.nodes[node].gone = step;
        }
        for (std::size_t branch = 0; branch < m_gains.size(); ++branch) {
            if (std::min(m_derivation.nodes[m_gains[branch].from].gone, m_derivation.nodes[m_gains[branch].to].gone) ==
                step)
                m_recorder.retire(branch, 0);
        }
    }

    void writeNodeEquations()
    {
        std::multimap<std::tuple<NodeId, bool, NodeId>, std::size_t> arriving; // A self-loop comes last.
        for (std::size_t branch = 0; branch < m_gains.size(); ++branch) {
            if (const Branch& each = m_gains[branch]; isLive(branch))
                arriving.emplace(std::tuple(each.to, each.from == each.to, each.from), branch);
        }
        auto next = arriving.begin();
        for (NodeId node = 0; node < m_graph.nodeCount(); ++node) {
            Formula sum;
            for (; next != arriving.end() && m_gains[next->second].to == node; ++next)
                sum = sum + m_fullGains[next->second] * wave(m_gains[next->second].from);
            if (m_derivation.nodes[node].gone == StepBranch::never && node != m_derivation.source())
                m_derivation.nodeEquations.push_back({wave(node), sum});
        }
    }

    /// Branches that are parallel from the start are joined in a step of their own, so Mason's rule has each of them.
    void buildGraph()
    {
        for (std::size_t branch = 0; branch < m_gains.size(); ++branch) {
            if (isLive(branch))
                m_graph.add(m_gains[branch].from, m_gains[branch].to, branch);
        }
        joinParallelBranches(m_gains.size(), endsOfParallelBranches(m_gains.size()));
    }

    /// The plan, as the careful solver follows it at a frequency where nothing special happens.
    [[nodiscard]] PointSolution chooseOrder(const DerivationRequest& request) const
    {
        std::vector<Branch> live;
        for (std::size_t branch = 0; branch < m_gains.size(); ++branch) {
            if (isLive(branch))
                live.push_back(m_gains[branch]);
        }
        Plan plan = planElimination(m_graph.nodeCount(), live, m_ports);
        requireWritable(plan, limits::derivationUpdates);
        if (request.level >= Level::Textbook)
            plan.order = readableOrder(m_derivation.network->graph, live, m_ports, plan.order);
        auto next = plan.order.begin();
        for (const NodeId node : request.first) {
            if (const auto found = std::find(next, plan.order.end(), node); found != plan.order.end())
                std::rotate(next++, found, found + 1);
        }

        const std::vector<Precise> values =
            m_derivation.tape.evaluate(m_derivation.network->graph.netlist.ordinaryFrequency(std::numbers::inv_sqrtpi));
        std::vector<NumericBranch> numeric;
        numeric.reserve(live.size());
        for (const Branch& branch : live)
            numeric.push_back({branch.from, branch.to, values[branch.gain]});
        PointSolution trial = solveCarefully(m_graph.nodeCount(), numeric, plan.order, m_ports);
        if (trial.failure == Failure::BlockValue)
            trial.order = plan.order;
        return trial;
    }

    void retireBranchesAt(NodeId node, bool outputsToo)
    {
        for (const NodeId from : m_graph.inputs(node))
            m_recorder.retire(m_graph.gain(from, node).value_or(0), 0);
        if (const auto& loop = m_graph.selfLoop(node))
            m_recorder.retire(*loop, 0);
        if (!outputsToo)
            return;
        for (const auto& output : m_graph.outputs(node))
            m_recorder.retire(output.gain, 0);
        m_derivation.nodes[node].gone = m_derivation.steps.size() - 1;
    }

    void removeTrapped(NodeId node)
    {
        m_derivation.steps.push_back({Rule::Trapped, {node}, {{wave(node), Formula()}}});
        retireBranchesAt(node, true);
        m_graph.remove(node);
    }

    /// Adds the abbreviations that the latest step made to its equations.
    void explainDefinitions(std::size_t firstDefinition)
    {
        for (std::size_t i = firstDefinition; i < m_derivation.definitions.size(); ++i)
            m_derivation.steps.back().equations.push_back(m_derivation.definitions[i].equation());
    }

    void shortenNewBranches(std::size_t firstBranch)
    {
        for (std::size_t branch = firstBranch; branch < m_derivation.branches.size(); ++branch) {
            if (m_recorder[branch].born == m_derivation.steps.size() - 1)
                m_recorder.shortened(branch);
        }
    }

    void resolveSelfLoop(NodeId node)
    {
        const std::size_t firstBranch = m_derivation.branches.size();
        const std::size_t firstDefinition = m_derivation.definitions.size();
        m_derivation.steps.push_back({Rule::SelfLoop, {node}, {equationOf(node)}});
        retireBranchesAt(node, false);
        m_graph.resolveSelfLoop(node);
        shortenNewBranches(firstBranch);
        m_derivation.steps.back().equations.push_back(equationOf(node));
        explainDefinitions(firstDefinition);
    }

    void eliminate(NodeId node)
    {
        if (m_graph.selfLoop(node))
            resolveSelfLoop(node);
        const std::size_t firstBranch = m_derivation.branches.size();
        const std::size_t firstDefinition = m_derivation.definitions.size();
        const bool plain = m_graph.inputs(node).size() == 1 && m_graph.outputs(node).size() == 1;
        m_derivation.steps.push_back({plain ? Rule::Series : Rule::Splitting, {node}, {equationOf(node)}});
        std::vector<NodeId> onward;
        for (const auto& output : m_graph.outputs(node))
            onward.push_back(output.to);
        retireBranchesAt(node, true);
        m_graph.eliminate(node);
        shortenNewBranches(firstBranch);
        // A node with parallel branches gets its new equation in the step that joins them.
        const std::vector<NodeId> parallelEnds = endsOfParallelBranches(firstBranch);
        std::erase_if(onward, [&](NodeId end) { return std::ranges::binary_search(parallelEnds, end); });
        showEquationsOf(onward);
        explainDefinitions(firstDefinition);
        joinParallelBranches(firstBranch, parallelEnds);
    }

    void showEquationsOf(const std::vector<NodeId>& nodes)
    {
        constexpr std::size_t most = 4;
        for (std::size_t i = 0; i < std::min(nodes.size(), most); ++i)
            m_derivation.steps.back().equations.push_back(equationOf(nodes[i]));
    }

    [[nodiscard]] std::vector<NodeId> endsOfParallelBranches(std::size_t firstBranch) const
    {
        std::set<NodeId> ends;
        for (std::size_t branch = firstBranch; branch < m_derivation.branches.size(); ++branch) {
            if (m_recorder[branch].born == m_derivation.steps.size())
                ends.insert(m_recorder[branch].to);
        }
        return {ends.begin(), ends.end()};
    }

    void joinParallelBranches(std::size_t firstBranch, const std::vector<NodeId>& ends)
    {
        if (ends.empty())
            return;
        const std::size_t firstDefinition = m_derivation.definitions.size();
        m_derivation.steps.push_back({Rule::Parallel, ends});
        shortenNewBranches(firstBranch);
        showEquationsOf(ends);
        explainDefinitions(firstDefinition);
    }

    /// Writes out the latest abbreviations first, for as long as the formula stays short.
    [[nodiscard]] Formula writtenOut(Formula formula) const
    {
        for (auto definition = m_derivation.definitions.rbegin();
             definition != m_derivation.definitions.rend() - static_cast<std::ptrdiff_t>(m_firstAbbreviation);
             ++definition) {
            std::size_t uses = 0;
            formula.forEachSymbol(
                [&](const Name& name) { uses += name.identifier == definition->name.identifier ? 1U : 0U; });
            if (formula.size() + uses * (definition->formula.size() - 1) > longestInlined)
                break;
            if (uses > 0)
                formula = formula.substituted(definition->name, definition->formula);
        }
        return formula;
    }

    Derivation& m_derivation;
    const std::vector<Branch>& m_gains;
    std::vector<Formula> m_fullGains; ///< Of the first branches, before any was given a name
    std::size_t m_firstAbbreviation;  ///< The definitions before it are the glossary's, and are never written out
    Recorder m_recorder;
    ReducibleGraph<Recorded> m_graph;
    PortNodes m_ports;
};

} // namespace

void reduce(Derivation& derivation, const std::vector<Branch>& gains, const DerivationRequest& request)
{
    Reducer(derivation, gains, request.level).run(request);
}

} // namespace scatterflow
