// The plot over time, with its cursor and markers, and the bounce diagram or the gated plot beside it.
#pragma once

#include "ui/plots/chart_view.h"
#include "ui/plots/live_chart.h"

namespace scatterflow {

class TimePlot : public ChartView {
public:
    explicit TimePlot(Workspace& workspace);

    /// Null while there is no response.
    [[nodiscard]] const Chart* chart() const { return m_shown.get(); }
    void editAxisLimits();
    /// Called whenever the chart or its marks have changed.
    std::function<void()> onRedrawn = [] {};

protected:
    void follow() override;
    void zoomChanged() override { m_workspace.onScreen.timeZoom = zoom(); }
    void clickedAt(double x) override;
    void axisDoubleClicked() override { editAxisLimits(); }
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void followMarks();
    [[nodiscard]] TimeScale scale() const;
    /// One of the response's own times.
    [[nodiscard]] double timeAt(double x) const;
    [[nodiscard]] std::optional<std::size_t> markerAt(double x) const;
    /// How many of the chart's markers are the view's. The rest are a gate's edges.
    [[nodiscard]] std::size_t ownMarkers() const;
    void stepToEcho(bool later);

    Workspace& m_workspace;
    TimeAnalysis& m_timeAnalysis;
    std::shared_ptr<const Chart> m_shown;
    QString m_subject; ///< What the curve is of. A zoom holds while that stays.
    std::optional<std::size_t> m_heldMarker;
};

/// The plot over frequency, which follows a gate's edges as they are dragged.
class GatedPlot : public ChartView {
public:
    explicit GatedPlot(Workspace& workspace);

protected:
    void follow() override;

private:
    Workspace& m_workspace;
    LiveChart m_live;
};

class BounceView : public QWidget {
public:
    explicit BounceView(Workspace& workspace);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    [[nodiscard]] double typeSize() const;

    Workspace& m_workspace;
};

} // namespace scatterflow
