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

        bool operator==(const Inputs&) const = default;
    };

    const Workspace& m_workspace;
    Inputs m_inputs;
    std::shared_ptr<const FrequencyChart> m_chart;
};

} // namespace scatterflow
