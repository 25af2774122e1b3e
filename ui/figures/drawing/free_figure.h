// Where the free nodes and branches of a diagram are drawn: their curves, and the places of their labels.
#pragma once

#include "ui/figures/drawing/sheet.h"
#include "ui/figures/typeset/math_box.h"

namespace scatterflow {

/// In the circuit, both waves of a pin lie at the pin.
[[nodiscard]] QPointF placeOfWave(const Diagram& diagram, Wave wave, bool circuit = false);
/// `bow` leads from the middle between the ends to the middle of the curve. Equal ends make a loop.
[[nodiscard]] Curve bowedCurve(QPointF from, QPointF to, QPointF bow);
[[nodiscard]] QPointF bowOf(const Curve& curve);

class FreeFigure {
public:
    struct Label {
        MathBox box;
        QPointF centre;

        [[nodiscard]] QRectF area() const { return areaAround(centre, box.size()); }
    };

    struct Arc {
        std::size_t branch = 0;
        Curve curve;
        Label label{};
    };

    FreeFigure(const Sheet& sheet, bool circuit);

    /// In the order of the diagram's branches. One with a loose end has none.
    [[nodiscard]] const std::vector<Arc>& arcs() const { return m_arcs; }
    [[nodiscard]] const Arc* arcOf(std::size_t branch) const;
    [[nodiscard]] std::vector<QRectF> labelAreas() const;
    /// By node.
    [[nodiscard]] const std::vector<Label>& names() const { return m_names; }
    [[nodiscard]] QRectF bounds() const { return m_bounds; }

    void draw(QPainter& painter, const Sheet& sheet, const DrawStyle& style) const;

private:
    void shapeArcs(const Sheet& sheet);
    [[nodiscard]] double crowding(const Curve& curve, const std::vector<Curve>& earlier) const;
    void placeLabels(const Sheet& sheet);

    bool m_circuit;
    std::vector<QPointF> m_nodes;
    std::vector<QRectF> m_obstacles; ///< Blocks and their captions
    std::vector<Curve> m_wires;
    std::vector<Arc> m_arcs;
    std::vector<Label> m_names;
    QRectF m_bounds;
};

} // namespace scatterflow
