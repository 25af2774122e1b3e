// The figure of a symmetric circuit with its plane, or of the half circuit of a mode; and which figure a step gets.
#include "core/derivation/even_odd.h"
#include "core/layout/arrange.h"
#include "ui/figures/drawing/caption.h"
#include "ui/figures/drawing/reduction_figure.h"
#include "ui/figures/drawing/step_figure.h"
#include "ui/figures/paint/arrows.h"

namespace scatterflow {
namespace {

Diagram subjectOfStep(Diagram diagram, const Modes& modes, Rule rule)
{
    diagram.notes.clear();
    if (rule == Rule::EvenMode || rule == Rule::OddMode)
        return arrangedHalf(modes, rule == Rule::EvenMode ? Mode::Even : Mode::Odd);
    return diagram;
}

class ModeFigure : public StepFigure {
public:
    ModeFigure(const Diagram& diagram, const Modes& modes, Rule rule, bool isOnSlide)
        : m_isOnSlide(isOnSlide), m_diagram(subjectOfStep(diagram, modes, rule)), m_netlist(compileNetlist(m_diagram)),
          m_routing(routeWires(m_diagram, m_netlist.nets)), m_bounds(boundsOf({m_diagram, m_netlist, m_routing}))
    {
        if (rule == Rule::Mirror || rule == Rule::Combination)
            tracePlane(modes.plane());
        for (const Block& block : m_diagram.blocks) {
            if (!findBlock(diagram, block.id))
                m_cuts.push_back(toScene(bodyOf(block)));
        }
    }

    void draw(QPainter& painter, const DrawStyle& style, const std::vector<std::size_t>& /*highlight*/,
              std::optional<NodeId> /*pointedAt*/) const override
    {
        const Sheet sheet{.diagram = m_diagram, .netlist = m_netlist, .routing = m_routing, .isOnSlide = m_isOnSlide};
        const QColor colour = style.colours.series(0);
        painter.setPen(Qt::NoPen);
        painter.setBrush(withAlpha(colour, 0.16));
        for (const QRectF& cut : m_cuts)
            painter.drawRoundedRect(cut, 7, 7);
        if (!m_plane.isEmpty()) {
            QPainterPath path;
            path.addPolygon(m_plane);
            painter.strokePath(path, QPen(withAlpha(colour, 0.75), 1.6 * style.weight, Qt::DashDotLine));
            for (std::size_t block = 0; block < m_diagram.blocks.size(); ++block) {
                for (const Caption::Line& line : captionOf(sheet, block, false, style.zoom, style.leastType).lines)
                    painter.fillRect(line.area.adjusted(-3, -2, 3, 2), style.colours.paper);
            }
        }
        drawCircuit(painter, sheet,
                    {.colours = style.colours,
                     .visible = style.visible,
                     .zoom = style.zoom,
                     .weight = style.weight,
                     .leastType = m_isOnSlide ? style.leastType : 0});
    }

    [[nodiscard]] QRectF bounds() const override { return m_bounds; }

    [[nodiscard]] double typeSize() const override { return 12; }

    [[nodiscard]] const Diagram* circuit() const override { return &m_diagram; }

private:
    void tracePlane(const MirrorPlane& plane)
    {
        using Side = MirrorPlane::Side;
        const auto centreOf = [this](std::size_t block) {
            return toScene(m_diagram.blocks[block].at.value_or(QPoint()));
        };
        QPointF across;
        for (std::size_t block = 0; block < plane.blockSides.size(); ++block) {
            const QPointF apart = centreOf(plane.blockImages[block]) - centreOf(block);
            if (plane.blockSides[block] == Side::Kept)
                across += {std::abs(apart.x()), std::abs(apart.y())};
            else if (plane.blockSides[block] == Side::Plane)
                m_plane << centreOf(block);
        }
        // Where the plane cuts a wire, it passes midway between the pins that mirror each other.
        for (std::size_t net = 0; net < plane.netSides.size(); ++net) {
            const std::vector<PinIndex>& pins = m_netlist.nets.pins[net];
            const auto kept =
                std::ranges::find_if(pins, [&](PinIndex pin) { return plane.blockSides[pin.block] == Side::Kept; });
            if (plane.netSides[net] != Side::Plane || kept == pins.end())
                continue;
            const Block& image = m_diagram.blocks[plane.blockImages[kept->block]];
            m_plane << toScene(placeOfPin(m_diagram.blocks[kept->block], kept->pin).at +
                               placeOfPin(image, plane.pinImages[kept->block][kept->pin]).at) /
                           2;
        }
        if (m_plane.isEmpty())
            m_plane << m_bounds.center();
        const QPointF along = across.x() > across.y() ? QPointF(0, 1) : QPointF(1, 0);
        const auto placeAlong = [&](QPointF point) { return QPointF::dotProduct(point, along); };
        std::ranges::sort(m_plane, {}, placeAlong);
        m_bounds.adjust(-unit, -unit, unit, unit);
        m_plane.prepend(m_plane.front() + (placeAlong(m_bounds.topLeft()) - placeAlong(m_plane.front())) * along);
        m_plane.append(m_plane.back() + (placeAlong(m_bounds.bottomRight()) - placeAlong(m_plane.back())) * along);
    }

    bool m_isOnSlide;
    Diagram m_diagram;
    Netlist m_netlist;
    Routing m_routing;
    QPolygonF m_plane;          ///< Through all that it cuts. It is straight where the drawing is symmetric too.
    std::vector<QRectF> m_cuts; ///< The opens or shorts that a half has at the plane
    QRectF m_bounds;
};

} // namespace

Diagram arrangedHalf(const Modes& modes, Mode mode)
{
    Diagram half = modes.half(mode).diagram;
    arrange(half);
    return half;
}

std::shared_ptr<const StepFigure> figureOf(const Diagram& diagram, const Derivation& derivation, const Chapter& steps,
                                           const StepMarks& marks, const std::shared_ptr<Sheet::Memo>& memo)
{
    if (derivation.modes)
        return std::make_shared<const ModeFigure>(diagram, *derivation.modes, derivation.steps[steps.last].rule,
                                                  !marks.room.isNull());
    return std::make_shared<const ReductionFigure>(diagram, derivation, steps, marks, memo);
}

} // namespace scatterflow
