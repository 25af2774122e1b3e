// Keeps the bands of outcomes and the yield up to date with the document, off the GUI thread.
#pragma once

#include "core/design/outcomes.h"
#include "ui/state/document.h"
#include "ui/state/latest_job.h"

#include <QTimer>

namespace scatterflow {

class Tolerancing : public QObject {
    Q_OBJECT

public:
    explicit Tolerancing(Document& document);

    /// Null without tolerances, and while the first trials take long.
    [[nodiscard]] const std::shared_ptr<const Outcomes>& outcomes() const { return m_outcomes; }
    [[nodiscard]] bool isBusy() const { return m_busy; }

signals:
    void changed();

private:
    void follow(Changes changes);
    void show(std::shared_ptr<const Outcomes> outcomes);

    Document& m_document;
    ViewSettings m_view; ///< What matters of it, at the last request
    std::shared_ptr<const Outcomes> m_outcomes;
    quint64 m_requested = 0;
    bool m_busy = false;
    QTimer m_patience;
    LatestJob m_job;
};

} // namespace scatterflow
