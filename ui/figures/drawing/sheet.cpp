#include "ui/figures/drawing/sheet.h"

#include "core/layout/room.h"
#include "core/symbolic/textbook.h"
#include "ui/figures/drawing/free_figure.h"

namespace scatterflow {
namespace {

constexpr double notePadding = 8;

QFont noteFont()
{
    return labelFont(13);
}

} // namespace

const BranchLabels& Sheet::labels() const
{
    if (!memo->labels)
        memo->labels = std::make_shared<const BranchLabels>(labelBranches(diagram));
    return *memo->labels;
}

const FreeFigure& Sheet::freeFigure(bool circuit) const
{
    std::shared_ptr<const FreeFigure>& figure = memo->freeFigures.at(circuit ? 1 : 0);
    if (!figure)
        figure = std::make_shared<const FreeFigure>(*this, circuit);
    return *figure;
}

QPolygonF toScene(const Path& path)
{
    QPolygonF points;
    for (const QPoint point : path)
        points << toScene(point);
    return points;
}

QRectF cardOf(const Block& block)
{
    const QPointF margin = isUpright(block) ? QPointF(0.45, 0.6) * unit : QPointF(0.6, 0.45) * unit;
    return toScene(bodyOf(block)).adjusted(-margin.x(), -margin.y(), margin.x(), margin.y());
}

QRectF boundsOf(const Note& note)
{
    const double width = note.width * unit;
    return {toScene(note.at),
            QSizeF(width, heightOf(note.text, noteFont(), width - 2 * notePadding) + 2 * notePadding)};
}

QRectF boundsOf(const Sheet& sheet)
{
    QRectF bounds = sheet.freeFigure(false).bounds() | sheet.freeFigure(true).bounds();
    for (const Block& block : sheet.diagram.blocks)
        bounds |= toScene(roomOf(block));
    for (const Strand& strand : sheet.routing.strands)
        bounds |= toScene(strand.path).boundingRect().adjusted(-lane, -2 * lane, lane, 2 * lane);
    for (const Note& note : sheet.diagram.notes)
        bounds |= boundsOf(note);
    return bounds;
}

void drawNotes(QPainter& painter, const Sheet& sheet, const DrawStyle& style)
{
    for (const Note& note : sheet.diagram.notes) {
        const QRectF bounds = boundsOf(note);
        painter.fillRect(bounds, withAlpha(style.colours.faint, 0.07));
        painter.fillRect(QRectF(bounds.topLeft(), QSizeF(2.5, bounds.height())), style.colours.rule);
        drawParagraph(painter, bounds.adjusted(notePadding, notePadding, -notePadding, -notePadding), note.text,
                      noteFont(), style.colours.ink);
    }
}

} // namespace scatterflow
