// Keeps a copy of unsaved work where the next start will find it if this process dies.
#pragma once

#include "ui/state/document.h"

#include <QDateTime>
#include <QLockFile>
#include <QTimer>

#include <future>

namespace scatterflow {

/// A hash of a file's content; empty if it cannot be read.
[[nodiscard]] QByteArray fingerprintOf(const QString& path);

class Autosave : public QObject {
public:
    explicit Autosave(Document& document);

    /// Of the document's file when it was last read or written here. It is kept with the copy.
    [[nodiscard]] const QByteArray& fingerprint() const { return m_fingerprint; }
    void setFingerprint(const QByteArray& fingerprint) { m_fingerprint = fingerprint; }

    bool write();
    void discard();

private:
    void startWriting();

    Document& m_document;
    QString m_file;
    QLockFile m_lock; ///< Held while the copy exists, so that other processes leave it alone
    QTimer m_timer;
    QByteArray m_fingerprint;
    std::future<bool> m_writing; ///< Dropping it waits for the writing to end
};

/// A copy whose process is gone.
struct Orphan {
    QString file;
    Diagram diagram;
    QString path; ///< Of the diagram's own file; empty if it was untitled
    QByteArray fingerprint;
    QDateTime written;
    std::shared_ptr<QLockFile> lock;
};

[[nodiscard]] std::vector<Orphan> findOrphans();
void discardOrphan(const Orphan& orphan);

} // namespace scatterflow
