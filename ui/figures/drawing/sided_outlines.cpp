// The symbols of parts with two sides that may float: transformers, coupled coils and controlled sources.
#include "core/blocks/floating.h"
#include "core/blocks/registry.h"
#include "ui/figures/drawing/outline.h"

namespace scatterflow {
namespace {

/// Where the upright part of one side starts and ends.
struct Leg {
    QPointF top;
    QPointF bottom;

    [[nodiscard]] QPointF middle() const { return (top + bottom) / 2; }
};

/// Draws the leads from a side's pins, or its ground. `side` is 0 or 1, and `apart` is the distance from the middle.
Leg addLeads(Outline& outline, const Block& block, std::size_t side, double apart)
{
    const std::size_t floating = floatingSidesOf(block);
    const double sign = side == 0 ? -1 : 1;
    const double edge = floating == 0 ? 4 : 6;
    const bool floats = side < floating;
    const Leg leg{{sign * apart, floats ? -3.0 : 0.0}, {sign * apart, floats ? 3 : 3.4}};
    outline.line({{sign * edge, leg.top.y()}, leg.top});
    if (floats)
        outline.line({{sign * edge, leg.bottom.y()}, leg.bottom});
    else
        outline.ground(leg.bottom);
    if (floating > 0)
        outline.letters.push_back({{sign * 5.2, leg.top.y() - 0.65}, QString::number(side + 1)});
    if (floats)
        outline.letters.push_back({{sign * 5.2, leg.bottom.y() - 0.65}, QString::number(side + 3)});
    return leg;
}

void addDot(Outline& outline, QPointF at)
{
    for (const double radius : {0.05, 0.13})
        outline.lines.addEllipse(at, radius, radius);
}

void addCoilPair(Outline& outline, const Block& block)
{
    const bool isIdeal = block.type == u"transformer";
    for (const std::size_t side : {0U, 1U}) {
        const Leg leg = addLeads(outline, block, side, 1.1);
        const double sign = side == 0 ? -1 : 1;
        addLumpedSymbol(outline, u'L', side == 0 ? leg.top : leg.bottom, side == 0 ? leg.bottom : leg.top);
        if (isIdeal) {
            outline.line({leg.middle() + QPointF(-0.93 * sign, -1.3), leg.middle() + QPointF(-0.93 * sign, 1.3)});
            outline.letters.push_back({leg.middle() + QPointF(0.8 * sign, 0), side == 0 ? "n" : "1"});
        }
        if (!isIdeal || floatingSidesOf(block) > 0)
            addDot(outline, leg.middle() + QPointF(0.55 * sign, -1.15));
    }
}

void addDownArrow(Outline& outline, QPointF middle, double half)
{
    outline.line({middle - QPointF(0, half), middle + QPointF(0, half)});
    outline.line(
        {middle + QPointF(-0.28, half - 0.45), middle + QPointF(0, half), middle + QPointF(0.28, half - 0.45)});
}

void addSigns(Outline& outline, QPointF middle, double apart)
{
    for (const double y : {-apart, apart})
        outline.line({middle + QPointF(-0.2, y), middle + QPointF(0.2, y)});
    outline.line({middle + QPointF(0, -apart - 0.2), middle + QPointF(0, -apart + 0.2)});
}

/// An open or a short that senses, and a diamond that drives.
void addSource(Outline& outline, const Block& block)
{
    const double apart = floatingSidesOf(block) == 0 ? 1.4 : 2.2;
    const Leg input = addLeads(outline, block, 0, apart);
    const QPointF gap(0, 1.15);
    if (block.type.startsWith(u"cc")) {
        outline.line({input.top, input.bottom});
        addDownArrow(outline, input.middle(), 0.3);
    } else {
        outline.line({input.top, input.middle() - gap - QPointF(0, 0.16)});
        outline.line({input.bottom, input.middle() + gap + QPointF(0, 0.16)});
        outline.lines.addEllipse(input.middle() - gap, 0.16, 0.16);
        outline.lines.addEllipse(input.middle() + gap, 0.16, 0.16);
        addSigns(outline, input.middle(), 0.5);
    }
    const Leg output = addLeads(outline, block, 1, apart);
    const QPointF middle = output.middle();
    const QPointF width(0.95, 0);
    outline.line({output.top, middle - gap, middle + width, middle + gap, output.bottom});
    outline.line({middle - gap, middle - width, middle + gap});
    if (block.type.endsWith(u"cs"))
        addDownArrow(outline, middle, 0.6);
    else
        addSigns(outline, middle, 0.4);
}

void addWindings(Outline& outline, const Block& block)
{
    const std::size_t coils = pinCount(block) / 2;
    const double edge = coils == 1 ? 4 : 6;
    for (std::size_t coil = 0; coil < coils; ++coil) {
        const double y = 3 * (2 * static_cast<double>(coil) - static_cast<double>(coils - 1));
        addLumpedSymbol(outline, u'L', {-edge, y}, {edge, y});
        addDot(outline, {-1.9, y - 0.55});
        outline.letters.push_back({{0.8 - edge, y - 0.65}, QString::number(coil + 1)});
        outline.letters.push_back({{edge - 0.8, y - 0.65}, QString::number(coils + coil + 1)});
    }
    outline.lines.addPath(centredBox(2.8, 3 * static_cast<double>(coils) - 1.4));
}

} // namespace

bool addSidedSymbol(Outline& outline, const Block& block)
{
    const BlockType* type = findBlockType(block.type);
    if (block.type == u"windings")
        addWindings(outline, block);
    else if (!type || !type->parameter(floatingKey))
        return false;
    else
        (type->parameter("gain") ? addSource : addCoilPair)(outline, block);
    return true;
}

} // namespace scatterflow
