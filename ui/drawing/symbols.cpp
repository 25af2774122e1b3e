#include "ui/drawing/symbols.h"

#include "core/blocks/registry.h"
#include "core/values/format.h"
#include "ui/drawing/sheet.h"
#include "ui/typeset/math_box.h"

namespace scatterflow {
namespace {

/// A symbol in grid steps around the block's centre, as it lies before it is turned.
struct Outline {
    QPainterPath lines;
    std::vector<QPointF> dots;
    std::vector<std::pair<QPointF, QString>> letters;

    void line(std::initializer_list<QPointF> points) { lines.addPolygon(QPolygonF(QList(points))); }

    void ground(QPointF at)
    {
        for (const double step : {0.0, 1.0, 2.0})
            line({at + QPointF(-0.7 + 0.25 * step, 0.28 * step), at + QPointF(0.7 - 0.25 * step, 0.28 * step)});
    }

    void box(double halfWidth, double halfHeight)
    {
        lines.addRect(-halfWidth, -halfHeight, 2 * halfWidth, 2 * halfHeight);
        line({{-4, 0}, {-halfWidth, 0}});
        line({{halfWidth, 0}, {4, 0}});
    }
};

bool chose(const Block& block, const char* key, const char* choice)
{
    const auto given = block.params.find(key);
    const Value* value = given == block.params.end() ? nullptr : std::get_if<Value>(&given->second);
    return value != nullptr && typedText(*value).trimmed().compare(choice, Qt::CaseInsensitive) == 0;
}

/// A resistor, coil or capacitor with its leads, along the x axis.
QPainterPath part(QChar kind, double from, double to)
{
    const double middle = (from + to) / 2;
    const double half = kind == u'c' ? 0.2 : std::min(1.4, 0.4 * (to - from));
    QPainterPath path({from, 0});
    path.lineTo(middle - half, 0);
    if (kind == u'l') {
        for (int turn = 0; turn < 4; ++turn)
            path.arcTo(middle - half + turn * half / 2, -0.45, half / 2, 0.9, 180, -180);
    } else if (kind == u'c') {
        for (const double x : {middle - half, middle + half})
            path.addPolygon(QList<QPointF>{{x, -0.6}, {x, 0.6}});
    } else {
        path.addRect(middle - half, -0.45, 2 * half, 0.9);
    }
    path.moveTo(middle + half, 0);
    path.lineTo(to, 0);
    return path;
}

/// The block's Z, or its R, L and C, between two points of the x axis.
QPainterPath impedance(const Block& block, double from, double to)
{
    QString kinds;
    for (const char* key : {"r", "l", "c"})
        kinds += block.params.contains(key) ? key : "";
    if (kinds.size() < 2)
        return part(kinds.isEmpty() ? u'r' : kinds.front(), from, to);
    const auto count = static_cast<double>(kinds.size());
    const bool parallel = chose(block, "topology", "parallel");
    const double lead = parallel ? 0.18 * (to - from) : 0;
    const double pitch = (to - from) / count;
    QPainterPath path;
    double index = 0;
    for (const QChar kind : kinds) {
        path.addPath(parallel ? part(kind, from + lead, to - lead).translated(0, 1.25 * (index - (count - 1) / 2))
                              : part(kind, from + index * pitch, from + (index + 1) * pitch));
        ++index;
    }
    for (const auto& [end, rail] : {std::pair(from, from + lead), std::pair(to, to - lead)}) {
        path.addPolygon(QList<QPointF>{{end, 0}, {rail, 0}});
        if (parallel)
            path.addPolygon(QList<QPointF>{{rail, -0.625 * (count - 1)}, {rail, 0.625 * (count - 1)}});
    }
    return path;
}

QPainterPath cable(double from, double to, double radius)
{
    QPainterPath path({to, -radius});
    path.lineTo(from, -radius);
    path.arcTo(from - radius / 2, -radius, radius, 2 * radius, 90, 180);
    path.lineTo(to, radius);
    path.addEllipse({to, 0}, radius / 2, radius);
    return path;
}

QPainterPath downwards(const QPainterPath& path)
{
    return QTransform().rotate(90).map(path);
}

void portSymbol(Outline& outline, const Block& /*block*/)
{
    outline.line({{-2, -0.9}, {-0.2, -0.9}, {0.8, 0}, {-0.2, 0.9}, {-2, 0.9}, {-2, -0.9}});
    outline.line({{0.8, 0}, {2, 0}});
}

void lineSymbol(Outline& outline, const Block& /*block*/)
{
    outline.lines.addPath(cable(-2.3, 2.3, 0.7));
    outline.line({{-4, 0}, {-2.65, 0}});
    outline.line({{2.3, 0}, {4, 0}});
}

void seriesSymbol(Outline& outline, const Block& block)
{
    outline.lines.addPath(impedance(block, -4, 4));
}

void shuntSymbol(Outline& outline, const Block& block)
{
    outline.line({{-4, 0}, {4, 0}});
    outline.dots.emplace_back(0, 0);
    outline.lines.addPath(downwards(impedance(block, 0, 4.2)));
    outline.ground({0, 4.2});
}

void loadSymbol(Outline& outline, const Block& block)
{
    outline.line({{-2, 0}, {0, 0}});
    outline.lines.addPath(downwards(impedance(block, 0, 4.2)));
    outline.ground({0, 4.2});
}

void stubSymbol(Outline& outline, const Block& block)
{
    const bool shorted = chose(block, "end", "short");
    if (chose(block, "connection", "series")) {
        for (const double side : {-1.0, 1.0})
            outline.line({{4 * side, 0}, {0.5 * side, 0}, {0.5 * side, 4}, {shorted ? 0 : 0.5 * side, 4}});
        return;
    }
    outline.line({{-4, 0}, {4, 0}});
    outline.dots.emplace_back(0, 0);
    outline.lines.addPath(downwards(cable(1.1, 3.4, 0.55)));
    outline.line({{0, 0}, {0, 0.83}});
    outline.line({{0, 3.4}, {0, 4.2}});
    if (shorted)
        outline.ground({0, 4.2});
    else
        outline.lines.addEllipse({0, 4.42}, 0.22, 0.22);
}

void attenuatorSymbol(Outline& outline, const Block& /*block*/)
{
    outline.box(1.9, 1.3);
    outline.line({{-1.3, 0}, {-1, 0}, {-0.75, -0.6}, {-0.25, 0.6}, {0.25, -0.6}, {0.75, 0.6}, {1, 0}, {1.3, 0}});
}

void boxSymbol(Outline& outline, const Block& block)
{
    const Block flat{block.id, block.type, block.params};
    const Box body = bodyOf(flat);
    const double halfWidth = body.right - (pinCount(block) == 1 ? 0.7 : 1.6);
    const double halfHeight = body.bottom - 1.4;
    outline.lines.addRect(-halfWidth, -halfHeight, 2 * halfWidth, 2 * halfHeight);
    outline.letters.emplace_back(QPointF(), "S");
    for (std::size_t pin = 0; pin < pinCount(block); ++pin) {
        const PinPlace place = placeOfPin(flat, pin);
        const QPointF edge(halfWidth * place.outward.x(), place.at.y());
        outline.line({place.at, edge});
        if (pinCount(block) > 1)
            outline.letters.emplace_back(edge - 0.65 * QPointF(place.outward), QString::number(pin + 1));
    }
}

Outline outlineOf(const Block& block)
{
    static const std::map<QString, void (*)(Outline&, const Block&)> symbols{
        {"port", portSymbol}, {"line", lineSymbol}, {"series", seriesSymbol},         {"shunt", shuntSymbol},
        {"load", loadSymbol}, {"stub", stubSymbol}, {"attenuator", attenuatorSymbol},
    };
    Outline outline;
    (symbols.contains(block.type) ? symbols.at(block.type) : boxSymbol)(outline, block);
    return outline;
}

} // namespace

void drawSymbol(QPainter& painter, const Block& block, const QColor& ink, double lineWidth)
{
    const Outline outline = outlineOf(block);
    const QPointF centre = toScene(block.at.value_or(QPoint()));
    const QPointF x = toScene(oriented(block, {1, 0}));
    // An upright block has its caption on the right, so what hangs below the symbol goes to the left.
    const bool symmetric = pinCount(block) <= 2;
    const QPointF y = symmetric && isUpright(block) ? QPointF(-unit, 0)
                                                    : (symmetric ? QPointF(0, unit) : toScene(oriented(block, {0, 1})));
    const QTransform toPlace(x.x(), x.y(), y.x(), y.y(), centre.x(), centre.y());
    painter.strokePath(toPlace.map(outline.lines), QPen(ink, lineWidth, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.setPen(Qt::NoPen);
    painter.setBrush(ink);
    for (const QPointF dot : outline.dots)
        painter.drawEllipse(toPlace.map(dot), 1.6 + lineWidth, 1.6 + lineWidth);
    for (const auto& [at, text] : outline.letters) {
        const bool isPinNumber = text.front().isDigit();
        MathBox(text, isPinNumber ? labelFont(10) : mathFont(22, true)).drawCentred(painter, toPlace.map(at), ink);
    }
}

void drawSymbolIcon(QPainter& painter, const QString& type, const QRectF& rect, const QColor& ink)
{
    const Block block = findBlockType(type)->inForm({{}, type}, 0);
    const QRectF bounds = outlineOf(block).lines.boundingRect().adjusted(-0.3, -0.3, 0.3, 0.3);
    const double scale = std::min(rect.width() / std::max(bounds.width(), 7.0), rect.height() / bounds.height());
    painter.save();
    painter.translate(rect.center() - scale * bounds.center());
    painter.scale(scale / unit, scale / unit);
    drawSymbol(painter, block, ink, rect.width() / 36 * unit / scale);
    painter.restore();
}

} // namespace scatterflow
