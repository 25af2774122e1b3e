// The widget that shows the diagram, or the graph of a derivation, and turns the mouse into gestures.
#pragma once

#include "ui/canvas/damage.h"
#include "ui/canvas/gestures.h"
#include "ui/canvas/marks.h"
#include "ui/canvas/viewport.h"
#include "ui/figures/drawing/step_figure.h"
#include "ui/state/workspace.h"

#include <QWidget>

namespace scatterflow {

class Canvas : public QWidget {
    Q_OBJECT

public:
    explicit Canvas(Workspace& workspace);

    [[nodiscard]] const Viewport& viewport() const { return m_view; }
    void zoomBy(double factor);
    void fit() { fitWithin(Viewport::leastZoom); }
    /// Pans and zooms out as little as it takes to show the block.
    void reveal(const QString& id);
    /// Under the pointer, or else in the middle of the view.
    [[nodiscard]] QPoint insertionPoint() const;
    /// Where a wire was last clicked, unless the diagram has changed since.
    [[nodiscard]] const std::optional<StrandHit>& pickedStrand() const { return m_pickedStrand; }

    /// The values that are shown by a block, with their places in this widget.
    [[nodiscard]] std::vector<Caption::ShownValue> valuesShownAt(const QString& id) const;

    /// One undo step, which selects the node.
    void addNodeAt(QPoint at);

    /// The next click places a block of this type. While it is dragged in from outside, dragTo() and dropAt() lead it.
    void startPlacing(const BlockType& type, std::shared_ptr<const NetworkData> table = {},
                      Subcircuits definitions = {});
    void stopPlacing() { endGesture(false); }
    void dragTo(QPoint global);
    void dropAt(QPoint global);

    [[nodiscard]] const std::optional<Probe>& probe() const { return m_probe; }
    [[nodiscard]] const StepFigure* figure() const { return m_figure.get(); }

signals:
    /// A source was clicked, and then another wave.
    void ratioRequested(const QString& to, const QString& from);
    /// For what is selected. `key` names the parameter that was aimed at, if one was.
    void editRequested(const QString& key);
    /// For the branch that has just been drawn, and is selected.
    void gainRequested();
    void menuRequested(QPoint global);
    void placingEnded();

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void leaveEvent(QEvent* /*event*/) override { hover(std::nullopt); }
    void keyPressEvent(QKeyEvent* event) override;
    void keyReleaseEvent(QKeyEvent* event) override;

private:
    struct Press {
        QPointF at;
        Hit hit;
        bool extends = false;
    };

    void onChanged(Changes changes);
    void fitLegibly();
    void keepAllInView();
    void updateFigure();
    /// Shows all of the figure if its type is legible then, and else the part that is being worked on.
    void followFigure();
    [[nodiscard]] double largestZoom() const;
    void fitWithin(double smallestZoom);
    [[nodiscard]] Aim aimAt(QPointF widget) const;
    void selectAt(const Hit& hit, bool extends);
    void clickWave(const std::optional<Wave>& wave);
    [[nodiscard]] std::unique_ptr<Gesture> gestureFromWave(const Press& press, Wave wave);
    /// The pin from which a drag that starts here takes the wire's end.
    [[nodiscard]] std::optional<PinIndex> wireEndAt(const Press& press) const;
    void clickPin(const Hit& hit);
    /// Returns false if the click is not meant for the wire, which is then dropped.
    bool endClickedWire(const Hit& hit, QPointF at);
    [[nodiscard]] double leastType() const;
    [[nodiscard]] QRectF boundsAt(double zoom) const;
    void beginGesture(const Press& press);
    void endGesture(bool keep);
    void hover(std::optional<QPointF> pointer);
    void hoverOverDiagram(QPointF pointer);
    void repaintChanges();
    void paintDiagram(QPainter& painter, const DrawStyle& style);

    Workspace& m_workspace;
    Document& m_document;
    Viewport m_view;
    double m_smallestZoom = 0; ///< Of the last fit
    bool m_followsSize = true; ///< Until the person zooms, pans or edits, the diagram stays fitted
    QRectF m_extent;           ///< Of the diagram after the last edit
    Problems m_problems;
    std::shared_ptr<const StepFigure> m_figure;

    std::optional<Press> m_press;
    std::unique_ptr<Gesture> m_gesture;
    Damage m_damage; ///< While a gesture only moves things
    bool m_placing = false;
    std::optional<PinIndex> m_clickedPin; ///< Its wire follows the pointer until the next click
    std::size_t m_drive = 0;
    bool m_spaceHeld = false;
    std::optional<QPointF> m_panGrip;

    std::optional<QPointF> m_pointer;
    std::optional<PinIndex> m_pointedPin;
    std::optional<Wave> m_pointedWave;
    std::optional<Wave> m_source; ///< Of the ratio that the next click asks for
    std::optional<NodeId> m_pointedNode;
    std::optional<Probe> m_probe;
    std::optional<StrandHit> m_pickedStrand;
};

} // namespace scatterflow
