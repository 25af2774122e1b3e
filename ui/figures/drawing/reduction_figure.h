// The flow graph of a derivation after some of its steps, drawn where the diagram has its blocks.
#pragma once

#include "ui/figures/drawing/step_figure.h"
#include "ui/figures/drawing/step_labels.h"
#include "ui/figures/typeset/math_box.h"

namespace scatterflow {

struct NodePlaces {
    std::vector<QPointF> places;
    double stretch = 1;  ///< The factor by which the diagram is widened
    double tallness = 1; ///< Its height in rows of blocks, roughly, and at most 2
};

[[nodiscard]] NodePlaces placeNodesOf(const Diagram& diagram, const Derivation& derivation);
/// Moves nodes apart until no two are nearer than this. A large graph is left as it is.
void keepNodesApart(std::vector<QPointF>& places, double least, const QRectF& within = {});

class ReductionFigure : public StepFigure {
public:
    enum class Role { Kept, New, Gone };

    struct Label {
        MathBox box;
        StepLabeller::Place place; ///< Without an area for a branch that is gone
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

    ReductionFigure(const Diagram& diagram, const Derivation& derivation, const Chapter& steps, const StepMarks& marks,
                    const std::shared_ptr<Sheet::Memo>& memo = std::make_shared<Sheet::Memo>());

    void draw(QPainter& painter, const DrawStyle& style, const std::vector<std::size_t>& highlight,
              std::optional<NodeId> pointedAt) const override;
    [[nodiscard]] std::optional<NodeId> nodeAt(QPointF point, double reach) const override;
    [[nodiscard]] QRectF bounds() const override { return m_bounds; }
    [[nodiscard]] QRectF focus() const override { return m_focus.isNull() ? m_bounds : m_focus; }
    [[nodiscard]] double typeSize() const override { return m_typeSize; }
    [[nodiscard]] QPointF placeOf(NodeId node) const { return m_places[node]; }
    [[nodiscard]] const std::vector<Arc>& arcs() const { return m_arcs; }
    [[nodiscard]] const std::vector<Dot>& dots() const { return m_dots; }

private:
    /// Moves nodes and cards onto the slide. Returns the factor on the bows of curves that a person has drawn.
    double fillRoom();
    void dropCrossingGoneArcs();
    [[nodiscard]] QFont fontOfNames() const;
    [[nodiscard]] QRectF areaOfName(std::size_t card) const;
    void chooseParts(const Derivation& derivation, const Chapter& steps, bool marks);
    void shapeArcs(const Sheet& sheet, const Derivation& derivation, double bow);
    [[nodiscard]] double crowding(const Curve& curve, const StepBranch& branch, std::size_t arcsSoFar) const;
    /// By arc. After the last step, the one branch that is left shows its gain, and no name for it.
    [[nodiscard]] std::vector<Formula> gainsToShow(const Derivation& derivation, const Chapter& steps,
                                                   const StepMarks& marks) const;
    /// With `onlyClear`, gives up and returns false at the first label that finds no clear place.
    bool placeLabels(const Derivation& derivation, const std::vector<Formula>& gains, bool onlyClear);

    std::vector<QPointF> m_places;
    std::vector<std::pair<QRectF, QString>> m_cards;
    std::vector<bool> m_named; ///< By card: whether its name has room
    std::vector<Arc> m_arcs;
    std::vector<Dot> m_dots;
    QRectF m_bounds;
    QRectF m_focus;
    QRectF m_room;          ///< Null unless it is on a slide
    double m_typeSize = 16; ///< Where labels have room. It is the same in every step.
    double m_scale = 1;     ///< Of type and line widths
};

} // namespace scatterflow
