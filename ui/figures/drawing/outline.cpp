#include "ui/figures/drawing/outline.h"

#include "core/blocks/common_pin.h"
#include "core/blocks/de_embedding.h"
#include "core/blocks/registry.h"
#include "core/layout/geometry.h"
#include "core/tr.h"
#include "core/values/format.h"

namespace scatterflow {
namespace {

QPainterPath polyline(std::initializer_list<QPointF> points)
{
    QPainterPath path;
    path.addPolygon(QPolygonF(QList(points)));
    return path;
}

/// The block's Z, or its R, L and C.
void impedance(Outline& outline, const Block& block, QPointF from, QPointF to)
{
    QString kinds;
    for (const QChar key : QString("rlc"))
        kinds += block.params.contains(key) ? key.toUpper() : QString();
    if (kinds.isEmpty())
        kinds = "Z";
    const auto count = static_cast<double>(kinds.size());
    const bool parallel = count > 1 && chooses(block, "topology", u"parallel");
    const QPointF span = to - from;
    const QPointF across = 1.25 * QPointF(-span.y(), span.x()) / span.manhattanLength();
    const QPointF lead = 0.18 * span;
    double index = 0;
    for (const QChar kind : kinds) {
        const QPointF aside = across * (index - (count - 1) / 2);
        if (parallel)
            addLumpedSymbol(outline, kind, from + lead + aside, to - lead + aside);
        else
            addLumpedSymbol(outline, kind, from + span * index / count, from + span * (index + 1) / count);
        ++index;
    }
    if (!parallel)
        return;
    for (const auto& [end, rail] : {std::pair(from, from + lead), std::pair(to, to - lead)}) {
        outline.line({end, rail});
        outline.line({rail - across * (count - 1) / 2, rail + across * (count - 1) / 2});
    }
}

void cable(Outline& outline, QPointF from, QPointF to, double half, double radius)
{
    QPainterPath body({half, -radius});
    body.lineTo(-half, -radius);
    body.arcTo(-half - radius / 2, -radius, radius, 2 * radius, 90, 180);
    body.lineTo(half, radius);
    body.addEllipse({half, 0}, radius / 2, radius);
    body.addPath(polyline({{half, 0}, {half + radius / 2, 0}}));
    outline.part("TL", from, to, body);
}

void twoPortBox(Outline& outline)
{
    outline.lines.addPath(centredBox(1.9, 1.3));
    outline.line({{-4, 0}, {-1.9, 0}});
    outline.line({{1.9, 0}, {4, 0}});
}

void arrowTip(Outline& outline, QPointF tip, QPointF back)
{
    const QPointF side = 0.55 * QPointF(back.y(), -back.x());
    outline.line({tip + back + side, tip, tip + back - side});
}

void portSymbol(Outline& outline, const Block& /*block*/)
{
    outline.line({{-2, -0.9}, {-0.2, -0.9}, {0.8, 0}, {-0.2, 0.9}, {-2, 0.9}, {-2, -0.9}});
    outline.line({{0.8, 0}, {2, 0}});
}

/// A line is the same from both ends, so it looks the same whichever way round it lies.
void lineSymbol(Outline& outline, const Block& block)
{
    const QPoint forward = oriented(block, {4, 0});
    const QPointF end(forward.x() + forward.y(), 0);
    cable(outline, -end, end, 2.3, 0.7);
}

void coaxSymbol(Outline& outline, const Block& block)
{
    lineSymbol(outline, block);
    outline.line({{0, 0.7}, {0, 1.4}});
    outline.ground({0, 1.4});
}

void rlgcSymbol(Outline& outline, const Block& block)
{
    lineSymbol(outline, block);
    outline.letters.push_back({{-0.2, isUpright(block) ? 2.7 : 1.5}, "R′L′G′C′"});
}

void seriesSymbol(Outline& outline, const Block& block)
{
    impedance(outline, block, {-4, 0}, {4, 0});
}

void shuntSymbol(Outline& outline, const Block& block)
{
    outline.line({{-4, 0}, {4, 0}});
    outline.dots.emplace_back(0, 0);
    impedance(outline, block, {0, 0}, {0, 4.2});
    outline.ground({0, 4.2});
}

void loadSymbol(Outline& outline, const Block& block)
{
    if (isUpright(block)) {
        impedance(outline, block, {-2, 0}, {2.2, 0});
        outline.ground({2.2, 0}, {1, 0});
        return;
    }
    outline.line({{-2, 0}, {0, 0}});
    impedance(outline, block, {0, 0}, {0, 4.2});
    outline.ground({0, 4.2});
}

void matchSymbol(Outline& outline, const Block& /*block*/)
{
    outline.line({{-2, 0}, {-0.6, 0}});
    outline.line({{-0.6, 0}, {1.6, -1.1}, {1.6, 1.1}, {-0.6, 0}});
    outline.letters.push_back({{0.85, 0}, "Z"});
}

void openSymbol(Outline& outline, const Block& /*block*/)
{
    outline.line({{-2, 0}, {0, 0}});
    outline.lines.addEllipse({0.4, 0}, 0.4, 0.4);
}

void shortSymbol(Outline& outline, const Block& block)
{
    if (isUpright(block)) {
        outline.line({{-2, 0}, {0, 0}});
        outline.ground({0, 0}, {1, 0});
        return;
    }
    outline.line({{-2, 0}, {0, 0}, {0, 1.6}});
    outline.ground({0, 1.6});
}

void generatorSymbol(Outline& outline, const Block& /*block*/)
{
    constexpr double radius = 0.9;
    QPainterPath source;
    source.addEllipse({}, radius, radius);
    source.moveTo(-0.55, 0);
    source.cubicTo({-0.2, -1.1}, {0.2, 1.1}, {0.55, 0});
    outline.lines.addPath(source.translated(-0.6, 0));
    outline.line({{2, 0}, {radius - 0.6, 0}});
    outline.line({{-0.6, radius}, {-0.6, 1.6}});
    outline.ground({-0.6, 1.6});
}

void stubSymbol(Outline& outline, const Block& block)
{
    const bool shorted = chooses(block, "end", u"short");
    if (chooses(block, "connection", u"series")) {
        for (const double side : {-1.0, 1.0})
            outline.line({{4 * side, 0}, {0.5 * side, 0}, {0.5 * side, 4}, {shorted ? 0 : 0.5 * side, 4}});
        return;
    }
    outline.line({{-4, 0}, {4, 0}});
    outline.dots.emplace_back(0, 0);
    cable(outline, {0, 0}, {0, 4.2}, 1.15, 0.55);
    if (shorted)
        outline.ground({0, 4.2});
    else
        outline.lines.addEllipse({0, 4.42}, 0.22, 0.22);
}

void attenuatorSymbol(Outline& outline, const Block& /*block*/)
{
    QPainterPath body = centredBox(1.9, 1.3);
    body.addPath(
        polyline({{-1.3, 0}, {-1, 0}, {-0.75, -0.6}, {-0.25, 0.6}, {0.25, -0.6}, {0.75, 0.6}, {1, 0}, {1.3, 0}}));
    outline.part("tattenuator", {-4, 0}, {4, 0}, body);
}

void phaseShifterSymbol(Outline& outline, const Block& /*block*/)
{
    twoPortBox(outline);
    outline.letters.push_back({{0, -0.15}, "φ", true});
}

void isolatorSymbol(Outline& outline, const Block& /*block*/)
{
    twoPortBox(outline);
    outline.line({{-1.2, 0}, {1.2, 0}});
    arrowTip(outline, {1.2, 0}, {-0.8, 0});
}

void amplifierSymbol(Outline& outline, const Block& /*block*/)
{
    outline.part("amp", {-4, 0}, {4, 0}, polyline({{-1.4, -1.5}, {1.4, 0}, {-1.4, 1.5}, {-1.4, -1.5}}));
}

/// A box with a lead from each pin, and the pins' numbers above the leads or within.
void multiportBox(Outline& outline, const Block& block, bool numbersWithin)
{
    const Block flat{.id = block.id, .type = block.type, .params = block.params, .declaration = block.declaration};
    const Box body = bodyOf(flat);
    const double numberedLead = numbersWithin ? 1.6 : 2.4;
    const double halfWidth = body.right - (pinCount(block) == 1 ? 0.7 : numberedLead);
    outline.lines.addPath(centredBox(halfWidth, body.bottom - 1.4));
    for (std::size_t pin = 0; pin < pinCount(block); ++pin) {
        const PinPlace place = placeOfPin(flat, pin);
        const QPointF edge(halfWidth * place.outward.x(), place.at.y());
        outline.line({place.at, edge});
        if (pinCount(block) > 1)
            outline.letters.push_back(
                {edge + (numbersWithin ? -0.65 * QPointF(place.outward) : 0.8 * QPointF(place.outward.x(), -0.8)),
                 QString::number(pin + 1)});
        if (pin == 2 && hasCommonPin(block))
            outline.letters.push_back({edge + QPointF(2.2 * place.outward.x(), 0.9), Tr::tr("common")});
    }
}

void boxSymbol(Outline& outline, const Block& block)
{
    multiportBox(outline, block, true);
    const BlockType* type = findBlockType(block.type);
    const bool named = type != nullptr && !type->forms.isEmpty();
    const QString letter = named ? type->parameters[type->formOf(block)].key.left(1).toUpper() : "SnP";
    outline.letters.push_back({{}, isCalibration(block) ? "Cal" : letter, named});
    // A de-embedded block has a slash through its box.
    if (isDeembedded(block)) {
        for (const double side : {-1.0, 1.0})
            outline.line({{2.4 * side, -1.6 * side}, {1.3 * side, -0.87 * side}});
    }
}

/// A sub-circuit's symbol: a box with a smaller box inside.
void subcircuitSymbol(Outline& outline, const Block& block)
{
    multiportBox(outline, block, true);
    outline.lines.addPath(centredBox(1.1, 0.8));
}

void circulatorSymbol(Outline& outline, const Block& /*block*/)
{
    outline.lines.addEllipse({0, 0}, 2.6, 2.6);
    outline.line({{-6, 0}, {-2.6, 0}});
    outline.letters.push_back({{-3.6, -0.65}, "1"});
    for (const double side : {-1.0, 1.0}) {
        outline.line({{6, 3 * side}, {3, 3 * side}, {1.84, 1.84 * side}});
        outline.letters.push_back({{4.2, 3 * side - 0.65}, side < 0 ? "2" : "3"});
    }
    outline.lines.moveTo(-1.5, 0);
    outline.lines.arcTo(-1.5, -1.5, 3, 3, 180, -270);
    arrowTip(outline, {-0.1, 1.5}, {0.75, -0.18});
}

void dividerSymbol(Outline& outline, const Block& block)
{
    multiportBox(outline, block, false);
    outline.line({{-3.6, 0}, {-1.6, 0}});
    outline.line({{3.6, -3}, {1.4, -3}, {-1.6, 0}, {1.4, 3}, {3.6, 3}});
    outline.dots.emplace_back(-1.6, 0);
}

void crossingBox(Outline& outline, const Block& block, const QString& name)
{
    multiportBox(outline, block, false);
    for (const double side : {-1.0, 1.0}) {
        outline.line({{-3.6, 3 * side}, {3.6, 3 * side}});
        outline.line({{-2.6, 3 * side}, {2.6, -3 * side}});
    }
    if (!name.isEmpty())
        outline.letters.push_back({{0, 3.85}, name});
}

void coupledLinesSymbol(Outline& outline, const Block& /*block*/)
{
    int number = 0;
    for (const double side : {-1.0, 1.0}) {
        outline.lines.addPath(centredBox(3, 0.4).translated(0, 0.7 * side));
        for (const double end : {-1.0, 1.0}) {
            outline.line({{6 * end, 3 * side}, {3.9 * end, 3 * side}, {3.9 * end, 0.7 * side}, {3 * end, 0.7 * side}});
            outline.letters.push_back({{4.8 * end, 3 * side - 0.65}, QString::number(++number)});
        }
    }
}

} // namespace

void addLumpedSymbol(Outline& outline, QChar kind, QPointF from, QPointF to)
{
    const double half = std::min(1.4, 0.4 * (to - from).manhattanLength());
    QPainterPath body({-half, 0});
    if (kind == u'L') {
        for (int turn = 0; turn < 4; ++turn)
            body.arcTo(-half + turn * half / 2, -0.45, half / 2, 0.9, 180, -180);
    } else if (kind == u'C') {
        body = polyline({{-0.2, -0.6}, {-0.2, 0.6}});
        body.addPath(body.translated(0.4, 0));
    } else {
        body = centredBox(half, 0.45);
    }
    outline.part(kind == u'Z' ? "generic" : QString(kind), from, to, body);
}

QPainterPath centredBox(double halfWidth, double halfHeight)
{
    QPainterPath path;
    path.addRect(-halfWidth, -halfHeight, 2 * halfWidth, 2 * halfHeight);
    return path;
}

void Outline::part(const QString& kind, QPointF from, QPointF to, const QPainterPath& body)
{
    const double half = (to - from).manhattanLength() / 2;
    QPainterPath shape = body;
    shape.addPath(polyline({{-half, 0}, {body.boundingRect().left(), 0}}));
    shape.addPath(polyline({{body.boundingRect().right(), 0}, {half, 0}}));
    const QPointF along = (to - from) / (2 * half);
    const QPointF middle = (from + to) / 2;
    parts.push_back(
        {kind, from, to, QTransform(along.x(), along.y(), -along.y(), along.x(), middle.x(), middle.y()).map(shape)});
}

void Outline::ground(QPointF at, QPointF down)
{
    QPainterPath shape;
    for (const double step : {0.0, 1.0, 2.0}) {
        const QPointF middle = at + 0.28 * step * down;
        const QPointF half = (0.7 - 0.25 * step) * QPointF(down.y(), -down.x());
        shape.addPath(polyline({middle - half, middle + half}));
    }
    parts.push_back({"ground", at, at + down, shape});
}

QPainterPath Outline::whole() const
{
    QPainterPath path = lines;
    for (const Part& each : parts)
        path.addPath(each.shape);
    return path;
}

Outline outlineOf(const Block& block)
{
    static const std::map<QString, void (*)(Outline&, const Block&)> symbols{
        {"port", portSymbol},
        {"line", lineSymbol},
        {"series", seriesSymbol},
        {"shunt", shuntSymbol},
        {"load", loadSymbol},
        {"generator", generatorSymbol},
        {"stub", stubSymbol},
        {"attenuator", attenuatorSymbol},
        {"phase_shifter", phaseShifterSymbol},
        {"isolator", isolatorSymbol},
        {"amplifier", amplifierSymbol},
        {"circulator", circulatorSymbol},
        {"divider", dividerSymbol},
        {"coupler", [](Outline& outline, const Block& each) { crossingBox(outline, each, {}); }},
        {"hybrid90", [](Outline& outline, const Block& each) { crossingBox(outline, each, "90°"); }},
        {"hybrid180",
         [](Outline& outline, const Block& each) {
             crossingBox(outline, each, {});
             outline.letters.insert(outline.letters.end(), {{{-2.8, -1.9}, "Σ"}, {{-2.8, 1.9}, "Δ"}});
         }},
        {"coupled_lines", coupledLinesSymbol},
        {"coax", coaxSymbol},
        {"coupled_microstrip", coupledLinesSymbol},
        {"rlgc", rlgcSymbol},
        {"match", matchSymbol},
        {"open", openSymbol},
        {"short", shortSymbol},
        {"short_standard", shortSymbol},
        {"open_standard", openSymbol},
        {"load_standard", matchSymbol},
        {"thru_standard", lineSymbol},
        {"subcircuit", subcircuitSymbol},
        {"missing",
         [](Outline& outline, const Block& each) {
             multiportBox(outline, each, true);
             outline.letters.push_back({{}, "?", true});
         }},
    };
    Outline outline;
    if (!addPrintedSymbol(outline, block) && !addSidedSymbol(outline, block))
        (symbols.contains(block.type) ? symbols.at(block.type) : boxSymbol)(outline, block);
    return outline;
}

} // namespace scatterflow
