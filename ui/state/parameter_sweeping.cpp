#include "ui/state/parameter_sweeping.h"

#include "core/input_error.h"
#include "ui/figures/chart/frequency_chart.h"

namespace scatterflow {

ParameterSweeping::ParameterSweeping(Document& document, Results& results) : m_document(document), m_results(results)
{
    connect(&document, &Document::changed, this, &ParameterSweeping::follow);
    connect(&results, &Results::cursorChanged, this, &ParameterSweeping::follow);
}

void ParameterSweeping::follow()
{
    const Diagram& diagram = m_document.diagram();
    const Tuning* slider = axisSliderOf(diagram);
    Inputs inputs;
    if (slider)
        inputs = {m_document.netlistSnapshot(), *slider, diagram.view.traces, diagram.view.quantity,
                  m_results.cursor()};
    if (inputs == m_inputs)
        return;
    m_inputs = inputs;
    if (m_sweep && m_sweep->target != inputs.slider.target) {
        m_sweep.reset();
        emit changed();
    }
    if (!slider || hasError(inputs.netlist->problems)) {
        m_job.cancel();
        return;
    }
    m_job.start([this, diagram, inputs](const std::stop_token& stop) {
        std::shared_ptr<const ParameterSweep> swept;
        try {
            swept = std::make_shared<const ParameterSweep>(
                sweepParameter(diagram, inputs.slider, tracesOfPlot(diagram, *inputs.netlist), inputs.frequency, stop));
        } catch (const InputError&) {
            return; // The list of problems has it from the ordinary sweep.
        }
        if (stop.stop_requested())
            return;
        m_job.deliver([this, swept] {
            if (swept->target != m_inputs.slider.target)
                return;
            m_sweep = swept;
            emit changed();
        });
    });
}

} // namespace scatterflow
