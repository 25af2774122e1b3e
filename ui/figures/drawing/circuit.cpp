// The circuit drawing: symbols and single wires.
#include "ui/figures/drawing/caption.h"
#include "ui/figures/drawing/free_figure.h"
#include "ui/figures/drawing/symbols.h"
#include "ui/figures/paint/arrows.h"

namespace scatterflow {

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
        drawSymbol(painter, block, ink, width);
        drawCaption(painter, captionOf(sheet, index, false, style.zoom), style);
    }
    for (const Tee& tee : sheet.routing.tees)
        drawNode(painter, toScene(tee.at), ink, 0.9 * style.weight);
    sheet.freeFigure(true).draw(painter, sheet, style);
}

} // namespace scatterflow
