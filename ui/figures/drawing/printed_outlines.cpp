// The circuit symbols of the printed parts.
#include "core/blocks/registry.h"
#include "ui/figures/drawing/outline.h"

#include <QTransform>

namespace scatterflow {
namespace {

void microstripSymbol(Outline& outline, const Block& /*block*/)
{
    outline.part("generic", {-4, 0}, {4, 0}, centredBox(2.5, 0.4));
    outline.line({{-2.9, 1}, {2.9, 1}});
    for (int hatch = 0; hatch < 8; ++hatch)
        outline.line({{-2.4 + 0.75 * hatch, 1}, {-2.85 + 0.75 * hatch, 1.45}});
}

/// The outline of a printed part's copper, which is closed.
void copperSymbol(Outline& outline, std::initializer_list<QPointF> corners)
{
    outline.line(corners);
    outline.lines.closeSubpath();
}

void coplanarSymbol(Outline& outline, const Block& /*block*/)
{
    outline.part("generic", {-4, 0}, {4, 0}, centredBox(2.5, 0.3));
    for (const double side : {-1.0, 1.0})
        outline.lines.addPath(centredBox(2.5, 0.35).translated(0, 1.05 * side));
}

void striplineSymbol(Outline& outline, const Block& block)
{
    microstripSymbol(outline, block);
    outline.line({{-2.9, -1}, {2.9, -1}});
}

void stripEndSymbol(Outline& outline, const Block& /*block*/)
{
    outline.line({{-2, 0}, {-0.9, 0}});
    copperSymbol(outline, {{-0.9, -0.5}, {0.6, -0.5}, {0.6, 0.5}, {-0.9, 0.5}});
    outline.lines.moveTo(0.95, -0.9);
    outline.lines.quadTo({1.7, 0}, {0.95, 0.9});
}

void stepSymbol(Outline& outline, const Block& /*block*/)
{
    copperSymbol(outline, {{-2, -1}, {0, -1}, {0, -0.4}, {2, -0.4}, {2, 0.4}, {0, 0.4}, {0, 1}, {-2, 1}});
    for (const double side : {-1.0, 1.0})
        outline.line({{4 * side, 0}, {2 * side, 0}});
}

void gapSymbol(Outline& outline, const Block& /*block*/)
{
    for (const double side : {-1.0, 1.0}) {
        outline.lines.addPath(centredBox(0.95, 0.5).translated(1.25 * side, 0));
        outline.line({{4 * side, 0}, {2.2 * side, 0}});
    }
}

void bendSymbol(Outline& outline, const Block& block)
{
    const double cut = chooses(block, "mitre", u"half") ? 1 : 0;
    copperSymbol(outline, {{-1.6, -0.5}, {1 - cut, -0.5}, {1, cut - 0.5}, {1, 1.7}, {0, 1.7}, {0, 0.5}, {-1.6, 0.5}});
    outline.line({{-4, 0}, {-1.6, 0}});
    outline.line({{0.5, 1.7}, {0.5, 2.3}, {2.4, 2.3}, {2.4, 0}, {4, 0}});
}

void teeSymbol(Outline& outline, const Block& /*block*/)
{
    copperSymbol(
        outline,
        {{-2.2, -0.5}, {2.2, -0.5}, {2.2, 0.5}, {0.5, 0.5}, {0.5, 2.2}, {-0.5, 2.2}, {-0.5, 0.5}, {-2.2, 0.5}});
    outline.line({{-6, 0}, {-2.2, 0}});
    outline.line({{2.2, 0}, {3.6, 0}, {3.6, -3}, {6, -3}});
    outline.line({{0, 2.2}, {0, 3}, {6, 3}});
    outline.letters.insert(outline.letters.end(), {{{-4.8, -0.65}, "1"}, {{4.8, -3.65}, "2"}, {{4.8, 2.35}, "3"}});
}

void crossSymbol(Outline& outline, const Block& /*block*/)
{
    QPolygonF corners;
    QTransform turn = QTransform().rotate(-135);
    for (int pin = 1; pin <= 4; ++pin, turn.rotate(90)) {
        corners << turn.map(QPolygonF({{0.5, -0.5}, {2.2, -0.5}, {2.2, 0.5}}));
        const QPointF tip = turn.map(QPointF(2.2, 0));
        const QPointF place(std::copysign(6, tip.x()), std::copysign(3, tip.y()));
        outline.line({tip, {place.x() / 2, place.y()}, place});
        outline.letters.push_back({{0.8 * place.x(), place.y() - 0.65}, QString::number(pin)});
    }
    outline.lines.addPolygon(corners);
    outline.lines.closeSubpath();
}

void viaSymbol(Outline& outline, const Block& /*block*/)
{
    outline.line({{-2, 0}, {-0.9, 0}});
    outline.lines.addEllipse({0, 0}, 0.9, 0.9);
    outline.lines.addEllipse({0, 0}, 0.4, 0.4);
    outline.line({{0, 0.9}, {0, 1.6}});
    outline.ground({0, 1.6});
}

void radialStubSymbol(Outline& outline, const Block& /*block*/)
{
    outline.line({{-2, 0}, {-1.2, 0}});
    outline.lines.arcTo(-4, -2.8, 5.6, 5.6, -35, 70);
    outline.lines.lineTo(-1.2, 0);
}

} // namespace

bool addPrintedSymbol(Outline& outline, const Block& block)
{
    static const std::map<QString, void (*)(Outline&, const Block&)> symbols{
        {"microstrip", microstripSymbol},  {"microstrip_open", stripEndSymbol},
        {"microstrip_step", stepSymbol},   {"microstrip_tee", teeSymbol},
        {"microstrip_cross", crossSymbol}, {"microstrip_bend", bendSymbol},
        {"microstrip_gap", gapSymbol},     {"via", viaSymbol},
        {"radial_stub", radialStubSymbol}, {"coplanar", coplanarSymbol},
        {"stripline", striplineSymbol},
    };
    const auto found = symbols.find(block.type);
    if (found != symbols.end())
        found->second(outline, block);
    return found != symbols.end();
}

} // namespace scatterflow
