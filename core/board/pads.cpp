// The copper for blocks that are not printed: ports, and parts that are soldered on.
#include "core/board/board.h"

namespace scatterflow {
namespace {

constexpr double padWidth = 0.9e-3;
constexpr double padGap = 0.8e-3;
constexpr double viaDiameter = 0.5e-3;

std::vector<Complex> rectangleBetween(Complex from, Complex to)
{
    Copper copper{{}};
    copper.addRectangle(from, to, {});
    return copper.shapes.front().corners;
}

/// `edge` is the middle of the side that faces the gap.
void addPad(Copper& copper, Complex edge, Complex away, std::vector<std::size_t> pins)
{
    copper.addRectangle(edge + away * Complex(0, padWidth / 2), edge + away * Complex(padLength, -padWidth / 2),
                        std::move(pins));
}

/// A gap from `edge` on, and behind it a pad with a via.
void addWayToGround(BoardPart& part, Complex edge, Complex away)
{
    addPad(part.copper, edge + away * padGap, away, {});
    part.copper.addVia(edge + away * (padGap + padLength + padWidth / 2), viaDiameter, {});
    part.body = rectangleBetween(edge + away * Complex(-padGap / 2, padGap / 2),
                                 edge + away * Complex(1.5 * padGap, -padGap / 2));
}

/// Its odd pins are on the left and the even ones on the right.
void addPackage(BoardPart& part, std::size_t pins)
{
    constexpr double pitch = 4e-3;
    const double across = pins == 2 ? padGap : pitch;
    double row = 0;
    for (std::size_t pin = 0; pin < pins; ++pin) {
        const bool isLeft = pin % 2 == 0;
        row += isLeft && pin > 0 ? pitch : 0;
        part.copper.ends.push_back({{isLeft ? 0 : across, row}, isLeft ? -1 : 1, padWidth});
        addPad(part.copper, part.copper.ends.back().at, part.copper.ends.back().outward, {pin});
    }
    part.body = rectangleBetween({-padGap / 2, -padGap / 2}, {across + padGap / 2, row + padGap / 2});
}

} // namespace

BoardPart boardPartOf(const BlockModel& model, double beside)
{
    const auto isExtent = [](const FieldTerm& each) { return each.field == u"length" || each.field == u"angle"; };
    if (model.copper)
        return {BoardPart::Kind::Printed, *model.copper, {}, 0, std::ranges::none_of(model.fields, isExtent)};
    const double width = beside > 0 ? beside : padWidth;
    if (model.portNumber > 0) {
        constexpr double feed = 3e-3;
        BoardPart port{BoardPart::Kind::Port, {{{0, 1, width}}}, {}, model.portNumber};
        port.copper.addRectangle({-feed, -width / 2}, {0, width / 2}, {0});
        return port;
    }
    BoardPart part{BoardPart::Kind::Soldered, {{}}};
    const std::size_t pins = model.references.size();
    if (pins == 2 && model.impedance && model.connection == Connection::Shunt) {
        const Complex edge(0, width / 2 + padLength / 2);
        part.copper.ends = {{0, -1, padWidth}, {0, 1, padWidth}};
        addPad(part.copper, edge, {0, -1}, {0, 1});
        addWayToGround(part, edge, {0, 1});
    } else if (pins == 1) {
        part.copper.ends = {{0, -1, padWidth}};
        if (model.s.front() != Tape::one) {
            addPad(part.copper, 0, -1, {0});
            addWayToGround(part, 0, 1);
        }
    } else {
        addPackage(part, pins);
    }
    part.pads = static_cast<std::size_t>(
        std::ranges::count_if(part.copper.shapes, [](const Copper::Shape& shape) { return !shape.pins.empty(); }));
    return part;
}

} // namespace scatterflow
