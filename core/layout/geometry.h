// Where a block's body and pins lie on the grid. Both drawings use these positions.
#pragma once

#include "core/model/diagram.h"

namespace scatterflow {

/// A rectangle between grid points, which may be flat.
struct Box {
    int left = 0;
    int top = 0;
    int right = 0;
    int bottom = 0;

    [[nodiscard]] static Box between(QPoint a, QPoint b);
    [[nodiscard]] Box grown(int margin) const { return {left - margin, top - margin, right + margin, bottom + margin}; }
    [[nodiscard]] Box united(const Box& other) const;
    [[nodiscard]] bool meets(const Box& other) const;
    [[nodiscard]] bool contains(QPoint point) const { return meets(between(point, point)); }
};

struct PinPlace {
    QPoint at;
    QPoint outward; ///< One step away from the block
};

/// The gap between two pins that leaves room for the wire's arrows and for an impedance step.
constexpr int pinGap = 8;
/// The same with room for a junction.
constexpr int junctionGap = 14;

/// Mirrors and rotates an offset as the block is.
[[nodiscard]] QPoint oriented(const Block& block, QPoint offset);
[[nodiscard]] Box bodyOf(const Block& block);
/// The body together with the room for its caption.
[[nodiscard]] Box footprintOf(const Block& block);
/// Whether the block is turned so that its pins point up and down.
[[nodiscard]] bool isUpright(const Block& block);
/// `pin` counts from 0.
[[nodiscard]] PinPlace placeOfPin(const Block& block, std::size_t pin);

/// Turns the block so that this pin points in the direction, keeping a ground symbol at the bottom where it can.
void face(Block& block, std::size_t pin, QPoint direction);
/// Moves the block so that this pin lies on the point.
void putPinAt(Block& block, std::size_t pin, QPoint point);
/// The axis direction nearest to an offset.
[[nodiscard]] QPoint directionOf(QPoint offset);

} // namespace scatterflow
