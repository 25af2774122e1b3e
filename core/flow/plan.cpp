#include "core/flow/plan.h"

#include "core/flow/reducible_graph.h"
#include "core/input_error.h"
#include "core/limits.h"
#include "core/tr.h"

#include <queue>
#include <span>

namespace scatterflow {
namespace {

struct WiringOnly {
    struct Gain {};
    static Gain add(Gain /*a*/, Gain /*b*/) { return {}; }
    static Gain multiply(Gain /*a*/, Gain /*b*/) { return {}; }
    static Gain loopFactor(Gain /*loop*/) { return {}; }
};

using Wiring = ReducibleGraph<WiringOnly>;

/// The most by which eliminating the node can raise the number of branches.
std::int64_t growth(const Wiring& wiring, NodeId node)
{
    const auto in = static_cast<std::int64_t>(wiring.inputs(node).size());
    const auto out = static_cast<std::int64_t>(wiring.outputs(node).size());
    return in * out - in - out;
}

/// For each node, the eliminations that changed its branches, as linked lists with the latest first.
class Prerequisites {
public:
    explicit Prerequisites(NodeId nodeCount) : m_head(nodeCount, none) {}

    void add(NodeId node, NodeId earlier)
    {
        m_links.push_back({earlier, m_head[node]});
        m_head[node] = static_cast<std::uint32_t>(m_links.size() - 1);
    }

    /// Appends one node's list to another's.
    void handOver(NodeId from, NodeId to)
    {
        std::uint32_t* end = &m_head[to];
        while (*end != none)
            end = &m_links[*end].next;
        *end = m_head[from];
        m_head[from] = none;
    }

    /// Eliminations that do not touch each other may swap places. Going depth first finishes one part of the
    /// network before the next, which keeps the sweep's working set small and a derivation easy to follow.
    std::vector<NodeId> depthFirst(const std::vector<NodeId>& order)
    {
        std::vector<NodeId> result;
        result.reserve(order.size());
        std::vector<bool> seen(m_head.size());
        std::vector<NodeId> stack;
        const auto visit = [&](NodeId node) {
            if (!seen[node])
                stack.push_back(node);
            seen[node] = true;
        };
        for (auto last = order.rbegin(); last != order.rend(); ++last) {
            for (visit(*last); !stack.empty();) {
                std::uint32_t& head = m_head[stack.back()];
                if (head == none) {
                    result.push_back(stack.back());
                    stack.pop_back();
                } else {
                    const Link link = m_links[head];
                    head = link.next;
                    visit(link.earlier);
                }
            }
        }
        return result;
    }

private:
    static constexpr std::uint32_t none = ~0U;
    struct Link {
        NodeId earlier;
        std::uint32_t next;
    };
    std::vector<std::uint32_t> m_head;
    std::vector<Link> m_links;
};

/// A lower bound on the work left, to refuse a network before it fills the memory. At best the nodes form groups,
/// within which the cost falls to nothing and averages a third of the first node's. Nor can n nodes with b branches go
/// for less than b²/4n, as long as each has about as many inputs as outputs. Both are taken with a margin.
double leastUpdatesToCome(std::size_t cheapest, std::size_t nodes, std::size_t branches)
{
    if (nodes == 0)
        return 0;
    const auto ifAllWereCheapest = static_cast<double>(cheapest * nodes);
    const double byBranches = static_cast<double>(branches * branches) / static_cast<double>(8 * nodes);
    return std::clamp(byBranches, ifAllWereCheapest / 4, ifAllWereCheapest);
}

enum class Units { Nodes, Links };

class Planner {
public:
    Planner(NodeId nodeCount, const std::vector<Branch>& branches, const PortNodes& ports, Units units)
        : m_byLinks(units == Units::Links), m_waiting(reachableNodes(nodeCount, branches, ports.sources)),
          m_wiring(nodeCount), m_queuedCost(nodeCount, unqueued), m_prerequisites(nodeCount)
    {
        m_plan.byLinks = m_byLinks;
        m_plan.branches.reserve(branches.size());
        std::ranges::copy_if(branches, std::back_inserter(m_plan.branches),
                             [&](const Branch& branch) { return m_waiting[branch.from]; });
        for (const Branch& branch : m_plan.branches)
            m_wiring.add(branch.from, branch.to, {});
        for (const auto* kept : {&ports.sources, &ports.sinks}) {
            for (const NodeId node : *kept)
                m_waiting[node] = false;
        }
        for (NodeId node = 0; node < nodeCount; ++node)
            enqueue(node);
        m_nodesLeft = m_queue.size();
    }

    /// Nothing if it would take more than `mostUpdates`.
    std::optional<Plan> run(std::size_t mostUpdates)
    {
        std::vector<NodeId> leaders;
        std::vector<bool> isFollowed(m_waiting.size());
        while (m_nodesLeft > 0) {
            const NodeId node = takeCheapest();
            const double toCome = leastUpdatesToCome(updatesOf(node), m_nodesLeft - 1, m_wiring.branchCount());
            if (static_cast<double>(m_plan.updates + updatesOf(node)) + toCome > static_cast<double>(mostUpdates))
                return std::nullopt;
            leaders.push_back(node);
            isFollowed[node] = m_byLinks && m_waiting[oppositeOf(node)];
            eliminate(node, node);
            if (isFollowed[node])
                eliminate(oppositeOf(node), node);
            noteNeighbours(node);
        }
        for (const NodeId node : m_prerequisites.depthFirst(leaders)) {
            m_plan.order.push_back(node);
            if (isFollowed[node])
                m_plan.order.push_back(oppositeOf(node));
        }
        return std::move(m_plan);
    }

private:
    static constexpr std::int64_t unqueued = std::numeric_limits<std::int64_t>::max();

    [[nodiscard]] std::size_t updatesOf(NodeId node) const
    {
        return m_wiring.inputs(node).size() * m_wiring.outputs(node).size();
    }

    /// A node is queued again whenever its cost falls. The outdated entries are skipped.
    void enqueue(NodeId node)
    {
        if (const std::int64_t cost = growth(m_wiring, node); m_waiting[node] && cost < m_queuedCost[node]) {
            m_queue.emplace(cost, node);
            m_queuedCost[node] = cost;
        }
    }

    NodeId takeCheapest()
    {
        for (;;) {
            Q_ASSERT(!m_queue.empty());
            const auto [cost, node] = m_queue.top();
            m_queue.pop();
            if (!m_waiting[node] || cost != m_queuedCost[node])
                continue;
            if (cost >= growth(m_wiring, node))
                return node;
            m_queuedCost[node] = unqueued;
            enqueue(node);
        }
    }

    /// A link goes as one, so what must precede its second node must precede its `leader`.
    void eliminate(NodeId node, NodeId leader)
    {
        m_plan.updates += updatesOf(node);
        m_neighbours.insert(m_neighbours.end(), m_wiring.inputs(node).begin(), m_wiring.inputs(node).end());
        for (const Wiring::Output& output : m_wiring.outputs(node))
            m_neighbours.push_back(output.to);
        m_wiring.eliminate(node);
        m_waiting[node] = false;
        --m_nodesLeft;
        if (node != leader)
            m_prerequisites.handOver(node, leader);
    }

    void noteNeighbours(NodeId leader)
    {
        for (const NodeId neighbour : m_neighbours) {
            if (!m_waiting[neighbour])
                continue;
            m_prerequisites.add(neighbour, leader);
            enqueue(neighbour);
        }
        m_neighbours.clear();
    }

    using Candidate = std::pair<std::int64_t, NodeId>;

    bool m_byLinks;
    Plan m_plan;
    std::vector<bool> m_waiting;
    std::size_t m_nodesLeft = 0;
    Wiring m_wiring;
    std::priority_queue<Candidate, std::vector<Candidate>, std::greater<>> m_queue;
    std::vector<std::int64_t> m_queuedCost;
    Prerequisites m_prerequisites;
    std::vector<NodeId> m_neighbours;
};

/// Whether each branch has a mirror image of the same gain. An element's branches stand together, row by row.
bool isReciprocal(const FlowGraph& graph)
{
    if (graph.isPosed || graph.nodeCount != graph.firstFreeNode || !graph.netlist.branches.empty())
        return false;
    const Tape& tape = graph.netlist.tape;
    const auto placeOf = [](const Branch& branch) { return std::tuple(branch.element, branch.row, branch.column); };
    for (auto first = graph.branches.begin(); first != graph.branches.end();) {
        const auto last = std::find_if(first, graph.branches.end(),
                                       [&](const Branch& branch) { return branch.element != first->element; });
        for (const Branch& branch : std::span(first, last)) {
            const auto mirror = std::ranges::lower_bound(
                first, last, std::tuple(branch.element, branch.column, branch.row), {}, placeOf);
            if (mirror == last || mirror->from != oppositeOf(branch.to) || mirror->to != oppositeOf(branch.from))
                return false;
            const bool constants = tape.isConstant(branch.gain) && tape.isConstant(mirror->gain);
            if (constants ? tape.value(branch.gain) != tape.value(mirror->gain) : branch.gain != mirror->gain)
                return false;
        }
        first = last;
    }
    return true;
}

} // namespace

Plan planElimination(NodeId nodeCount, const std::vector<Branch>& branches, const PortNodes& ports)
{
    std::optional<Plan> plan = Planner(nodeCount, branches, ports, Units::Nodes).run(limits::planUpdates);
    if (!plan)
        throw InputError(Tr::tr("the network is too densely connected: its elimination plan passes the memory limit of "
                                "%1 branch updates")
                             .arg(limits::planUpdates));
    return std::move(*plan);
}

Plan planElimination(const FlowGraph& graph)
{
    // In a chain, going by links lets each path share its mirror image's work. In a tree or a mesh it doubles the
    // updates.
    const std::size_t mostUpdatesByLinks = 3 * graph.branches.size();
    const bool reciprocal = isReciprocal(graph);
    std::optional<Plan> plan;
    if (reciprocal && graph.ports.sources.size() <= 4)
        plan = Planner(graph.nodeCount, graph.branches, graph.ports, Units::Links).run(mostUpdatesByLinks);
    if (!plan)
        plan = planElimination(graph.nodeCount, graph.branches, graph.ports);
    plan->reciprocal = reciprocal;
    return std::move(*plan);
}

} // namespace scatterflow
