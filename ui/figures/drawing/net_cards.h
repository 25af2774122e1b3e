// The sand-coloured cards of the signal-flow drawing, for the junctions and impedance steps that the wiring implies.
#pragma once

#include "ui/figures/drawing/sheet.h"
#include "ui/figures/paint/arrows.h"

#include <unordered_map>

namespace scatterflow {

class MathBox;

/// A pin anywhere in the scene, also one of a junction or a step.
struct Mouth {
    QPointF at;
    QPointF outward;

    [[nodiscard]] QPointF incident() const { return at - lane * leftOf(outward); }
    [[nodiscard]] QPointF outgoing() const { return at + lane * leftOf(outward); }
};

/// From a tee to the nodes of its junction.
constexpr double teeReach = 2.5 * unit;

/// The path of the arrow that runs to the left of a wire's middle line.
[[nodiscard]] QPolygonF leftLane(const QPolygonF& middle);
[[nodiscard]] Curve curveBetween(const Mouth& from, const Mouth& to);
void drawCard(QPainter& painter, const QRectF& area, const QColor& fill, const DrawStyle& style);
void drawNodes(QPainter& painter, const std::vector<Mouth>& mouths, const QColor& colour, double weight);

/// The middle of an impedance step, on the stretch of its strand that ends at point number `stretch`.
struct StepPlace {
    qsizetype stretch = 1;
    QPointF centre;
    QPointF along;
    double halfLength = 0;

    [[nodiscard]] QRectF card() const;
};

[[nodiscard]] StepPlace placeOfStep(const Strand& strand);
[[nodiscard]] QRectF cardOf(const Tee& tee);

/// Draws junctions and steps. Their labels stand outside their cards, and are left out where they would cover
/// something.
class NetCardPainter {
public:
    NetCardPainter(QPainter& painter, const Sheet& sheet, const DrawStyle& style);

    /// All that is in view must be named here before anything is drawn.
    void keepClearOf(const QRectF& area);
    void drawStep(const Strand& strand, const StepPlace& place);
    void drawJunction(const Tee& tee);

private:
    /// Nothing unless branches show their values.
    [[nodiscard]] std::optional<Complex> stepGain(std::size_t net, std::size_t row, std::size_t column) const;
    /// Returns false if no place is free.
    bool drawLabel(const MathBox& label, std::initializer_list<QPointF> centres, const QColor& colour);

    [[nodiscard]] MathBox nameOf(std::size_t net) const;
    /// Its name, and the gains of its branches if there is only one for reflections and one for the others.
    [[nodiscard]] MathBox junctionLabel(std::size_t net) const;

    QPainter& m_painter;
    const Sheet& m_sheet;
    const Netlist& m_netlist;
    const DrawStyle& m_style;
    std::vector<QString> m_netNames;
    std::unordered_multimap<std::int64_t, QRectF> m_taken; ///< By each cell of a coarse grid that it meets
};

} // namespace scatterflow
