// A circuit as other programs have it, with parts between nodes, and the blocks and wires that it becomes.
#pragma once

#include "core/model/diagram.h"

namespace scatterflow {

using Node = std::size_t;
constexpr Node groundNode = 0;

/// A port of a part. Its current enters at one node, and leaves at the other.
struct Terminals {
    Node plus = groundNode;
    Node minus = groundNode;
};

/// A block with the nodes of each of its ports. An impedance is a `series` block with one port.
struct NodePart {
    Block block;
    std::vector<Terminals> ports;
    std::optional<QPoint> at{};
};

/// Where a block and its pins stand in the author's drawing, in that program's units.
struct AuthorPlace {
    QPoint at;
    std::vector<QPoint> pins;
};

struct WiredCircuit {
    std::vector<Block> blocks;
    std::vector<Wire> wires;
    std::vector<std::optional<AuthorPlace>> places; ///< By block
};

class NodeCircuit {
public:
    /// A new one. In a drawing each pin has its own, with its place.
    [[nodiscard]] Node addNode(std::optional<QPoint> at = {});
    void join(Node a, Node b) { m_joins.emplace_back(a, b); }

    /// Its id may be taken; the later block then gets another. Throws InputError beyond the limit of blocks.
    void add(Block block, std::vector<Terminals> ports, std::optional<QPoint> at = {});
    /// In place of all that was added from the `first` part on, a block in error.
    void giveUp(std::size_t first, const QString& id, const std::vector<Node>& nodes, const QString& cause,
                std::optional<QPoint> at = {});
    [[nodiscard]] const std::vector<NodePart>& parts() const { return m_parts; }
    /// Couples two of the parts, which must be inductors. `id` names the block that they become.
    void couple(const QString& id, std::size_t coil, std::size_t other, const Value& factor);

    /// Parts to ground become shunt blocks and loads, and a port that floats gets a pin or a transformer.
    [[nodiscard]] WiredCircuit wired() &&;

private:
    struct Coupling {
        QString id;
        std::size_t coil = 0;
        std::size_t other = 0;
        Value factor;
    };

    void gatherCoils();
    void addCoils(const std::vector<Coupling>& couplings);

    std::vector<std::optional<QPoint>> m_places{std::nullopt}; ///< By node
    std::vector<std::pair<Node, Node>> m_joins;
    std::vector<NodePart> m_parts;
    std::vector<Coupling> m_couplings;
};

} // namespace scatterflow
