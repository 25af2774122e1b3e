#include "ui/state/autosave.h"

#include "core/input_error.h"
#include "core/io/sflow.h"
#include "core/tr.h"

#include <QCryptographicHash>
#include <QDir>
#include <QStandardPaths>
#include <QUuid>

namespace scatterflow {
namespace {

const QString originKey = QStringLiteral("autosave_of");

QDir folder()
{
    return {QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery"};
}

} // namespace

QByteArray fingerprintOf(const QString& path)
{
    QFile file(path);
    QCryptographicHash hash(QCryptographicHash::Md5);
    return QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) && hash.addData(&file) ? hash.result().toHex()
                                                                                             : QByteArray();
}

Autosave::Autosave(Document& document)
    : m_document(document), m_file(folder().filePath(QUuid::createUuid().toString(QUuid::Id128) + ".sflow")),
      m_lock(m_file + ".lock")
{
    // The timer is not restarted by later edits, so steady work is saved too.
    m_timer.setSingleShot(true);
    m_timer.setInterval(2000);
    connect(&m_timer, &QTimer::timeout, this, [this] {
        // A diagram with large data takes a while, during which the window must go on.
        const bool isWriting =
            m_writing.valid() && m_writing.wait_for(std::chrono::seconds(0)) != std::future_status::ready;
        // A preview, such as that of a new filter, is not the person's work.
        if (isWriting || m_document.inGesture())
            m_timer.start();
        else
            startWriting();
    });
    const auto follow = [this] {
        if (!m_document.isModified())
            discard();
        else if (!m_timer.isActive())
            m_timer.start();
    };
    connect(&document, &Document::changed, this, follow);
    connect(&document, &Document::fileStateChanged, this, follow);
}

void Autosave::startWriting()
{
    Diagram copy = m_document.whole();
    copy.foreignKeys[{}].insert(
        originKey, QJsonObject{{"path", m_document.path()}, {"fingerprint", QString::fromLatin1(m_fingerprint)}});
    folder().mkpath(".");
    if (!m_lock.isLocked())
        m_lock.tryLock();
    m_writing = std::async(std::launch::async, [this, copy = std::move(copy), file = m_file] {
        try {
            saveDiagram(copy, file);
            return true;
        } catch (const InputError& error) {
            QMetaObject::invokeMethod(this, [this, cause = error.message()] {
                emit m_document.remarked(Tr::tr("Autosave failed: %1").arg(cause));
            });
            return false;
        }
    });
}

bool Autosave::write()
{
    m_writing = {};
    startWriting();
    return m_writing.get();
}

void Autosave::discard()
{
    m_timer.stop();
    m_writing = {};
    if (m_lock.isLocked()) {
        QFile::remove(m_file);
        m_lock.unlock();
    }
}

std::vector<Orphan> findOrphans()
{
    std::vector<Orphan> orphans;
    for (const QFileInfo& file : folder().entryInfoList({"*.sflow"}, QDir::Files, QDir::Time)) {
        // A lock is stale only if its process is gone, however old it is.
        const auto lock = std::make_shared<QLockFile>(file.filePath() + ".lock");
        lock->setStaleLockTime(0);
        if (!lock->tryLock())
            continue;
        try {
            Diagram diagram = loadDiagram(file.filePath());
            const QJsonObject origin = diagram.foreignKeys[{}].take(originKey).toObject();
            orphans.push_back({file.filePath(), std::move(diagram), origin["path"].toString(),
                               origin["fingerprint"].toString().toLatin1(), file.lastModified(), lock});
        } catch (const InputError& error) {
            // It may be from a newer Scatterflow, so it stays where it is.
            qWarning("%s", error.what());
        }
    }
    return orphans;
}

void discardOrphan(const Orphan& orphan)
{
    QFile::remove(orphan.file);
}

} // namespace scatterflow
