// The results' chart, in which the cursor and the markers can be moved.
#pragma once

#include "ui/plots/chart_view.h"
#include "ui/plots/live_chart.h"

namespace scatterflow {

class FrequencyPlot : public ChartView {
public:
    FrequencyPlot(Workspace& workspace, LiveChart& chart);

    void editAxisLimits();

protected:
    void follow() override;
    void zoomChanged() override { m_workspace.onScreen.zoom = zoom(); }
    void clickedAt(double x) override;
    void axisDoubleClicked() override { editAxisLimits(); }
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Grip {
        std::optional<std::size_t> marker; ///< Else the cursor
    };

    struct LimitGrip {
        enum class Part { From, Level, To };

        FrequencyChart::LimitOrigin origin;
        std::size_t axis = 0;
        Part part = Part::Level;
    };

    [[nodiscard]] std::optional<LimitGrip> limitAt(QPointF point) const;
    void dragLimit(const LimitGrip& grip, QPointF to);
    void followMarks();
    [[nodiscard]] double sweepPointAt(double x) const;
    [[nodiscard]] std::optional<Grip> gripAt(double x) const;
    /// The slider that the x axis shows goes to the value at this pixel.
    void tuneTo(Diagram& diagram, double x) const;
    void stepCursor(std::ptrdiff_t points);

    Workspace& m_workspace;
    LiveChart& m_live;
    QStringList m_expressions; ///< Of the curves that the axes were last fitted to
    QString m_slider;          ///< The target on the x axis, or empty for the frequency
    std::optional<Grip> m_held;
    std::optional<LimitGrip> m_heldLimit;
    double m_cursorBeforeClick = 0;
};

} // namespace scatterflow
