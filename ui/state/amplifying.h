// Keeps the two-port of the Smith chart's circles, and the noise budget, up to date, off the GUI thread.
#pragma once

#include "core/analysis/noise_budget.h"
#include "core/design/matching.h"
#include "ui/figures/chart/smith_circles.h"
#include "ui/state/results.h"

namespace scatterflow {

class Amplifying : public QObject {
    Q_OBJECT

public:
    struct Budget {
        std::optional<NoiseBudget> noise{};
        QString whyNot{};
    };

    Amplifying(Document& document, Results& results);

    [[nodiscard]] const CircledTwoPort& circled() const { return m_circled; }
    /// It is worked out only while it is wanted. Its blocks are those that the document has now.
    [[nodiscard]] const Budget& budget() const { return m_budget; }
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
    CircledTwoPort m_circled;
    Budget m_budget;
    bool m_wantsBudget = false;
    std::optional<std::size_t> m_lit;
    LatestJob m_circleJob;
    LatestJob m_budgetJob;
};

} // namespace scatterflow
