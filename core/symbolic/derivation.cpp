#include "core/symbolic/derivation.h"

#include "core/input_error.h"
#include "core/limits.h"
#include "core/symbolic/components.h"
#include "core/symbolic/length.h"
#include "core/symbolic/mason.h"
#include "core/symbolic/reduction.h"
#include "core/tr.h"

#include <QSet>

namespace scatterflow {
namespace {

/// The ports' waves are a and b, and the others x1, x2 and so on, in the order of the blocks.
std::vector<DerivationNode> nameNodes(const FlowGraph& graph, const Naming& naming)
{
    std::vector<DerivationNode> nodes(graph.nodeCount);
    for (std::size_t port = 0; port < graph.ports.sources.size(); ++port) {
        nodes[graph.ports.sources[port]] = {numberedName("a", port + 1),
                                            Tr::tr("the wave into the network at port %1").arg(port + 1)};
        nodes[graph.ports.sinks[port]] = {numberedName("b", port + 1),
                                          Tr::tr("the wave out of the network at port %1").arg(port + 1)};
    }
    std::size_t count = 0;
    for (std::size_t element = 0; element < graph.elements.size(); ++element) {
        const std::vector<Terminal>& terminals = graph.elements[element].terminals;
        for (std::size_t pin = 0; pin < terminals.size(); ++pin) {
            const QString place = Pin{naming.titleOf(element), static_cast<int>(pin) + 1}.text();
            if (DerivationNode& node = nodes[terminals[pin].outgoing]; node.meaning.isEmpty())
                node = {numberedName("x", ++count), Tr::tr("the wave out of %1").arg(place)};
            if (DerivationNode& node = nodes[terminals[pin].incident]; node.meaning.isEmpty())
                node = {numberedName("x", ++count), Tr::tr("the wave into %1").arg(place)};
        }
    }
    return nodes;
}

Formula entryOf(const Branch& branch, const Naming& naming, Derivation& derivation)
{
    const Tape& tape = derivation.tape;
    if (tape.isConstant(branch.gain) && std::abs(tape.value(branch.gain) - 1.0L) < foldingError)
        return Formula::number(1);
    derivation.symbols.push_back(
        {naming.entry(branch.element, branch.row, branch.column), branch.gain,
         Tr::tr("%1 of %2").arg(entryName(branch.row, branch.column), naming.titleOf(branch.element))});
    return Formula::symbol(derivation.symbols.back().name);
}

std::shared_ptr<const Network> networkOf(const Diagram& diagram, const DerivationRequest& request)
{
    Problems problems;
    std::shared_ptr<const Network> network = prepareNetwork(compileNetlist(diagram), problems);
    if (!network)
        throw InputError(std::ranges::find_if(problems, &Problem::isError)->text());
    const std::size_t needed = std::max(request.row, request.column) + 1;
    if (needed > network->graph.ports.sources.size())
        throw InputError(Tr::tr("there is no %1, since the diagram has no port %2")
                             .arg(entryName(request.row, request.column))
                             .arg(needed));
    // The value beside the formula comes from the whole network, also from the parts that the derivation leaves out.
    requireWritable(network->plan, 3 * limits::derivationUpdates);
    [[maybe_unused]] const DerivationLength beforeAnyStep(network->graph, request.level);
    return network;
}

} // namespace

std::optional<Derivation> derive(const Diagram& diagram, const DerivationRequest& request)
{
    Derivation derivation;
    derivation.network = networkOf(diagram, request);
    derivation.row = request.row;
    derivation.column = request.column;
    const QString parameter = entryName(request.row, request.column);
    // "tot" keeps the whole network's entry apart from the first block's.
    derivation.name = {QString(parameter).replace(u',', u'x'), "S", parameter.mid(1), "tot"};

    // Both graphs have the same nodes, since those depend on the wiring and the reference impedances alone.
    const bool components = request.level == Level::Components;
    const FlowGraph symbolic = components ? buildFlowGraph(compileNetlist(diagram, Quantities::Symbols)) : FlowGraph();
    const FlowGraph& graph = components ? symbolic : derivation.network->graph;
    const Naming naming(graph);
    derivation.tape = graph.netlist.tape;
    derivation.nodes = nameNodes(graph, naming);

    const auto algebra = components ? std::make_unique<ComponentAlgebra>(graph, naming, derivation.symbols) : nullptr;
    std::vector<Branch> branches;
    for (const Branch& branch : graph.branches) {
        if (request.stop.stop_requested())
            return std::nullopt;
        const Formula gain = algebra ? algebra->gainOf(branch) : entryOf(branch, naming, derivation);
        if (!gain.is(0)) {
            derivation.branches.push_back({branch.from, branch.to, gain});
            branches.push_back(branch);
        }
    }
    reduce(derivation, branches, request);
    if (request.stop.stop_requested())
        return std::nullopt;
    if (algebra)
        derivation.formula = algebra->closedForm(derivation, branches).value_or(derivation.formula);
    derivation.mason = applyMasonsRule(derivation);
    return derivation;
}

std::vector<std::size_t> Derivation::definitionsFor(const Formula& user) const
{
    QSet<QString> wanted;
    const auto want = [&](const Name& symbol) { wanted.insert(symbol.identifier); };
    user.forEachSymbol(want);
    std::vector<std::size_t> needed;
    for (std::size_t index = definitions.size(); index-- > 0;) {
        if (wanted.contains(definitions[index].name.identifier)) {
            needed.push_back(index);
            definitions[index].formula.forEachSymbol(want);
        }
    }
    std::ranges::reverse(needed);
    return needed;
}

Valuation::Valuation(const Derivation& derivation, double frequency)
{
    const std::vector<Precise> values = derivation.tape.evaluate(frequency);
    for (const DerivationSymbol& symbol : derivation.symbols)
        m_values.insert(symbol.name.identifier, values[symbol.term]);
    for (const Definition& definition : derivation.definitions)
        m_values.insert(definition.name.identifier, precisely(definition.formula));
}

Precise Valuation::precisely(const Formula& formula) const
{
    return formula.evaluate([this](const Name& name) { return m_values.value(name.identifier, undefined); });
}

Complex Valuation::of(const Formula& formula) const
{
    return Complex(precisely(formula));
}

} // namespace scatterflow
