#include "core/edit/reordering.h"

#include "core/circuit/nets.h"
#include "core/edit/placement.h"

#include <algorithm>
#include <array>

namespace scatterflow {
namespace {

class Row {
public:
    explicit Row(const Diagram& diagram) : m_diagram(diagram), m_nets(findNets(diagram)) {}

    [[nodiscard]] PinPlace placeAt(PinIndex pin) const { return placeOfPin(m_diagram.blocks[pin.block], pin.pin); }

    /// The only other pin of its net, if that lies straight ahead and faces it.
    [[nodiscard]] std::optional<PinIndex> facing(PinIndex pin) const
    {
        const std::vector<PinIndex>& net = m_nets.pins[m_nets.netOf(pin)];
        if (net.size() != 2)
            return std::nullopt;
        const PinIndex other = net.front() == pin ? net.back() : net.front();
        const PinPlace from = placeAt(pin);
        const QPoint gap = placeAt(other).at - from.at;
        const bool isAhead = gap == gap.manhattanLength() * from.outward && placeAt(other).outward == -from.outward;
        return isAhead ? std::optional(other) : std::nullopt;
    }

    /// The far pins of the two-ports that follow this pin, one after the other.
    [[nodiscard]] std::vector<PinIndex> exitsAfter(PinIndex pin) const
    {
        std::vector<PinIndex> exits;
        for (std::optional<PinIndex> next = facing(pin); next && isTwoPort(next->block); next = facing(exits.back()))
            exits.push_back({next->block, 1 - next->pin});
        return exits;
    }

    [[nodiscard]] bool isTwoPort(std::size_t block) const { return m_nets.pinCount(block) == 2; }

private:
    const Diagram& m_diagram;
    Nets m_nets;
};

} // namespace

std::optional<Pin> placeInRow(const Diagram& diagram, const QString& id, QPoint point)
{
    constexpr int reachAcross = 3;
    const Row row(diagram);
    const std::optional<std::size_t> block = findBlock(diagram, id);
    for (std::size_t pin = 0; block && row.isTwoPort(*block) && pin < 2; ++pin) {
        for (const PinIndex exit : row.exitsAfter({*block, pin})) {
            const std::optional<PinIndex> next = row.facing(exit);
            const auto [at, outward] = row.placeAt(exit);
            const int ahead = QPoint::dotProduct(point - at, outward);
            // From the middle of one neighbour to the middle of the next.
            const int reach = 4;
            if (next && (point - at - ahead * outward).manhattanLength() <= reachAcross && ahead >= -reach &&
                ahead < (row.placeAt(*next).at - at).manhattanLength() + reach)
                return pinAt(diagram, exit);
        }
    }
    return std::nullopt;
}

void reorder(Diagram& diagram, const QString& id, const Pin& after)
{
    const std::size_t block = findBlock(diagram, id).value_or(0);
    const Row row(diagram);
    for (std::size_t pin = 0; pin < 2; ++pin) {
        std::vector<PinIndex> exits = row.exitsAfter({block, pin});
        const auto last = std::ranges::find(exits, after, [&](PinIndex exit) { return pinAt(diagram, exit); });
        const std::optional<PinIndex> first = row.facing({block, pin});
        if (last == exits.end() || !first)
            continue;
        Selection passed;
        std::for_each(exits.begin(), last + 1,
                      [&](PinIndex exit) { passed.blocks.insert(diagram.blocks[exit.block].id); });
        const QPoint back = row.placeAt({block, 1 - pin}).at - row.placeAt(*first).at;
        const QPoint onwards = row.placeAt(*last).at - row.placeAt({block, pin}).at;
        const Pin front = pinAt(diagram, {block, pin});
        const Pin rear = pinAt(diagram, {block, 1 - pin});
        const Pin entry = pinAt(diagram, *first);
        using Exchange = std::pair<Pin, Pin>;
        const std::array<Exchange, 4> changes{{{rear, entry}, {front, after}, {entry, rear}, {after, front}}};
        // Three wires change their ends, and so keep whatever else they hold.
        for (Wire& wire : diagram.wires) {
            for (Pin* end : {&wire.from, &wire.to}) {
                if (const auto* change = std::ranges::find(changes, *end, &Exchange::first); change != changes.end())
                    *end = change->second;
            }
        }
        moveBy(diagram, passed, back);
        moveBy(diagram, {{id}}, onwards);
        return;
    }
}

} // namespace scatterflow
