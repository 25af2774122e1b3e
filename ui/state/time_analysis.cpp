#include "ui/state/time_analysis.h"

#include "core/input_error.h"
#include "core/tr.h"

namespace scatterflow {

TimeAnalysis::TimeAnalysis(Document& document, Results& results)
    : m_document(document), m_results(results), m_echoJob([this](const Result<EchoedResponse>& found) {
          if (!found)
              return;
          std::tie(m_echoes, m_echoed) = *found;
          emit lightChanged();
      })
{
    connect(&results, &Results::sweepChanged, this, &TimeAnalysis::follow);
    connect(&document, &Document::gestureEnded, this, &TimeAnalysis::follow);
    connect(&document, &Document::changed, this, [this](Changes changes) {
        // What was asked for in the meantime is dropped with the rest, and must be asked for again.
        if (changes.testAnyFlags(Changes(Change::Structure) | Change::Opened)) {
            m_inputs = {};
            m_curveJob.cancel();
            forgetEchoes();
        }
        if (changes.testFlag(Change::Opened)) {
            m_cursor.reset();
            m_curves = {};
            m_problems.clear();
            emit curvesChanged();
        }
        follow();
    });
}

void TimeAnalysis::want(bool wanted)
{
    m_wanted = wanted;
    if (!wanted) {
        m_curveJob.cancel();
        m_inputs = {};
        forgetEchoes();
    }
    follow();
}

void TimeAnalysis::forgetEchoes()
{
    m_echoJob.cancel();
    m_echoes = std::make_shared<const Echoes>();
    m_echoed.reset();
    emit lightChanged();
}

void TimeAnalysis::follow()
{
    if (!m_wanted)
        return;
    const Diagram& diagram = m_document.diagram();
    Inputs inputs{m_document.netlistSnapshot(), {}, m_results.comparisons()};
    try {
        if (!inputs.netlist->lacking.isEmpty())
            throw InputError(describeLacking(inputs.netlist->lacking));
        if (hasError(inputs.netlist->problems))
            throw InputError(Tr::tr("There are no results while the diagram has an error."));
        inputs.request = timeRequestOf(diagram.view.time, diagram.settings.variables, *inputs.netlist);
    } catch (const InputError& error) {
        m_curveJob.cancel();
        m_inputs = {};
        accept({nullptr, {{.cause = error.message()}}});
        return;
    }
    // The time axis does not shrink under a drag, so that the eye sees the curve move.
    if (m_document.inGesture() && m_curves.response) {
        inputs.mayGrow = !inputs.request.stop;
        inputs.request.rise = inputs.request.rise.value_or(m_curves.response->window.rise);
        inputs.request.stop = inputs.request.stop.value_or(m_curves.response->window.stop);
    }
    if (inputs == m_inputs)
        return;
    m_inputs = inputs;
    m_curveJob.start([study = m_document.study(), inputs, known = m_curves](const Control& control) {
        return timeCurvesOf(study, inputs.request, inputs.mayGrow, inputs.comparisons, known, control);
    });
}

void TimeAnalysis::accept(const Result<TimeCurves>& curves)
{
    m_curves = curves ? *curves : TimeCurves();
    m_problems = curves.problems;
    if (!curves) {
        forgetEchoes();
    } else if (!m_curveJob.isBusy()) {
        m_echoJob.start([study = m_document.study(), response = m_curves.response](const Control& control) {
            const Result<Echoes> echoes = study.echoes(*response, SIZE_MAX, control);
            return Result<EchoedResponse>{echoes ? std::make_shared<EchoedResponse>(echoes.value, response) : nullptr};
        });
    }
    emit curvesChanged();
}

void TimeAnalysis::setCursor(std::optional<double> time)
{
    m_cursor = time;
    m_pointed.reset();
    emit lightChanged();
}

void TimeAnalysis::point(std::optional<double> time, double reach)
{
    const Echo* before = litEcho();
    m_pointed = time;
    m_reach = reach;
    if (litEcho() != before)
        emit lightChanged();
}

const Echo* TimeAnalysis::litEcho() const
{
    std::optional<std::size_t> echo;
    if (m_echoed && m_pointed)
        echo = m_echoes->nearest(*m_pointed, std::max(m_reach, m_echoed->window.rise));
    if (m_echoed && m_cursor && !echo)
        echo = m_echoes->nearest(*m_cursor, m_echoed->window.rise / 2);
    return echo ? &m_echoes->all[*echo] : nullptr;
}

} // namespace scatterflow
