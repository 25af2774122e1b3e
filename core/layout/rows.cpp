#include "core/layout/rows.h"

#include "core/layout/room.h"
#include "core/layout/silhouette.h"

#include <algorithm>

namespace scatterflow {
namespace {

int signOf(int number)
{
    return static_cast<int>(number > 0) - static_cast<int>(number < 0);
}

/// The chains that leave a hub, from the top. The hub is level with the middle of those from `first` to `last`.
struct Fan {
    std::vector<std::size_t> chains;
    std::size_t first = 0;
    std::size_t last = 0;
};

class RowPlanner {
public:
    RowPlanner(const Sketch& sketch, const Spacing& spacing, const std::vector<Block>& blocks)
        : m_sketch(sketch), m_chains(sketch.skeleton.chains), m_spacing(spacing), m_blocks(blocks),
          m_halfRow(7 + spacing.slack / 2), m_fans(sketch.hubs.size()), m_shapes(sketch.hubs.size()),
          m_arrivals(m_chains.size())
    {
        m_rows.hubs.resize(sketch.hubs.size());
        m_rows.chains.resize(m_chains.size());
    }

    RowPlan run()
    {
        for (const std::size_t hub : m_sketch.order)
            orderBranches(hub);
        for (auto hub = m_sketch.order.rbegin(); hub != m_sketch.order.rend(); ++hub)
            assemble(*hub);
        return std::move(m_rows);
    }

private:
    [[nodiscard]] const Block* blockAt(std::size_t hub) const
    {
        const std::optional<std::size_t> block = m_sketch.skeleton.hubs[hub].block;
        return block ? &m_blocks[*block] : nullptr;
    }

    [[nodiscard]] int rowOfPin(const ChainEnd& end) const
    {
        const Block* block = blockAt(end.hub);
        const int row = block ? pinOffset(*block, end.pin, false).y() : 0;
        return m_rows.hubs[end.hub].upsideDown ? -row : row;
    }

    [[nodiscard]] const SketchHub& targetOf(std::size_t chain) const { return m_sketch.hubs[m_chains[chain].to.hub]; }

    [[nodiscard]] std::uint64_t outlineOf(std::size_t chain) const
    {
        return mixHash(m_chains[chain].kinds, targetOf(chain).outline);
    }

    // From the root outwards: which branch goes above which.

    /// Equal branches go to both sides in pairs, in the order of their ports, and the odd ones between them.
    [[nodiscard]] std::vector<std::size_t> symmetric(std::vector<std::size_t> chains, int side) const
    {
        const auto byPort = [this](std::size_t chain) { return targetOf(chain).firstPort; };
        std::ranges::stable_sort(chains, {}, byPort);
        const HubColumn& column = m_sketch.columns[targetOf(chains.front()).column];
        if (column.hubs.size() > 2) {
            std::ranges::stable_sort(chains, {}, [&](std::size_t chain) {
                return std::ranges::find(column.hubs, m_chains[chain].to.hub) - column.hubs.begin();
            });
            if (byPort(chains.front()) > byPort(chains.back()))
                std::ranges::reverse(chains);
            return chains;
        }
        std::map<std::uint64_t, std::vector<std::size_t>> alike;
        for (const std::size_t chain : chains)
            alike[outlineOf(chain)].push_back(chain);
        std::vector<std::size_t> upper;
        std::vector<std::size_t> odd;
        std::vector<std::size_t> lower;
        for (const auto& [outline, group] : alike) {
            const std::ptrdiff_t half = std::ssize(group) / 2;
            upper.insert(upper.end(), group.begin(), group.begin() + half);
            odd.insert(odd.end(), group.begin() + half, group.end() - half);
            lower.insert(lower.begin(), group.end() - half, group.end());
        }
        if (side == 0)
            std::ranges::stable_sort(odd, {}, byPort);
        if (side > 0)
            std::ranges::reverse(odd);
        upper.insert(upper.end(), odd.begin(), odd.end());
        upper.insert(upper.end(), lower.begin(), lower.end());
        return upper;
    }

    /// Whether a chain spans more than it needs, to meet a longer way again.
    [[nodiscard]] bool isBridge(std::size_t chain) const
    {
        const int span =
            m_spacing.hubs[m_chains[chain].to.hub].leftEdge() - m_spacing.hubs[m_chains[chain].from.hub].rightEdge();
        return targetOf(chain).in.size() > 1 && span - m_spacing.lengthOf(chain) > twoPortLength;
    }

    /// The main ways lie about the axis. Bridges go above them and side branches below, or both away from the middle.
    [[nodiscard]] Fan fanOfJunction(const SketchHub& junction, int side) const
    {
        const auto importance = [this](std::size_t chain) {
            return std::pair(m_sketch.weights[chain], !isBridge(chain));
        };
        const auto greatest = importance(std::ranges::max(junction.out, {}, importance));
        std::vector<std::size_t> main;
        std::vector<std::size_t> above;
        std::vector<std::size_t> below;
        for (const std::size_t chain : junction.out) {
            if (importance(chain) == greatest)
                main.push_back(chain);
            else if (side < 0 || (side == 0 && isBridge(chain)))
                above.insert(above.begin(), chain);
            else
                below.push_back(chain);
        }
        Fan fan{above, above.size(), above.size() + main.size() - 1};
        std::ranges::copy(symmetric(main, side), std::back_inserter(fan.chains));
        std::ranges::copy(below, std::back_inserter(fan.chains));
        return fan;
    }

    /// Whether a multiport with its branches would look different upside down.
    [[nodiscard]] bool isLopsided(std::size_t index) const
    {
        const SketchHub& hub = m_sketch.hubs[index];
        std::uint64_t balance = 0;
        const auto weigh = [&](const ChainEnd& end, std::uint64_t outline) {
            const int row = rowOfPin(end);
            balance +=
                static_cast<std::uint64_t>(signOf(row)) * mixHash(outline, static_cast<std::uint64_t>(std::abs(row)));
        };
        for (const std::size_t chain : hub.in)
            weigh(m_chains[chain].to, 0);
        for (const std::size_t chain : hub.out)
            weigh(m_chains[chain].from, outlineOf(chain));
        return balance != 0;
    }

    void orderBranches(std::size_t index)
    {
        const SketchHub& hub = m_sketch.hubs[index];
        HubRow& row = m_rows.hubs[index];
        const int inherited = row.side;
        for (const std::size_t join : hub.joins)
            m_rows.hubs[join].side = inherited;
        // A row of hubs beside each other runs on away from its first.
        const bool isBeside = hub.parent && hub.in.empty() && hub.frame != index;
        int away = inherited > 0 ? -1 : 1;
        away = isBeside ? inherited : away;
        for (const std::size_t beside : hub.beside) {
            m_rows.hubs[beside].side = away;
            away = -away;
        }
        if (inherited == 0 && hub.beside.size() == 1)
            row.side = -1;
        row.upsideDown = blockAt(index) && row.side > 0 && hub.in.size() == 1 && isLopsided(index);
        for (const std::size_t anchor : hub.anchors) {
            const int pinSide = signOf(rowOfPin({index, m_sketch.hubs[anchor].anchoredAt}));
            m_rows.hubs[anchor].side = pinSide == 0 ? row.side : pinSide;
        }
        if (!hub.out.empty())
            orderFan(index);
    }

    void orderFan(std::size_t index)
    {
        const SketchHub& hub = m_sketch.hubs[index];
        const int side = m_rows.hubs[index].side;
        Fan& fan = m_fans[index];
        if (blockAt(index)) {
            fan = {hub.out, 0, hub.out.size() - 1};
            std::ranges::sort(fan.chains, {}, [this](std::size_t chain) {
                return std::pair(rowOfPin(m_chains[chain].from), m_chains[chain].from.pin);
            });
        } else {
            fan = fanOfJunction(hub, side);
        }
        for (std::size_t place = 0; place < fan.chains.size(); ++place) {
            const int offAxis = signOf(static_cast<int>(2 * place) - static_cast<int>(fan.first + fan.last));
            if (targetOf(fan.chains[place]).in.size() == 1)
                m_rows.hubs[m_chains[fan.chains[place]].to.hub].side = offAxis == 0 ? side : offAxis;
        }
    }

    // From the ends inwards: each hub's drawing is put together from those of its branches.

    /// The rows of parts that are stacked from the top, such that `centre` is midway between parts `first` and `last`.
    [[nodiscard]] std::vector<int> stack(const std::vector<Silhouette>& parts, std::size_t first, std::size_t last,
                                         int centre) const
    {
        Silhouette stacked;
        std::vector<int> rows;
        for (const Silhouette& part : parts) {
            const int row = rows.empty() ? 0 : stacked.pastEdge(part, 1, rows.back() + 2 * m_halfRow);
            rows.push_back(row + row % 2);
            stacked.add(part, rows.back());
        }
        const int middle = (rows[first] + rows[last]) / 2;
        for (int& row : rows)
            row += centre - middle;
        return rows;
    }

    /// The room of a chain between two hubs. The steps at its ends are left out, since they count as the hubs' room.
    [[nodiscard]] Box rowBetween(int left, int right) const
    {
        return {left + wireClearance, -m_halfRow, std::max(left, right - 2 * wireClearance) + wireClearance, m_halfRow};
    }

    [[nodiscard]] Silhouette hubAlone(std::size_t index)
    {
        const SketchHub& hub = m_sketch.hubs[index];
        const HubSpan& span = m_spacing.hubs[index];
        int halfHeight = m_halfRow;
        if (const Block* block = blockAt(index)) {
            const Box body = bodyOf(*block);
            halfHeight += (isUpright(*block) ? body.right - body.left : body.bottom - body.top) / 2 - 3;
        }
        Silhouette shape;
        shape.add({span.leftEdge() - wireClearance, -halfHeight, span.rightEdge() + wireClearance, halfHeight});
        const auto upright = [&](int from, int to) {
            shape.add(Box::between({span.x - wireClearance, from}, {span.x + 3 + captionWidth, to}));
        };
        for (const std::size_t rung : hub.rungs)
            upright(-(m_spacing.lengthOf(rung) + 1) / 2, (m_spacing.lengthOf(rung) + 1) / 2);
        int way = m_rows.hubs[index].side < 0 ? -1 : 1;
        for (const std::size_t chain : hub.hanging) {
            m_rows.chains[chain] = way;
            upright(0, way * (m_spacing.lengthOf(chain) + hangingLead + 2));
            way = -way;
        }
        return shape;
    }

    void addLoops(std::size_t index, Silhouette& shape)
    {
        const HubSpan& span = m_spacing.hubs[index];
        for (const std::size_t loop : m_sketch.hubs[index].loops) {
            int way = signOf(rowOfPin(m_chains[loop].from) + rowOfPin(m_chains[loop].to));
            if (way == 0)
                way = m_rows.hubs[index].side > 0 ? 1 : -1;
            Silhouette part;
            part.add({span.leftEdge() - wireClearance, -m_halfRow, span.rightEdge() + wireClearance, m_halfRow});
            m_rows.chains[loop] = shape.pastEdge(part, way, 0);
            shape.add(part, m_rows.chains[loop]);
        }
    }

    void addRight(std::size_t index, Silhouette& shape)
    {
        const Fan& fan = m_fans[index];
        if (fan.chains.empty())
            return;
        const int edge = m_spacing.hubs[index].rightEdge();
        std::vector<Silhouette> parts;
        for (const std::size_t chain : fan.chains) {
            const std::size_t next = m_chains[chain].to.hub;
            Silhouette& part = parts.emplace_back();
            part.add(rowBetween(edge, m_spacing.hubs[next].leftEdge()));
            if (targetOf(chain).in.size() == 1)
                part.add(std::exchange(m_shapes[next], {}), -m_arrivals[chain]);
        }
        const int centre =
            (rowOfPin(m_chains[fan.chains.front()].from) + rowOfPin(m_chains[fan.chains.back()].from)) / 2;
        const std::vector<int> rows = stack(parts, fan.first, fan.last, centre);
        for (std::size_t place = 0; place < rows.size(); ++place) {
            const std::size_t chain = fan.chains[place];
            m_rows.chains[chain] = rows[place];
            if (targetOf(chain).in.size() == 1)
                m_rows.hubs[m_chains[chain].to.hub].down = rows[place] - m_arrivals[chain];
            shape.add(parts[place], rows[place]);
        }
        shape.add({edge - wireClearance, rows.front() - teeRadius, edge + wireClearance, rows.back() + teeRadius});
    }

    /// The chains that arrive share the left side with what is drawn leftwards.
    void addLeft(std::size_t index, Silhouette& shape)
    {
        const SketchHub& hub = m_sketch.hubs[index];
        const int edge = m_spacing.hubs[index].leftEdge();
        std::vector<std::tuple<int, bool, std::size_t>> entries; // The pin's row; an anchor, or else a chain; which
        for (const std::size_t chain : hub.in) {
            m_arrivals[chain] = rowOfPin(m_chains[chain].to);
            entries.emplace_back(m_arrivals[chain], false, chain);
        }
        if (hub.anchors.empty())
            return;
        for (const std::size_t anchor : hub.anchors)
            entries.emplace_back(rowOfPin({index, m_sketch.hubs[anchor].anchoredAt}), true, anchor);
        std::ranges::sort(entries);
        std::vector<Silhouette> parts(entries.size());
        for (std::size_t place = 0; place < entries.size(); ++place) {
            if (const auto [row, isAnchor, which] = entries[place]; isAnchor) {
                parts[place] = std::move(m_shapes[which]);
                parts[place].mirrorTo(edge);
            } else {
                parts[place].add(rowBetween(m_spacing.hubs[m_chains[which].from.hub].rightEdge(), edge));
            }
        }
        const std::vector<int> rows =
            stack(parts, 0, parts.size() - 1, (std::get<int>(entries.front()) + std::get<int>(entries.back())) / 2);
        for (std::size_t place = 0; place < entries.size(); ++place) {
            if (const auto [row, isAnchor, which] = entries[place]; isAnchor) {
                m_rows.hubs[which].down = rows[place];
                shape.add(parts[place], rows[place]);
            } else {
                m_arrivals[which] = rows[place];
            }
        }
    }

    [[nodiscard]] int rowWithin(std::size_t ancestor, std::size_t chain) const
    {
        int row = m_rows.chains[chain];
        for (std::size_t hub = m_chains[chain].from.hub; hub != ancestor; hub = m_sketch.hubs[hub].parent.value())
            row = m_rows.hubs[hub].down + (m_rows.hubs[hub].flipped ? -row : row);
        return row;
    }

    /// Midway between the ways that meet, or on the axis if one of them is; and turned over if they would cross.
    void addJoin(std::size_t index, std::size_t join, Silhouette& shape)
    {
        std::vector<std::pair<int, int>> ways; // The row of each chain, and where the join takes it in
        for (const std::size_t chain : m_sketch.hubs[join].in)
            ways.emplace_back(rowWithin(index, chain), m_arrivals[chain]);
        std::ranges::sort(ways);
        HubRow& row = m_rows.hubs[join];
        row.flipped = ways.front().second > ways.back().second;
        const int intake = (ways.front().second + ways.back().second) / 2;
        int wanted = (ways.front().first + ways.back().first) / 2 + (row.flipped ? intake : -intake);
        if (!blockAt(join) && std::ranges::count(ways, std::pair(0, 0)) > 0 &&
            m_fans[index].first == m_fans[index].last)
            wanted = 0;
        Silhouette part = std::move(m_shapes[join]);
        if (row.flipped)
            part.flip();
        row.down = shape.nearestGap(part, wanted);
        shape.add(part, row.down);
        const int edge = m_spacing.hubs[join].leftEdge();
        shape.add({edge - wireClearance, ways.front().first - teeRadius, edge + wireClearance,
                   ways.back().first + teeRadius});
    }

    void assemble(std::size_t index)
    {
        const SketchHub& hub = m_sketch.hubs[index];
        Silhouette shape = hubAlone(index);
        addLoops(index, shape);
        addRight(index, shape);
        addLeft(index, shape);
        for (const std::size_t beside : hub.beside) {
            HubRow& row = m_rows.hubs[beside];
            row.down = shape.pastEdge(m_shapes[beside], row.side, row.side * 2 * m_halfRow);
            shape.add(std::exchange(m_shapes[beside], {}), row.down);
        }
        for (const std::size_t join : hub.joins)
            addJoin(index, join, shape);
        m_shapes[index] = std::move(shape);
    }

    const Sketch& m_sketch;
    const std::vector<TwoPortChain>& m_chains;
    const Spacing& m_spacing;
    const std::vector<Block>& m_blocks;
    int m_halfRow;
    RowPlan m_rows;
    std::vector<Fan> m_fans;
    std::vector<Silhouette> m_shapes; ///< By hub, until it becomes part of its parent's
    std::vector<int> m_arrivals;      ///< By chain: how far down from its last hub it should arrive
};

} // namespace

RowPlan assignRows(const Sketch& sketch, const Spacing& spacing, const std::vector<Block>& blocks)
{
    return RowPlanner(sketch, spacing, blocks).run();
}

} // namespace scatterflow
