#include "ui/state/tolerance_analysis.h"

#include "core/solve/parallel.h"
#include "ui/figures/chart/frequency_chart.h"

namespace scatterflow {

ToleranceAnalysis::ToleranceAnalysis(Document& document) : m_document(document)
{
    m_patience.setSingleShot(true);
    m_patience.setInterval(200);
    connect(&m_patience, &QTimer::timeout, this, [this] { show(nullptr); });
    connect(&document, &Document::changed, this, &ToleranceAnalysis::follow);
}

void ToleranceAnalysis::follow(Changes changes)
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
    m_job.cancel();
    if (!view.tolerances.empty())
        m_job.start([study = m_document.study()](const Control& control, const Job<Outcomes>::Preview& preview) {
            // One core is left to the window and its sweep.
            return outcomesOf(study, tracesOfPlot(study.diagram(), study.netlist()),
                              {.stop = control.stop, .threads = std::max(availableCores(), 2U) - 1},
                              [&](const Outcomes& early) { preview({std::make_shared<const Outcomes>(early)}); });
        });
    if (!isBusy() || changes.testFlag(Change::Opened))
        show(nullptr);
    if (isBusy() && !m_patience.isActive())
        m_patience.start();
}

void ToleranceAnalysis::show(std::shared_ptr<const Outcomes> outcomes)
{
    m_patience.stop();
    m_outcomes = std::move(outcomes);
    emit changed();
}

} // namespace scatterflow
