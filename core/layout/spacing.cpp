#include "core/layout/spacing.h"

#include "core/layout/room.h"

#include <algorithm>
#include <numeric>

namespace scatterflow {
namespace {

class Spacer {
public:
    Spacer(const Sketch& sketch, const std::vector<Block>& blocks, const Netlist& netlist, int slack)
        : m_sketch(sketch), m_chains(sketch.skeleton.chains), m_blocks(blocks), m_netlist(netlist),
          m_frameWidths(sketch.hubs.size())
    {
        m_spacing.hubs.resize(sketch.hubs.size());
        m_spacing.slack = slack;
    }

    Spacing run()
    {
        for (const TwoPortChain& chain : m_chains)
            m_spacing.gaps.push_back(gapsOf(chain));
        for (std::size_t hub = 0; hub < m_sketch.hubs.size(); ++hub)
            measure(hub);
        // A frame's width is needed by the one that it is anchored in, which is older.
        std::vector<std::size_t> order = m_sketch.order;
        std::ranges::stable_sort(order, std::greater<>(), [this](std::size_t hub) { return m_sketch.hubs[hub].frame; });
        std::vector<std::optional<int>> columns(m_sketch.columns.size());
        for (const std::size_t index : order) {
            const SketchHub& hub = m_sketch.hubs[index];
            std::optional<int>& x = columns[hub.column];
            if (!x)
                x = leastX(index);
            m_spacing.hubs[index].x = *x;
            m_frameWidths[hub.frame] = std::max(m_frameWidths[hub.frame], m_spacing.hubs[index].rightEdge() + 2);
        }
        return std::move(m_spacing);
    }

private:
    /// Pins on a multiport's side are closer than rows are, so their wires fan out, each pair in a lane of its own.
    [[nodiscard]] int fanOutGap(ChainEnd end) const
    {
        if (const SketchHub& hub = m_sketch.hubs[end.hub]; hub.frame == end.hub && hub.parent)
            end = {*hub.parent, hub.anchoredAt};
        const std::optional<std::size_t> block = m_sketch.skeleton.hubs[end.hub].block;
        if (!block || m_netlist.nets.pinCount(*block) <= 2)
            return 0;
        const Block& multiport = m_blocks[*block];
        const QPoint outward = placeOfPin(multiport, end.pin).outward;
        int wired = 0;
        for (std::size_t pin = 0; pin < m_netlist.nets.pinCount(*block); ++pin)
            wired += m_netlist.nets.isWired({*block, pin}) && placeOfPin(multiport, pin).outward == outward ? 1 : 0;
        return wired > 1 ? 12 + 2 * wireClearance * (wired / 2 - 1) + m_spacing.slack : 2 * m_spacing.slack;
    }

    [[nodiscard]] std::vector<int> gapsOf(const TwoPortChain& chain) const
    {
        std::vector<int> gaps;
        for (const std::size_t net : chain.nets) {
            const std::vector<PinIndex>& pins = m_netlist.nets.pins[net];
            if (pins.size() > 2)
                gaps.push_back(teeLead + m_spacing.slack);
            else
                gaps.push_back(m_netlist.isStep(pins) ? pinGap : pinGap / 2);
        }
        gaps.front() = std::max(gaps.front(), fanOutGap(chain.from));
        gaps.back() = std::max(gaps.back(), fanOutGap(chain.to));
        return gaps;
    }

    /// Whether what leaves a junction is too tall to stand beside the caption of a rung.
    [[nodiscard]] bool spreadsOut(const SketchHub& junction) const
    {
        return junction.out.size() > 1 || std::ranges::any_of(junction.out, [this](std::size_t chain) {
                   const std::optional<std::size_t> next = m_sketch.skeleton.hubs[m_chains[chain].to.hub].block;
                   return m_chains[chain].entries.empty() && next && m_netlist.nets.pinCount(*next) > 1;
               });
    }

    void measure(std::size_t index)
    {
        const SketchHub& hub = m_sketch.hubs[index];
        HubSpan& span = m_spacing.hubs[index];
        if (const std::optional<std::size_t> block = m_sketch.skeleton.hubs[index].block) {
            const Box body = bodyOf(m_blocks[*block]);
            span.left = (isUpright(m_blocks[*block]) ? body.bottom - body.top : body.right - body.left) / 2;
            span.right = span.left;
        } else if (!hub.rungs.empty() || !hub.hanging.empty()) {
            span.left = hub.in.size() > 1 || hub.anchors.size() > 1 ? pinGap : 0;
            span.right = spreadsOut(hub) ? 2 * teeRadius + captionWidth : 0;
        }
        for (const std::size_t loop : hub.loops) {
            span.left = std::max(span.left, m_spacing.lengthOf(loop) / 2);
            span.right = std::max(span.right, m_spacing.lengthOf(loop) / 2);
        }
    }

    /// Of the hub's whole column: right of all that leads to it, with room for what is drawn leftwards from it.
    [[nodiscard]] int leastX(std::size_t first) const
    {
        const std::optional<std::size_t> parent = m_sketch.hubs[first].parent;
        const bool inSameFrame = parent && m_sketch.hubs[*parent].frame == m_sketch.hubs[first].frame;
        int x = inSameFrame ? m_spacing.hubs[*parent].x : 0;
        for (const std::size_t index : m_sketch.columns[m_sketch.hubs[first].column].hubs) {
            const SketchHub& hub = m_sketch.hubs[index];
            int behind = 0;
            for (const std::size_t anchor : hub.anchors)
                behind = std::max(behind, m_frameWidths[anchor] + wireClearance);
            for (const std::size_t chain : hub.in) {
                // The port at the start is in no other row's way.
                const std::size_t from = m_chains[chain].from.hub;
                const bool isStart = m_sketch.skeleton.hubs[from].chains.size() == 1 && !m_sketch.hubs[from].parent;
                x = std::max(x, m_spacing.hubs[from].rightEdge() +
                                    std::max(m_spacing.lengthOf(chain), isStart ? 0 : behind) +
                                    m_spacing.hubs[index].left);
            }
        }
        return x;
    }

    const Sketch& m_sketch;
    const std::vector<TwoPortChain>& m_chains;
    const std::vector<Block>& m_blocks;
    const Netlist& m_netlist;
    Spacing m_spacing;
    std::vector<int> m_frameWidths; ///< By anchor
};

} // namespace

int Spacing::lengthOf(std::size_t chain) const
{
    return std::accumulate(gaps[chain].begin(), gaps[chain].end(), 0) +
           twoPortLength * static_cast<int>(gaps[chain].size() - 1);
}

Spacing spaceOut(const Sketch& sketch, const std::vector<Block>& blocks, const Netlist& netlist, int slack)
{
    return Spacer(sketch, blocks, netlist, slack).run();
}

} // namespace scatterflow
