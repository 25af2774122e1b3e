#include "ui/state/timing.h"

#include "core/input_error.h"
#include "core/tr.h"

namespace scatterflow {
namespace {

/// With the length that suits the network, where that is more.
TimeRequest lengthened(TimeRequest request, const Network& network, const std::stop_token& stop)
{
    const double suitable = respondInTime(network, {request.row, request.column}, stop).window.stop;
    request.stop = std::max(request.stop.value_or(0), suitable);
    return request;
}

} // namespace

Timing::Timing(Document& document, Results& results) : m_document(document), m_results(results)
{
    connect(&results, &Results::sweepChanged, this, &Timing::follow);
    connect(&document, &Document::gestureEnded, this, &Timing::follow);
    connect(&document, &Document::changed, this, [this](Changes changes) {
        // What was asked for in the meantime is dropped with the rest, and must be asked for again.
        if (changes.testAnyFlags(Changes(Change::Structure) | Change::Opened)) {
            m_inputs = {};
            m_firstOfStructure = m_requested + 1;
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

void Timing::want(bool wanted)
{
    m_wanted = wanted;
    if (!wanted) {
        m_job.cancel();
        m_inputs = {};
        m_finished = m_requested;
        m_firstOfStructure = m_requested + 1;
        forgetEchoes();
    }
    follow();
}

void Timing::forgetEchoes()
{
    m_echoes = {};
    m_echoed.reset();
    emit lightChanged();
}

void Timing::follow()
{
    if (!m_wanted)
        return;
    const Diagram& diagram = m_document.diagram();
    Inputs inputs{m_document.netlistSnapshot(), {}, m_results.companions()};
    try {
        if (!inputs.netlist->lacking.isEmpty())
            throw InputError(describeLacking(inputs.netlist->lacking));
        if (hasError(inputs.netlist->problems))
            throw InputError(Tr::tr("There are no results while the diagram has an error."));
        inputs.request = timeRequestOf(diagram.view.time, diagram.settings.variables, *inputs.netlist);
    } catch (const InputError& error) {
        m_job.cancel();
        m_inputs = {};
        accept({}, {{.cause = error.message()}}, m_finished = m_firstOfStructure = ++m_requested);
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
    m_job.start([this, inputs, overlays = diagram.view.overlays, known = m_curves,
                 number = ++m_requested](const std::stop_token& stop) { work(inputs, overlays, known, number, stop); });
}

// On the worker thread, where nothing of this object but the job may be touched.
void Timing::work(const Inputs& inputs, const std::vector<Embedded>& overlays, const TimeCurves& known, quint64 number,
                  const std::stop_token& stop)
{
    TimeCurves curves;
    Problems problems;
    try {
        if (const std::shared_ptr<const Network> network = prepareNetwork(*inputs.netlist, problems)) {
            const TimeRequest request = inputs.mayGrow ? lengthened(inputs.request, *network, stop) : inputs.request;
            curves = timeCurvesOf(*network, request, inputs.companions, overlays, known, stop);
            problems = curves.response->problems;
        }
    } catch (const std::bad_alloc&) {
        problems = {{.cause = Tr::tr("there is not enough memory")}};
    }
    if (curves.response && curves.response->time.empty())
        curves = {};
    if (!curves.response && stop.stop_requested())
        return;
    m_job.deliver([=, this] { accept(curves, problems, number); });
    const Echoes echoes = curves.response ? echoesOf(*curves.response, 1e-4, stop) : Echoes();
    if (stop.stop_requested())
        return;
    m_job.deliver([this, echoes, response = curves.response, number] {
        if (number < m_firstOfStructure)
            return;
        m_finished = number;
        m_echoes = echoes;
        m_echoed = response;
        emit lightChanged();
    });
}

void Timing::accept(TimeCurves curves, Problems problems, quint64 number)
{
    if (number < m_firstOfStructure)
        return;
    m_curves = std::move(curves);
    m_problems = std::move(problems);
    if (!m_curves.response)
        forgetEchoes();
    emit curvesChanged();
}

void Timing::setCursor(std::optional<double> time)
{
    m_cursor = time;
    m_pointed.reset();
    emit lightChanged();
}

void Timing::point(std::optional<double> time, double reach)
{
    const Echo* before = litEcho();
    m_pointed = time;
    m_reach = reach;
    if (litEcho() != before)
        emit lightChanged();
}

const Echo* Timing::litEcho() const
{
    std::optional<std::size_t> echo;
    if (m_echoed && m_pointed)
        echo = m_echoes.nearest(*m_pointed, std::max(m_reach, m_echoed->window.rise));
    if (m_echoed && m_cursor && !echo)
        echo = m_echoes.nearest(*m_cursor, m_echoed->window.rise / 2);
    return echo ? &m_echoes.all[*echo] : nullptr;
}

} // namespace scatterflow
