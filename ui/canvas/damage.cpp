#include "ui/canvas/damage.h"

#include "core/layout/room.h"

#include <QHash>

namespace scatterflow {

std::vector<Damage::Part> Damage::partsOf(const Sheet& sheet, double leastType)
{
    std::vector<Part> parts(sheet.netlist.nets.pins.size());
    for (const Strand& strand : sheet.routing.strands) {
        Part& net = parts[strand.net];
        const Box seat = strand.seat.value_or(Box());
        net.shape = qHashMulti(net.shape, seat.left, seat.top, seat.right, seat.bottom);
        for (const QPoint point : strand.path) {
            net.area |= toScene(boxAt(point).grown(teeRadius));
            net.shape = qHashMulti(net.shape, point.x(), point.y());
        }
    }
    for (const Block& block : sheet.diagram.blocks)
        parts.push_back({toScene(roomOf(block)), qHashMulti(0, block.rotation.value_or(0), block.mirrored)});
    for (std::size_t note = 0; note < sheet.diagram.notes.size(); ++note)
        parts.push_back({placeOfNote(sheet.diagram, note, leastType).area});
    return parts;
}

std::optional<QRectF> Damage::update(const Sheet& sheet, double leastType)
{
    const std::vector<Part> before = std::exchange(m_parts, partsOf(sheet, leastType));
    // Free branches give way to each other, however far apart their ends are.
    if (before.size() != m_parts.size() || !sheet.diagram.nodes.empty() || !sheet.diagram.branches.empty())
        return std::nullopt;
    // The label of a junction or a step close by may have given way.
    constexpr double margin = 6 * unit;
    QRectF changed;
    for (std::size_t index = 0; index < before.size(); ++index) {
        if (before[index] != m_parts[index])
            changed |= (before[index].area | m_parts[index].area).adjusted(-margin, -margin, margin, margin);
    }
    return changed;
}

} // namespace scatterflow
