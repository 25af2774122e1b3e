#include "tests/support/derivations.h"

#include "core/analysis/trace.h"
#include "core/analysis/waves.h"

#include <QTest>

namespace scatterflow::test {

Derivation derived(const Diagram& diagram, const DerivationRequest& request)
{
    return derive(diagram, request).value_or(Derivation());
}

QString formulaOf(const Diagram& diagram, const DerivationRequest& request, Dialect dialect)
{
    return print(derived(diagram, request).formula, dialect);
}

Complex valueAfter(const Derivation& derivation, const Valuation& valuation, std::size_t step)
{
    std::vector<NumericBranch> branches;
    for (const StepBranch& branch : derivation.branches) {
        if (branch.livesAfter(step))
            branches.push_back({branch.from, branch.to, valuation.of(branch.gain)});
    }
    const PortNodes ends = derivation.ends();
    std::vector<NodeId> order;
    for (NodeId node = 0; node < derivation.nodes.size(); ++node) {
        if (node != derivation.source() && std::ranges::count(ends.sinks, node) == 0)
            order.push_back(node);
    }
    const PointSolution solution = solveCarefully(static_cast<NodeId>(derivation.nodes.size()), branches, order, ends);
    if (solution.failure)
        return Complex(undefined);
    return Complex(derivation.divisor() ? solution.s(0, 0) / solution.s(1, 0) : solution.s(0, 0));
}

Complex traceAt(const Diagram& diagram, const QString& text, double frequency)
{
    Problems problems;
    const std::shared_ptr<const Network> network = prepareNetwork(compileNetlist(diagram), problems);
    if (!network) {
        QTest::qFail(qUtf8Printable(problems.front().text()), __FILE__, __LINE__);
        return Complex(undefined);
    }
    const Netlist& netlist = network->graph.netlist;
    const auto read = Trace::read(text, diagram.settings.variables, netlist.ports.size(), netlist.waves);
    if (const auto* trace = std::get_if<Trace>(&read))
        return trace->over(sweep(*network, {frequency}, problems, optionsFor({*trace}))).front();
    QTest::qFail(qUtf8Printable(std::get<TraceError>(read).cause), __FILE__, __LINE__);
    return Complex(undefined);
}

} // namespace scatterflow::test
