#include "ui/figures/drawing/smith_grid.h"

#include "core/values/format.h"
#include "ui/figures/typeset/math_box.h"

namespace scatterflow {
namespace {

void drawCircles(QPainter& painter, const SmithFrame& frame, double side)
{
    for (const double value : gridValues(frame)) {
        painter.drawEllipse(frame.place(side * value / (1 + value)), frame.radius / (1 + value),
                            frame.radius / (1 + value));
        for (const double sign : {-1.0, 1.0}) {
            QPolygonF arc;
            const int steps = qRound(48 * std::sqrt(frame.zoom));
            for (int step = 0; step <= steps; ++step)
                arc << frame.place(
                    side * reflectionOf({(1 + value) * std::tan(std::numbers::pi / 2 * step / steps), sign * value}));
            painter.drawPolyline(arc);
        }
    }
}

/// Each with its centre.
std::vector<std::pair<MathBox, QPointF>> numbersOn(const SmithFrame& frame, bool impedances)
{
    const double side = impedances ? 1 : -1;
    const QFont font = labelFont(std::clamp(frame.radius / 11, 9.0, 15.0));
    std::vector<std::pair<MathBox, QPointF>> numbers;
    for (const double value : gridValues(frame)) {
        const QString text = formatQuantity(value, Quantity::Number);
        const MathBox real(text, font);
        numbers.emplace_back(real, frame.place(side * reflectionOf(value)) -
                                       QPointF(real.width() / 2 + 1, real.size().height() / 2 + 2));
        for (const double sign : {-1.0, 1.0}) {
            const MathBox imaginary((sign < 0 ? "−j" : "j") + text, font);
            const Complex rim = side * reflectionOf({0, sign * value});
            numbers.emplace_back(imaginary, frame.place(rim) + QPointF(rim.real() * (imaginary.width() / 2 + 4),
                                                                       -rim.imag() * (imaginary.ascent() / 2 + 5)));
        }
    }
    return numbers;
}

} // namespace

std::vector<double> gridValues(const SmithFrame& frame)
{
    std::vector<double> values{0.2, 0.5, 1, 2, 5};
    if (frame.zoom >= 2.5)
        values.insert(values.end(), {0.1, 0.35, 0.7, 1.4, 3, 10});
    if (frame.zoom >= 7)
        values.insert(values.end(), {0.05, 0.15, 0.6, 0.8, 0.9, 1.1, 1.2, 1.7, 2.5, 4, 7, 20});
    return values;
}

LabelPlacer placerOnSmithGrid(const SmithFrame& frame, bool impedances)
{
    LabelPlacer placer;
    for (const auto& [number, centre] : numbersOn(frame, impedances))
        placer.avoid(areaAround(centre, number.size()));
    return placer;
}

void drawSmithGrid(QPainter& painter, const SmithFrame& frame, const Theme& colours, bool impedances, bool admittances)
{
    painter.setBrush(Qt::NoBrush);
    if (admittances) {
        painter.setPen(QPen(withAlpha(colours.good, 0.35), 1));
        drawCircles(painter, frame, -1);
    }
    painter.setPen(QPen(colours.rule, 1));
    if (impedances)
        drawCircles(painter, frame, 1);
    painter.drawLine(frame.place(-1), frame.place(1));
    painter.setPen(QPen(colours.faint, 1));
    painter.drawEllipse(frame.centre, frame.radius, frame.radius);
    for (const auto& [number, centre] : numbersOn(frame, impedances))
        number.drawCentred(painter, centre, colours.faint);
}

} // namespace scatterflow
