#include "core/flow/flow_graph.h"

#include <numeric>
#include <set>
#include <span>

namespace scatterflow {
namespace {

/// A junction has a branch for every pair of pins, so a larger net is built as a tree of small ones.
constexpr std::size_t largestJunction = 16;
constexpr std::size_t treeFanIn = 4;

/// One side of a link, as the element that is still to be attached sees it.
struct Socket {
    NodeId incident;
    NodeId outgoing;
    Reference reference;
};

Element::Kind kindOfNet(std::size_t pins, bool matched)
{
    using enum Element::Kind;
    if (pins == 2)
        return matched ? Through : Step;
    return pins == 1 ? OpenEnd : Junction;
}

void addLoneBranch(FlowGraph& graph, Element::Kind kind, std::size_t origin, NodeId from, NodeId to, TermId gain)
{
    graph.elements.push_back({kind, origin, {}});
    if (gain != Tape::zero)
        graph.branches.push_back({from, to, gain, static_cast<std::uint32_t>(graph.elements.size() - 1)});
}

/// Sinks are never eliminated, so none may feed another node, or be a source.
void addSink(FlowGraph& graph, NodeId node, bool isRepeated = false)
{
    if (isRepeated || std::ranges::count(graph.branches, node, &Branch::from) > 0 ||
        std::ranges::count(graph.ports.sources, node) > 0) {
        addLoneBranch(graph, Element::Kind::Tap, node, node, graph.nodeCount, Tape::one);
        node = graph.nodeCount++;
    }
    graph.ports.sinks.push_back(node);
}

class Builder {
public:
    explicit Builder(FlowGraph& graph) : m_graph(graph), m_netlist(graph.netlist) {}

    void build()
    {
        m_graph.elements.reserve(m_netlist.models.size() + m_netlist.nets.pins.size());
        m_graph.branches.reserve(8 * m_netlist.models.size());
        for (std::size_t block = 0; block < m_netlist.models.size(); ++block) {
            const Element::Kind kind = model(block).portNumber > 0 ? Element::Kind::Port : Element::Kind::Block;
            m_graph.elements.push_back({kind, block, std::vector<Terminal>(model(block).references.size())});
        }
        for (std::size_t block = m_netlist.models.size(); block < m_netlist.flatCount(); ++block)
            m_graph.elements.push_back(
                {Element::Kind::InnerBlock, block, std::vector<Terminal>(model(block).references.size())});
        for (const std::optional<BranchModel>& branch : m_netlist.branches) {
            if (branch && branch->to.kind == Wave::Kind::Incident)
                m_entered.insert(m_netlist.nets.netOf({branch->to.owner, branch->to.pin}));
        }
        for (std::size_t net = 0; net < m_netlist.nets.pins.size(); ++net)
            connect(net);
        for (const std::vector<PinIndex>& net : m_netlist.innerNets)
            connectInside(net);
        for (std::size_t block = 0; block < m_netlist.flatCount(); ++block) {
            const BlockModel& own = model(block);
            if (!own.isUnfolded)
                addBranches(block, [&](std::size_t row, std::size_t column) { return own.entry(row, column); });
        }
        addFreeGraph();
        for (const std::size_t block : m_netlist.ports) {
            const Terminal terminal = m_graph.elements[block].terminals.front();
            m_graph.ports.sources.push_back(terminal.outgoing);
            if (m_netlist.branches.empty())
                m_graph.ports.sinks.push_back(terminal.incident);
            else
                addSink(m_graph, terminal.incident);
        }
        if (m_netlist.ports.empty() && !m_netlist.waves.sources().empty())
            m_graph.ports.sources.push_back(m_graph.nodeOf(m_netlist.waves.sources().front()));
    }

private:
    void addFreeGraph()
    {
        m_graph.firstFreeNode = m_graph.nodeCount;
        m_graph.nodeCount += static_cast<NodeId>(m_netlist.waves.nodeCount());
        for (const Wave source : m_netlist.waves.sources()) {
            if (source.kind != Wave::Kind::Generated)
                continue;
            const NodeId pin = m_graph.nodeOf({Wave::Kind::Outgoing, source.owner});
            addLoneBranch(m_graph, Element::Kind::Source, source.owner, m_graph.nodeCount++, pin, Tape::one);
        }
        for (std::size_t index = 0; index < m_netlist.branches.size(); ++index) {
            if (const std::optional<BranchModel>& branch = m_netlist.branches[index])
                addLoneBranch(m_graph, Element::Kind::Free, index, m_graph.nodeOf(branch->from),
                              m_graph.nodeOf(branch->to), branch->gain);
        }
    }

    [[nodiscard]] const BlockModel& model(std::size_t block) const
    {
        const BlockModel* found = m_netlist.modelAt(block);
        if (!found)
            throw std::logic_error("a flow graph needs a netlist without errors");
        return *found;
    }

    [[nodiscard]] Reference referenceAt(PinIndex pin) const { return model(pin.block).references[pin.pin]; }

    Socket newLink(Reference reference)
    {
        m_graph.nodeCount += 2;
        return {m_graph.nodeCount - 2, m_graph.nodeCount - 1, reference};
    }

    static Socket otherSide(const Socket& socket) { return {socket.outgoing, socket.incident, socket.reference}; }

    void plug(PinIndex pin, const Socket& socket)
    {
        m_graph.elements[pin.block].terminals[pin.pin] = {socket.incident, socket.outgoing, socket.reference.ohms,
                                                          socket.reference.reactance};
    }

    void connect(std::size_t net)
    {
        const std::vector<PinIndex>& pins = m_netlist.nets.pins[net];
        const bool matched = pins.size() == 2 && !m_netlist.isStep(pins);
        const auto isPortPin = [&](PinIndex pin) { return model(pin.block).portNumber > 0; };
        // What a free branch adds to the wave into a pin is no part of the wave that leaves the other pin.
        if (matched && !std::ranges::all_of(pins, isPortPin) && !m_entered.contains(net)) {
            const Socket link = newLink(referenceAt(pins[0]));
            plug(pins[0], otherSide(link));
            plug(pins[1], link);
            return;
        }
        std::vector<Socket> sockets;
        sockets.reserve(pins.size());
        for (const PinIndex pin : pins) {
            sockets.push_back(newLink(referenceAt(pin)));
            plug(pin, otherSide(sockets.back()));
        }
        if (pins.size() == 2 && m_netlist.runsBackwards(pins))
            std::ranges::reverse(sockets);
        join(kindOfNet(pins.size(), matched), net, std::move(sockets));
    }

    /// The pins of the sub-circuit itself have their waves already.
    void connectInside(const std::vector<PinIndex>& pins)
    {
        const auto isOuter = [&](PinIndex pin) { return pin.block < m_netlist.models.size(); };
        const auto socketAt = [&](PinIndex pin) {
            if (!isOuter(pin))
                plug(pin, otherSide(newLink(referenceAt(pin))));
            const Terminal& terminal = m_graph.elements[pin.block].terminals[pin.pin];
            const Socket own{terminal.incident, terminal.outgoing, referenceAt(pin)};
            return isOuter(pin) ? own : otherSide(own);
        };
        if (pins.size() == 2 && !m_netlist.isStep(pins) && !isOuter(pins[1])) {
            plug(pins[1], socketAt(pins[0]));
            return;
        }
        std::vector<Socket> sockets;
        std::ranges::transform(pins, std::back_inserter(sockets), socketAt);
        join(Element::Kind::InnerNet, m_netlist.ownerOf(pins[0].block), std::move(sockets));
    }

    void join(Element::Kind kind, std::size_t origin, std::vector<Socket> sockets)
    {
        while (sockets.size() > largestJunction)
            sockets = gather(kind, origin, sockets);
        addJunction(kind, origin, sockets);
    }

    /// Joins the sockets in small groups, and returns one new socket for each group.
    std::vector<Socket> gather(Element::Kind kind, std::size_t net, const std::vector<Socket>& sockets)
    {
        std::vector<Socket> trunks;
        for (std::size_t first = 0; first < sockets.size(); first += treeFanIn) {
            const auto part = std::span(sockets).subspan(first, std::min(treeFanIn, sockets.size() - first));
            std::vector<Socket> group(part.begin(), part.end());
            const Reference lead = group.front().reference;
            group.push_back(newLink({lead.ohms, lead.term, lead.varies}));
            addJunction(kind, net, group);
            trunks.push_back(otherSide(group.back()));
        }
        return trunks;
    }

    /// An ideal parallel junction: S_ij = 2√(Y_i·Y_j)/ΣY − δ_ij. With two pins it is a step, with one an open end.
    /// For the power waves of a complex port, √Y is √R/Z, and δ is Z*/Z.
    void addJunction(Element::Kind kind, std::size_t net, const std::vector<Socket>& sockets)
    {
        Element& element = m_graph.elements.emplace_back(Element{kind, net, {}});
        element.terminals.reserve(sockets.size());
        Tape& tape = m_netlist.tape;
        // Relative to the first reference, equal references give exact fractions.
        const Reference first = sockets.front().reference;
        Term total(tape, Tape::zero);
        m_roots.clear();
        m_turns.clear();
        for (const Socket& socket : sockets) {
            element.terminals.push_back(
                {socket.incident, socket.outgoing, socket.reference.ohms, socket.reference.reactance});
            const Term ohms(tape, socket.reference.term);
            const Term conductance = socket.reference.matches(first) || &socket == &sockets.front()
                                         ? Term(tape, Tape::one)
                                         : Term(tape, first.term) / ohms;
            const bool isReal = socket.reference.reactanceTerm == Tape::zero;
            const Term reactance = Term(tape, socket.reference.reactanceTerm) * imaginaryUnit;
            const Term share = isReal ? Term(tape, Tape::one) : ohms / (ohms + reactance);
            total = total + conductance * share;
            m_roots.push_back(sqrt(conductance) * share);
            m_turns.push_back(isReal ? share : (ohms - reactance) / (ohms + reactance));
        }
        const Term scale = 2.0L / total;
        addBranches(m_graph.elements.size() - 1, [&](std::size_t row, std::size_t column) {
            const Term through = m_roots[row] * m_roots[column] * scale;
            const Term entry = row == column ? through - m_turns[row] : through;
            const bool matchedPin = row == column && entry.isConstant() &&
                                    std::abs(entry.value().real()) + std::abs(entry.value().imag()) < foldingError;
            return matchedPin ? Tape::zero : entry.id();
        });
    }

    template <typename Entry>
    void addBranches(std::size_t element, Entry entry)
    {
        const std::vector<Terminal>& terminals = m_graph.elements[element].terminals;
        for (std::size_t row = 0; row < terminals.size(); ++row) {
            for (std::size_t column = 0; column < terminals.size(); ++column) {
                if (const TermId gain = entry(row, column); gain != Tape::zero) {
                    m_graph.branches.push_back({terminals[column].incident, terminals[row].outgoing, gain,
                                                static_cast<std::uint32_t>(element), static_cast<std::uint16_t>(row),
                                                static_cast<std::uint16_t>(column)});
                }
            }
        }
    }

    FlowGraph& m_graph;
    Netlist& m_netlist;
    std::vector<Term> m_roots;
    std::vector<Term> m_turns;
    std::set<std::size_t> m_entered; ///< The nets at whose pins a free branch adds to the incident wave
};

} // namespace

std::vector<double> FlowGraph::portReferences() const
{
    std::vector<double> references(isPosed ? ports.sinks.size() : 0, 1);
    if (isPosed)
        return references;
    references.reserve(netlist.ports.size());
    for (const std::size_t block : netlist.ports)
        references.push_back(elements[block].terminals.front().referenceImpedance);
    return references;
}

std::vector<double> FlowGraph::portReactances() const
{
    std::vector<double> reactances(isPosed ? ports.sinks.size() : netlist.ports.size());
    for (std::size_t port = 0; port < reactances.size() && !isPosed; ++port)
        reactances[port] = elements[netlist.ports[port]].terminals.front().reactance;
    return reactances;
}

NodeId FlowGraph::nodeOf(Wave wave) const
{
    if (wave.kind == Wave::Kind::Free)
        return firstFreeNode + static_cast<NodeId>(wave.owner);
    if (wave.kind == Wave::Kind::Generated) {
        const auto isEarlier = [&](Wave other) { return other.kind == wave.kind && other.owner < wave.owner; };
        return firstFreeNode + static_cast<NodeId>(netlist.waves.nodeCount()) +
               static_cast<NodeId>(std::ranges::count_if(netlist.waves.sources(), isEarlier));
    }
    const Terminal& terminal = elements[wave.owner].terminals[wave.pin];
    return wave.kind == Wave::Kind::Incident ? terminal.incident : terminal.outgoing;
}

NodeId FlowGraph::untapped(NodeId node) const
{
    // Taps are the last branches.
    for (auto branch = branches.rbegin();
         branch != branches.rend() && elements[branch->element].kind == Element::Kind::Tap; ++branch) {
        if (branch->to == node)
            return branch->from;
    }
    return node;
}

FlowGraph posed(FlowGraph graph, NodeId source, const std::vector<NodeId>& sinks)
{
    while (!graph.elements.empty() && graph.elements.back().kind == Element::Kind::Tap) {
        graph.elements.pop_back();
        graph.branches.pop_back();
        --graph.nodeCount;
    }
    std::erase_if(graph.branches, [&](const Branch& branch) { return branch.to == source; });
    graph.ports = {{source}, {}};
    graph.isPosed = true;
    for (const NodeId sink : sinks)
        addSink(graph, sink, std::ranges::count(sinks, sink) > 1);
    return graph;
}

FlowGraph posedForSum(FlowGraph graph, NodeId source, const std::vector<WeightedNode>& taps)
{
    if (taps.size() == 1 && taps.front().gain == Tape::one)
        return posed(std::move(graph), source, {taps.front().node});
    graph = posed(std::move(graph), source, {});
    for (const auto& [node, gain] : taps)
        addLoneBranch(graph, Element::Kind::Tap, node, node, graph.nodeCount, gain);
    graph.ports.sinks.push_back(graph.nodeCount++);
    return graph;
}

std::vector<WeightedNode> tapsOf(const FlowGraph& graph, const Observable& observable, Wave source, Tape& tape)
{
    const auto modelOf = [&](Wave wave) {
        return wave.kind == Wave::Kind::Free ? BlockModel() : graph.netlist.models[wave.owner].value_or(BlockModel());
    };
    const BlockModel model = modelOf(observable.wave);
    if (observable.kind == Observable::Kind::Term)
        return {{graph.nodeOf(source), model.terms.at(observable.term.name)}};
    if (observable.kind == Observable::Kind::Available) {
        const Term reflection(tape, model.s.front());
        return {{graph.nodeOf(source), model.available.value_or((0.5L / (1.0L - norm(reflection))).id())}};
    }
    const Term drive(tape, modelOf(source).sourceWave);
    if (observable.kind == Observable::Kind::Wave)
        return {{graph.nodeOf(observable.wave), drive.id()}};
    const Terminal& pin = graph.elements[observable.wave.owner].terminals[observable.wave.pin];
    const Reference& reference = model.references[observable.wave.pin];
    const Term resistance(tape, reference.term);
    const Term current = drive / sqrt(resistance);
    if (observable.kind == Observable::Kind::Current)
        return {{pin.incident, current.id()}, {pin.outgoing, (-current).id()}};
    const Term reactance = Term(tape, reference.reactanceTerm) * imaginaryUnit;
    return {{pin.incident, (current * (resistance + reactance)).id()},
            {pin.outgoing, (current * (resistance - reactance)).id()}};
}

FlowGraph buildFlowGraph(Netlist netlist)
{
    FlowGraph graph;
    graph.netlist = std::move(netlist);
    Builder(graph).build();
    return graph;
}

std::vector<bool> reachableNodes(NodeId nodeCount, const std::vector<Branch>& branches,
                                 const std::vector<NodeId>& starts, bool backwards)
{
    // The far ends of the branches, sorted by their near ends.
    std::vector<std::size_t> first(nodeCount + std::size_t{1});
    for (const Branch& branch : branches)
        ++first[backwards ? branch.to : branch.from];
    std::partial_sum(first.begin(), first.end(), first.begin());
    std::vector<NodeId> ends(branches.size());
    for (const Branch& branch : branches)
        ends[--first[backwards ? branch.to : branch.from]] = backwards ? branch.from : branch.to;

    std::vector<bool> reached(nodeCount);
    std::vector<NodeId> open = starts;
    while (!open.empty()) {
        const NodeId node = open.back();
        open.pop_back();
        if (reached[node])
            continue;
        reached[node] = true;
        for (std::size_t i = first[node]; i < first[node + 1]; ++i)
            open.push_back(ends[i]);
    }
    return reached;
}

} // namespace scatterflow
