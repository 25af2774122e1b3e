// The open diagram with its undo history and selection. Every edit goes through here.
#pragma once

#include "core/edit/patch.h"
#include "core/edit/selection.h"
#include "core/study/study.h"
#include "ui/figures/drawing/sheet.h"

#include <QUndoStack>

namespace scatterflow {

class Document : public QObject {
    Q_OBJECT

public:
    /// Changes a copy of the diagram. It may throw InputError, and then nothing has happened.
    using Edit = std::function<void(Diagram&)>;

    Document();
    ~Document() override;
    Q_DISABLE_COPY_MOVE(Document)

    /// What is shown, solved and edited: the whole, or the inside of the sub-circuit that is open.
    [[nodiscard]] const Diagram& diagram() const { return m_diagram; }
    /// What is saved.
    [[nodiscard]] const Diagram& whole() const { return m_whole ? *m_whole : m_diagram; }
    /// The ids of the sub-circuits that are open, from the outermost.
    [[nodiscard]] const QStringList& trail() const { return m_trail; }
    /// It is no edit. The trail must lead somewhere.
    void goTo(const QStringList& trail);
    /// Opens the sub-circuits along a path such as U1/U2/R1, and selects its last block.
    void reveal(const QString& path);
    [[nodiscard]] const Netlist& netlist() const { return *m_netlist; }
    [[nodiscard]] std::shared_ptr<const Netlist> netlistSnapshot() const { return m_netlist; }
    /// The diagram as it is now, to ask for results on any thread.
    [[nodiscard]] const Study& study() const;
    [[nodiscard]] const Routing& routing() const { return m_routing; }
    [[nodiscard]] Sheet sheet() const { return {m_diagram, *m_netlist, m_routing, m_memo, m_hidden}; }
    /// The variables whose values the canvas does not give away.
    void hideVariables(QStringList names) { m_hidden = std::move(names); }
    /// Counts the changes after which blocks have other indices.
    [[nodiscard]] quint64 structure() const { return m_structure; }

    /// Lays out the blocks that have no place, and forgets the history.
    void open(Diagram diagram, const QString& path, Problems warnings = {});
    /// Counts those. Going into a sub-circuit or out of it is announced as Change::Opened too.
    [[nodiscard]] quint64 openedFiles() const { return m_openedFiles; }
    [[nodiscard]] const QString& path() const { return m_path; }
    /// What reading the file warned of.
    [[nodiscard]] const Problems& fileWarnings() const { return m_fileWarnings; }
    /// Replaces the warnings from reading the data file of this name.
    void setFileWarnings(const QString& name, Problems warnings);
    [[nodiscard]] bool isModified() const { return !m_history.isClean(); }
    void markSaved(const QString& path);
    void markModified() { m_history.resetClean(); }

    /// One undo step. Edits in a row with the same non-empty `mergeKey` become one. Returns false if refused.
    bool edit(const QString& label, const Edit& change, const QString& mergeKey = {});
    /// The same for the whole, whatever is open. It must leave the trail as it is.
    bool editWhole(const QString& label, const Edit& change, const QString& mergeKey = {});
    [[nodiscard]] const QUndoStack& history() const { return m_history; }
    void undo();
    void redo();

    /// A gesture shows one trial edit after another, each of the diagram as it was before, and ends as one step or
    /// none.
    void preview(const Edit& change);
    void commit(const QString& label);
    void rollBack();
    [[nodiscard]] bool inGesture() const { return m_beforeGesture.has_value(); }

    /// For the next save. It is no undo step, and no unsaved work.
    void noteCursor(double frequency);

    [[nodiscard]] const Selection& selection() const { return m_selection; }
    void select(Selection selection);

signals:
    void changed(scatterflow::Changes changes);
    void selectionChanged();
    void gestureEnded();
    void fileWarningsChanged();
    /// The path, or whether there is unsaved work.
    void fileStateChanged();
    /// Something for the status bar.
    void remarked(const QString& text);
    /// Why what a person asked for was not done.
    void refused(const QString& cause);

private:
    class Command;

    [[nodiscard]] std::optional<Diagram> tryOn(Diagram diagram, const Edit& change);
    /// `after` is what is shown, or was to be.
    bool keep(const QString& label, Diagram after, const QString& mergeKey);
    void replay(const Patch& patch, bool forwards, const QStringList& trail);
    void show(Diagram all, const QStringList& trail);
    void become(Diagram diagram);
    void announce(Changes changes);

    Diagram m_diagram;
    std::optional<Diagram> m_whole; ///< While a sub-circuit is open
    QStringList m_trail;
    std::optional<Diagram> m_beforeGesture;
    std::shared_ptr<const Netlist> m_netlist;
    mutable std::optional<Study> m_study; ///< Made when it is first asked for after a change
    Routing m_routing;
    std::shared_ptr<Sheet::Memo> m_memo;
    quint64 m_structure = 0;
    quint64 m_openedFiles = 0;
    std::size_t m_branches = 0; ///< While there are as many, they keep their indices
    Selection m_selection;
    QString m_path;
    Problems m_fileWarnings;
    QUndoStack m_history;
    QStringList m_hidden;
};

} // namespace scatterflow
