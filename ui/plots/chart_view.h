// Shows a chart in QCustomPlot, with a cursor, and lets it be zoomed and panned. What answers the mouse and the keys is
// in chart_input.cpp.
#pragma once

#include "ui/figures/chart/chart.h"

#include <qcustomplot.h>

class QToolButton;

namespace scatterflow {

class ChartView : public QCustomPlot {
public:
    /// How the axes follow a new chart. They always take its ranges if it has other quantities.
    enum class Fit {
        Always,
        UnlessZoomed,
        Grow, ///< Unless zoomed, they widen to hold its ranges, and never shrink
        Hold,
    };

    ChartView();

    void showChart(std::shared_ptr<const Chart> chart, Fit fit);
    /// In place of the chart's own markers, which move more often than its curves.
    void showMarks(std::vector<Chart::Marker> markers, std::optional<double> cursor, double weight);
    void resetZoom();
    [[nodiscard]] std::optional<Zoom> zoom() const;
    /// Where the markers' names stand, in pixels.
    [[nodiscard]] std::vector<Span> markerLabels() const;
    /// The name and the value of the thin curve under the pointer, or nothing.
    [[nodiscard]] QString pointedReading() const;
    /// Null before the first one.
    [[nodiscard]] const std::shared_ptr<const Chart>& shownChart() const { return m_chart; }

protected:
    /// As in the chart.
    [[nodiscard]] const QCPAxis& valueAxis(std::size_t axis) const { return *m_valueAxes.at(axis); }
    /// Brings the chart up to date. The view calls it when it is shown, and when the theme has changed.
    virtual void follow() {}
    virtual void zoomChanged() {}
    /// A click that did not become a drag.
    virtual void clickedAt(double /*x*/) {}
    /// A double click beside the plot, on its numbers.
    virtual void axisDoubleClicked() {}

    void paintEvent(QPaintEvent* event) override;
    void showEvent(QShowEvent* /*event*/) override { follow(); }
    void leaveEvent(QEvent* /*event*/) override { pointAt(std::nullopt); }
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    class Sketch;
    enum class Drag { None, Undecided, Box, Pan };

    struct Pointed {
        std::size_t line = 0;
        std::size_t point = 0;

        bool operator==(const Pointed&) const = default;
    };

    [[nodiscard]] bool hasAxesOf(const Chart& chart) const;
    void buildAxes();
    void restyle();
    QCPGraph* addLine(const Chart::Line& line);
    void addArea(const Chart::Area& area);
    void fitAxes();
    void pointAt(std::optional<QPointF> point);
    void drawPointed(QPainter& painter) const;
    void showAcross(QCPRange range);
    [[nodiscard]] std::vector<QCPAxis*> valueAxesAt(QPointF point) const;
    void redraw();
    [[nodiscard]] QRect allPanes() const { return axisRect()->rect() | axisRect(axisRectCount() - 1)->rect(); }
    void drawBands(QPainter& painter) const;
    void drawMarks(QPainter& painter) const;

    std::shared_ptr<const Chart> m_chart;
    std::vector<QCPAxis*> m_valueAxes; ///< As in the chart
    QCPMarginGroup* m_margins;
    QToolButton* m_resetZoom;
    std::optional<Pointed> m_pointed;
    std::vector<Chart::Marker> m_markers;
    std::optional<double> m_cursor;
    double m_weight = 1;
    bool m_zoomed = false;
    Drag m_drag = Drag::None;
    QPointF m_grip;
    QPointF m_pointer;
};

} // namespace scatterflow
