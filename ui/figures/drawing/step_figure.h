// The picture that goes with steps of a derivation.
#pragma once

#include "core/derivation/even_odd.h"
#include "core/symbolic/derivation.h"
#include "ui/figures/drawing/sheet.h"

#include <set>

namespace scatterflow {

/// In the pixels of a slide that is 720 high.
constexpr double leastSlideType = 16;

class StepFigure {
public:
    StepFigure() = default;
    virtual ~StepFigure() = default;
    Q_DISABLE_COPY_MOVE(StepFigure)

    /// `highlight` lists branches by their index in the derivation.
    virtual void draw(QPainter& painter, const DrawStyle& style, const std::vector<std::size_t>& highlight,
                      std::optional<NodeId> pointedAt) const = 0;
    [[nodiscard]] virtual QRectF bounds() const = 0;
    /// The part that the steps work on.
    [[nodiscard]] virtual QRectF focus() const { return bounds(); }
    /// Of its labels, in scene pixels.
    [[nodiscard]] virtual double typeSize() const = 0;
    /// The circuit that it shows, if it is one.
    [[nodiscard]] virtual const Diagram* circuit() const { return nullptr; }
    [[nodiscard]] virtual std::optional<NodeId> nodeAt(QPointF /*point*/, double /*reach*/) const { return {}; }
};

struct StepMarks {
    bool changes = true;                 ///< What the steps made stands out, and what they took away is faint
    std::set<std::size_t> hiddenGains{}; ///< Branches that show a question mark for their gain
    /// On a slide, the graph fills this area, in type that can be projected. A label without a clear place is left out.
    QRectF room{};
};

/// The graph after the last of the steps, or for even and odd modes, the circuit that they are about. The
/// figures of one derivation can share a `memo`.
[[nodiscard]] std::shared_ptr<const StepFigure>
figureOf(const Diagram& diagram, const Derivation& derivation, const Chapter& steps, const StepMarks& marks = {},
         const std::shared_ptr<Sheet::Memo>& memo = std::make_shared<Sheet::Memo>());

/// Laid out from port 1 to the right.
[[nodiscard]] Diagram arrangedHalf(const Modes& modes, Mode mode);

} // namespace scatterflow
