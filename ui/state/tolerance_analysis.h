// Keeps the bands of outcomes and the yield up to date with the document, off the GUI thread.
#pragma once

#include "core/study/displays.h"
#include "core/study/job.h"
#include "ui/state/document.h"

#include <QTimer>

namespace scatterflow {

class ToleranceAnalysis : public QObject {
    Q_OBJECT

public:
    explicit ToleranceAnalysis(Document& document);

    /// Null without tolerances, and while the first trials take long.
    [[nodiscard]] const std::shared_ptr<const Outcomes>& outcomes() const { return m_outcomes; }
    [[nodiscard]] bool isBusy() const { return m_job.isBusy(); }

signals:
    void changed();

private:
    void follow(Changes changes);
    void show(std::shared_ptr<const Outcomes> outcomes);

    Document& m_document;
    ViewSettings m_view; ///< What matters of it, at the last request
    std::shared_ptr<const Outcomes> m_outcomes;
    QTimer m_patience;
    Job<Outcomes> m_job{[this](const Result<Outcomes>& found) {
        show(found ? found.value : std::make_shared<const Outcomes>(Outcomes{{}, {}, whyNot(found.problems), true}));
    }};
};

} // namespace scatterflow
