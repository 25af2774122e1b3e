#include "ui/figures/drawing/board_figure.h"

#include "core/tr.h"
#include "core/values/format.h"
#include "ui/figures/typeset/fonts.h"
#include "ui/figures/typeset/math_box.h"

#include <QPainterPath>

namespace scatterflow {
namespace {

void addCorners(QPainterPath& path, const std::vector<Complex>& corners, const BoardStyle& style)
{
    QPolygonF polygon;
    for (const Complex corner : corners)
        polygon << style.toPixels(corner);
    path.addPolygon(polygon);
    path.closeSubpath();
}

/// As one path, so that no seam shows between the parts.
void drawCopper(QPainter& painter, const Board& board, const BoardStyle& style)
{
    const Theme& colours = style.colours;
    QPainterPath copper;
    QPainterPath holes;
    QPainterPath bodies;
    copper.setFillRule(Qt::WindingFill);
    for (const BoardPart& part : board.parts) {
        for (const Copper::Shape& shape : part.copper.shapes)
            addCorners(copper, shape.corners, style);
        for (const auto& [at, diameter] : part.copper.holes)
            holes.addEllipse(style.toPixels(at), diameter / 2 * style.pixelsPerMetre,
                             diameter / 2 * style.pixelsPerMetre);
        if (!part.body.empty())
            addCorners(bodies, part.body, style);
    }
    painter.fillPath(copper, colours.monochrome ? QColor(Qt::black) : QColor(0xc8, 0x7d, 0x3a));
    if (!colours.monochrome) {
        painter.fillPath(bodies, withAlpha(colours.ink, 0.55));
        painter.setPen(QPen(colours.accent, 1.5));
        painter.setBrush(withAlpha(colours.accent, 0.8));
        for (const BoardPart& part : board.parts) {
            if (style.selected.contains(part.owner))
                painter.drawPath(areaOf(part, style));
        }
    }
    painter.fillPath(holes, colours.paper);
}

/// Each goes beside its part, where that covers neither copper nor another name. One that finds no room is left out.
void drawPartNames(QPainter& painter, const Board& board, const BoardStyle& style)
{
    constexpr std::size_t mostNamed = 300;
    if (board.parts.size() > mostNamed)
        return;
    std::vector<QRectF> taken;
    std::vector<const BoardPart*> named;
    for (const BoardPart& part : board.parts) {
        taken.push_back(areaOf(part, style).boundingRect());
        if (!part.isJoint || style.selected.contains(part.owner))
            named.push_back(&part);
    }
    std::ranges::stable_sort(named, std::greater(), [&](const BoardPart* part) {
        return std::pair(part->portNumber > 0, style.selected.contains(part->owner));
    });
    for (const BoardPart* part : named) {
        const bool isPort = part->portNumber > 0;
        const MathBox name(isPort ? QString::number(part->portNumber) : part->path.simplified().left(20),
                           labelFont(style.type, isPort));
        const QRectF area = areaOf(*part, style).boundingRect();
        const QSizeF reach = (area.size() + name.size()) / 2 + QSizeF(style.type, style.type / 2) / 3;
        const Complex behind = -part->copper.ends.front().outward;
        std::vector<QPointF> ways{{0, -1}, {0, 1}, {1, 0}, {-1, 0}};
        if (isPort || area.height() > area.width())
            ways.insert(ways.begin(), isPort ? QPointF(behind.real(), -behind.imag()) : QPointF(1, 0));
        for (const QPointF way : ways) {
            QRectF place({}, name.size());
            place.moveCenter(area.center() + QPointF(way.x() * reach.width(), way.y() * reach.height()));
            if (std::ranges::any_of(taken, [&](const QRectF& other) { return other.intersects(place); }))
                continue;
            name.drawCentred(painter, place.center(), isPort ? style.colours.ink : style.colours.faint);
            taken.push_back(place.adjusted(-3, 0, 3, 0));
            break;
        }
    }
}

void drawBoardFaults(QPainter& painter, const Board& board, const BoardStyle& style)
{
    const double radius = 0.7 * style.type;
    painter.setBrush(withAlpha(style.colours.error, 0.25));
    for (const BoardFault& fault : board.faults) {
        painter.setPen(QPen(style.colours.error, radius / 4));
        for (const Complex place : fault.places)
            painter.drawEllipse(style.toPixels(place), radius, radius);
        painter.setPen(QPen(style.colours.error, radius / 5, Qt::DashLine));
        if (fault.places.size() == 2)
            painter.drawLine(style.toPixels(fault.places.front()), style.toPixels(fault.places.back()));
    }
}

} // namespace

QRectF boundsOf(const Board& board, const BoardStyle& style)
{
    const Complex rim(4e-3, 4e-3);
    return QRectF(style.toPixels(board.lowest - rim), style.toPixels(board.highest + rim)).normalized();
}

QPainterPath areaOf(const BoardPart& part, const BoardStyle& style)
{
    QPainterPath area;
    area.setFillRule(Qt::WindingFill);
    for (const Copper::Shape& shape : part.copper.shapes)
        addCorners(area, shape.corners, style);
    if (!part.body.empty())
        addCorners(area, part.body, style);
    for (const Copper::End& end : part.copper.shapes.empty() ? part.copper.ends : std::vector<Copper::End>()) {
        const Complex along = end.outward * (2.5 / style.pixelsPerMetre);
        const Complex across = end.outward * Complex(0, end.width / 2);
        addCorners(area,
                   {end.at - along - across, end.at + along - across, end.at + along + across, end.at - along + across},
                   style);
    }
    return area;
}

void drawBoard(QPainter& painter, const Board& board, const BoardStyle& style)
{
    const Theme& colours = style.colours;
    if (!colours.monochrome) {
        QPainterPath substrate;
        substrate.addRect(boundsOf(board, style));
        painter.fillPath(substrate, colours.dark ? QColor(0x22, 0x33, 0x2a) : QColor(0xe6, 0xef, 0xe0));
    }
    drawCopper(painter, board, style);
    if (colours.monochrome)
        return;
    drawPartNames(painter, board, style);
    drawBoardFaults(painter, board, style);
}

void drawBoardScale(QPainter& painter, const Board& board, const BoardStyle& style, QPointF at, double room)
{
    const double most = room / style.pixelsPerMetre;
    const double decade = std::pow(10, std::floor(std::log10(most)));
    double length = decade;
    for (const double factor : {2.0, 5.0})
        length = factor * decade <= most ? factor * decade : length;
    const QPointF end = at + style.toPixels(length);
    const QPointF tick(0, -style.type / 3);
    painter.setPen(QPen(style.colours.ink, style.type / 12));
    painter.drawPolyline(QPolygonF({at + tick, at, end, end + tick}));
    const Complex size = 1e3 * (board.highest - board.lowest);
    const QString text = formatEngineering(length, "m") + "    " +
                         Tr::tr("Copper: %1 mm × %2 mm").arg(formatFixed(size.real(), 1), formatFixed(size.imag(), 1));
    MathBox(text, labelFont(style.type)).draw(painter, end + QPointF(style.type / 2, 0), style.colours.ink);
}

} // namespace scatterflow
