#include "ui/state/amplifier_analysis.h"

namespace scatterflow {

AmplifierAnalysis::AmplifierAnalysis(Document& document, Results& results) : m_document(document), m_results(results)
{
    connect(&results, &Results::cursorChanged, this, [this] {
        followCircles();
        followBudget();
    });
    connect(&document, &Document::changed, this, [this](Changes changes) {
        if (changes.testAnyFlags(Change::Structure | Change::Opened)) {
            m_budgetJob.cancel();
            m_budget = {};
            light(std::nullopt);
        }
        if (changes.testFlag(Change::Opened)) {
            m_circleJob.cancel();
            m_circled = {};
        }
        if (changes != Change::Geometry)
            followCircles();
    });
}

void AmplifierAnalysis::wantBudget(bool wanted)
{
    if (m_wantsBudget == wanted)
        return;
    m_wantsBudget = wanted;
    m_budget = {};
    light(std::nullopt);
    followBudget();
}

void AmplifierAnalysis::light(std::optional<std::size_t> block)
{
    if (m_lit == block)
        return;
    m_lit = block;
    emit lightChanged();
}

void AmplifierAnalysis::followCircles()
{
    if (m_document.diagram().view.amplifier.kinds.empty()) {
        m_circleJob.cancel();
        m_circled = {};
        return;
    }
    m_circleJob.start(
        [study = m_document.study(), at = m_results.cursor()](const Control&) { return circledTwoPortOf(study, at); });
}

void AmplifierAnalysis::followBudget()
{
    if (m_wantsBudget && m_results.liveField())
        m_budgetJob.start(
            [study = m_document.study(), at = m_results.cursor()](const Control&) { return noiseBudgetAt(study, at); });
}

} // namespace scatterflow
