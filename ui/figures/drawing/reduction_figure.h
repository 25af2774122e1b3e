// The flow graph of a derivation after one of its steps, drawn where the diagram has its blocks.
#pragma once

#include "core/symbolic/derivation.h"
#include "ui/figures/drawing/sheet.h"
#include "ui/figures/paint/arrows.h"
#include "ui/figures/typeset/math_box.h"

namespace scatterflow {

class ReductionFigure {
public:
    /// With `marksStep`, what the step made stands out, and what it took away is faint.
    ReductionFigure(const Diagram& diagram, const Derivation& derivation, std::size_t step, bool marksStep);

    /// `highlight` lists branches by their index in the derivation.
    void draw(QPainter& painter, const DrawStyle& style, const std::vector<std::size_t>& highlight = {},
              std::optional<NodeId> pointedAt = {}) const;
    [[nodiscard]] std::optional<NodeId> nodeAt(QPointF point, double reach) const;
    [[nodiscard]] QPointF placeOf(NodeId node) const { return m_places[node]; }
    [[nodiscard]] QRectF bounds() const { return m_bounds; }

private:
    enum class Role { Kept, New, Gone };

    struct Label {
        MathBox box;
        std::optional<QPointF> centre;
        bool crossed = false; ///< No place without a curve was left
    };

    struct Arc {
        std::size_t branch;
        Role role;
        Curve curve;
        Label label{};
    };

    struct Dot {
        NodeId node;
        Role role;
        Label label{};
    };

    void shapeArcs(const Diagram& diagram, const Derivation& derivation);
    [[nodiscard]] double crowding(const Curve& curve, const StepBranch& branch, std::size_t arcsSoFar) const;
    void placeLabels(const Derivation& derivation);

    std::vector<QPointF> m_places;
    std::vector<std::pair<QRectF, QString>> m_cards;
    std::vector<Arc> m_arcs;
    std::vector<Dot> m_dots;
    QRectF m_bounds;
    double m_scale = 1; ///< Of type and line widths
};

} // namespace scatterflow
