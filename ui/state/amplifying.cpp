#include "ui/state/amplifying.h"

#include "core/input_error.h"

namespace scatterflow {

Amplifying::Amplifying(Document& document, Results& results) : m_document(document), m_results(results)
{
    connect(&results, &Results::cursorChanged, this, [this] {
        followCircles();
        followBudget();
    });
    connect(&document, &Document::changed, this, [this](Changes changes) {
        if (changes.testAnyFlags(Change::Structure | Change::Opened)) {
            m_budget = {};
            light(std::nullopt);
        }
        if (changes.testFlag(Change::Opened))
            m_circled = {};
        if (changes != Change::Geometry)
            followCircles();
    });
}

void Amplifying::wantBudget(bool wanted)
{
    if (m_wantsBudget == wanted)
        return;
    m_wantsBudget = wanted;
    m_budget = {};
    light(std::nullopt);
    followBudget();
}

void Amplifying::light(std::optional<std::size_t> block)
{
    if (m_lit == block)
        return;
    m_lit = block;
    emit lightChanged();
}

void Amplifying::followCircles()
{
    if (m_document.diagram().view.amplifier.kinds.empty()) {
        m_circled = {};
        return;
    }
    m_circleJob.start([this, diagram = m_document.diagram(), at = m_results.cursor()](const std::stop_token& /*stop*/) {
        m_circleJob.deliver([this, circled = circledTwoPortOf(diagram, at)] {
            m_circled = circled;
            emit circlesChanged();
        });
    });
}

void Amplifying::followBudget()
{
    if (!m_wantsBudget || !m_results.liveField())
        return;
    m_budgetJob.start(
        [this, field = m_results.field(), structure = m_document.structure()](const std::stop_token& /*stop*/) {
            Budget budget;
            try {
                budget.noise = noiseBudgetOf(*field);
            } catch (const InputError& error) {
                budget.whyNot = error.message();
            }
            m_budgetJob.deliver([this, structure, budget] {
                if (structure != m_document.structure())
                    return;
                m_budget = budget;
                emit budgetChanged();
            });
        });
}

} // namespace scatterflow
