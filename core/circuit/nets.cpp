#include "core/circuit/nets.h"

#include "core/blocks/registry.h"
#include "core/input_error.h"
#include "core/model/breadth_first.h"
#include "core/model/disjoint_sets.h"
#include "core/tr.h"

namespace scatterflow {

Nets findNets(const Diagram& diagram)
{
    Nets nets;
    nets.firstPinOfBlock.push_back(0);
    for (const Block& block : diagram.blocks)
        nets.firstPinOfBlock.push_back(nets.firstPinOfBlock.back() + pinCount(block));

    const QHash<QString, std::size_t> blocks = indexBlocks(diagram);
    const auto locate = [&](const Pin& pin) -> std::optional<PinIndex> {
        const auto block = blocks.constFind(pin.block);
        if (block == blocks.constEnd() || pin.number < 1 ||
            static_cast<std::size_t>(pin.number) > nets.pinCount(*block))
            return std::nullopt;
        return PinIndex{*block, static_cast<std::size_t>(pin.number - 1)};
    };
    const auto flat = [&](PinIndex pin) { return nets.firstPinOfBlock[pin.block] + pin.pin; };

    DisjointSets joined(nets.firstPinOfBlock.back());
    for (const Wire& wire : diagram.wires) {
        const auto from = locate(wire.from);
        const auto to = locate(wire.to);
        nets.wireEnds.emplace_back();
        if (from && to) {
            nets.wireEnds.back().emplace(*from, *to);
            joined.join(flat(*from), flat(*to));
        }
    }

    for (std::size_t block = 0; block < diagram.blocks.size(); ++block) {
        for (std::size_t pin = 0; pin < nets.pinCount(block); ++pin) {
            const std::size_t root = joined.find(flat({block, pin}));
            const bool opensNet = root == nets.netOfPin.size();
            nets.netOfPin.push_back(opensNet ? nets.pins.size() : nets.netOfPin[root]);
            if (opensNet)
                nets.pins.emplace_back().reserve(2);
            nets.pins[nets.netOfPin.back()].push_back({block, pin});
        }
    }
    return nets;
}

std::vector<std::size_t> rankAlongWires(const Nets& nets, const std::vector<std::size_t>& starts)
{
    const std::size_t blocks = nets.firstPinOfBlock.size() - 1;
    BreadthFirst walk(blocks);
    std::vector<bool> crossed(nets.pins.size());
    for (std::size_t start = 0; walk.order().size() < blocks; ++start) {
        walk.meet(start < starts.size() ? starts[start] : start - starts.size());
        walk.spread([&](std::size_t block) {
            for (std::size_t pin = 0; pin < nets.pinCount(block); ++pin) {
                const std::size_t net = nets.netOf({block, pin});
                if (crossed[net])
                    continue;
                crossed[net] = true;
                for (const PinIndex other : nets.pins[net])
                    walk.meet(other.block);
            }
        });
    }
    return walk.ranks();
}

Pin pinAt(const Diagram& diagram, PinIndex index)
{
    return {diagram.blocks[index.block].id, static_cast<int>(index.pin) + 1};
}

QString describeLooseWire(const Diagram& diagram, const Wire& wire)
{
    QString place = Tr::tr("the wire from %1 to %2").arg(wire.from.text(), wire.to.text());
    for (const Pin& pin : {wire.from, wire.to}) {
        const auto block = findBlock(diagram, pin.block);
        if (!block)
            return Tr::tr("%1 leads to %2, but there is no such block").arg(place, inQuotes(pin.block));
        const auto pins = static_cast<int>(pinCount(diagram.blocks[*block]));
        if (pin.number < 1 || pin.number > pins)
            return Tr::tr("%1 leads to pin %2 of %3, whose last pin is %4")
                .arg(place, QString::number(pin.number), pin.block, QString::number(pins));
    }
    return place;
}

} // namespace scatterflow
