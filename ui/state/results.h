// Keeps the sweep and the waves at the cursor up to date with the document, off the GUI thread.
#pragma once

#include "core/analysis/companions.h"
#include "core/analysis/properties.h"
#include "core/analysis/waves.h"
#include "ui/state/document.h"
#include "ui/state/latest_job.h"

#include <QTimer>

namespace scatterflow {

class Results : public QObject {
    Q_OBJECT

public:
    explicit Results(Document& document);

    /// The last ones that could be worked out, or null. They are out of date while isStale().
    [[nodiscard]] const std::shared_ptr<const SweepResult>& sweep() const { return m_sweep; }
    [[nodiscard]] const std::shared_ptr<const WaveField>& field() const { return m_field; }
    /// The waves, if they are solved and belong to the blocks as the document has them now; else null.
    [[nodiscard]] const WaveField* liveField() const;
    /// Empty while they are being worked out.
    [[nodiscard]] const std::optional<Deviations>& sweepDeviations() const { return m_deviations; }

    /// The diagram has an error, or a long sweep is under way.
    [[nodiscard]] bool isStale() const { return m_broken || m_slow; }
    [[nodiscard]] bool isBusy() const { return m_finished != m_requested; }
    [[nodiscard]] Problems problems() const;

    [[nodiscard]] double cursor() const { return m_cursor; }
    void setCursor(double frequency);
    /// The driven port, from 0.
    [[nodiscard]] std::size_t drive() const { return m_field && m_drive < m_field->ports() ? m_drive : 0; }
    void setDrive(std::size_t port);

    [[nodiscard]] const std::vector<Companion>& companions() const { return m_companions; }
    [[nodiscard]] Curves curves() const { return {m_sweep, m_variables, m_companions, m_sweptNetwork}; }
    /// A ghost with a label of its own replaces the last one with that label.
    void freeze(const QString& label = {});
    void thaw();

signals:
    /// The sweep, its companions, or whether they are stale.
    void sweepChanged();
    /// The cursor, the waves there, the drive, or the properties.
    void cursorChanged();
    void problemsChanged();
    /// The finished share of a long sweep, or a negative number once it is over.
    void progressed(double share);

private:
    struct Request;
    using Impedances = std::array<std::vector<double>, 2>; ///< The real and the imaginary parts, by port

    void onChanged(Changes changes);
    void request();
    void work(const Request& request, const std::stop_token& stop);
    void solveFamily(const Request& request, const std::stop_token& stop);
    void completeGhosts(const Request& request, const std::stop_token& stop);
    void acceptField(const Request& request, std::shared_ptr<const Network> network,
                     std::shared_ptr<const WaveField> field);
    void acceptSweep(const Request& request, std::shared_ptr<const Network> network,
                     std::shared_ptr<const SweepResult> result, Problems problems);
    void requestField();
    void followOverlays();
    void drop(Companion::Kind kind);

    Document& m_document;
    std::shared_ptr<const Network> m_network;
    std::shared_ptr<const SweepResult> m_sweep;
    std::shared_ptr<const Network> m_sweptNetwork;
    Variables m_variables; ///< As they were for the sweep
    std::shared_ptr<const WaveField> m_field;
    std::optional<Deviations> m_deviations;
    std::vector<Companion> m_companions;
    std::vector<Tuning> m_families;
    std::pair<std::vector<Embedded>, Impedances> m_overlaid; ///< With the references that they were given
    Problems m_solverProblems;
    double m_cursor = 1e9;
    std::size_t m_drive = 0;
    quint64 m_fieldStructure = 0;
    quint64 m_requested = 0;
    quint64 m_finished = 0;
    quint64 m_firstOfDiagram = 0; ///< Answers to earlier requests belong to another file
    SweepOptions m_needs;         ///< Of the last request
    bool m_broken = false;
    bool m_slow = false;
    QTimer m_patience;
    // Last, so that their threads end before anything else goes.
    LatestJob m_sweepJob;
    LatestJob m_cursorJob;
};

/// Why there are no numbers yet.
[[nodiscard]] QString describeLacking(const QStringList& symbols);

} // namespace scatterflow
