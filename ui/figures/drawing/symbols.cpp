#include "ui/figures/drawing/symbols.h"

#include "core/blocks/registry.h"
#include "ui/figures/drawing/outline.h"
#include "ui/figures/drawing/sheet.h"
#include "ui/figures/paint/arrows.h"
#include "ui/figures/paint/recorder.h"
#include "ui/figures/typeset/math_box.h"

namespace scatterflow {

void drawSymbol(QPainter& painter, const Block& block, const QColor& ink, double lineWidth, double type,
                bool largeLetters)
{
    const Outline outline = outlineOf(block);
    const QPointF centre = toScene(block.at.value_or(QPoint()));
    const QPointF x = toScene(oriented(block, {1, 0}));
    // An upright block has its caption on the right, so what hangs below the symbol goes to the left.
    const QPointF hanging = isUpright(block) ? QPointF(-unit, 0) : QPointF(0, unit);
    const QPointF y = pinCount(block) <= 2 ? hanging : toScene(oriented(block, {0, 1}));
    const QTransform toPlace(x.x(), x.y(), y.x(), y.y(), centre.x(), centre.y());
    Recorder* recorder = Recorder::of(painter);
    painter.strokePath(toPlace.map(recorder ? outline.lines : outline.whole()),
                       QPen(ink, lineWidth, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    for (const Outline::Part& part : recorder ? outline.parts : std::vector<Outline::Part>())
        recorder->add(painter, {part.kind, toPlace.map(part.from), toPlace.map(part.to)},
                      toPlace.mapRect(part.shape.boundingRect()));
    for (const QPointF dot : outline.dots)
        drawNode(painter, toPlace.map(dot), ink, (lineWidth - 0.8) / 1.2);
    for (const auto& [at, text, large] : outline.letters) {
        if (large ? largeLetters : type > 0)
            MathBox(text, large ? mathFont(22, text.size() == 1) : labelFont(type))
                .drawCentred(painter, toPlace.map(at), ink);
    }
}

void drawSmallSymbol(QPainter& painter, const Block& block, const QRectF& rect, const QPen& pen)
{
    const double reach = pinCount(block) > 2 ? 4.6 : 2.8;
    QPainterPath path = outlineOf({block.id, block.type, block.params}).whole();
    for (int index = 0; index < path.elementCount(); ++index)
        path.setElementPositionAt(index, std::clamp(path.elementAt(index).x, -reach, reach), path.elementAt(index).y);
    const QRectF bounds = path.boundingRect();
    const double scale = std::min(rect.width() / std::max(bounds.width(), 4.0), rect.height() / bounds.height());
    // A flat symbol stands level with the name.
    const double bottom = std::min(rect.bottom(), rect.bottom() - 8 + scale * bounds.height() / 2);
    const double mirror = block.mirrored && !isUpright(block) ? -1 : 1;
    const QTransform toRect(mirror * scale, 0, 0, scale,
                            rect.right() - scale * (bounds.width() / 2 + mirror * bounds.center().x()),
                            bottom - scale * bounds.bottom());
    painter.strokePath(toRect.map(path), pen);
}

void drawSymbolIcon(QPainter& painter, const Block& block, const QRectF& rect, const QColor& ink)
{
    const QRectF bounds = outlineOf(block).whole().boundingRect().adjusted(-0.3, -0.3, 0.3, 0.3);
    const double scale = std::min(rect.width() / std::max(bounds.width(), 7.0), rect.height() / bounds.height());
    painter.save();
    painter.translate(rect.center() - scale * bounds.center());
    painter.scale(scale / unit, scale / unit);
    drawSymbol(painter, block, ink, rect.width() / 36 * unit / scale);
    painter.restore();
}

} // namespace scatterflow
