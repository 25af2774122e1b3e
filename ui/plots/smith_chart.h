// The reflections on a Smith chart, with the cursor, the markers, and the way through a chain. Dragging a point moves
// the values behind it; that part is in smith_input.cpp.
#pragma once

#include "core/analysis/chain.h"
#include "core/design/steering.h"
#include "ui/figures/chart/smith_circles.h"
#include "ui/state/workspace.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QLabel;
class QToolButton;

namespace scatterflow {

class SmithChart : public QWidget {
public:
    explicit SmithChart(Workspace& workspace);

    [[nodiscard]] SmithFrame frame() const;
    [[nodiscard]] const std::vector<ChainArc>& chain() const { return m_chain; }
    [[nodiscard]] const SmithCircles& circles() const { return m_circles; }

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void changeEvent(QEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    enum class Drag { None, Frequency, Pan, Values, Click };

    /// A point that can be dragged: the end of a block's arc, or else a port's reflection at the cursor.
    struct Handle {
        Complex at;
        QString block{};
        std::size_t port = 0;
    };

    /// A trace beside the ports' reflections, at the cursor. One that needs waves is read at the nearest point.
    struct OtherTrace {
        QString label;
        std::size_t colour = 0;
        Complex at;
        QString reading;
    };

    /// Beside the readout, or above it.
    [[nodiscard]] QSizeF chartRoom() const;
    void refresh();
    void followOtherTraces();
    [[nodiscard]] QString readout() const;

    /// The nearest first.
    [[nodiscard]] std::vector<Handle> handlesAt(QPointF point, Qt::KeyboardModifiers keys) const;
    /// Null if it cannot move, and the status bar then says why.
    [[nodiscard]] std::unique_ptr<Steering> steeringOf(const Handle& handle);
    [[nodiscard]] std::optional<double> frequencyNear(QPointF point) const;
    [[nodiscard]] bool offersMatches() const;
    /// The source or load there, if circles are shown. A marked point draws the pointer.
    [[nodiscard]] std::optional<Complex> aimAt(QPointF point) const;
    void beginDragAt(QPointF point);
    void nudge(Complex direction);
    void lookAt(Complex middle, double zoom);

    Workspace& m_workspace;
    QWidget* m_side;
    QComboBox* m_grid;
    QCheckBox* m_traceChain;
    QLabel* m_readout;
    QToolButton* m_fit;
    std::vector<std::size_t> m_ports; ///< Whose reflections are shown
    std::vector<OtherTrace> m_others;
    std::vector<ChainArc> m_chain;
    SmithCircles m_circles;
    std::optional<QPointF> m_pointer; ///< While it points and does not drag
    Complex m_middle;
    double m_zoom = 1;
    Drag m_drag = Drag::None;
    /// Under a pan, the reflection that is held; else how far the handle is from the pointer.
    Complex m_grip;
    std::unique_ptr<Steering> m_steering;
};

} // namespace scatterflow
