#include "core/solve/careful.h"

#include "core/flow/reducible_graph.h"
#include "core/limits.h"
#include "core/solve/precision.h"

namespace scatterflow {
namespace {

struct Numbers {
    using Gain = Precise;
    static Gain add(const Gain& a, const Gain& b) { return a + b; }
    static Gain multiply(const Gain& a, const Gain& b) { return a * b; }
    static Gain loopFactor(const Gain& loop) { return projective::inverse(1.0L - loop); }
};

using Graph = ReducibleGraph<Numbers>;

Precise pivotOf(const Graph& graph, NodeId node)
{
    return 1.0L - graph.selfLoop(node).value_or(Precise{});
}

Extended sizeOf(const Precise& z)
{
    return std::max(std::abs(z.real()), std::abs(z.imag()));
}

class CarefulSolver {
public:
    CarefulSolver(NodeId nodeCount, const std::vector<NumericBranch>& branches, const PortNodes& ports, Waves waves)
        : m_graph(nodeCount), m_ports(ports), m_keepsWaves(waves == Waves::Keep), m_postponed(nodeCount)
    {
        for (const NumericBranch& branch : branches) {
            if (branch.gain != 0.0L)
                m_graph.add(branch.from, branch.to, branch.gain);
        }
    }

    PointSolution solve(const std::vector<NodeId>& order)
    {
        for (const NodeId next : order) {
            for (m_candidates.push_back(next); !m_candidates.empty();) {
                const NodeId node = m_candidates.back();
                m_candidates.pop_back();
                m_postponed[node] = !tryToEliminate(node);
                if (!m_postponed[node])
                    m_solution.order.push_back(node);
            }
        }
        std::vector<NodeId> remaining;
        std::ranges::copy_if(order, std::back_inserter(remaining), [&](NodeId node) { return m_postponed[node]; });
        m_solution.denseNodes = remaining;
        m_solution.s = gainsBetween(m_ports.sources, m_ports.sinks);
        if (m_keepsWaves)
            m_solution.waves = {m_graph.nodeCount(), m_ports.sources.size()};
        if (!remaining.empty() && !m_solution.failure)
            solveDensely(remaining);
        if (m_keepsWaves && !m_solution.failure)
            substituteBack();
        return std::move(m_solution);
    }

private:
    /// The sizes of the strongest branch into the node and of the strongest out of it, the smaller first.
    [[nodiscard]] std::pair<Extended, Extended> couplingOf(NodeId node) const
    {
        Extended out = 0;
        for (const Graph::Output& output : m_graph.outputs(node))
            out = std::max(out, sizeOf(output.gain));
        Extended in = 0;
        for (const NodeId from : m_graph.inputs(node))
            in = std::max(in, sizeOf(m_graph.gain(from, node).value_or(Precise{})));
        return {std::min(in, out), std::max(in, out)};
    }

    void noteSensitivity(Extended sensitivity, NodeId node)
    {
        if (sensitivity > m_solution.sensitivity && !m_solution.failure)
            m_solution.culprit = node;
        m_solution.sensitivity = std::max(m_solution.sensitivity, sensitivity);
    }

    bool tryToEliminate(NodeId node)
    {
        const Extended pivot = sizeOf(pivotOf(m_graph, node));
        noteSensitivity(pivot, node);
        // A small pivot does no harm where the branches to and from its node are as small: a hair beside a resonance
        // that the ports do not see. Right on that resonance the node's wave is arbitrary, and may as well be 0.
        constexpr Extended threshold = 1e-3L;
        if (pivot < threshold) {
            const auto [weaker, coupling] = couplingOf(node);
            if (pivot <= vanishingPivot && coupling <= vanishingCoupling) {
                // Beside an unseen resonance the pivot is as large as the coupling. Behind a weak coupler it is the
                // coupling's square, and lost in rounding.
                if (weaker > std::max(faintestCoupling, 100 * pivot)) {
                    m_solution.failure = Failure::Precision;
                    m_solution.culprit = node;
                }
                m_graph.remove(node);
                m_solution.trapped.push_back(node);
                m_solution.uniqueWaves = false;
                return true;
            }
            if (pivot <= vanishingPivot || pivot < threshold * coupling)
                return false;
            noteSensitivity(coupling * coupling / (pivot * pivot), node);
        }
        m_graph.resolveSelfLoop(node);
        // Only a node that feeds this one and is fed by it gets a new pivot, and with it another chance.
        for (const NodeId from : m_graph.inputs(node)) {
            if (m_keepsWaves)
                m_equations.push_back({from, node, m_graph.gain(from, node).value_or(Precise{})});
            if (m_postponed[from] && m_graph.gain(node, from)) {
                m_postponed[from] = false;
                m_candidates.push_back(from);
            }
        }
        m_graph.eliminate(node);
        return true;
    }

    [[nodiscard]] PreciseMatrix gainsBetween(const std::vector<NodeId>& from, const std::vector<NodeId>& to) const
    {
        PreciseMatrix gains{to.size(), from.size()};
        for (std::size_t row = 0; row < to.size(); ++row) {
            for (std::size_t column = 0; column < from.size(); ++column)
                gains(row, column) = m_graph.gain(from[column], to[row]).value_or(Precise{});
        }
        return gains;
    }

    void solveDensely(const std::vector<NodeId>& nodes)
    {
        if (nodes.size() > limits::denseNodes) {
            m_solution.failure = Failure::TooManyNodes;
            m_solution.culprit = nodes.front();
            return;
        }
        const PreciseMatrix toSinks = gainsBetween(nodes, m_ports.sinks);
        const DenseSolution dense =
            solveRemainder(gainsBetween(nodes, nodes), gainsBetween(m_ports.sources, nodes), toSinks);
        m_solution.failure = dense.failure;
        m_solution.culprit = nodes[dense.culprit];
        m_solution.uniqueWaves = m_solution.uniqueWaves && dense.unique;
        for (std::size_t k = 0; k < nodes.size(); ++k) {
            for (std::size_t source = 0; source < m_ports.sources.size(); ++source) {
                const Precise wave = dense.waves(k, source);
                noteSensitivity(std::norm(wave), nodes[k]);
                for (std::size_t sink = 0; sink < m_ports.sinks.size(); ++sink)
                    m_solution.s(sink, source) += toSinks(sink, k) * wave;
                if (m_keepsWaves)
                    m_solution.waves(nodes[k], source) = wave;
            }
        }
    }

    void substituteBack()
    {
        PreciseMatrix& waves = m_solution.waves;
        for (std::size_t source = 0; source < m_ports.sources.size(); ++source) {
            waves(m_ports.sources[source], source) = 1;
            for (std::size_t sink = 0; sink < m_ports.sinks.size(); ++sink)
                waves(m_ports.sinks[sink], source) = m_solution.s(sink, source);
            for (auto term = m_equations.rbegin(); term != m_equations.rend(); ++term)
                waves(term->to, source) += term->gain * waves(term->from, source);
        }
    }

    Graph m_graph;
    const PortNodes& m_ports;
    bool m_keepsWaves;
    std::vector<bool> m_postponed;
    std::vector<NodeId> m_candidates;
    std::vector<NumericBranch> m_equations; ///< What arrived at each node when it was eliminated
    PointSolution m_solution;
};

} // namespace

PointSolution solveCarefully(NodeId nodeCount, const std::vector<NumericBranch>& branches,
                             const std::vector<NodeId>& order, const PortNodes& ports, Waves waves)
{
    const auto infinite =
        std::ranges::find_if(branches, [](const NumericBranch& branch) { return !isFinite(Complex(branch.gain)); });
    if (infinite != branches.end())
        return {.s = {}, .waves = {}, .failure = Failure::BlockValue, .culprit = infinite->from};
    PointSolution solution = CarefulSolver(nodeCount, branches, ports, waves).solve(order);
    if (!solution.failure &&
        !std::ranges::all_of(solution.s.entries, [](const Precise& z) { return isFinite(Complex(z)); }))
        solution.failure = Failure::Overflow;
    return solution;
}

std::vector<NumericBranch> branchesAt(const FlowGraph& graph, const std::vector<Branch>& branches, double frequency)
{
    const std::vector<Precise> values = graph.netlist.tape.evaluate(frequency);
    std::vector<NumericBranch> numeric;
    numeric.reserve(branches.size());
    for (const Branch& branch : branches)
        numeric.push_back({branch.from, branch.to, values[branch.gain]});
    return numeric;
}

PointSolution solveAt(const FlowGraph& graph, const Plan& plan, double frequency, Waves waves)
{
    if (graph.netlist.tableLacking(frequency))
        return {.s = {}, .waves = {}, .failure = Failure::NoData};
    PointSolution solution =
        solveCarefully(graph.nodeCount, branchesAt(graph, plan.branches, frequency), plan.order, graph.ports, waves);
    const bool singular = solution.failure == Failure::Excited || solution.failure == Failure::Ambiguous;
    if (singular && isPassiveResonance(graph, solution.culprit, graph.netlist.tape.evaluate(frequency)))
        solution.failure = Failure::Precision;
    if (!solution.failure && (solution.sensitivity > 1e7L || !solution.denseNodes.empty()))
        solution.uncertainty = uncertaintyOf(solution.s, graph, plan, frequency);
    if (solution.uncertainty > 0.1)
        solution.failure = Failure::Precision;
    return solution;
}

std::vector<NodeId> unsafeNodesAt(const FlowGraph& graph, const Plan& plan, double frequency)
{
    Graph reduced(graph.nodeCount);
    for (const NumericBranch& branch : branchesAt(graph, plan.branches, frequency))
        reduced.add(branch.from, branch.to, branch.gain);
    std::vector<NodeId> unsafe;
    for (const NodeId node : plan.order) {
        if (isSafePivot(pivotOf(reduced, node)))
            reduced.eliminate(node);
        else
            unsafe.push_back(node);
        if (unsafe.size() > mostPostponedOnLanes)
            return {};
    }
    return unsafe;
}

} // namespace scatterflow
