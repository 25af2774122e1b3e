#include "core/edit/placement.h"

#include "core/blocks/registry.h"
#include "core/layout/room.h"
#include "core/limits.h"

namespace scatterflow {
namespace {

template <typename Visit>
void forSelectedBlocks(Diagram& diagram, const Selection& selection, Visit visit)
{
    for (Block& block : diagram.blocks) {
        if (selection.blocks.contains(block.id) && block.at)
            visit(block, *block.at);
    }
}

/// The centres of blocks, and free nodes.
template <typename Visit>
void forSelectedPlaces(Diagram& diagram, const Selection& selection, Visit visit)
{
    forSelectedBlocks(diagram, selection, [&](Block&, QPoint& at) { visit(at); });
    for (FreeNode& node : diagram.nodes) {
        if (selection.nodes.contains(node.id) && node.at)
            visit(*node.at);
    }
}

/// The bends and labels of free branches between selected nodes.
template <typename Visit>
void forInnerOffsets(Diagram& diagram, const Selection& selection, Visit visit)
{
    for (FreeBranch& branch : diagram.branches) {
        for (std::optional<QPoint>* offset : {&branch.bend, &branch.label}) {
            if (*offset && selection.nodes.contains(branch.from) && selection.nodes.contains(branch.to))
                visit(**offset);
        }
    }
}

/// The bends of wires that have both ends in the selection.
template <typename Visit>
void forInnerBends(Diagram& diagram, const Selection& selection, Visit visit)
{
    for (Wire& wire : diagram.wires) {
        if (wire.bend && selection.blocks.contains(wire.from.block) && selection.blocks.contains(wire.to.block))
            visit(*wire.bend);
    }
}

/// The centre of the block nearest to the selection's centre of mass. It is on the grid and stays where it is,
/// so four turns bring everything back.
QPoint pivotOf(Diagram& diagram, const Selection& selection)
{
    std::vector<QPoint> centres;
    qint64 x = 0;
    qint64 y = 0;
    forSelectedPlaces(diagram, selection, [&](QPoint& at) {
        centres.push_back(at);
        x += at.x();
        y += at.y();
    });
    const qint64 count = std::ssize(centres);
    const auto distance = [&](QPoint at) { return std::abs(at.x() * count - x) + std::abs(at.y() * count - y); };
    return centres.empty() ? QPoint() : *std::ranges::min_element(centres, {}, distance);
}

QPoint withinLimits(QPoint point)
{
    return {std::clamp(point.x(), -limits::coordinate, limits::coordinate),
            std::clamp(point.y(), -limits::coordinate, limits::coordinate)};
}

/// How far a body must go on until it is clear of all others. Once it has to move, it leaves room for a wire too.
int stepsToFreePlace(const Box& body, std::vector<Box> taken, QPoint along)
{
    const auto nearEdge = [&](const Box& box) { return QPoint::dotProduct({box.left, box.top}, along); };
    const auto farEdge = [&](const Box& box) { return QPoint::dotProduct({box.right, box.bottom}, along); };
    const auto isInTheWay = [&](const Box& other, int steps) {
        const QPoint margin = QPoint(1, 1) + (steps == 0 ? 1 : pinGap - 2) * along;
        return widened(shifted(body, steps * along), margin.x(), margin.y()).meets(other);
    };
    std::ranges::sort(taken, {}, nearEdge);
    int steps = 0;
    for (bool moved = true; moved;) {
        moved = false;
        for (const Box& other : taken) {
            if (isInTheWay(other, steps)) {
                steps = farEdge(other) + pinGap - nearEdge(body);
                moved = true;
            }
        }
    }
    return steps;
}

} // namespace

QPoint centreOf(const std::vector<Block>& blocks)
{
    std::optional<Box> extent;
    for (const Block& block : blocks) {
        const Box at = boxAt(block.at.value_or(QPoint()));
        if (!isPort(block))
            extent = extent.value_or(at).united(at);
    }
    const Box box = extent.value_or(Box());
    return {box.left + (box.right - box.left) / 2, box.top + (box.bottom - box.top) / 2};
}

void moveBy(Diagram& diagram, const Selection& selection, QPoint offset)
{
    forSelectedPlaces(diagram, selection, [&](QPoint& at) { at = withinLimits(at + offset); });
    forInnerBends(diagram, selection, [&](Bend& bend) { bend.at += bend.vertical ? offset.x() : offset.y(); });
    for (const std::size_t note : selection.notes)
        diagram.notes[note].at = withinLimits(diagram.notes[note].at + offset);
}

void rotate(Diagram& diagram, const Selection& selection)
{
    const QPoint pivot = pivotOf(diagram, selection);
    const auto turned = [](QPoint offset) { return QPoint(-offset.y(), offset.x()); };
    forSelectedPlaces(diagram, selection, [&](QPoint& at) { at = withinLimits(pivot + turned(at - pivot)); });
    forSelectedBlocks(diagram, selection,
                      [](Block& block, QPoint&) { block.rotation = (block.rotation.value_or(0) + 90) % 360; });
    forInnerOffsets(diagram, selection, [&](QPoint& offset) { offset = turned(offset); });
    forInnerBends(diagram, selection, [&](Bend& bend) {
        bend =
            bend.vertical ? Bend{false, pivot.y() + bend.at - pivot.x()} : Bend{true, pivot.x() - bend.at + pivot.y()};
    });
}

void mirror(Diagram& diagram, const Selection& selection)
{
    int left = limits::coordinate;
    int right = -limits::coordinate;
    forSelectedPlaces(diagram, selection, [&](QPoint& at) {
        left = std::min(left, at.x());
        right = std::max(right, at.x());
    });
    forSelectedPlaces(diagram, selection, [&](QPoint& at) { at.rx() = left + right - at.x(); });
    forInnerOffsets(diagram, selection, [](QPoint& offset) { offset.rx() = -offset.x(); });
    forSelectedBlocks(diagram, selection, [](Block& block, QPoint&) {
        block.mirrored = !block.mirrored;
        block.rotation = (360 - block.rotation.value_or(0)) % 360;
    });
    forInnerBends(diagram, selection, [&](Bend& bend) { bend.at = bend.vertical ? left + right - bend.at : bend.at; });
}

void align(Diagram& diagram, const Selection& selection, Qt::Orientation line)
{
    const QPoint pivot = pivotOf(diagram, selection);
    const QPoint along = line == Qt::Horizontal ? QPoint(1, 0) : QPoint(0, 1);
    const auto inLine = [&](QPoint at) { return pivot + QPoint::dotProduct(at - pivot, along) * along; };
    std::vector<Box> taken;
    std::vector<std::pair<QPoint*, Box>> moving; // Each with its body, once it is in line
    const auto sort = [&](std::optional<QPoint>& at, const Box& body, bool selected) {
        if (at && selected && inLine(*at) != *at)
            moving.emplace_back(&*at, shifted(body, inLine(*at) - *at));
        else if (at)
            taken.push_back(body);
    };
    for (Block& block : diagram.blocks)
        sort(block.at, bodyOf(block), selection.blocks.contains(block.id));
    for (FreeNode& node : diagram.nodes)
        sort(node.at, boxAt(node.at.value_or(QPoint())), selection.nodes.contains(node.id));
    std::ranges::stable_sort(moving, {}, [&](const auto& move) { return QPoint::dotProduct(*move.first, along); });
    for (const auto& [at, body] : moving) {
        const QPoint onwards = stepsToFreePlace(body, taken, along) * along;
        *at = withinLimits(inLine(*at) + onwards);
        taken.push_back(shifted(body, onwards));
    }
}

void straighten(Diagram& diagram, const Selection& selection)
{
    for (std::size_t index = 0; index < diagram.wires.size(); ++index) {
        Wire& wire = diagram.wires[index];
        if (selection.wires.contains(index) || selection.blocks.contains(wire.from.block) ||
            selection.blocks.contains(wire.to.block))
            wire.bend.reset();
    }
    for (std::size_t index = 0; index < diagram.branches.size(); ++index) {
        FreeBranch& branch = diagram.branches[index];
        if (selection.branches.contains(index) || selection.nodes.contains(branch.from) ||
            selection.nodes.contains(branch.to))
            branch.bend = branch.label = std::nullopt;
    }
}

void pushAlong(Diagram& diagram, QPoint from, QPoint direction, int steps)
{
    Selection beyond;
    for (const Block& block : diagram.blocks) {
        if (block.at && QPoint::dotProduct(*block.at - from, direction) > 0)
            beyond.blocks.insert(block.id);
    }
    moveBy(diagram, beyond, steps * direction);
}

} // namespace scatterflow
