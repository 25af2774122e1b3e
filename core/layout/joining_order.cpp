#include "core/layout/joining_order.h"

#include <algorithm>
#include <set>

namespace scatterflow {
namespace {

using WiresAtPins = std::multimap<PinIndex, NetWire>;

/// Pins that face each other come first, and then near ones.
auto joiningRank(const NetWire& wire)
{
    const QPoint from = wire.from.place.at;
    const QPoint to = wire.to.place.at;
    const bool facing = wire.from.place.outward == -wire.to.place.outward;
    return std::tuple(!facing, (to - from).manhattanLength(), from.x(), from.y(), to.x(), to.y());
}

WiresAtPins bothWays(const std::vector<NetWire>& wires)
{
    WiresAtPins atPin;
    for (const NetWire& wire : wires) {
        if (wire.from.index == wire.to.index)
            continue;
        atPin.emplace(wire.from.index, wire);
        atPin.emplace(wire.to.index, NetWire{wire.wire, wire.to, wire.from, wire.bend});
    }
    return atPin;
}

/// Of a huge net, only the pairs that are wired.
WiresAtPins everyPair(const WiresAtPins& wired)
{
    constexpr std::size_t mostPins = 16;
    std::map<PinIndex, NetPin> pins;
    for (const auto& [index, wire] : wired)
        pins.emplace(index, wire.from);
    if (pins.size() > mostPins)
        return wired;
    WiresAtPins pairs;
    for (const auto& [index, from] : pins) {
        for (const auto& [other, to] : pins) {
            if (other != index)
                pairs.emplace(index, NetWire{0, from, to, {}});
        }
    }
    return pairs;
}

/// Prim's algorithm, from the pins of these steps on.
std::vector<NetWire> spanningTree(const WiresAtPins& candidates, PinIndex root, std::vector<NetWire> steps = {})
{
    std::multimap<decltype(joiningRank(NetWire())), const NetWire*> open;
    std::set<PinIndex> reached;
    const auto reach = [&](PinIndex pin) {
        reached.insert(pin);
        for (auto [entry, last] = candidates.equal_range(pin); entry != last; ++entry)
            open.emplace(joiningRank(entry->second), &entry->second);
    };
    reach(root);
    for (const NetWire& step : steps)
        reach(step.to.index);
    while (!open.empty()) {
        const NetWire& wire = *open.extract(open.begin()).mapped();
        if (!reached.contains(wire.to.index)) {
            steps.push_back(wire);
            reach(wire.to.index);
        }
    }
    return steps;
}

NetWire firstPair(const WiresAtPins& candidates, std::size_t variant)
{
    std::vector<NetWire> pairs;
    for (const auto& [pin, wire] : candidates) {
        if (joiningRank(wire) <= joiningRank({0, wire.to, wire.from, {}}))
            pairs.push_back(wire);
    }
    const auto chosen = pairs.begin() + static_cast<std::ptrdiff_t>(variant % pairs.size());
    std::ranges::nth_element(pairs, chosen, {}, joiningRank);
    return *chosen;
}

} // namespace

std::vector<NetWire> joiningOrder(const std::vector<NetWire>& wires, std::size_t variant)
{
    const WiresAtPins wired = bothWays(wires);
    if (wired.empty())
        return {};
    if (wires.size() == 1)
        return {firstPair(wired, 0)};
    const WiresAtPins candidates = everyPair(wired);
    const NetWire first = firstPair(candidates, variant);
    std::vector<NetWire> steps = spanningTree(candidates, first.from.index, {first});
    std::map<PinIndex, NetWire> leadingTo;
    for (const NetWire& wire : spanningTree(wired, first.from.index))
        leadingTo.emplace(wire.to.index, wire);
    for (NetWire& step : steps) {
        step.wire = leadingTo.at(step.to.index).wire;
        step.bend = leadingTo.at(step.to.index).bend;
    }
    return steps;
}

} // namespace scatterflow
