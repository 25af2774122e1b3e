// The curves over frequency, with the cursor, the markers, and zooming.
#pragma once

#include "ui/drawing/traces.h"
#include "ui/state/workspace.h"

#include <qcustomplot.h>

namespace scatterflow {

class FrequencyPlot : public QCustomPlot {
public:
    explicit FrequencyPlot(Workspace& workspace);

    void resetZoom();

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    enum class Drag { None, Undecided, Cursor, Marker, Box, Pan };

    void restyle();
    void rebuild();
    void addCurve(const SweepResult& result, const std::vector<double>& values, const QPen& pen);
    [[nodiscard]] QColor colourOf(const EntryCurve& trace) const;
    void addCompanions();
    void fitAxes();
    void placeLines();
    [[nodiscard]] double sweepPointAt(double x) const;
    [[nodiscard]] Drag grab(double x);

    Workspace& m_workspace;
    std::shared_ptr<const SweepResult> m_shown;
    std::vector<EntryCurve> m_traces;
    std::vector<std::vector<double>> m_curves;
    QString m_axesFor; ///< What the axes were last fitted to; a zoom holds until this changes
    bool m_zoomed = false;

    Drag m_drag = Drag::None;
    std::size_t m_marker = 0;
    double m_cursorBeforeClick = 0;
    QPointF m_grip;
    QRectF m_box;
};

} // namespace scatterflow
