#include "ui/canvas/hit.h"

#include "ui/figures/drawing/free_figure.h"

namespace scatterflow {
namespace {

/// A caption counts as its block. Within a line, the value nearest to the aim is meant.
Hit captionAt(const Sheet& sheet, const Aim& aim)
{
    if (aim.zoom < smallestDrawnZoom)
        return {};
    constexpr double farthest = 13 * unit;
    const QMarginsF slack(4, 2, 4, 2);
    for (std::size_t index = sheet.diagram.blocks.size(); index-- > 0;) {
        if (!cardOf(sheet.diagram.blocks[index]).adjusted(-farthest, -farthest, farthest, farthest).contains(aim.point))
            continue;
        const Caption caption = captionOf(sheet, index, !aim.circuit, aim.zoom, aim.leastType);
        const auto line = std::ranges::find_if(
            caption.lines, [&](const Caption::Line& each) { return (each.area + slack).contains(aim.point); });
        if (line == caption.lines.end())
            continue;
        Hit hit{{}, index, {}, {}};
        const auto distance = [&](const Caption::ShownValue& value) {
            return std::abs(value.area.center().x() - aim.point.x()) - value.area.width() / 2;
        };
        for (const Caption::ShownValue& value : caption.values) {
            if (line->area.contains(value.area.center()) && (!hit.value || distance(value) < distance(*hit.value)))
                hit.value = value;
        }
        return hit;
    }
    return {};
}

Hit circuitPartAt(const Sheet& sheet, const Aim& aim)
{
    Hit hit = captionAt(sheet, aim);
    if (hit.block)
        return hit;
    const double reach = std::clamp(1.5 * aim.slack, 0.9 * unit, 1.5 * unit);
    for (std::size_t index = sheet.diagram.blocks.size(); index-- > 0;) {
        const Block& block = sheet.diagram.blocks[index];
        const QRectF card = cardOf(block);
        if (!card.adjusted(-reach, -reach, reach, reach).contains(aim.point))
            continue;
        for (std::size_t pin = 0; pin < sheet.netlist.nets.pinCount(index); ++pin) {
            const PinPlace place = placeOfPin(block, pin);
            const QPointF offset = aim.point - toScene(place.at);
            const double across = std::abs(QPointF::dotProduct(offset, leftOf(place.outward)));
            if (std::abs(QPointF::dotProduct(offset, place.outward)) <= reach &&
                across <= reach + (aim.circuit ? 0 : lane))
                return {PinIndex{index, pin}, index, {}, {}};
        }
        if (!hit.block && card.contains(aim.point))
            hit.block = index;
    }
    if (!hit.block)
        hit.strand = strandAt(sheet, aim);
    for (std::size_t note = 0; note < sheet.diagram.notes.size() && !hit.block && !hit.strand; ++note) {
        if (placeOfNote(sheet.diagram, note, aim.leastType / aim.zoom).area.contains(aim.point))
            hit.note = note;
    }
    return hit;
}

Hit freePartAt(const Sheet& sheet, const Aim& aim)
{
    const FreeFigure& figure = sheet.freeFigure(aim.circuit);
    Hit hit;
    for (std::size_t node = 0; node < figure.names().size(); ++node) {
        if (figure.names()[node].area().adjusted(-3, -1, 3, 1).contains(aim.point)) {
            hit.node = node;
            return hit;
        }
    }
    double nearest = aim.slack + 1;
    for (const FreeFigure::Arc& arc : figure.arcs()) {
        if (arc.label.area().adjusted(-3, -1, 3, 1).contains(aim.point)) {
            hit.branch = {arc.branch, true};
            return hit;
        }
        const QRectF extent = arc.curve.path().controlPointRect().adjusted(-nearest, -nearest, nearest, nearest);
        const int samples = extent.contains(aim.point) ? std::min(2000, qRound(extent.width() + extent.height())) : 0;
        for (int i = 1; i < samples; ++i) {
            if (const double distance = lengthOf(arc.curve.at(1.0 * i / samples) - aim.point); distance < nearest) {
                nearest = distance;
                hit.branch = {arc.branch, false};
            }
        }
    }
    return hit;
}

} // namespace

std::optional<StrandHit> strandAt(const Sheet& sheet, const Aim& aim)
{
    std::optional<StrandHit> best;
    double nearest = aim.slack + (aim.circuit ? 2 : lane);
    for (std::size_t strand = 0; strand < sheet.routing.strands.size(); ++strand) {
        const Path& path = sheet.routing.strands[strand].path;
        for (std::size_t i = 1; i < path.size(); ++i) {
            const QRectF stretch = toScene(Box::between(path[i - 1], path[i]));
            const QPointF foot(std::clamp(aim.point.x(), stretch.left(), stretch.right()),
                               std::clamp(aim.point.y(), stretch.top(), stretch.bottom()));
            if (const double distance = lengthOf(foot - aim.point); distance < nearest) {
                nearest = distance;
                best = {strand, toGrid(foot), directionOf(path[i] - path[i - 1])};
            }
        }
    }
    return best;
}

std::optional<Wave> waveAt(const Sheet& sheet, const Aim& aim)
{
    std::optional<Wave> best;
    double nearest = std::clamp(1.5 * aim.slack, 0.55 * unit, 1.2 * unit);
    const auto consider = [&](Wave wave) {
        if (const double distance = lengthOf(placeOfWave(sheet.diagram, wave) - aim.point); distance < nearest) {
            nearest = distance;
            best = wave;
        }
    };
    for (std::size_t node = 0; node < sheet.diagram.nodes.size(); ++node)
        consider({Wave::Kind::Free, node});
    for (std::size_t block = 0; block < sheet.diagram.blocks.size() && !aim.circuit; ++block) {
        if (!cardOf(sheet.diagram.blocks[block]).adjusted(-unit, -unit, unit, unit).contains(aim.point))
            continue;
        for (std::size_t pin = 0; pin < sheet.netlist.nets.pinCount(block); ++pin) {
            consider({Wave::Kind::Incident, block, pin});
            consider({Wave::Kind::Outgoing, block, pin});
        }
        if (sheet.netlist.waves.isSource({Wave::Kind::Generated, block}))
            consider({Wave::Kind::Generated, block});
    }
    return best;
}

Hit hitTest(const Sheet& sheet, const Aim& aim)
{
    const std::optional<Wave> wave = waveAt(sheet, aim);
    Hit hit;
    if (wave && wave->kind == Wave::Kind::Free)
        hit.node = wave->owner;
    else if (!wave)
        hit = freePartAt(sheet, aim);
    if (!hit.node && !hit.branch)
        hit = circuitPartAt(sheet, aim);
    hit.wave = wave;
    return hit;
}

std::optional<PinIndex> pinFor(const Sheet& sheet, const Hit& hit)
{
    if (!hit.strand)
        return hit.pin;
    const Strand& strand = sheet.routing.strands[hit.strand->strand];
    const QPoint at = hit.strand->at;
    const bool firstIsNearer =
        (strand.path.front() - at).manhattanLength() <= (strand.path.back() - at).manhattanLength();
    if (strand.firstPin && (firstIsNearer || !strand.lastPin))
        return strand.firstPin;
    return strand.lastPin.value_or(sheet.netlist.nets.pins[strand.net].front());
}

} // namespace scatterflow
