// What lies under a point of the scene.
#pragma once

#include "ui/drawing/sheet.h"

namespace scatterflow {

struct StrandHit {
    std::size_t strand = 0;
    QPoint at;        ///< The nearest grid point on it
    QPoint direction; ///< Of the strand there
};

/// At most one of the four is set, except that a pin comes with its block.
struct Hit {
    std::optional<PinIndex> pin;
    std::optional<std::size_t> block;
    std::optional<StrandHit> strand;
    std::optional<std::size_t> note;
};

struct Aim {
    QPointF point;
    double slack = 6;     ///< How far a pointer may miss, in scene pixels
    bool circuit = false; ///< In the signal flow, pins and wires are as wide as their two lanes
};

[[nodiscard]] Hit hitTest(const Sheet& sheet, const Aim& aim);
[[nodiscard]] std::optional<StrandHit> strandAt(const Sheet& sheet, const Aim& aim);
/// The pin that the aim is on, or one of the wire that it is on.
[[nodiscard]] std::optional<PinIndex> pinFor(const Sheet& sheet, const Hit& hit);

} // namespace scatterflow
