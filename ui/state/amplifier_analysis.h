// Keeps the two-port of the Smith chart's circles, and the noise budget, up to date, off the GUI thread.
#pragma once

#include "ui/state/results.h"

namespace scatterflow {

class AmplifierAnalysis : public QObject {
    Q_OBJECT

public:
    AmplifierAnalysis(Document& document, Results& results);

    [[nodiscard]] const Result<TwoPort>& circled() const { return m_circled; }
    /// It is worked out only while it is wanted. Its blocks are those that the document has now.
    [[nodiscard]] const Result<NoiseBudget>& budget() const { return m_budget; }
    void wantBudget(bool wanted);

    /// The block whose noise is shown on the canvas.
    [[nodiscard]] std::optional<std::size_t> litBlock() const { return m_lit; }
    void light(std::optional<std::size_t> block);

signals:
    void circlesChanged();
    void budgetChanged();
    void lightChanged();
    void matchRequested(const scatterflow::Termination& wanted);

private:
    void followCircles();
    void followBudget();

    Document& m_document;
    Results& m_results;
    Result<TwoPort> m_circled;
    Result<NoiseBudget> m_budget;
    bool m_wantsBudget = false;
    std::optional<std::size_t> m_lit;
    Job<TwoPort> m_circleJob{[this](const auto& circled) {
        m_circled = circled;
        emit circlesChanged();
    }};
    Job<NoiseBudget> m_budgetJob{[this](const auto& budget) {
        m_budget = budget;
        emit budgetChanged();
    }};
};

} // namespace scatterflow
