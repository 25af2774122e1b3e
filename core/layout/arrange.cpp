#include "core/layout/arrange.h"

#include "core/blocks/registry.h"
#include "core/circuit/hierarchy.h"
#include "core/layout/node_layout.h"
#include "core/layout/room.h"
#include "core/layout/routing.h"
#include "core/layout/rows.h"

#include <algorithm>

namespace scatterflow {
namespace {

constexpr int rowHeight = 12;

/// Turns a sketch with its spacing and its rows into places for the blocks.
class Placer {
public:
    Placer(std::vector<Block>& blocks, const Sketch& sketch, const Netlist& netlist, int slack)
        : m_blocks(blocks), m_sketch(sketch), m_chains(sketch.skeleton.chains),
          m_spacing(spaceOut(sketch, blocks, netlist, slack)), m_rows(assignRows(sketch, m_spacing, blocks)),
          m_poses(sketch.hubs.size()), m_parts(sketch.hubs.size())
    {
    }

    void run()
    {
        for (const std::size_t hub : m_sketch.order)
            m_poses[hub] = poseOf(hub);
        for (const std::size_t hub : m_sketch.order)
            placeHub(hub);
        // Upright chains are placed last, since separate() moves the later of two blocks that overlap.
        for (const std::size_t hub : m_sketch.order) {
            for (const std::size_t chain : m_sketch.hubs[hub].hanging)
                hang(chain);
            for (const std::size_t chain : m_sketch.hubs[hub].rungs) {
                if (m_chains[chain].from.hub == hub)
                    standRung(chain);
            }
        }
        stackParts();
    }

private:
    /// How a hub's own coordinates lie in the plane.
    struct Pose {
        std::size_t root = 0;
        QPoint origin;
        QPoint right{1, 0};
        QPoint down{0, 1};

        [[nodiscard]] QPoint at(int x, int y) const { return origin + x * right + y * down; }
    };

    [[nodiscard]] Pose poseOf(std::size_t index) const
    {
        const SketchHub& hub = m_sketch.hubs[index];
        if (!hub.parent)
            return {index, {}};
        const bool isAnchor = hub.frame == index;
        const HubRow& row = m_rows.hubs[index];
        Pose pose = m_poses[*hub.parent];
        pose.origin = pose.at(isAnchor ? m_spacing.hubs[*hub.parent].leftEdge() : 0, row.down);
        pose.right *= isAnchor ? -1 : 1;
        pose.down *= row.flipped ? -1 : 1;
        return pose;
    }

    [[nodiscard]] QPoint centreOf(std::size_t hub) const { return m_poses[hub].at(m_spacing.hubs[hub].x, 0); }

    [[nodiscard]] bool isHanging(std::size_t hub) const
    {
        const SketchHub& end = m_sketch.hubs[hub];
        return end.in.size() == 1 && std::ranges::count(m_sketch.hubs[end.parent.value()].hanging, end.in.front()) > 0;
    }

    void put(std::size_t hub, std::size_t block, QPoint centre)
    {
        m_blocks[block].at = centre;
        m_parts[m_poses[hub].root].push_back(block);
    }

    /// Returns where the chain ends.
    QPoint lineUp(const TwoPortChain& chain, const std::vector<int>& gaps, QPoint start, QPoint direction)
    {
        for (std::size_t i = 0; i < chain.entries.size(); ++i) {
            face(m_blocks[chain.entries[i].block], chain.entries[i].pin, -direction);
            put(chain.from.hub, chain.entries[i].block, start + (gaps[i] + twoPortLength / 2) * direction);
            start += (gaps[i] + twoPortLength) * direction;
        }
        return start + gaps.back() * direction;
    }

    void placeHub(std::size_t index)
    {
        const SketchHub& hub = m_sketch.hubs[index];
        const Pose& pose = m_poses[index];
        const HubSpan& span = m_spacing.hubs[index];
        if (const std::optional<std::size_t> block = m_sketch.skeleton.hubs[index].block; block && !isHanging(index)) {
            // Upside down is half a turn and a mirroring.
            const bool upsideDown =
                pinCount(m_blocks[*block]) > 2 && m_rows.hubs[index].upsideDown != (pose.down.y() < 0);
            m_blocks[*block].rotation = upsideDown ? 180 : 0;
            m_blocks[*block].mirrored = (hub.mirrored != (pose.right.x() < 0)) != upsideDown;
            put(index, *block, centreOf(index));
        }
        for (const std::size_t chain : hub.out) {
            const int spare =
                m_spacing.hubs[m_chains[chain].to.hub].leftEdge() - span.rightEdge() - m_spacing.lengthOf(chain);
            lineUp(m_chains[chain], m_spacing.gaps[chain], pose.at(span.rightEdge() + spare / 2, m_rows.chains[chain]),
                   pose.right);
        }
        for (const std::size_t loop : hub.loops)
            placeLoop(loop);
    }

    void placeLoop(std::size_t loop)
    {
        TwoPortChain chain = m_chains[loop];
        std::vector<int> gaps = m_spacing.gaps[loop];
        const std::size_t hub = chain.from.hub;
        const std::optional<std::size_t> block = m_sketch.skeleton.hubs[hub].block;
        const auto xOf = [&](const ChainEnd& end) {
            return block ? pinOffset(m_blocks[*block], end.pin, m_sketch.hubs[hub].mirrored).x() : 0;
        };
        if (xOf(chain.from) > xOf(chain.to)) {
            chain.reverse();
            std::ranges::reverse(gaps);
        }
        const Pose& pose = m_poses[hub];
        lineUp(chain, gaps, pose.at(m_spacing.hubs[hub].x - m_spacing.lengthOf(loop) / 2, m_rows.chains[loop]),
               pose.right);
    }

    void hang(std::size_t index)
    {
        const TwoPortChain& chain = m_chains[index];
        const QPoint direction = m_rows.chains[index] * m_poses[chain.from.hub].down;
        const QPoint start = centreOf(chain.from.hub) + (hangingLead - teeLead) * direction;
        const QPoint end = lineUp(chain, m_spacing.gaps[index], start, direction);
        if (const std::optional<std::size_t> block = m_sketch.skeleton.hubs[chain.to.hub].block) {
            face(m_blocks[*block], 0, -direction);
            put(chain.from.hub, *block, end + 2 * direction);
        }
    }

    void standRung(std::size_t index)
    {
        const TwoPortChain& chain = m_chains[index];
        const QPoint from = centreOf(chain.from.hub);
        const QPoint to = centreOf(chain.to.hub);
        const QPoint direction(0, to.y() < from.y() ? -1 : 1);
        const QPoint middle(from.x(), (from.y() + to.y()) >> 1);
        lineUp(chain, m_spacing.gaps[index], middle - m_spacing.lengthOf(index) / 2 * direction, direction);
    }

    /// In a tangle, a block's place may be taken. It then moves up or down to a free one.
    void separate(const std::vector<std::size_t>& part)
    {
        PathFinder taken;
        for (const std::size_t index : part) {
            Block& block = m_blocks[index];
            const auto isFree = [&](const Box& room) {
                return std::ranges::none_of(taken.near(room),
                                            [&](const auto& other) { return overlap(other.box, room); });
            };
            const Box room = roomOf(block);
            int shift = 0;
            for (int trial = 1; !isFree(shifted(room, {0, shift}).grown(shift == 0 ? 0 : teeLead)); ++trial)
                shift = (trial % 2 == 0 ? -1 : 1) * (2 * trial + trial * trial / 16);
            block.at = block.at.value_or(QPoint()) + QPoint(0, shift);
            taken.addBlock(roomOf(block));
        }
    }

    /// Parts that no wire joins go below each other.
    void stackParts()
    {
        std::optional<int> bottom;
        for (const std::size_t root : m_sketch.roots) {
            const std::vector<std::size_t>& part = m_parts[root];
            Q_ASSERT(!part.empty());
            separate(part);
            Box extent = roomOf(m_blocks[part.front()]);
            for (const std::size_t block : part)
                extent = extent.united(roomOf(m_blocks[block]));
            const int shift = bottom ? *bottom + teeLead + m_spacing.slack - extent.top : 0;
            for (const std::size_t block : part)
                m_blocks[block].at = m_blocks[block].at.value_or(QPoint()) + QPoint(0, shift);
            bottom = extent.bottom + shift;
        }
    }

    std::vector<Block>& m_blocks;
    const Sketch& m_sketch;
    const std::vector<TwoPortChain>& m_chains;
    const Spacing m_spacing;
    const RowPlan m_rows;
    std::vector<Pose> m_poses;
    std::vector<std::vector<std::size_t>> m_parts; ///< By root: its blocks, as they were placed
};

/// A generator starts the drawing, unless there is a way from one port to another.
std::vector<std::size_t> feedsOf(const Diagram& diagram, const Netlist& netlist)
{
    std::vector<std::size_t> feeds;
    for (std::size_t block = 0; block < diagram.blocks.size(); ++block) {
        if (isFeed(diagram.blocks[block]) && !isPort(diagram.blocks[block]))
            feeds.push_back(block);
    }
    feeds.insert(netlist.ports.size() > 1 ? feeds.begin() : feeds.end(), netlist.ports.begin(), netlist.ports.end());
    return feeds;
}

/// Where the wires of a tangle do not come out clear, the layout is tried again with more room. Returns how far down
/// the drawing reaches.
int layOut(Diagram& diagram)
{
    constexpr std::size_t mostBlocksToRoute = 120;
    for (Wire& wire : diagram.wires)
        wire.bend.reset();
    const Netlist netlist = compileNetlist(diagram);
    const Sketch sketch = sketchOf(skeletonOf(diagram.blocks, netlist.nets, feedsOf(diagram, netlist)), diagram.blocks);
    Routing routing;
    std::ptrdiff_t leastTrouble = 0;
    Diagram trial = diagram;
    for (const int slack : {0, 2, 4, 6, 8, 12, 16, 20}) {
        Placer(trial.blocks, sketch, netlist, slack).run();
        Routing tried = trial.blocks.size() > mostBlocksToRoute ? Routing() : routeWires(trial, netlist.nets);
        const std::ptrdiff_t trouble =
            std::ssize(tried.clearances) - std::ranges::count(tried.clearances, Clearance::Clear);
        if (slack == 0 || trouble < leastTrouble) {
            leastTrouble = trouble;
            routing = std::move(tried);
            diagram.blocks = trial.blocks;
        }
        if (trouble == 0)
            break;
    }
    int bottom = 0;
    for (const Block& block : diagram.blocks)
        bottom = std::max(bottom, roomOf(block).bottom);
    for (const Strand& strand : routing.strands)
        bottom = std::max(bottom, std::ranges::max(strand.path, {}, &QPoint::y).y() + wireClearance);
    return bottom;
}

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

/// Inner ones go first, since where a definition's ports stand decides where its block has its pins.
void completeDefinitions(Diagram& diagram)
{
    if (diagram.subcircuits.empty())
        return;
    linkSubcircuits(diagram);
    for (const QString& name : innermostFirst(diagram.subcircuits)) {
        Diagram alone = asDiagram(std::move(diagram.subcircuits.at(name)));
        for (Block& block : alone.blocks) {
            if (const Subcircuit* inner = definitionOf(block, diagram.subcircuits); inner && !inner->blocks.empty())
                block.declaration = subcircuitType(definitionNameOf(block), *inner).newBlock().declaration;
        }
        completeLayout(alone);
        diagram.subcircuits.at(name) = asSubcircuit(std::move(alone));
    }
    linkSubcircuits(diagram);
}

} // namespace

void arrange(Diagram& diagram)
{
    for (FreeNode& node : diagram.nodes)
        node.at.reset();
    for (FreeBranch& branch : diagram.branches)
        branch.bend = branch.label = std::nullopt;
    const int belowBlocks = layOut(diagram) + (diagram.branches.empty() ? 2 : nodePitch);
    // Notes go below, where they cover nothing.
    const int y = std::max(belowBlocks, placeNodes(diagram));
    int x = -2;
    for (Note& note : diagram.notes) {
        note.at = {x, y};
        x += note.width + 2;
    }
}

void completeLayout(Diagram& diagram)
{
    completeDefinitions(diagram);
    if (!std::ranges::all_of(diagram.blocks, [](const Block& block) { return block.at.has_value(); })) {
        Diagram arranged = diagram;
        layOut(arranged);
        int top = 0;
        for (const Block& block : arranged.blocks)
            top = std::min(top, block.at.value_or(QPoint()).y());
        int below = 0;
        for (const Block& block : diagram.blocks)
            below = block.at ? std::max(below, footprintOf(block).bottom + rowHeight - top) : below;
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
    placeNodes(diagram);
}

} // namespace scatterflow
