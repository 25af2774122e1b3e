// Shows a chart in QCustomPlot, with a cursor, and lets it be zoomed and panned.
#pragma once

#include "ui/figures/chart/chart.h"

#include <qcustomplot.h>

namespace scatterflow {

class ChartView : public QCustomPlot {
public:
    /// When the axes take the ranges of a new chart. They always do if it has other quantities or another x range.
    enum class Fit { Always, UnlessZoomed, Hold };

    ChartView();

    void showChart(std::shared_ptr<const Chart> chart, Fit fit);
    /// In place of the chart's own markers, which move more often than its curves.
    void showMarks(std::vector<Chart::Marker> markers, std::optional<double> cursor, double weight);
    void resetZoom();
    [[nodiscard]] std::optional<Zoom> zoom() const;
    /// Where the markers' names stand, in pixels.
    [[nodiscard]] std::vector<Span> markerLabels() const;

protected:
    /// As in the chart.
    [[nodiscard]] const QCPAxis& valueAxis(std::size_t axis) const { return *m_valueAxes.at(axis); }
    virtual void zoomChanged() {}
    /// A click that did not become a drag.
    virtual void clickedAt(double /*x*/) {}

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

    [[nodiscard]] bool hasAxesOf(const Chart& chart) const;
    void buildAxes();
    void restyle();
    QCPGraph* addLine(const Chart::Line& line);
    void addArea(const Chart::Area& area);
    void fitAxes();
    void showAcross(QCPRange range);
    [[nodiscard]] std::vector<QCPAxis*> valueAxesAt(QPointF point) const;
    void redraw();
    void drawBands(QPainter& painter) const;
    void drawMarks(QPainter& painter) const;

    std::shared_ptr<const Chart> m_chart;
    std::vector<QCPAxis*> m_valueAxes; ///< As in the chart
    QCPMarginGroup* m_margins;
    std::vector<Chart::Marker> m_markers;
    std::optional<double> m_cursor;
    double m_weight = 1;
    bool m_zoomed = false;
    Drag m_drag = Drag::None;
    QPointF m_grip;
    QPointF m_pointer;
};

} // namespace scatterflow
