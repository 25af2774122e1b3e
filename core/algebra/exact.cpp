#include "core/algebra/exact.h"

#include "core/algebra/algebra_lock.h"
#include "core/algebra/exact_number.h"
#include "core/analysis/waves.h"
#include "core/flow/plan.h"
#include "core/flow/reducible_graph.h"
#include "core/symbolic/fractions.h"
#include "core/values/derivative.h"

namespace scatterflow {
namespace {

/// Counts its operations, since each takes longer as the numbers grow.
struct Exactly {
    using Gain = ExactNumber;
    std::size_t left = 40'000;

    static Gain add(const Gain& a, const Gain& b) { return a + b; }
    static Gain loopFactor(const Gain& loop) { return (ExactNumber(1) - loop).inverse(); }
    Gain multiply(const Gain& a, const Gain& b)
    {
        if (left == 0)
            throw NotExact();
        --left;
        return a * b;
    }
};

using ExactGraph = ReducibleGraph<Exactly>;

ExactNumber workedOut(const Operation& operation, const std::vector<ExactNumber>& values)
{
    const ExactNumber& a = values[operation.a];
    switch (operation.op) {
    case Op::Add:
        return a + values[operation.b];
    case Op::Multiply:
        return a * values[operation.b];
    case Op::Inverse:
        return a.inverse();
    case Op::LoopFactor:
        return Exactly::loopFactor(a);
    case Op::Exp:
        return a.exponential();
    case Op::Function:
        return a.applied(operation.function, values[operation.b]);
    default:
        throw NotExact();
    }
}

/// The values of the terms that these branches need. A folded constant is worked out anew from its operands.
std::vector<ExactNumber> exactValues(const Tape& tape, const std::vector<Branch>& branches, double frequency)
{
    const auto operationOf = [&](TermId term) { return tape.originOf(term).value_or(tape[term]); };
    std::vector<bool> needed(tape.size());
    for (const Branch& branch : branches)
        needed[branch.gain] = true;
    for (auto term = static_cast<TermId>(tape.size()); term-- > 0;) {
        if (const Operation operation = operationOf(term); needed[term] && hasOperands(operation.op))
            needed[operation.a] = needed[operation.b] = true;
    }
    std::vector<ExactNumber> values(tape.size());
    for (TermId term = 0; term < tape.size(); ++term) {
        const Operation operation = operationOf(term);
        if (!needed[term])
            continue;
        if (operation.op == Op::Constant || operation.op == Op::Frequency)
            values[term] = ExactNumber::given(operation.op == Op::Constant ? tape.value(term) : frequency);
        else if (hasOperands(operation.op))
            values[term] = workedOut(operation, values);
        else
            throw NotExact();
    }
    return values;
}

bool hasLoopOfOne(const ExactGraph& graph, NodeId node)
{
    return (ExactNumber(1) - graph.selfLoop(node).value_or(ExactNumber())).isZero();
}

/// For when every node that is left has a self-loop of gain 1. If one of them feeds another, adding the other's
/// equation to its own changes its loop. If none does, a wave is an undetermined resonance, and may as well be 0.
void breakDeadlock(ExactGraph& graph, std::vector<NodeId>& left)
{
    const auto isLeft = [&](NodeId node) { return std::ranges::count(left, node) > 0; };
    for (const NodeId node : left) {
        for (const auto& [fed, gain] : graph.outputs(node)) {
            if (!isLeft(fed) || gain.isZero())
                continue;
            const NodeId other = fed;
            for (const NodeId from : std::vector<NodeId>(graph.inputs(other).begin(), graph.inputs(other).end()))
                graph.add(from, node, graph.gain(from, other).value_or(ExactNumber()));
            return;
        }
    }
    graph.remove(left.back());
    left.pop_back();
}

void eliminateAll(ExactGraph& graph, std::vector<NodeId> left)
{
    constexpr std::size_t mostPostponed = 200;
    while (!left.empty()) {
        std::vector<NodeId> postponed;
        for (const NodeId node : left) {
            if (hasLoopOfOne(graph, node))
                postponed.push_back(node);
            else
                graph.eliminate(node);
        }
        if (postponed.size() > mostPostponed)
            throw NotExact();
        if (postponed.size() == left.size())
            breakDeadlock(graph, postponed);
        left = std::move(postponed);
    }
}

/// The matrix, with a factor before it if all entries share one. A real factor is preferred.
Formula withCommonFactor(const std::vector<Formula>& entries)
{
    const Formula one = Formula::number(1);
    const std::vector<Formula> units{{}, one, -one, Formula::imaginary(), -Formula::imaginary()};
    const Formula factor = std::ranges::min(
        entries, {}, [](const Formula& entry) { return std::pair(entry.is(0), entry.evaluate({}).imag() != 0); });
    std::vector<Formula> rest;
    for (const Formula& entry : entries) {
        const auto unit = std::ranges::find_if(
            units, [&](const Formula& each) { return std::abs((each * factor - entry).evaluate({})) < 1e-15L; });
        if (unit == units.end() || factor.is(0) || factor.size() < 2 || entries.size() == 1)
            return entries.size() == 1 ? entry : Formula::matrix(entries);
        rest.push_back(*unit);
    }
    return Formula::matrix(rest, factor);
}

} // namespace

std::optional<Formula> exactGain(const FlowGraph& graph, const PortNodes& ends, double frequency, const Complex& solved,
                                 const std::stop_token& stop)
{
    const std::vector<bool> seen = reachableNodes(graph.nodeCount, graph.branches, ends.sinks, true);
    std::vector<Branch> live;
    std::ranges::copy_if(graph.branches, std::back_inserter(live),
                         [&](const Branch& branch) { return seen[branch.to]; });
    const Plan plan = planElimination(graph.nodeCount, live, ends);
    const AlgebraLock lock(stop);
    try {
        const std::vector<ExactNumber> values = exactValues(graph.netlist.tape, plan.branches, frequency);
        ExactGraph reduced(graph.nodeCount);
        for (const Branch& branch : plan.branches) {
            if (!values[branch.gain].isZero())
                reduced.add(branch.from, branch.to, values[branch.gain]);
        }
        eliminateAll(reduced, plan.order);
        const auto waveAt = [&](NodeId sink) {
            return reduced.gain(ends.sources.front(), sink).value_or(ExactNumber());
        };
        const ExactNumber wave = waveAt(ends.sinks.front());
        const Formula exact = (ends.sinks.size() > 1 ? wave * waveAt(ends.sinks.back()).inverse() : wave).written();
        const bool agrees = std::abs(Complex(exact.evaluate({})) - solved) <= 1e-7 * (1 + std::abs(solved));
        return agrees ? std::optional(exact) : std::nullopt;
    } catch (const NotExact&) {
        return std::nullopt;
    }
}

std::optional<Formula> exactMatrix(const Diagram& diagram, double frequency, const std::stop_token& stop)
{
    constexpr std::size_t mostPorts = 8;
    Problems problems;
    const std::shared_ptr<const Network> network = prepareNetwork(compileNetlist(diagram), problems);
    if (!network || network->graph.netlist.ports.size() > mostPorts)
        return std::nullopt;
    const WaveField field(network, frequency);
    if (!field.isSolved())
        return std::nullopt;
    const FlowGraph graph = buildFlowGraph(compileNetlist(diagram, Quantities::Exact));
    std::vector<Formula> entries;
    for (const Complex& value : field.matrix()) {
        const PortNodes ends{{graph.ports.sources[entries.size() % field.ports()]},
                             {graph.ports.sinks[entries.size() / field.ports()]}};
        entries.push_back(exactGain(graph, ends, frequency, value, stop).value_or(inDecimals(value, 4)));
    }
    return withCommonFactor(entries);
}

} // namespace scatterflow
