// New, open and save, with the questions and guards that keep work from being lost.
#pragma once

#include "ui/state/autosave.h"

#include <QWidget>

namespace scatterflow {

inline const QString firstExample = QStringLiteral(":/examples/03-cascade.sflow");

class FileCommands : public QObject {
public:
    FileCommands(QWidget& window, Document& document);

    /// Each of these asks before unsaved work is dropped, and leaves the document as it is if a file fails to open.
    void startNew();
    void chooseAndOpen();
    bool open(const QString& path);
    void openExample(const QString& resource);
    /// The file or the example that was last opened or saved, if it is still there.
    void reopenLast();

    bool save();
    bool saveAs();
    /// Asks whether to save, if there is unsaved work.
    [[nodiscard]] bool mayDropWork();

    /// Takes over work that a crash left behind.
    void restore(const Orphan& orphan);
    void forgetAutosave() { m_autosave.discard(); }

    [[nodiscard]] QString displayName() const;
    [[nodiscard]] static QStringList recentFiles();

private:
    bool openData(const QString& path);
    bool openCircuit(const QString& path);
    bool saveTo(const QString& path);
    [[nodiscard]] bool mayOverwrite();

    void finishTyping() const;
    [[nodiscard]] QString folder() const;

    QWidget& m_window;
    Document& m_document;
    Autosave m_autosave;
};

} // namespace scatterflow
