#include "core/flow/unfolding.h"

#include "core/blocks/registry.h"
#include "core/circuit/hierarchy.h"
#include "core/flow/block_model.h"
#include "core/flow/neighbour_widths.h"
#include "core/flow/plan.h"
#include "core/flow/recording.h"
#include "core/model/disjoint_sets.h"
#include "core/tr.h"

#include <span>

namespace scatterflow {
namespace {

std::optional<QString> objectionToDefinition(const Subcircuit& definition, const Nets& nets, std::size_t pins)
{
    std::vector<int> numbers;
    for (const Block& block : definition.blocks) {
        if (isPort(block))
            numbers.push_back(portNumberOf(block));
        else if (isFeed(block))
            return Tr::tr("a generator such as %1 must stand outside, where its wave can be driven").arg(block.id);
    }
    std::ranges::sort(numbers);
    if (numbers.size() != pins || numbers.front() != 1 || numbers.back() != std::ssize(numbers) ||
        std::ranges::adjacent_find(numbers) != numbers.end())
        return Tr::tr("its ports are its pins, so it needs some, numbered 1, 2, 3 and so on without gaps");
    for (std::size_t wire = 0; wire < nets.wireEnds.size(); ++wire) {
        if (!nets.wireEnds[wire])
            return describeLooseWire(asDiagram(definition), definition.wires[wire]);
    }
    if (definition.variables.contains(definitionKey))
        return Tr::tr("its variable %1 needs another name").arg(inQuotes(definitionKey));
    return std::nullopt;
}

} // namespace

std::optional<BlockModel> Unfolding::modelOf(const Block& block, std::size_t index, const BlockContext& shown)
{
    m_owner = index;
    m_strands = 0;
    m_joins.clear();
    m_members.clear();
    const std::size_t firstInner = m_netlist.inner.size();
    const std::size_t firstProblem = m_netlist.problems.size();
    const std::vector<std::size_t> strands = unfold(block, {}, m_context.scope);
    if (std::ranges::any_of(std::span(m_netlist.problems).subspan(firstProblem), &Problem::isError))
        return std::nullopt;
    for (std::size_t pin = 0; pin < strands.size(); ++pin)
        m_members.emplace_back(PinIndex{index, pin}, strands[pin]);
    const std::vector<std::vector<PinIndex>> nets = joinedNets();
    m_netlist.innerNets.insert(m_netlist.innerNets.end(), nets.begin(), nets.end());

    BlockModel model{{strands.size(), referenceOf(shown.referenceImpedance, shown)}, {}, {}};
    model.isUnfolded = true;
    try {
        model.s = entriesOf(nets, firstInner, strands.size());
    } catch (const InputError& error) {
        m_netlist.problems.push_back({.blocks = {block.id}, .cause = error.message()});
        return std::nullopt;
    }
    for (std::size_t entry = 0; entry < model.s.size() && shown.symbolic; ++entry) {
        if (TermId& term = model.s[entry]; term != Tape::zero && term != Tape::one)
            term = m_netlist.tape.symbol({.base = entryName(entry / strands.size(), entry % strands.size()),
                                          .owner = block.id,
                                          .role = SymbolRole::Entry},
                                         term);
    }
    return model;
}

Adjustment Unfolding::adjustment(const Home& home, const QString& prefix) const
{
    if (!m_context.adjust)
        return {};
    return [&adjust = m_context.adjust, home, prefix](const QString& name, Term read) {
        if (!home.path.isEmpty())
            read = adjust(sharedName(home.definition, prefix + name), read);
        return adjust(home.path + prefix + name, read);
    };
}

const Nets& Unfolding::netsOf(const QString& name)
{
    const auto [nets, isNew] = m_nets.try_emplace(name);
    if (isNew)
        nets->second = findNets(asDiagram(m_definitions.at(name)));
    return nets->second;
}

std::vector<std::size_t> Unfolding::unfold(const Block& block, const Home& home, const Scope& outside)
{
    const QString path = home.path + block.id;
    bool failed = false;
    const auto fail = [&](const QString& field, const QString& cause) {
        m_netlist.problems.push_back({.blocks = {path}, .field = field, .cause = cause});
        failed = true;
    };
    const Subcircuit* definition = definitionOf(block, m_definitions);
    if (!definition) {
        fail(definitionKey, describeUnknownDefinition(block, m_definitions));
        return {};
    }
    const Home inside{path + u'/', definitionNameOf(block)};
    const Nets& nets = netsOf(inside.definition);
    if (const std::optional<QString> objection = objectionToDefinition(*definition, nets, pinCount(block)))
        fail({}, *objection);
    const Scope scope =
        scopeInside(block, *definition, outside, m_netlist.tape, adjustment(home, block.id + u'.'), fail);
    if (failed)
        return {};
    BlockContext context{.scope = scope,
                         .referenceImpedance = m_context.referenceImpedance,
                         .angularFrequency = m_context.angularFrequency,
                         .lowestFrequency = m_context.lowestFrequency,
                         .highestFrequency = m_context.highestFrequency,
                         .adjust = adjustment(inside, {}),
                         .substrates = m_context.substrates};
    context.widthBeside = widthsAmong(definition->blocks, nets, context);
    const std::size_t first = std::exchange(m_strands, m_strands + nets.pins.size());
    std::vector<std::size_t> pins(pinCount(block));
    for (std::size_t index = 0; index < definition->blocks.size(); ++index) {
        const Block& part = definition->blocks[index];
        std::vector<std::size_t> strands;
        for (std::size_t pin = 0; pin < nets.pinCount(index); ++pin) {
            strands.push_back(first + nets.netOf({index, pin}));
            if (!nets.isWired({index, pin}))
                m_netlist.problems.push_back(unwiredPinWarning(inside.path + part.id, pin));
        }
        if (isPort(part))
            pins[static_cast<std::size_t>(portNumberOf(part) - 1)] = strands.front();
        else
            add(part, inside, context, strands);
    }
    return pins;
}

void Unfolding::add(const Block& block, const Home& home, const BlockContext& context,
                    const std::vector<std::size_t>& strands)
{
    if (isSubcircuit(block)) {
        const std::vector<std::size_t> within = unfold(block, home, context.scope);
        for (std::size_t pin = 0; pin < within.size(); ++pin)
            m_joins.emplace_back(strands[pin], within[pin]);
        return;
    }
    Problems problems;
    checkKelvin(block, m_definitions.at(home.definition).variables, problems);
    std::optional<BlockModel> model = scatterflow::modelOf(block, context, m_temperature, problems);
    for (Problem& problem : problems)
        m_netlist.problems.emplace_back(std::move(problem)).blocks = QStringList{home.path + block.id};
    if (!model)
        return;
    const std::size_t flat = m_netlist.flatCount();
    m_netlist.inner.push_back({home.path + block.id, m_owner, std::move(*model)});
    m_netlist.addTablesOf(flat);
    for (std::size_t pin = 0; pin < strands.size(); ++pin)
        m_members.emplace_back(PinIndex{flat, pin}, strands[pin]);
}

std::vector<std::vector<PinIndex>> Unfolding::joinedNets()
{
    DisjointSets joined(m_strands);
    for (const auto& [a, b] : m_joins)
        joined.join(a, b);
    std::ranges::sort(m_members);
    std::vector<std::vector<PinIndex>> nets(m_strands);
    for (const auto& [pin, strand] : m_members)
        nets[joined.find(strand)].push_back(pin);
    std::erase_if(nets, [](const std::vector<PinIndex>& net) { return net.empty(); });
    return nets;
}

// Puts the inner blocks between ports in a temporary netlist, which borrows the tape, and eliminates their nodes.
std::vector<TermId> Unfolding::entriesOf(const std::vector<std::vector<PinIndex>>& nets, std::size_t firstInner,
                                         std::size_t pins)
{
    Netlist alone;
    for (std::size_t pin = 0; pin < pins; ++pin) {
        BlockModel port{{referenceOf(m_context.referenceImpedance, m_context)}, {Tape::zero}, {}};
        port.portNumber = pin + 1;
        alone.models.emplace_back(std::move(port));
        alone.ports.push_back(pin);
    }
    for (const InnerBlock& block : std::span(m_netlist.inner).subspan(firstInner))
        alone.models.emplace_back(block.model);
    alone.ids.resize(alone.models.size());
    alone.ranks.resize(alone.models.size());
    alone.nets.pins = nets;
    for (std::vector<PinIndex>& net : alone.nets.pins) {
        for (PinIndex& pin : net)
            pin = pin.block == m_owner ? PinIndex{pin.pin, 0}
                                       : PinIndex{pin.block - m_netlist.ids.size() - firstInner + pins, pin.pin};
    }
    alone.tape = std::move(m_netlist.tape);
    FlowGraph graph = buildFlowGraph(std::move(alone));
    m_netlist.tape = std::move(graph.netlist.tape);

    const Plan plan = planElimination(graph.nodeCount, graph.branches, graph.ports);
    std::vector<TermId> entries;
    for (const Branch& branch : recordElimination(m_netlist.tape, plan.branches, graph, plan, {}))
        entries.push_back(branch.gain);
    return entries;
}

} // namespace scatterflow
