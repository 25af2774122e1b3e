#include "ui/figures/drawing/sheet.h"

#include "core/layout/room.h"
#include "core/textbook/textbook.h"
#include "ui/figures/drawing/free_figure.h"

namespace scatterflow {
namespace {

constexpr double noteType = 13;
constexpr double notePadding = 8.0 / 13; // In sizes of its type

/// Larger type keeps the note's width, unless that would leave only a word or two on each line.
QRectF areaOfNote(const Note& note, double type)
{
    const double width = std::max(note.width * unit, std::min(note.width * unit / noteType, 24.0) * type);
    const double padding = 2 * notePadding * type;
    return {toScene(note.at), QSizeF(width, heightOf(note.text, labelFont(type), width - padding) + padding)};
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
    return areaOfNote(note, noteType);
}

NotePlace placeOfNote(const Diagram& diagram, std::size_t note, double leastType)
{
    constexpr double largest = 12 * noteType;
    constexpr std::size_t mostNotes = 20;
    const Note& own = diagram.notes[note];
    double type = diagram.notes.size() > mostNotes ? 0 : std::min(std::ceil(leastType), largest);
    while (type > noteType) {
        const QRectF area = areaOfNote(own, type);
        const auto isBelow = [&](const Block& block) { return area.intersects(toScene(footprintOf(block))); };
        const auto isOther = [&](const Note& other) {
            return &other != &own && area.intersects(QRectF(toScene(other.at), QSizeF(other.width, 2) * unit));
        };
        if (std::ranges::none_of(diagram.blocks, isBelow) && std::ranges::none_of(diagram.notes, isOther))
            return {area, type};
        type = std::floor(0.8 * type);
    }
    return {boundsOf(own), noteType};
}

QRectF boundsOf(const Sheet& sheet, double leastType)
{
    QRectF bounds = sheet.freeFigure(false).bounds() | sheet.freeFigure(true).bounds();
    for (const Block& block : sheet.diagram.blocks)
        bounds |= toScene(roomOf(block));
    for (const Strand& strand : sheet.routing.strands)
        bounds |= toScene(strand.path).boundingRect().adjusted(-lane, -2 * lane, lane, 2 * lane);
    for (std::size_t note = 0; note < sheet.diagram.notes.size(); ++note)
        bounds |= placeOfNote(sheet.diagram, note, leastType).area;
    return bounds;
}

void drawNotes(QPainter& painter, const Sheet& sheet, const DrawStyle& style)
{
    for (std::size_t note = 0; note < sheet.diagram.notes.size(); ++note) {
        const auto [bounds, type] = placeOfNote(sheet.diagram, note, style.leastType / style.zoom);
        const double padding = notePadding * type;
        painter.fillRect(bounds, withAlpha(style.colours.faint, 0.07));
        painter.fillRect(QRectF(bounds.topLeft(), QSizeF(2.5, bounds.height())), style.colours.rule);
        drawParagraph(painter, bounds.adjusted(padding, padding, -padding, -padding), sheet.diagram.notes[note].text,
                      labelFont(type), style.colours.ink);
    }
}

} // namespace scatterflow
