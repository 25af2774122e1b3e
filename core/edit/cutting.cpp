#include "core/edit/cutting.h"

#include "core/blocks/registry.h"
#include "core/edit/blocks.h"
#include "core/edit/placement.h"
#include "core/edit/wiring.h"
#include "core/layout/room.h"
#include "core/layout/strand_sides.h"

#include <algorithm>

namespace scatterflow {
namespace {

void turnRound(Cut& cut)
{
    std::swap(cut.start, cut.end);
    std::swap(cut.before, cut.beyond);
}

/// The pin that looks along the stretch, or else the nearest.
Pin pinFacing(Diagram& diagram, const std::vector<Pin>& pins, QPoint point, QPoint direction)
{
    return std::ranges::min(pins, {}, [&](const Pin& pin) {
        const PinPlace place = placeOfPin(blockById(diagram, pin.block), static_cast<std::size_t>(pin.number - 1));
        return std::pair(place.outward != direction, (place.at - point).manhattanLength());
    });
}

/// Wires one side of the cut to `first` and the other to `second`, in place of the wires that joined them.
void part(Diagram& diagram, const Cut& cut, const Pin& first, const Pin& second)
{
    const auto isIn = [](const std::vector<Pin>& side, const Pin& pin) { return std::ranges::count(side, pin) > 0; };
    std::erase_if(diagram.wires,
                  [&](const Wire& wire) { return isIn(cut.before, wire.from) || isIn(cut.beyond, wire.from); });
    for (const Pin& pin : cut.before)
        diagram.wires.push_back({pin, first});
    for (const Pin& pin : cut.beyond)
        diagram.wires.push_back({second, pin});
}

void spliceBetweenTees(Diagram& diagram, const QString& id, Cut cut)
{
    // Pin 1 faces left or up, and the diagram makes room to the right or downwards.
    if (const QPoint along = cut.end - cut.start; along.x() + along.y() < 0)
        turnRound(cut);
    const QPoint forward = directionOf(cut.end - cut.start);
    constexpr int reach = 4 + teeLead + 1;
    const int length = (cut.end - cut.start).manhattanLength();
    const int room = std::max(length, 2 * reach);
    pushAlong(diagram, cut.start + length / 2 * forward, forward, room - length);
    Block& block = blockById(diagram, id);
    face(block, 0, -forward);
    block.at = cut.start + std::clamp((cut.at - cut.start).manhattanLength(), reach, room - reach) * forward;
    part(diagram, cut, {id, 1}, {id, 2});
}

} // namespace

std::optional<Cut> cutAt(const Diagram& diagram, const Routing& routing, std::size_t strand, QPoint near)
{
    const Path& path = routing.strands[strand].path;
    const StrandSides sides = sidesOf(routing, strand);
    if (path.front() == path.back() || sides.before.empty() || sides.beyond.empty())
        return std::nullopt;
    Cut cut{path[0], path[0], path[1], {}, {}};
    for (std::size_t end = 1; end < path.size(); ++end) {
        const QPoint foot = nearestIn(Box::between(path[end - 1], path[end]), near);
        if ((foot - near).manhattanLength() < (cut.at - near).manhattanLength())
            cut = {foot, path[end - 1], path[end], {}, {}};
    }
    for (const PinIndex pin : sides.before)
        cut.before.push_back(pinAt(diagram, pin));
    for (const PinIndex pin : sides.beyond)
        cut.beyond.push_back(pinAt(diagram, pin));
    return cut;
}

void insertInto(Diagram& diagram, const QString& id, Cut cut)
{
    Q_ASSERT(!cut.before.empty() && !cut.beyond.empty());
    if (cut.before.size() > cut.beyond.size())
        turnRound(cut);
    const QPoint direction = directionOf(cut.end - cut.start);
    if (pinCount(blockById(diagram, id)) != 2)
        branchOff(diagram, id, pinFacing(diagram, cut.before, cut.at, direction), cut.at, direction);
    else if (cut.before.size() == 1)
        splice(diagram, id, cut.before.front(), cut.at, direction);
    else
        spliceBetweenTees(diagram, id, std::move(cut));
}

} // namespace scatterflow
