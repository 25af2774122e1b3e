#include "core/edit/wiring.h"

#include "core/blocks/common_pin.h"
#include "core/blocks/registry.h"
#include "core/circuit/hierarchy.h"
#include "core/circuit/nets.h"
#include "core/edit/blocks.h"
#include "core/edit/free_graph.h"
#include "core/edit/placement.h"
#include "core/edit/ports.h"
#include "core/edit/tuning.h"
#include "core/layout/room.h"

namespace scatterflow {
namespace {

std::size_t indexOf(const Pin& pin)
{
    return static_cast<std::size_t>(pin.number - 1);
}

PinPlace placeOf(Diagram& diagram, const Pin& pin)
{
    return placeOfPin(blockById(diagram, pin.block), indexOf(pin));
}

void turnTowards(Diagram& diagram, const Pin& pin, const Pin& other)
{
    Block& block = blockById(diagram, pin.block);
    const QPoint outward = placeOfPin(block, 0).outward;
    const QPoint target = blockById(diagram, other.block).at.value_or(QPoint());
    if (pinCount(block) == 1 && !hasWires(diagram, block.id) &&
        QPoint::dotProduct(target - block.at.value_or(QPoint()), outward) < 0)
        face(block, 0, -outward);
}

/// If `net` is two pins that face each other, widens their gap for a junction with `pin`. An unwired port or load that
/// stands beside the gap turns to its middle.
void prepareJunction(Diagram& diagram, const Pin& pin, const std::vector<PinIndex>& net)
{
    if (net.size() != 2)
        return;
    PinPlace start = placeOf(diagram, pinAt(diagram, net.front()));
    PinPlace end = placeOf(diagram, pinAt(diagram, net.back()));
    if (start.outward.x() + start.outward.y() < 0)
        std::swap(start, end);
    const QPoint along = start.outward;
    const int gap = QPoint::dotProduct(end.at - start.at, along);
    if (end.outward != -along || gap < 0 || end.at != start.at + gap * along)
        return;
    const QPoint offset = blockById(diagram, pin.block).at.value_or(QPoint()) - start.at;
    const int ahead = QPoint::dotProduct(offset, along);
    const QPoint aside = offset - ahead * along;
    pushAlong(diagram, start.at, along, std::max(0, junctionGap - gap));
    Block& block = blockById(diagram, pin.block);
    if (pinCount(block) > 1 || hasWires(diagram, block.id) || ahead < -4 || ahead > gap + 4 ||
        aside.manhattanLength() < 4)
        return;
    const int reach = junctionGap / 2;
    face(block, 0, -directionOf(aside));
    putPinAt(block, 0,
             start.at + std::clamp(ahead, reach, std::max(gap, junctionGap) - reach) * along +
                 std::max(aside.manhattanLength() - 2, reach) * directionOf(aside));
}

/// Where the wires from two pins of a junction meet at a right angle, both need room for its card.
void widenForJunction(Diagram& diagram, const std::vector<PinIndex>& net)
{
    constexpr std::size_t mostPins = 8;
    for (const PinIndex pin : net.size() > 2 && net.size() <= mostPins ? net : std::vector<PinIndex>()) {
        for (const PinIndex other : net) {
            const PinPlace from = placeOfPin(diagram.blocks[pin.block], pin.pin);
            const PinPlace to = placeOfPin(diagram.blocks[other.block], other.pin);
            const int lead = QPoint::dotProduct(to.at - from.at, from.outward);
            if (QPoint::dotProduct(from.outward, to.outward) == 0 && lead > 0 && lead < teeLead &&
                QPoint::dotProduct(from.at - to.at, to.outward) > 0)
                pushAlong(diagram, from.at, from.outward, teeLead - lead);
        }
    }
}

template <typename Item>
void eraseAt(std::vector<Item>& items, const std::set<std::size_t>& indices)
{
    for (auto index = indices.rbegin(); index != indices.rend(); ++index)
        items.erase(items.begin() + static_cast<std::ptrdiff_t>(*index));
}

/// Removes the blocks' wires, and adds those that keep the rest of each net joined.
void unwire(Diagram& diagram, const std::set<QString>& ids)
{
    const Nets before = findNets(diagram);
    std::erase_if(diagram.wires,
                  [&](const Wire& wire) { return ids.contains(wire.from.block) || ids.contains(wire.to.block); });
    const Nets after = findNets(diagram);
    for (const std::vector<PinIndex>& net : before.pins) {
        std::optional<PinIndex> first;
        std::set<std::size_t> parts;
        for (const PinIndex pin : net) {
            if (ids.contains(diagram.blocks[pin.block].id) || !parts.insert(after.netOf(pin)).second)
                continue;
            if (first)
                diagram.wires.push_back({pinAt(diagram, *first), pinAt(diagram, pin)});
            else
                first = pin;
        }
    }
}

/// Moves two pins that were in line with a block together, unless another block stands between them in another row.
void closeGap(Diagram& diagram, const Block& block, QPoint a, QPoint b)
{
    const QPoint direction = isUpright(block) ? QPoint(0, 1) : QPoint(1, 0);
    const auto along = [&](QPoint point) { return QPoint::dotProduct(point, direction); };
    const int low = std::min(along(a), along(b));
    const int high = std::max(along(a), along(b));
    const bool crowded = std::ranges::any_of(diagram.blocks, [&](const Block& other) {
        return other.at && along(*other.at) > low && along(*other.at) < high;
    });
    if (!crowded && high - low == (a - b).manhattanLength() && high - low > pinGap)
        pushAlong(diagram, (a + b) / 2, direction, pinGap - (high - low));
}

/// A two-port's last free pin, and a multiport's first.
std::optional<Pin> freeOutput(const Diagram& diagram, std::size_t block)
{
    const Nets nets = findNets(diagram);
    const std::size_t pins = nets.pinCount(block);
    for (std::size_t step = 0; step < pins; ++step) {
        if (const PinIndex pin{block, pins > 2 ? step : pins - 1 - step}; !nets.isWired(pin))
            return pinAt(diagram, pin);
    }
    return std::nullopt;
}

} // namespace

bool hasWires(const Diagram& diagram, const QString& id)
{
    return std::ranges::any_of(diagram.wires,
                               [&](const Wire& wire) { return wire.from.block == id || wire.to.block == id; });
}

bool connectPins(Diagram& diagram, const Pin& from, const Pin& to)
{
    const Nets nets = findNets(diagram);
    const auto first = findBlock(diagram, from.block);
    const auto second = findBlock(diagram, to.block);
    if (!first || !second || nets.netOf({*first, indexOf(from)}) == nets.netOf({*second, indexOf(to)}))
        return false;
    prepareJunction(diagram, from, nets.pins[nets.netOf({*second, indexOf(to)})]);
    prepareJunction(diagram, to, nets.pins[nets.netOf({*first, indexOf(from)})]);
    turnTowards(diagram, from, to);
    turnTowards(diagram, to, from);
    diagram.wires.push_back({from, to});
    const Nets joined = findNets(diagram);
    widenForJunction(diagram, joined.pins[joined.netOf({*first, indexOf(from)})]);
    return true;
}

std::optional<Pin> detach(Diagram& diagram, const Pin& pin)
{
    std::optional<Pin> other;
    for (Wire& wire : diagram.wires) {
        if (!other && (wire.from == pin) != (wire.to == pin))
            other = wire.from == pin ? wire.to : wire.from;
        for (Pin* end : {&wire.from, &wire.to})
            *end = *end == pin ? other.value_or(pin) : *end;
    }
    std::erase_if(diagram.wires, [](const Wire& wire) { return wire.from == wire.to; });
    return other;
}

bool rewire(Diagram& diagram, const Pin& from, const Pin& to)
{
    Diagram changed = diagram;
    const std::optional<Pin> rest = detach(changed, from);
    if (!rest || !connectPins(changed, *rest, to))
        return false;
    diagram = std::move(changed);
    return true;
}

void removeSelected(Diagram& diagram, const Selection& selection)
{
    eraseAt(diagram.wires, selection.wires);
    eraseAt(diagram.notes, selection.notes);
    eraseAt(diagram.branches, selection.branches);
    std::erase_if(diagram.nodes, [&](const FreeNode& node) { return selection.nodes.contains(node.id); });
    unwire(diagram, selection.blocks);
    retarget(diagram.view, [&](const QString& target) {
        const std::vector<const Block*> along = blocksAlong(diagram, blockIn(target));
        return !along.empty() && selection.blocks.contains(along.front()->id) ? QString() : target;
    });
    std::erase_if(diagram.blocks, [&](const Block& block) { return selection.blocks.contains(block.id); });
    if (selection.blocks.contains(diagram.view.amplifier.block))
        diagram.view.amplifier.block.clear();
    dropLooseBranches(diagram);
}

void removeAndClose(Diagram& diagram, const Selection& selection)
{
    Selection others = selection;
    others.blocks.clear();
    removeSelected(diagram, others);
    for (const QString& id : selection.blocks) {
        const Block block = blockById(diagram, id);
        const std::optional<Pin> before = pinCount(block) == 2 ? detach(diagram, {id, 1}) : std::nullopt;
        const std::optional<Pin> after = before ? detach(diagram, {id, 2}) : std::nullopt;
        if (!before || !after || before->block == id || after->block == id)
            continue;
        diagram.wires.push_back({*before, *after});
        removeSelected(diagram, {.blocks = {id}});
        closeGap(diagram, block, placeOf(diagram, *before).at, placeOf(diagram, *after).at);
    }
    removeSelected(diagram, {.blocks = selection.blocks});
}

void splice(Diagram& diagram, const QString& id, const Pin& pin, QPoint at, QPoint direction)
{
    const std::optional<Pin> rest = detach(diagram, pin);
    if (!rest)
        return;
    // Pin 1 faces left or up, and the diagram makes room to the right or downwards.
    const QPoint forward(std::abs(direction.x()), std::abs(direction.y()));
    const Pin& first = forward == direction ? pin : *rest;
    const Pin& second = forward == direction ? *rest : pin;
    constexpr int room = 4 + pinGap;
    const PinPlace start = placeOf(diagram, first);
    const PinPlace end = placeOf(diagram, second);
    const int shift = start.outward == forward ? std::max(0, room - QPoint::dotProduct(at - start.at, forward)) : 0;
    if (end.outward == -forward)
        pushAlong(diagram, at, forward, std::max(0, room + shift - QPoint::dotProduct(end.at - at, forward)));

    Block& block = blockById(diagram, id);
    face(block, 0, -forward);
    block.at = at + shift * forward;
    diagram.wires.push_back({first, {id, 1}});
    diagram.wires.push_back({{id, 2}, second});
}

void branchOff(Diagram& diagram, const QString& id, const Pin& pin, QPoint at, QPoint direction)
{
    const QPoint aside = direction.y() == 0 ? QPoint(0, 1) : QPoint(1, 0);
    Block& block = blockById(diagram, id);
    face(block, 0, -aside);
    putPinAt(block, 0, at + pinGap * aside);
    connectPins(diagram, {id, 1}, pin);
}

void append(Diagram& diagram, const QString& id, const QString& afterId)
{
    const auto after = findBlock(diagram, afterId);
    if (!after)
        return;
    const Block& added = blockById(diagram, id);
    std::optional<Pin> free = isFeed(added) ? freePinForPort(diagram, added, afterId) : freeOutput(diagram, *after);
    // The chain goes on behind pin 2 of a transistor. Its common pin is for what leads to ground.
    const bool hasCommon = hasCommonPin(diagram.blocks[*after]);
    if (hasCommon && pinCount(added) > 1)
        free = findNets(diagram).isWired({*after, 1}) ? std::nullopt : std::optional(Pin{afterId, 2});
    if (!free) {
        insertAt(diagram, id, {afterId, hasCommon ? 2 : static_cast<int>(pinCount(diagram.blocks[*after]))});
        return;
    }
    dock(diagram, {id, 1}, *free);
    // A multiport's pins are closer than blocks are high, so its neighbours fan out.
    const Block& host = blockById(diagram, free->block);
    const PinPlace place = placeOf(diagram, *free);
    const QPoint offset = place.at - host.at.value_or(QPoint());
    if (pinCount(host) > 2)
        moveBy(diagram, {{id}}, offset - (QPoint::dotProduct(offset, place.outward) - 4) * place.outward);
}

void insertAt(Diagram& diagram, const QString& id, const Pin& pin)
{
    const PinPlace place = placeOf(diagram, pin);
    if (pinCount(blockById(diagram, id)) == 2) {
        splice(diagram, id, pin, place.at + place.outward, place.outward);
    } else {
        const QPoint aside = place.outward.y() == 0 ? QPoint(0, 1) : QPoint(1, 0);
        pushAlong(diagram, place.at, place.outward, junctionGap - pinGap);
        face(blockById(diagram, id), 0, -aside);
        putPinAt(blockById(diagram, id), 0, place.at + junctionGap / 2 * place.outward + pinGap * aside);
        diagram.wires.push_back({pin, {id, 1}});
    }
}

std::optional<std::pair<Pin, Pin>> findTouchingPins(const Diagram& diagram, const QString& id)
{
    const auto moving = findBlock(diagram, id);
    if (!moving)
        return std::nullopt;
    const Nets nets = findNets(diagram);
    for (const std::vector<PinIndex>& net : nets.pins) {
        if (net.size() > 1 || net.front().block == *moving)
            continue;
        const QPoint fixed = placeOfPin(diagram.blocks[net.front().block], net.front().pin).at;
        for (std::size_t pin = 0; pin < nets.pinCount(*moving); ++pin) {
            if (!nets.isWired({*moving, pin}) &&
                (placeOfPin(diagram.blocks[*moving], pin).at - fixed).manhattanLength() <= 1)
                return std::pair(pinAt(diagram, {*moving, pin}), pinAt(diagram, net.front()));
        }
    }
    return std::nullopt;
}

void dock(Diagram& diagram, const Pin& moving, const Pin& fixed)
{
    const PinPlace place = placeOf(diagram, fixed);
    Block& block = blockById(diagram, moving.block);
    if (placeOfPin(block, indexOf(moving)).outward != -place.outward)
        face(block, indexOf(moving), -place.outward);
    putPinAt(block, indexOf(moving), place.at + pinGap * place.outward);
    diagram.wires.push_back({fixed, moving});
}

} // namespace scatterflow
