// The Plot tab, with what is plotted, the legend and the plot; and the Time tab.
#pragma once

#include "ui/plots/live_chart.h"

#include <QWidget>

namespace scatterflow {

class TraceLine;

class PlotPanel : public QWidget {
    Q_OBJECT

public:
    explicit PlotPanel(Workspace& workspace);

    void typeTrace();

private:
    LiveChart m_chart;
    TraceLine* m_traceLine;
};

[[nodiscard]] QWidget* makeTimePanel(Workspace& workspace);

} // namespace scatterflow
