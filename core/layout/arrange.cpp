#include "core/layout/arrange.h"

#include "core/blocks/registry.h"
#include "core/flow/netlist.h"
#include "core/layout/geometry.h"

namespace scatterflow {
namespace {

constexpr int rowHeight = 12;

/// A block in the tree that a breadth-first walk from port 1 spans.
struct Branching {
    std::optional<std::size_t> parent;
    std::size_t entry = 0; ///< The pin by which the walk came in
    int column = 0;
    std::vector<std::size_t> children;
    /// For a two-port that joins two nets of one column, like a Wilkinson's resistor: the block that feeds the other.
    std::optional<std::size_t> across;
    int height = rowHeight;
    int top = 0;
    int y = 0;
};

class Arranger {
public:
    explicit Arranger(Diagram& diagram)
        : m_blocks(diagram.blocks), m_netlist(compileNetlist(diagram)), m_nets(m_netlist.nets), m_tree(m_blocks.size()),
          m_seen(m_blocks.size()), m_feeder(m_nets.pins.size())
    {
    }

    void run()
    {
        std::vector<std::size_t> roots = m_netlist.ports;
        for (std::size_t block = 0; block < m_blocks.size(); ++block)
            roots.push_back(block);
        int top = -rowHeight / 2;
        for (const std::size_t root : roots) {
            if (m_seen[root])
                continue;
            const std::vector<std::size_t> order = walk(root);
            assignRows(order, top);
            place(order);
            top += m_tree[root].height + rowHeight / 2;
        }
    }

private:
    std::vector<std::size_t> walk(std::size_t root)
    {
        std::vector<std::size_t> order{root};
        m_seen[root] = true;
        for (std::size_t next = 0; next < order.size(); ++next) {
            const std::size_t block = order[next];
            for (std::size_t pin = 0; pin < m_nets.pinCount(block); ++pin) {
                const std::size_t net = m_nets.netOf({block, pin});
                if (const std::optional<std::size_t> feeder = m_feeder[net]) {
                    const bool sideways = pin != m_tree[block].entry && m_nets.pinCount(block) == 2 &&
                                          feeder != m_tree[block].parent &&
                                          m_tree[*feeder].column + 1 == m_tree[block].column;
                    if (sideways)
                        m_tree[block].across = feeder;
                    continue;
                }
                m_feeder[net] = block;
                for (const PinIndex other : m_nets.pins[net])
                    adopt(block, other, order);
            }
        }
        return order;
    }

    void adopt(std::size_t parent, PinIndex pin, std::vector<std::size_t>& order)
    {
        if (m_seen[pin.block])
            return;
        m_seen[pin.block] = true;
        order.push_back(pin.block);
        m_tree[parent].children.push_back(pin.block);
        m_tree[pin.block].parent = parent;
        m_tree[pin.block].entry = pin.pin;
        m_tree[pin.block].column = m_tree[parent].column + 1;
    }

    void assignRows(const std::vector<std::size_t>& order, int top)
    {
        for (auto block = order.rbegin(); block != order.rend(); ++block) {
            Branching& node = m_tree[*block];
            int below = 0;
            for (const std::size_t child : node.children)
                below += m_tree[child].height;
            const int own = static_cast<int>(m_nets.pinCount(*block) + 1) / 2 * 6 + 6;
            node.height = std::max({rowHeight, own, below});
        }
        m_tree[order.front()].top = top;
        for (const std::size_t block : order) {
            Branching& node = m_tree[block];
            // Ends go to the outside, so that branches that meet again lie next to each other.
            const bool upperHalf = node.parent && m_tree[*node.parent].children.front() == block;
            const auto rank = [&](std::size_t child) {
                return m_tree[child].across ? 2 : (m_nets.pinCount(child) == 1 ? 0 : 1);
            };
            if (m_nets.pinCount(block) <= 2 && node.parent)
                std::ranges::stable_sort(node.children, [&](std::size_t a, std::size_t b) {
                    return upperHalf ? rank(a) < rank(b) : rank(a) > rank(b);
                });
            int next = node.top;
            for (const std::size_t child : node.children)
                next = (m_tree[child].top = next) + m_tree[child].height;
        }
        for (auto block = order.rbegin(); block != order.rend(); ++block)
            m_tree[*block].y = rowOf(m_tree[*block]);
    }

    [[nodiscard]] int rowOf(const Branching& node) const
    {
        std::vector<int> rows;
        for (const std::size_t child : node.children) {
            if (!m_tree[child].across)
                rows.push_back(m_tree[child].y);
        }
        return rows.empty() ? node.top + node.height / 2 : (rows.front() + rows.back()) / 2;
    }

    /// The gap that the wire into a block needs: more for a junction, less where no step will be drawn.
    [[nodiscard]] int gapBefore(std::size_t block) const
    {
        if (m_nets.pinCount(block) == 0)
            return pinGap;
        const std::vector<PinIndex>& net = m_nets.pins[m_nets.netOf({block, m_tree[block].entry})];
        if (const auto parent = m_tree[block].parent;
            net.size() != 2 || (parent && m_tree[*parent].children.size() > 1))
            return junctionGap;
        return m_netlist.isStep(net) ? pinGap : pinGap / 2;
    }

    void place(const std::vector<std::size_t>& order)
    {
        const auto columns = static_cast<std::size_t>(m_tree[order.back()].column) + 1;
        std::vector<int> gaps(columns);
        std::vector<int> widths(columns);
        for (const std::size_t block : order) {
            const Branching& node = m_tree[block];
            const bool looksRight = !node.parent && m_nets.pinCount(block) == 1;
            face(m_blocks[block], node.entry, {looksRight ? 1 : -1, 0});
            const Box body = bodyOf(m_blocks[block]);
            const auto column = static_cast<std::size_t>(node.column);
            gaps[column] = std::max(gaps[column], gapBefore(block));
            widths[column] = std::max(widths[column], node.across ? 4 : body.right - body.left);
        }
        std::vector<int> lefts{-widths.front() / 2};
        for (std::size_t column = 1; column < columns; ++column)
            lefts.push_back(lefts.back() + widths[column - 1] + gaps[column]);
        for (const std::size_t block : order) {
            const Branching& node = m_tree[block];
            const auto column = static_cast<std::size_t>(node.column);
            const Box body = bodyOf(m_blocks[block]);
            m_blocks[block].at = {lefts[column] + (body.right - body.left) / 2, node.y};
            if (node.across) {
                face(m_blocks[block], node.entry, {0, m_tree[*node.across].y > node.y ? -1 : 1});
                m_blocks[block].at = {lefts[column] - gaps[column] / 2, node.y};
            }
        }
    }

    std::vector<Block>& m_blocks;
    const Netlist m_netlist;
    const Nets& m_nets;
    std::vector<Branching> m_tree;
    std::vector<bool> m_seen;
    std::vector<std::optional<std::size_t>> m_feeder; ///< By net
};

/// A port or load whose file gives it no rotation looks towards what it is wired to.
void completeRotations(Diagram& diagram)
{
    const Nets nets = findNets(diagram);
    for (std::size_t index = 0; index < diagram.blocks.size(); ++index) {
        Block& block = diagram.blocks[index];
        if (!block.rotation && !block.mirrored && nets.pinCount(index) == 1 && nets.isWired({index, 0})) {
            const std::vector<PinIndex>& net = nets.pins[nets.netOf({index, 0})];
            const Block& other = diagram.blocks[net.front().block == index ? net.back().block : net.front().block];
            face(block, 0, {other.at.value_or(QPoint()).x() < block.at.value_or(QPoint()).x() ? -1 : 1, 0});
        }
        block.rotation = block.rotation.value_or(0);
    }
}

} // namespace

void arrange(Diagram& diagram)
{
    Arranger(diagram).run();
    for (Wire& wire : diagram.wires)
        wire.bend.reset();
    // Notes go below, where they cover nothing.
    int y = 0;
    for (const Block& block : diagram.blocks)
        y = std::max(y, footprintOf(block).bottom + 3);
    int x = -2;
    for (Note& note : diagram.notes) {
        note.at = {x, y};
        x += note.width + 2;
    }
}

void completeLayout(Diagram& diagram)
{
    if (!std::ranges::all_of(diagram.blocks, [](const Block& block) { return block.at.has_value(); })) {
        Diagram arranged = diagram;
        Arranger(arranged).run();
        int below = 0;
        for (const Block& block : diagram.blocks)
            below = block.at ? std::max(below, footprintOf(block).bottom + rowHeight) : below;
        for (std::size_t index = 0; index < diagram.blocks.size(); ++index) {
            Block& block = diagram.blocks[index];
            const Block& placed = arranged.blocks[index];
            if (block.at)
                continue;
            block.at = placed.at.value_or(QPoint()) + QPoint(0, below);
            block.mirrored = block.rotation ? block.mirrored : placed.mirrored;
            block.rotation = block.rotation ? block.rotation : placed.rotation;
        }
    }
    completeRotations(diagram);
}

} // namespace scatterflow
