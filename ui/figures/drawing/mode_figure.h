// A symmetric circuit with its plane, or the half circuit of a mode.
#pragma once

#include "core/derivation/even_odd.h"
#include "ui/figures/drawing/step_figure.h"

namespace scatterflow {

/// Laid out from port 1 to the right.
[[nodiscard]] Diagram arrangedHalf(const Modes& modes, Mode mode);

class ModeFigure : public StepFigure {
public:
    ModeFigure(const Diagram& diagram, const Modes& modes, Rule rule);

    void draw(QPainter& painter, const DrawStyle& style, const std::vector<std::size_t>& highlight,
              std::optional<NodeId> pointedAt) const override;
    [[nodiscard]] QRectF bounds() const override { return m_bounds; }
    [[nodiscard]] double typeSize() const override { return 12; }

private:
    void tracePlane(const MirrorPlane& plane);

    Diagram m_diagram;
    Netlist m_netlist;
    Routing m_routing;
    QPolygonF m_plane;          ///< Through all that it cuts. It is straight where the drawing is symmetric too.
    std::vector<QRectF> m_cuts; ///< The opens or shorts that a half has at the plane
    QRectF m_bounds;
};

} // namespace scatterflow
