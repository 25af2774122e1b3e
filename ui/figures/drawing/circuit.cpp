// The circuit drawing: symbols and single wires.
#include "core/symbolic/naming.h"
#include "ui/figures/drawing/caption.h"
#include "ui/figures/drawing/free_figure.h"
#include "ui/figures/drawing/net_cards.h"
#include "ui/figures/drawing/symbols.h"
#include "ui/figures/paint/arrows.h"

namespace scatterflow {
namespace {

void nameStepsAndJunctions(QPainter& painter, const Sheet& sheet, const DrawStyle& style)
{
    const std::vector<QString> names = nameNets(sheet.netlist);
    const auto write = [&](std::size_t net, QPointF at, QPointF away) {
        const MathBox name(names[net], labelFont(style.typeSize(12)));
        name.drawCentred(painter, besides(at, away, name.size(), 6), style.colours.faint);
    };
    for (const Tee& tee : sheet.routing.tees)
        write(tee.net, toScene(tee.at), {-0.8, -0.8});
    for (const Strand& strand : sheet.routing.strands) {
        if (strand.path.front() == strand.path.back() || !sheet.netlist.isStep(sheet.netlist.nets.pins[strand.net]))
            continue;
        const StepPlace place = placeOfStep(strand);
        const QPointF across(std::abs(place.along.y()), std::abs(place.along.x()));
        painter.setPen(QPen(style.colours.faint, style.weight));
        painter.drawLine(QLineF(place.centre - 5 * across, place.centre + 5 * across));
        write(strand.net, place.centre + 3 * across, across);
    }
}

} // namespace

void drawCircuit(QPainter& painter, const Sheet& sheet, const DrawStyle& style)
{
    const double width = 1.5 * style.weight;
    const QColor ink = style.colours.ink;
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(ink, style.tiny() ? 0 : width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    for (const Strand& strand : sheet.routing.strands) {
        if (const QPolygonF points = toScene(strand.path); style.shows(points.boundingRect()))
            painter.drawPolyline(points);
    }
    for (std::size_t index = 0; index < sheet.diagram.blocks.size(); ++index) {
        const Block& block = sheet.diagram.blocks[index];
        const QRectF body = toScene(bodyOf(block));
        if (!style.shows(body))
            continue;
        if (style.tiny()) {
            painter.fillRect(body, style.colours.faint);
            continue;
        }
        const double type = style.typeSize(10);
        const bool isLettered = sheet.isOnSlide ? type * style.zoom >= style.leastType : style.legible();
        drawSymbol(painter, block, ink, width, isLettered ? type : 0,
                   !sheet.isOnSlide || 22 * style.zoom >= style.leastType);
        drawCaption(painter, captionOf(sheet, index, false, style.zoom, style.leastType), style);
    }
    for (const Tee& tee : sheet.routing.tees)
        drawNode(painter, toScene(tee.at), ink, 0.9 * style.weight);
    if (style.namesNets && style.legible())
        nameStepsAndJunctions(painter, sheet, style);
    sheet.freeFigure(true).draw(painter, sheet, style);
}

} // namespace scatterflow
