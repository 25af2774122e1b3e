// The signal-flow graph of a diagram: a node for each wave, and a branch for each entry that is not always zero.
#pragma once

#include "core/flow/netlist.h"

#include <algorithm>

namespace scatterflow {

using NodeId = std::uint32_t;

/// What rounding leaves of a few operations on constants near 1, also where Extended is no longer than double.
constexpr Extended foldingError = std::max(1e-18L, 4 * std::numeric_limits<Extended>::epsilon());

/// The two waves at one pin of an element. A wire makes one element's `outgoing` the other's `incident`.
struct Terminal {
    NodeId incident = 0;
    NodeId outgoing = 0;
    double referenceImpedance = 0;
    double reactance = 0; ///< On the link to a complex port
};

/// A block, or what a net needs besides its blocks.
struct Element {
    enum class Kind {
        Block,
        Port,
        Junction,
        Step,
        OpenEnd,
        Through,
        // These are one branch each, and have no terminals.
        Free,   ///< Its origin is a free branch
        Source, ///< From a generator's source to its pin. Its origin is the block.
        Tap,    ///< To a copy of a wave that is asked for, and feeds others. Its origin is that wave's node.
        // These are inside a sub-circuit.
        InnerBlock, ///< Its origin is its flat index
        InnerNet,   ///< Its origin is the diagram's block that it is in
    };

    Kind kind = Kind::Block;
    std::size_t origin = 0; ///< The block's index for a Block or Port, else the net's
    std::vector<Terminal> terminals;

    [[nodiscard]] bool hasPowerWaves() const
    {
        return std::ranges::any_of(terminals, [](const Terminal& terminal) { return terminal.reactance != 0; });
    }
};

struct Branch {
    NodeId from = 0;
    NodeId to = 0;
    TermId gain = Tape::one;
    std::uint32_t element = 0;
    std::uint16_t row = 0; ///< Of the element's S-matrix, from 0
    std::uint16_t column = 0;
};

/// Each port's two nodes, by port number: the network is driven at `sources`, and answers at `sinks`.
struct PortNodes {
    std::vector<NodeId> sources;
    std::vector<NodeId> sinks;
};

struct FlowGraph {
    Netlist netlist; ///< Its tape holds the gains
    NodeId nodeCount = 0;
    std::vector<Element> elements; ///< First the blocks, by their flat indices
    std::vector<Branch> branches;
    PortNodes ports;          ///< Without ports, the first source alone
    NodeId firstFreeNode = 0; ///< The free nodes follow each other, and the generators' sources follow them
    bool isPosed = false;     ///< `ports` are the waves of a question, not the diagram's ports

    [[nodiscard]] std::vector<double> portReferences() const;
    /// The imaginary parts that go with them.
    [[nodiscard]] std::vector<double> portReactances() const;
    [[nodiscard]] NodeId nodeOf(Wave wave) const;
    /// The node that a tap copies, or else the node itself.
    [[nodiscard]] NodeId untapped(NodeId node) const;
};

/// The netlist must be free of errors.
[[nodiscard]] FlowGraph buildFlowGraph(Netlist netlist);

/// The graph that is driven at one node, and answers at others. Whatever entered that node is cut off.
[[nodiscard]] FlowGraph posed(FlowGraph graph, NodeId source, const std::vector<NodeId>& sinks);

/// A node's wave times a gain.
struct WeightedNode {
    NodeId node = 0;
    TermId gain = Tape::one;
};

/// The same, with one sink at which the taps add up.
[[nodiscard]] FlowGraph posedForSum(FlowGraph graph, NodeId source, const std::vector<WeightedNode>& taps);
/// What adds up to an observable while the source's node is 1, with the gains on `tape`, which goes on from the
/// graph's. They hold a generator's own wave. An absorbed power is no such sum.
[[nodiscard]] std::vector<WeightedNode> tapsOf(const FlowGraph& graph, const Observable& observable, Wave source,
                                               Tape& tape);

/// The nodes that a path from one of `starts` reaches, those included. `backwards` goes against the arrows.
[[nodiscard]] std::vector<bool> reachableNodes(NodeId nodeCount, const std::vector<Branch>& branches,
                                               const std::vector<NodeId>& starts, bool backwards = false);

} // namespace scatterflow
