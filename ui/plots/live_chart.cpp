#include "ui/plots/live_chart.h"

#include "ui/look/theme.h"

namespace scatterflow {

std::shared_ptr<const FrequencyChart> LiveChart::get()
{
    const Diagram& diagram = m_workspace.document.diagram();
    Inputs inputs{m_workspace.results.curves(),
                  diagram.view.traces,
                  diagram.view.quantity,
                  hasLogarithmicPlot(diagram),
                  {&theme(), m_workspace.display->weight(), m_workspace.results.isStale()},
                  notation(),
                  diagram.view.goals,
                  m_workspace.tolerancing.outcomes()};
    if (!m_chart || inputs != m_inputs) {
        m_chart = std::make_shared<const FrequencyChart>(
            chartOverFrequency(diagram, inputs.curves, inputs.look, inputs.outcomes.get()));
        m_inputs = std::move(inputs);
    }
    return m_chart;
}

} // namespace scatterflow
