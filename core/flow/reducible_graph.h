// The one algorithm of this program: remove a node, divide by (1 − its self-loop), join its inputs to its outputs.
#pragma once

#include "core/flow/flow_graph.h"

#include <memory_resource>

namespace scatterflow {

/// `Algebra` says what a gain is: it has a type `Gain`, and `add`, `multiply` and `loopFactor`, which is 1/(1 − gain).
/// The planner, the compiler of the sweep, the careful solver and the derivation each bring their own.
template <typename Algebra>
class ReducibleGraph {
public:
    using Gain = typename Algebra::Gain;

    struct Output {
        NodeId to;
        [[no_unique_address]] Gain gain;
    };

    explicit ReducibleGraph(NodeId nodeCount, Algebra algebra = {}) : m_algebra(std::move(algebra))
    {
        m_nodes.reserve(nodeCount);
        for (NodeId node = 0; node < nodeCount; ++node)
            m_nodes.push_back({std::pmr::vector<Output>(&m_memory), std::pmr::vector<NodeId>(&m_memory), {}});
    }

    [[nodiscard]] NodeId nodeCount() const { return static_cast<NodeId>(m_nodes.size()); }
    /// Without the self-loops.
    [[nodiscard]] std::size_t branchCount() const { return m_branchCount; }
    /// Both lists are sorted by node, and leave out the self-loop.
    [[nodiscard]] const std::pmr::vector<Output>& outputs(NodeId node) const { return m_nodes[node].outputs; }
    [[nodiscard]] const std::pmr::vector<NodeId>& inputs(NodeId node) const { return m_nodes[node].inputs; }
    [[nodiscard]] const std::optional<Gain>& selfLoop(NodeId node) const { return m_nodes[node].loop; }

    [[nodiscard]] std::optional<Gain> gain(NodeId from, NodeId to) const
    {
        if (from == to)
            return selfLoop(from);
        const auto found = std::ranges::lower_bound(outputs(from), to, {}, &Output::to);
        return found != outputs(from).end() && found->to == to ? std::optional(found->gain) : std::nullopt;
    }

    /// Null if there is no such branch. Valid until the graph changes.
    [[nodiscard]] Gain* findGain(NodeId from, NodeId to)
    {
        Node& start = m_nodes[from];
        if (from == to)
            return start.loop ? &*start.loop : nullptr;
        const auto found = std::ranges::lower_bound(start.outputs, to, {}, &Output::to);
        return found != start.outputs.end() && found->to == to ? &found->gain : nullptr;
    }

    /// Calls `visit(from, to, gain)` for every branch, self-loops included.
    template <typename Visit>
    void forEachBranch(Visit visit) const
    {
        for (NodeId node = 0; node < nodeCount(); ++node) {
            if (const auto& loop = selfLoop(node))
                visit(node, node, *loop);
            for (const Output& output : outputs(node))
                visit(node, output.to, output.gain);
        }
    }

    /// Adds a branch, in parallel to one that is there.
    void add(NodeId from, NodeId to, const Gain& gain)
    {
        Node& start = m_nodes[from];
        if (from == to) {
            start.loop = start.loop ? m_algebra.add(*start.loop, gain) : gain;
            return;
        }
        const auto place = std::ranges::lower_bound(start.outputs, to, {}, &Output::to);
        if (place != start.outputs.end() && place->to == to) {
            place->gain = m_algebra.add(place->gain, gain);
            return;
        }
        insert(start.outputs, place, Output{to, gain});
        ++m_branchCount;
        std::pmr::vector<NodeId>& ends = m_nodes[to].inputs;
        insert(ends, std::ranges::lower_bound(ends, from), from);
    }

    /// Takes a node out together with its branches.
    void remove(NodeId node)
    {
        for (const NodeId from : inputs(node))
            takeOutput(from, node);
        for (const Output& output : outputs(node))
            takeInput(output.to, node);
        clear(node);
    }

    /// Takes away a node's self-loop, and divides what arrives at the node by (1 − loop gain).
    void resolveSelfLoop(NodeId node)
    {
        std::optional<Gain>& loop = m_nodes[node].loop;
        if (!loop)
            return;
        const Gain factor = m_algebra.loopFactor(*loop);
        for (const NodeId from : inputs(node)) {
            Gain& gain = std::ranges::lower_bound(m_nodes[from].outputs, node, {}, &Output::to)->gain;
            gain = m_algebra.multiply(gain, factor);
        }
        loop.reset();
    }

    void eliminate(NodeId node)
    {
        resolveSelfLoop(node);
        for (const NodeId from : inputs(node))
            bypass(from, takeOutput(from, node), outputs(node));
        for (const Output& output : outputs(node))
            inheritInputs(output.to, node);
        clear(node);
    }

private:
    struct Node {
        std::pmr::vector<Output> outputs;
        std::pmr::vector<NodeId> inputs;
        std::optional<Gain> loop;
    };

    template <typename List, typename Item>
    static void insert(List& list, typename List::iterator place, const Item& item)
    {
        if (list.capacity() > 0) {
            list.insert(place, item);
            return;
        }
        list.reserve(4);
        list.push_back(item);
    }

    Gain takeOutput(NodeId from, NodeId to)
    {
        std::pmr::vector<Output>& list = m_nodes[from].outputs;
        const auto place = std::ranges::lower_bound(list, to, {}, &Output::to);
        Q_ASSERT(place != list.end() && place->to == to);
        Gain gain = std::move(place->gain);
        list.erase(place);
        --m_branchCount;
        return gain;
    }

    void takeInput(NodeId to, NodeId from)
    {
        std::pmr::vector<NodeId>& list = m_nodes[to].inputs;
        const auto place = std::ranges::lower_bound(list, from);
        Q_ASSERT(place != list.end() && *place == from);
        list.erase(place);
    }

    /// Both lists are sorted by `nodeOf`. From the back, each item moves once.
    template <typename Item, typename NodeOf>
    static void merge(std::pmr::vector<Item>& list, const std::vector<Item>& fresh, NodeOf nodeOf)
    {
        std::size_t old = list.size();
        for (const Item& item : fresh)
            list.push_back(item);
        for (std::size_t left = fresh.size(); left > 0 && old > 0;) {
            Item& place = list[old + left - 1];
            if (nodeOf(list[old - 1]) > nodeOf(fresh[left - 1]))
                place = std::move(list[--old]);
            else
                place = fresh[--left];
            if (old == 0)
                std::copy_n(fresh.begin(), left, list.begin());
        }
    }

    /// Adds a branch from `from` to each of `onward`'s ends, but does not yet list it among their inputs.
    void bypass(NodeId from, const Gain& first, const std::pmr::vector<Output>& onward)
    {
        std::pmr::vector<Output>& list = m_nodes[from].outputs;
        m_fresh.clear();
        std::optional<Gain> loop;
        auto place = list.begin();
        for (const Output& second : onward) {
            Gain path = m_algebra.multiply(first, second.gain);
            while (place != list.end() && place->to < second.to)
                ++place;
            if (place != list.end() && place->to == second.to)
                place->gain = m_algebra.add(place->gain, path);
            else if (second.to == from)
                loop = std::move(path);
            else
                m_fresh.push_back({second.to, std::move(path)});
        }
        if (loop)
            add(from, from, *loop);
        merge(list, m_fresh, [](const Output& output) { return output.to; });
        m_branchCount += m_fresh.size();
    }

    /// Among the inputs of `heir`, those of `node` take its place.
    void inheritInputs(NodeId heir, NodeId node)
    {
        takeInput(heir, node);
        std::pmr::vector<NodeId>& list = m_nodes[heir].inputs;
        m_freshInputs.clear();
        auto place = list.begin();
        for (const NodeId from : inputs(node)) {
            while (place != list.end() && *place < from)
                ++place;
            if (from != heir && (place == list.end() || *place != from))
                m_freshInputs.push_back(from);
        }
        merge(list, m_freshInputs, std::identity());
    }

    void clear(NodeId node)
    {
        m_branchCount -= outputs(node).size();
        m_nodes[node].outputs.clear();
        m_nodes[node].inputs.clear();
        m_nodes[node].loop.reset();
    }

    Algebra m_algebra;
    std::pmr::monotonic_buffer_resource m_memory;
    std::vector<Node> m_nodes;
    std::size_t m_branchCount = 0;
    std::vector<Output> m_fresh;
    std::vector<NodeId> m_freshInputs;
};

} // namespace scatterflow
