// Runs the optimiser off the GUI thread, as one gesture on the document.
#pragma once

#include "ui/state/results.h"

namespace scatterflow {

class OptimiserRun : public QObject {
    Q_OBJECT

public:
    OptimiserRun(Document& document, Results& results);

    /// `series` is as in Study::optimise(). The values in `freed` get sliders first, in the same undo step.
    void start(int series = 0, const QStringList& freed = {});
    /// Keeps the best values so far. Any other edit ends a run too, but takes it back.
    void stop();

    [[nodiscard]] bool isRunning() const { return m_job.isBusy(); }
    /// From 0 to 1.
    [[nodiscard]] double progress() const { return m_progress; }
    /// How the last run ended, until the next edit.
    [[nodiscard]] const QString& report() const { return m_report; }
    [[nodiscard]] bool hasFailed() const { return m_failed; }

signals:
    void changed();

private:
    void accept(const Result<Optimum>& optimum);
    void show(const Diagram& diagram);
    void finish(const Optimum& optimum);
    void abandon(const QString& cause = {});

    Document& m_document;
    Results& m_results;
    bool m_wasStopped = false;
    bool m_editing = false; ///< The document's signals come from this run
    bool m_failed = false;
    double m_progress = 0;
    QString m_report;
    Job<Optimum> m_job{[this](const auto& optimum) { accept(optimum); }};
};

} // namespace scatterflow
