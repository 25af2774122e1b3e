#include "core/textbook/spot_check.h"

#include "core/solve/careful.h"
#include "core/values/derivative.h"

namespace scatterflow {
namespace {

/// The tape's values with every given symbol a little smaller. Symbols of one value, which may share a name, stay
/// equal, and so does a gain that the formulas have as a number.
std::vector<Precise> otherValues(const Derivation& derivation, double frequency)
{
    const Tape& tape = derivation.tape;
    std::vector<bool> derived(tape.size());
    for (TermId term = 0; term < tape.size(); ++term) {
        const Operation& operation = tape[term];
        const auto isNamed = [&](TermId operand) { return derived[operand] || tape[operand].op == Op::Symbol; };
        derived[term] =
            hasOperands(operation.op) && (isNamed(operation.a) || (operation.op != Op::Symbol && isNamed(operation.b)));
        if (operation.op == Op::Symbol && tape.name(term).role == SymbolRole::BranchGain)
            derived[term] = derived[term] || std::ranges::count(derivation.symbols, term, &DerivationSymbol::term) == 0;
    }
    return tape.evaluate(frequency, [&](TermId symbol, const Precise& value) {
        const double digits = 1e3 * std::log(std::abs(Complex(value)));
        return derived[symbol] || !std::isfinite(digits) ? value : value * (0.89L + 0.08L * std::sin(digits));
    });
}

} // namespace

SpotCheck::SpotCheck(const Derivation& derivation, const FlowGraph& graph)
{
    const double first = graph.netlist.ordinaryFrequency(std::numbers::inv_sqrtpi);
    const double second = graph.netlist.ordinaryFrequency(std::numbers::inv_pi / 2);
    m_spots.push_back({Valuation(derivation, derivation.tape.evaluate(first)), derivation.solvedAt(first).value});

    const std::vector<Precise> values = otherValues(derivation, second);
    const PortNodes ends = derivation.ends();
    const Plan plan = planElimination(graph.nodeCount, graph.branches, ends);
    std::vector<NumericBranch> branches;
    for (const Branch& branch : plan.branches)
        branches.push_back({branch.from, branch.to, values[branch.gain]});
    const PointSolution solution = solveCarefully(graph.nodeCount, branches, plan.order, ends);
    if (!solution.failure && solution.sensitivity < 1e6L)
        m_spots.push_back({Valuation(derivation, values),
                           Complex(derivation.divisor() ? solution.s(0, 0) / solution.s(1, 0) : solution.s(0, 0))});
}

SpotCheck::SpotCheck(const Derivation& derivation, const Formula& right)
{
    const Netlist& netlist = derivation.network->graph.netlist;
    for (const std::vector<Precise>& values :
         {derivation.tape.evaluate(netlist.ordinaryFrequency(std::numbers::inv_sqrtpi)),
          otherValues(derivation, netlist.ordinaryFrequency(std::numbers::inv_pi / 2))}) {
        const Valuation known(derivation, values);
        m_spots.push_back({known, known.of(right)});
    }
}

std::optional<bool> SpotCheck::confirms(const Formula& formula, const std::vector<Definition>& more) const
{
    std::optional<bool> verdict;
    for (const auto& [known, wanted] : m_spots) {
        Valuation valuation = known;
        valuation.define(more);
        const Complex value = valuation.of(formula);
        if (isFinite(wanted) && isFinite(value))
            verdict = verdict.value_or(true) && std::abs(value - wanted) <= 1e-7 * std::abs(wanted) + 1e-11;
    }
    return verdict;
}

} // namespace scatterflow
