// What a drawing of a diagram is made from, and the measures that all drawings share.
#pragma once

#include "core/flow/netlist.h"
#include "core/layout/routing.h"
#include "ui/figures/paint/arrows.h"
#include "ui/figures/paint/colours.h"

#include <QPainter>

namespace scatterflow {

class FreeFigure;
class WaveField;
struct BranchLabels;

/// Scene pixels per grid step.
constexpr double unit = 14;
/// From the middle of a wire to each of its two arrows.
constexpr double lane = 1.5 * unit;

constexpr double smallestLegibleZoom = 0.5;
constexpr double smallestDrawnZoom = 0.19;

struct Sheet {
    /// What is worked out when it is first needed. It can be kept for as long as the diagram stays the same.
    struct Memo {
        std::shared_ptr<const BranchLabels> labels;
        std::array<std::shared_ptr<const FreeFigure>, 2> freeFigures;
    };

    const Diagram& diagram;
    const Netlist& netlist;
    const Routing& routing;
    std::shared_ptr<Memo> memo = std::make_shared<Memo>();
    QStringList hidden{};   ///< The variables whose values captions do not give away
    bool isOnSlide = false; ///< Type that cannot grow to the style's least size is left out

    [[nodiscard]] const BranchLabels& labels() const;
    [[nodiscard]] const FreeFigure& freeFigure(bool circuit) const;
};

struct DrawStyle {
    const Theme& colours;
    QRectF visible{};  ///< What lies outside is skipped; a null rectangle shows everything
    double zoom = 1;   ///< Small print is left out where it could not be read
    double weight = 1; ///< A factor on line widths
    const WaveField* waves = nullptr;
    std::size_t drive = 0;
    bool values = false;       ///< Branches show their gains at the cursor, given `waves`
    bool powerWeights = false; ///< Branches are as thick as the power they carry, given `waves`
    double leastType = 0;      ///< In pixels on the screen. Smaller type grows where there is room; 0 in an export
    std::optional<PinIndex> pointedPin{}; ///< A multiport labels the branches that leave it
    bool namesNets = false;               ///< The circuit names its steps and junctions too

    /// The size in the scene of type that would be `usual`, and may grow by a half.
    [[nodiscard]] double typeSize(double usual) const
    {
        return std::clamp(std::ceil(leastType / zoom), usual, std::floor(1.5 * usual));
    }
    [[nodiscard]] bool shows(const QRectF& area) const
    {
        return visible.isNull() || visible.intersects(area.adjusted(-6 * unit, -6 * unit, 9 * unit, 6 * unit));
    }
    [[nodiscard]] bool legible() const { return zoom >= smallestLegibleZoom; }
    /// So small that only outlines are drawn.
    [[nodiscard]] bool tiny() const { return zoom < smallestDrawnZoom; }
};

[[nodiscard]] inline QPointF toScene(QPoint grid)
{
    return QPointF(grid) * unit;
}

[[nodiscard]] inline QPoint toGrid(QPointF scene)
{
    return (scene / unit).toPoint();
}

[[nodiscard]] inline QRectF toScene(const Box& box)
{
    return {toScene(QPoint(box.left, box.top)), toScene(QPoint(box.right, box.bottom))};
}

/// Waves keep to the left, so the forward wave of a block that lies left to right is on top.
[[nodiscard]] inline QPointF outgoingNode(const PinPlace& pin)
{
    return toScene(pin.at) + lane * leftOf(pin.outward);
}

[[nodiscard]] inline QPointF incidentNode(const PinPlace& pin)
{
    return toScene(pin.at) - lane * leftOf(pin.outward);
}

[[nodiscard]] QPolygonF toScene(const Path& path);
/// A block's tinted card in the signal-flow drawing.
[[nodiscard]] QRectF cardOf(const Block& block);
[[nodiscard]] QRectF boundsOf(const Note& note);

struct NotePlace {
    QRectF area;
    double type = 0;
};

/// A note's type grows to `leastType`, in scene pixels, as far as it then covers no block and no other note.
[[nodiscard]] NotePlace placeOfNote(const Diagram& diagram, std::size_t note, double leastType);
/// Everything, captions included.
[[nodiscard]] QRectF boundsOf(const Sheet& sheet, double leastType = 0);

void drawCircuit(QPainter& painter, const Sheet& sheet, const DrawStyle& style);
void drawSignalFlow(QPainter& painter, const Sheet& sheet, const DrawStyle& style);
void drawNotes(QPainter& painter, const Sheet& sheet, const DrawStyle& style);

} // namespace scatterflow
