// The shape of each block type's circuit symbol, in grid steps around the block's centre, before it is turned.
#pragma once

#include "core/model/diagram.h"

#include <QPainterPath>

namespace scatterflow {

struct Outline {
    /// What circuitikz can draw by itself: a bipole of that name with its leads, or a ground.
    struct Part {
        QString kind;
        QPointF from;
        QPointF to;
        QPainterPath shape;
    };

    struct Letter {
        QPointF at;
        QString text;
        bool large = false;
    };

    QPainterPath lines;
    std::vector<Part> parts;
    std::vector<QPointF> dots;
    std::vector<Letter> letters;

    void line(std::initializer_list<QPointF> points) { lines.addPolygon(QPolygonF(QList(points))); }
    /// `body` lies along the x axis around 0, and leads join its ends to the two points.
    void part(const QString& kind, QPointF from, QPointF to, const QPainterPath& body);
    void ground(QPointF at, QPointF down = {0, 1});
    /// The lines and the parts.
    [[nodiscard]] QPainterPath whole() const;
};

[[nodiscard]] QPainterPath centredBox(double halfWidth, double halfHeight);
/// An impedance Z, or an R, L or C.
void addLumpedSymbol(Outline& outline, QChar kind, QPointF from, QPointF to);
/// These are false for a block that has no such symbol.
bool addPrintedSymbol(Outline& outline, const Block& block);
bool addSidedSymbol(Outline& outline, const Block& block);

/// A type without a symbol of its own is a box with numbered pins.
[[nodiscard]] Outline outlineOf(const Block& block);

} // namespace scatterflow
