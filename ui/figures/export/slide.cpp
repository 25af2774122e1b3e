#include "ui/figures/export/slide.h"

#include "core/tr.h"
#include "ui/figures/export/slide_equations.h"
#include "ui/figures/paint/recorder.h"

#include <QFontMetricsF>

namespace scatterflow {
namespace {

constexpr QRectF slideArea(0, 0, 1280, 720);
constexpr QRectF slideBody(36, 70, 1208, 632);
constexpr double proseSize = 22;

double topBelow(const QString& text)
{
    return slideBody.top() + (text.isEmpty() ? 0 : heightOf(text, labelFont(proseSize), slideBody.width()) + 10);
}

std::vector<EquationRow> rowsOfSlide(const Slide& slide)
{
    return rowsOf(slide.equations, slide.firstFaint, slide.size, slideBody.size() - QSizeF(0, 20));
}

void addPicture(Pieces& pieces, const Theme& colours, const FigurePainter& paint)
{
    pieces.push_back(drawingPiece(
        [paint, &colours](QPainter& painter) {
            painter.fillRect(slideArea, colours.paper);
            paint(painter);
        },
        true));
    pieces.back().bounds = slideArea;
    // Whatever LaTeX makes of a label, the picture keeps the size of the paper, which is its first path.
    pieces.back().latex = [latex = pieces.back().latex] {
        const QString path = R"(\path[)";
        QString picture = latex();
        return picture.insert(picture.indexOf(path) + path.size(), "use as bounding box, ");
    };
}

void drawHeading(QPainter& painter, const QString& title, const Theme& colours)
{
    const bool isLong = widthOf(title, labelFont(30, true)) > slideBody.width();
    const QFont font = labelFont(isLong ? 24 : 30, true);
    MathBox(QFontMetricsF(font).elidedText(title, Qt::ElideRight, slideBody.width()), font)
        .draw(painter, {slideBody.left(), 52}, colours.ink);
}

void drawRows(QPainter& painter, const std::vector<EquationRow>& rows, double top, const Theme& colours)
{
    for (const EquationRow& row : rows) {
        for (const auto& [box, x, isFaint] : row.items)
            box.draw(painter, {slideBody.left() + x, top + row.ascent}, isFaint ? colours.faint : colours.ink);
        top += row.height();
    }
}

} // namespace

QRectF Slide::roomForFigure(double leastHeight) const
{
    const double top = topBelow(text);
    return {slideBody.left(), top, slideBody.width(),
            std::max(leastHeight, slideBody.bottom() - top - heightOf(rowsOfSlide(*this)))};
}

void addSlide(Pieces& pieces, const Slide& slide, const Theme& colours, const QRectF& room, const FigurePainter& figure)
{
    const std::vector<EquationRow> all = rowsOfSlide(slide);
    const double spare = slideBody.bottom() - topBelow(slide.text) - heightOf(all);
    double top = figure ? room.bottom() + 4 : topBelow(slide.text) + std::max(4.0, 0.35 * spare);
    auto next = all.begin();
    for (bool isFirst = true; isFirst || next != all.end(); isFirst = false) {
        std::vector<EquationRow> rows;
        for (double end = top;
             next != all.end() && (end + next->height() <= slideBody.bottom() + 14 || (!isFirst && rows.empty()));)
            end += rows.emplace_back(*next++).height();
        addPicture(pieces, colours, [=, &colours](QPainter& painter) {
            drawHeading(painter, isFirst ? slide.title : Tr::tr("%1 (continued)").arg(slide.title), colours);
            if (isFirst && !slide.text.isEmpty())
                drawParagraph(painter, slideBody, slide.text, labelFont(proseSize), colours.ink);
            drawRows(painter, rows, top, colours);
            const MathBox remark(isFirst ? slide.remark : QString(), labelFont(leastSlideType));
            remark.draw(painter, {slideBody.right() - remark.width(), 22}, colours.faint);
            if (isFirst && figure)
                figure(painter);
        });
        top = slideBody.top() + 10;
        // Reminders of a figure's labels are of no use on a slide without that figure.
        if (figure && next != all.end() && next->items.front().isFaint)
            break;
    }
}

void addTitleSlide(Pieces& pieces, const QString& title, const QString& subtitle, const Theme& colours)
{
    const QRectF area = slideBody.adjusted(60, 0, -60, 0);
    const QString words = title.simplified().left(200);
    const QFont font = labelFont(words.size() > 60 ? 32 : 41, true);
    addPicture(pieces, colours, [=, &colours](QPainter& painter) {
        const double rule = slideArea.center().y();
        const double height = heightOf(words, font, area.width());
        drawParagraph(painter, {area.left(), rule - 24 - height, area.width(), height}, words, font, colours.ink);
        painter.setPen(QPen(colours.series(1), 3));
        painter.drawLine(QLineF(area.left(), rule, area.right(), rule));
        drawParagraph(painter, {area.left(), rule + 24, area.width(), 200}, subtitle.left(200), labelFont(28),
                      colours.faint);
    });
}

FigurePainter fitted(const QRectF& room, double mostZoom, const std::function<void(QPainter&, double)>& paint,
                     double* zoomTaken)
{
    // Type that grows as the figure shrinks makes it larger, so the zoom is found in rounds.
    double zoom = mostZoom;
    QRectF bounds;
    for (int round = 0; round < 8; ++round) {
        Recorder recorder;
        {
            QPainter painter(&recorder);
            paint(painter, zoom);
        }
        bounds = recorder.bounds().adjusted(-4, -4, 4, 4);
        const double fitting = std::min(room.width() / bounds.width(), room.height() / bounds.height());
        if (fitting >= zoom)
            break;
        zoom = 0.99 * fitting;
    }
    if (zoomTaken)
        *zoomTaken = zoom;
    return [=](QPainter& painter) {
        painter.translate(room.center() - zoom * bounds.center());
        painter.scale(zoom, zoom);
        paint(painter, zoom);
    };
}

} // namespace scatterflow
