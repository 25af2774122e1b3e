// The widget that shows the board. It follows every edit, and shares the selection with the canvas.
#pragma once

#include "ui/canvas/viewport.h"
#include "ui/figures/drawing/board_figure.h"
#include "ui/state/workspace.h"

#include <QWidget>

namespace scatterflow {

class BoardView : public QWidget {
    Q_OBJECT

public:
    explicit BoardView(Workspace& workspace);

    /// While the diagram has an error, the last one that it had.
    [[nodiscard]] const Board& board() const { return m_board; }
    /// Of a point on the board, in this widget.
    [[nodiscard]] QPointF placeOf(Complex point) const { return m_view.origin + style().toPixels(point); }
    void zoomBy(double factor);
    void fit();

signals:
    /// For what is selected.
    void editRequested();

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void follow(Changes changes);
    [[nodiscard]] BoardStyle style() const;
    /// What is left for the board beside the scale and the faults.
    [[nodiscard]] QRectF room() const;
    /// Null beside the copper, and while the board is out of date.
    [[nodiscard]] const BoardPart* partAt(QPointF point) const;
    [[nodiscard]] QStringList remarks() const;

    Workspace& m_workspace;
    Document& m_document;
    Board m_board;
    bool m_isStale = false;
    Viewport m_view;
    bool m_followsSize = true; ///< Until the person zooms or pans
    std::optional<QPointF> m_pressedAt;
    std::optional<QPointF> m_panGrip;
};

} // namespace scatterflow
