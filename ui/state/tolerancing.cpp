#include "ui/state/tolerancing.h"

#include "core/solve/parallel.h"
#include "ui/figures/chart/frequency_chart.h"

namespace scatterflow {

Tolerancing::Tolerancing(Document& document) : m_document(document)
{
    m_patience.setSingleShot(true);
    m_patience.setInterval(200);
    connect(&m_patience, &QTimer::timeout, this, [this] { show(nullptr); });
    connect(&document, &Document::changed, this, &Tolerancing::follow);
}

void Tolerancing::follow(Changes changes)
{
    const Diagram& diagram = m_document.diagram();
    ViewSettings view;
    if (!diagram.view.tolerances.empty()) {
        view.traces = diagram.view.traces;
        view.quantity = diagram.view.quantity;
        view.goals = diagram.view.goals;
        view.tolerances = diagram.view.tolerances;
    }
    if (view == m_view && (!changes.testFlag(Change::Values) || view.tolerances.empty()))
        return;
    m_view = view;
    const quint64 request = ++m_requested;
    m_busy = !view.tolerances.empty();
    if (!m_busy || changes.testFlag(Change::Opened))
        show(nullptr);
    if (!m_busy) {
        m_job.cancel();
        return;
    }
    if (!m_patience.isActive())
        m_patience.start();
    m_job.start([this, request, diagram, netlist = m_document.netlistSnapshot()](const std::stop_token& stop) {
        const auto tell = [&](const Outcomes& outcomes) {
            m_job.deliver([this, request, found = std::make_shared<const Outcomes>(outcomes)] {
                if (request != m_requested)
                    return;
                m_busy = !found->isFinal;
                show(found);
            });
        };
        // One core is left to the window and its sweep.
        tell(outcomesOf(diagram, tracesOfPlot(diagram, *netlist),
                        {.threads = std::max(availableCores(), 2U) - 1, .stop = stop}, tell));
    });
}

void Tolerancing::show(std::shared_ptr<const Outcomes> outcomes)
{
    m_patience.stop();
    m_outcomes = std::move(outcomes);
    emit changed();
}

} // namespace scatterflow
