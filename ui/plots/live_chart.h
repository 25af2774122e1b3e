// The chart of a workspace's results, shared by the plot, its legend and its menus.
#pragma once

#include "core/symbolic/notation.h"
#include "ui/figures/chart/frequency_chart.h"
#include "ui/state/workspace.h"

namespace scatterflow {

class LiveChart {
public:
    explicit LiveChart(const Workspace& workspace) : m_workspace(workspace) {}

    /// It is worked out anew only when its curves would differ, so its markers may be old.
    [[nodiscard]] std::shared_ptr<const FrequencyChart> get();
    /// Where the cursor stands on the chart's x axis: at its frequency, or at the value of the slider there.
    [[nodiscard]] static double cursorOn(const FrequencyChart& plot, const Workspace& workspace);

private:
    struct Inputs {
        Curves curves;
        QStringList traces;
        QString quantity;
        bool logarithmic = false;
        ChartLook look;
        Notation notation = Notation::International;
        std::vector<Goal> goals;
        std::shared_ptr<const Outcomes> outcomes;
        std::vector<AxisLimits> axes;
        std::map<QString, TraceStyle> styles;
        std::shared_ptr<const ParameterSweep> overSlider;

        bool operator==(const Inputs&) const = default;
    };

    const Workspace& m_workspace;
    Inputs m_inputs;
    std::shared_ptr<const FrequencyChart> m_chart;
};

} // namespace scatterflow
