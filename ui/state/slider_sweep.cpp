#include "ui/state/slider_sweep.h"

#include "ui/figures/chart/frequency_chart.h"

namespace scatterflow {

SliderSweep::SliderSweep(Document& document, Results& results) : m_document(document), m_results(results)
{
    connect(&document, &Document::changed, this, &SliderSweep::follow);
    connect(&results, &Results::cursorChanged, this, &SliderSweep::follow);
}

void SliderSweep::follow()
{
    const Diagram& diagram = m_document.diagram();
    const Tuning* slider = axisSliderOf(diagram);
    Inputs inputs;
    if (slider)
        inputs = {m_document.netlistSnapshot(), *slider, diagram.view.traces, diagram.view.quantity,
                  m_results.cursor()};
    if (inputs == m_inputs)
        return;
    const bool isOtherSlider = std::exchange(m_inputs, inputs).slider.target != inputs.slider.target;
    const bool isPossible = slider != nullptr && !hasError(inputs.netlist->problems);
    if (isOtherSlider || !isPossible)
        m_job.cancel();
    if (isOtherSlider && std::exchange(m_sweep, nullptr))
        emit changed();
    if (isPossible)
        m_job.start([study = m_document.study(), inputs](const Control& control) {
            return sweepOfSlider(study, inputs.slider, tracesOfPlot(study.diagram(), study.netlist()), inputs.frequency,
                                 control);
        });
}

} // namespace scatterflow
