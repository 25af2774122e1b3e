// Keeps the sweep and the waves at the cursor up to date with the document, off the GUI thread.
#pragma once

#include "core/analysis/properties.h"
#include "core/study/displays.h"
#include "core/study/job.h"
#include "ui/state/document.h"

#include <QTimer>

namespace scatterflow {

class Results : public QObject {
    Q_OBJECT

public:
    explicit Results(Document& document);

    /// The last ones that could be worked out, or null. They are out of date while isStale().
    [[nodiscard]] const std::shared_ptr<const SweepResult>& sweep() const { return m_curves.sweep; }
    [[nodiscard]] const std::shared_ptr<const WaveField>& field() const { return m_field; }
    /// The waves, if they are solved and belong to the blocks as the document has them now; else null.
    [[nodiscard]] const WaveField* liveField() const;
    /// The cursor may lie between the sweep's points. Nothing unless the trace needs only the S-matrix, and that is
    /// live.
    [[nodiscard]] std::optional<SweepResult> atCursorFor(const Trace& trace) const;
    /// Null while they are being worked out.
    [[nodiscard]] const Deviations* sweepDeviations() const { return m_deviations.get(); }

    /// The diagram has an error, or a long sweep is under way.
    [[nodiscard]] bool isStale() const { return m_broken || m_slow; }
    [[nodiscard]] bool isBusy() const { return m_sweepJob.isBusy(); }
    /// Whether all that belongs to the sweep has arrived too.
    [[nodiscard]] bool isSettled() const;
    [[nodiscard]] Problems problems() const;

    [[nodiscard]] double cursor() const { return m_cursor; }
    void setCursor(double frequency);
    /// The driven port, from 0.
    [[nodiscard]] std::size_t drive() const { return m_field && m_drive < m_field->drives() ? m_drive : 0; }
    void setDrive(std::size_t port);

    [[nodiscard]] const std::vector<Comparison>& comparisons() const { return m_curves.comparisons; }
    [[nodiscard]] std::vector<Comparison> ghosts() const;
    [[nodiscard]] const Curves& curves() const { return m_curves; }
    /// A ghost with a label of its own replaces the last one with that label.
    void freeze(const QString& label = {});
    /// The same for the curves of another diagram.
    void freeze(const QString& label, const Curves& curves);
    void thaw();

signals:
    /// The sweep, its comparisons, or whether they are stale.
    void sweepChanged();
    /// The cursor, the waves there, the drive, or the properties.
    void cursorChanged();
    void problemsChanged();
    /// The finished share of a long sweep, or a negative number once it is over.
    void progressed(double share);

private:
    using Impedances = std::array<std::vector<double>, 2>; ///< The real and the imaginary parts, by port

    void onChanged(Changes changes);
    void request();
    void acceptSweep(const Result<Curves>& swept);
    void acceptComparisons(const Result<std::vector<Comparison>>& found);
    void requestField();
    void followOverlays();
    void drop(Comparison::Kind kind);

    Document& m_document;
    std::optional<Study> m_study; ///< The last one without an error
    Curves m_curves;
    std::shared_ptr<const WaveField> m_field;
    std::shared_ptr<const Deviations> m_deviations;
    std::vector<Tuning> m_families;
    std::pair<std::vector<Embedded>, Impedances> m_overlaid; ///< With the references that they were given
    Problems m_solverProblems;
    double m_cursor = 1e9;
    std::size_t m_drive = 0;
    SweepOptions m_needs;     ///< Of the last request
    bool m_fieldFits = false; ///< Its blocks are those that the document has now
    bool m_broken = false;
    bool m_slow = false;
    QTimer m_patience;
    Job<Curves> m_sweepJob{[this](const auto& swept) { acceptSweep(swept); }};
    Job<std::vector<Comparison>> m_comparisonJob{[this](const auto& found) { acceptComparisons(found); }};
    Job<WaveField> m_fieldJob;
    Job<Deviations> m_deviationJob;
};

/// Why there are no numbers yet.
[[nodiscard]] QString describeLacking(const QStringList& symbols);

} // namespace scatterflow
