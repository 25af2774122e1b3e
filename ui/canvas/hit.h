// What lies under a point of the scene.
#pragma once

#include "ui/figures/drawing/caption.h"

namespace scatterflow {

struct StrandHit {
    std::size_t strand = 0;
    QPoint at;        ///< The nearest grid point on it
    QPoint direction; ///< Of the strand there
};

struct BranchHit {
    std::size_t branch = 0;
    bool onLabel = false;
};

/// At most one of these is set, except that a pin or a value comes with its block, and a wave with what it belongs to.
struct Hit {
    std::optional<PinIndex> pin;
    std::optional<std::size_t> block;
    std::optional<StrandHit> strand;
    std::optional<std::size_t> note;
    std::optional<Caption::ShownValue> value{};
    std::optional<Wave> wave{};        ///< Its dot
    std::optional<std::size_t> node{}; ///< A free one, by its dot or its name
    std::optional<BranchHit> branch{};
};

struct Aim {
    QPointF point;
    double slack = 6;     ///< How far a pointer may miss, in scene pixels
    bool circuit = false; ///< In the signal flow, pins and wires are as wide as their two lanes
    double zoom = 1;      ///< It decides what the captions show
    double leastType = 0; ///< As in DrawStyle
};

[[nodiscard]] Hit hitTest(const Sheet& sheet, const Aim& aim);
[[nodiscard]] std::optional<StrandHit> strandAt(const Sheet& sheet, const Aim& aim);
/// The wave whose dot the aim is on. The circuit shows only those of free nodes.
[[nodiscard]] std::optional<Wave> waveAt(const Sheet& sheet, const Aim& aim);
/// The pin that the aim is on, or one of the wire that it is on.
[[nodiscard]] std::optional<PinIndex> pinFor(const Sheet& sheet, const Hit& hit);

} // namespace scatterflow
