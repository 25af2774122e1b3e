// The gestures on free nodes and branches.
#include "core/edit/free_graph.h"
#include "core/tr.h"
#include "ui/canvas/gestures.h"
#include "ui/figures/drawing/free_figure.h"

namespace scatterflow {
namespace {

class DrawBranch : public Gesture {
public:
    DrawBranch(Document& document, Wave from, std::unique_ptr<Gesture> wire, std::function<void()> added)
        : Gesture(document), m_from(from), m_wire(std::move(wire)), m_added(std::move(added)),
          m_start(placeOfWave(document.diagram(), from)), m_end(m_start)
    {
        if (from.kind == Wave::Kind::Free)
            emit document.remarked(Tr::tr("Let go on a node to make a branch, or on the paper to move this node."));
    }

    void moveTo(const Aim& aim) override
    {
        m_hasLeft = m_hasLeft || lengthOf(aim.point - m_start) > 1.8 * unit;
        m_to = waveAt(sheet(), {aim.point, 1.6 * aim.slack, aim.circuit});
        if (m_to && ((m_to == m_from && !m_hasLeft) || (m_wire && !isBeyondWires(*m_to))))
            m_to.reset();
        m_end = m_to ? placeOfWave(document().diagram(), *m_to) : aim.point;
        if (m_wire)
            m_wire->moveTo(aim);
    }

    void finish() override
    {
        const WaveNames waves = document().netlist().waves;
        emit document().remarked({});
        if (m_to) {
            if (joinWaves(document(), waves.nameOf(m_from), waves.nameOf(*m_to)))
                m_added();
        } else if (m_wire) {
            m_wire->finish();
        } else if (m_from.kind == Wave::Kind::Free) {
            document().edit(Tr::tr("Move"), [this](Diagram& diagram) {
                diagram.nodes[m_from.owner].at = inLineWithNodes(diagram, toGrid(m_end), m_from.owner);
            });
        } else {
            emit document().remarked(Tr::tr("To make a branch, let go on a node."));
        }
    }

    void paint(QPainter& painter, const DrawStyle& style) const override
    {
        if (m_wire && !m_to) {
            m_wire->paint(painter, style);
            return;
        }
        const Curve curve = bowedCurve(m_start, m_end, m_to == m_from ? QPointF(0, -3.2 * unit) : QPointF());
        painter.strokePath(curve.path(), QPen(style.colours.accent, 2, m_to ? Qt::SolidLine : Qt::DashLine));
        drawArrowHead(painter, curve.at(0.5), curve.directionAt(0.5), style.colours.accent, 2);
        if (m_to)
            markTarget(painter, m_end, style);
        else
            drawNode(painter, m_end, withAlpha(style.colours.accent, 0.5), 1.4);
    }

private:
    /// Whether a wire from here to there would be of no use, or could not be drawn.
    [[nodiscard]] bool isBeyondWires(Wave to) const
    {
        const Nets& nets = document().netlist().nets;
        return to.kind == Wave::Kind::Free || to.kind == Wave::Kind::Generated ||
               (nets.isWired({m_from.owner, m_from.pin}) && nets.isWired({to.owner, to.pin}));
    }

    Wave m_from;
    std::unique_ptr<Gesture> m_wire;
    std::function<void()> m_added;
    QPointF m_start;
    QPointF m_end;
    std::optional<Wave> m_to;
    bool m_hasLeft = false;
};

class ShapeBranch : public Gesture {
public:
    ShapeBranch(Document& document, const BranchHit& grip, const Aim& from) : Gesture(document), m_grip(grip)
    {
        if (const FreeFigure::Arc* arc = sheet().freeFigure(from.circuit).arcOf(grip.branch))
            m_offset = (grip.onLabel ? arc->label.centre - arc->curve.at(0.5) : bowOf(arc->curve)) - from.point;
    }

    void moveTo(const Aim& aim) override
    {
        document().preview([&](Diagram& diagram) {
            FreeBranch& branch = diagram.branches[m_grip.branch];
            (m_grip.onLabel ? branch.label : branch.bend) = toGrid(aim.point + m_offset);
        });
    }

    void finish() override { document().commit(m_grip.onLabel ? Tr::tr("Move Label") : Tr::tr("Bend Branch")); }
    [[nodiscard]] bool hasOverlay() const override { return false; }

private:
    BranchHit m_grip;
    QPointF m_offset;
};

} // namespace

bool joinWaves(Document& document, const QString& from, const QString& to)
{
    if (!document.edit(Tr::tr("Add Branch"), [&](Diagram& diagram) { addBranch(diagram, from, to); }))
        return false;
    document.select({.branches = {document.diagram().branches.size() - 1}});
    return true;
}

std::unique_ptr<Gesture> branchGesture(Document& document, Wave from, std::unique_ptr<Gesture> wire,
                                       std::function<void()> added)
{
    return std::make_unique<DrawBranch>(document, from, std::move(wire), std::move(added));
}

std::unique_ptr<Gesture> shapeGesture(Document& document, const BranchHit& grip, const Aim& from)
{
    return std::make_unique<ShapeBranch>(document, grip, from);
}

} // namespace scatterflow
