#include "ui/figures/drawing/smith_grid.h"

#include "core/values/format.h"
#include "ui/figures/typeset/math_box.h"

namespace scatterflow {
namespace {

constexpr std::array<double, 5> gridValues{0.2, 0.5, 1, 2, 5};

Complex reflectionOf(const Complex& normalised)
{
    return (normalised - 1.0) / (normalised + 1.0);
}

void drawCircles(QPainter& painter, const SmithFrame& frame, double side)
{
    for (const double value : gridValues) {
        painter.drawEllipse(frame.place(side * value / (1 + value)), frame.radius / (1 + value),
                            frame.radius / (1 + value));
        for (const double sign : {-1.0, 1.0}) {
            QPolygonF arc;
            constexpr int steps = 48;
            for (int step = 0; step <= steps; ++step)
                arc << frame.place(
                    side * reflectionOf({(1 + value) * std::tan(std::numbers::pi / 2 * step / steps), sign * value}));
            painter.drawPolyline(arc);
        }
    }
}

void drawLabels(QPainter& painter, const SmithFrame& frame, double side, const QColor& colour)
{
    const QFont font = labelFont(std::clamp(frame.radius / 11, 9.0, 15.0));
    for (const double value : gridValues) {
        const QString text = formatQuantity(value, Quantity::Number);
        const MathBox real(text, font);
        real.draw(painter, frame.place(side * reflectionOf(value)) + QPointF(-real.width() - 1, -2), colour);
        for (const double sign : {-1.0, 1.0}) {
            const MathBox imaginary((sign < 0 ? "−j" : "j") + text, font);
            const Complex rim = side * reflectionOf({0, sign * value});
            imaginary.drawCentred(painter,
                                  frame.place(rim) + QPointF(rim.real() * (imaginary.width() / 2 + 4),
                                                             -rim.imag() * (imaginary.ascent() / 2 + 5)),
                                  colour);
        }
    }
}

} // namespace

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
    drawLabels(painter, frame, impedances ? 1 : -1, colours.faint);
}

} // namespace scatterflow
