#include "ui/plots/live_chart.h"

#include "core/edit/tuning.h"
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
                  m_workspace.tolerances.outcomes(),
                  diagram.view.axes,
                  diagram.view.traceStyles,
                  m_workspace.sliderSweep.sweep()};
    if (!m_chart || inputs != m_inputs) {
        m_chart = std::make_shared<const FrequencyChart>(
            inputs.overSlider ? chartOverParameter(diagram, inputs.curves, inputs.look, *inputs.overSlider)
                              : chartOverFrequency(diagram, inputs.curves, inputs.look, inputs.outcomes.get()));
        m_inputs = std::move(inputs);
    }
    return m_chart;
}

double LiveChart::cursorOn(const FrequencyChart& plot, const Workspace& workspace)
{
    if (plot.slider.isEmpty())
        return workspace.results.cursor();
    return tunedValue(workspace.document.diagram(), plot.slider).value_or(NamedConstant()).value.real();
}

} // namespace scatterflow
