#include "core/flow/plan.h"

#include "core/flow/reducible_graph.h"
#include "core/input_error.h"
#include "core/limits.h"
#include "core/tr.h"

#include <queue>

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

/// Networks that must be refused show it long before they fill the memory. At best the nodes keep together in groups,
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

[[noreturn]] void refuseSize()
{
    throw InputError(
        Tr::tr(
            "the network is too densely connected: its elimination plan passes the memory limit of %1 branch updates")
            .arg(limits::planUpdates));
}

} // namespace

Plan planElimination(NodeId nodeCount, const std::vector<Branch>& branches, const PortNodes& ports)
{
    Plan plan;
    std::vector<bool> waiting = reachableNodes(nodeCount, branches, ports.sources);
    plan.branches.reserve(branches.size());
    std::ranges::copy_if(branches, std::back_inserter(plan.branches),
                         [&](const Branch& branch) { return waiting[branch.from]; });
    Wiring wiring(nodeCount);
    for (const Branch& branch : plan.branches)
        wiring.add(branch.from, branch.to, {});
    for (const auto* kept : {&ports.sources, &ports.sinks}) {
        for (const NodeId node : *kept)
            waiting[node] = false;
    }

    // A node is queued again whenever its cost changes; the outdated entries are skipped.
    using Candidate = std::pair<std::int64_t, NodeId>;
    std::priority_queue<Candidate, std::vector<Candidate>, std::greater<>> queue;
    std::vector<std::int64_t> queuedCost(nodeCount, std::numeric_limits<std::int64_t>::max());
    const auto enqueue = [&](NodeId node) {
        if (const std::int64_t cost = growth(wiring, node); waiting[node] && cost < queuedCost[node]) {
            queue.emplace(cost, node);
            queuedCost[node] = cost;
        }
    };
    for (NodeId node = 0; node < nodeCount; ++node)
        enqueue(node);

    const std::size_t nodesToGo = queue.size();
    Prerequisites prerequisites(nodeCount);
    std::vector<NodeId> neighbours;
    while (!queue.empty()) {
        const auto [cost, node] = queue.top();
        queue.pop();
        if (!waiting[node] || cost != queuedCost[node])
            continue;
        if (cost < growth(wiring, node)) {
            queuedCost[node] = std::numeric_limits<std::int64_t>::max();
            enqueue(node);
            continue;
        }
        const std::size_t updates = wiring.inputs(node).size() * wiring.outputs(node).size();
        plan.updates += updates;
        const double toCome = leastUpdatesToCome(updates, nodesToGo - plan.order.size() - 1, wiring.branchCount());
        if (static_cast<double>(plan.updates) + toCome > limits::planUpdates)
            refuseSize();
        neighbours.assign(wiring.inputs(node).begin(), wiring.inputs(node).end());
        for (const Wiring::Output& output : wiring.outputs(node))
            neighbours.push_back(output.to);
        wiring.eliminate(node);
        waiting[node] = false;
        plan.order.push_back(node);
        for (const NodeId neighbour : neighbours) {
            prerequisites.add(neighbour, node);
            enqueue(neighbour);
        }
    }
    Q_ASSERT(plan.order.size() == nodesToGo);
    plan.order = prerequisites.depthFirst(plan.order);
    return plan;
}

Plan planElimination(const FlowGraph& graph)
{
    return planElimination(graph.nodeCount, graph.branches, graph.ports);
}

} // namespace scatterflow
