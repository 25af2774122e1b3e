#include "ui/window/file_commands.h"

#include "core/input_error.h"
#include "core/io/files.h"
#include "core/io/formats.h"
#include "core/io/sflow.h"
#include "core/tr.h"
#include "ui/figures/language/language.h"
#include "ui/files/circuit_files.h"
#include "ui/files/data_files.h"
#include "ui/look/controls.h"

#include <QFileDialog>
#include <QMessageBox>
#include <QPushButton>
#include <QSettings>

namespace scatterflow {
namespace {

const QString lastKey = "last";

void remember(const QString& path)
{
    QStringList files = FileCommands::recentFiles();
    files.removeAll(path);
    files.prepend(path);
    QSettings().setValue("recent", files.mid(0, 10));
    QSettings().setValue(lastKey, path);
}

} // namespace

FileCommands::FileCommands(QWidget& window, Document& document)
    : QObject(&window), m_window(window), m_document(document), m_autosave(m_document)
{
}

QStringList FileCommands::recentFiles()
{
    return QSettings().value("recent").toStringList();
}

QString FileCommands::displayName() const
{
    if (!m_document.path().isEmpty())
        return QFileInfo(m_document.path()).fileName();
    const QString title = m_document.diagram().settings.title.simplified().left(80);
    return title.isEmpty() ? Tr::tr("Untitled") : title;
}

QString FileCommands::folder() const
{
    const QString path = m_document.path().isEmpty() ? recentFiles().value(0) : m_document.path();
    return path.isEmpty() ? QDir::currentPath() : QFileInfo(path).absolutePath();
}

void FileCommands::finishTyping() const
{
    takeTypedText(m_window);
    m_document.rollBack();
}

bool FileCommands::mayDropWork()
{
    finishTyping();
    if (!m_document.isModified())
        return true;
    QMessageBox box(QMessageBox::Question, Tr::tr("Unsaved Work"),
                    Tr::tr("Save the changes to %1?").arg(inQuotes(displayName())),
                    QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, &m_window);
    box.setTextFormat(Qt::PlainText);
    box.setDefaultButton(QMessageBox::Save);
    const int answer = box.exec();
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

void FileCommands::startNew()
{
    if (mayDropWork())
        m_document.open(newDiagram(), {});
}

void FileCommands::chooseAndOpen()
{
    const QString path =
        QFileDialog::getOpenFileName(&m_window, Tr::tr("Open"), folder(),
                                     Tr::tr("Diagrams and data files (%1);;All files (*)").arg(namePatterns(true)));
    if (!path.isEmpty())
        open(path);
}

// The diagram is untitled, so that saving never writes over the data's file.
bool FileCommands::openData(const QString& path)
{
    Problems warnings;
    const SharedData data = readData(m_window, path, warnings);
    if (!data || !mayDropWork())
        return false;
    const Result<Study> around = Study::ofData(data, currentWording());
    std::ranges::copy(around.problems, std::back_inserter(warnings));
    m_document.open(around ? around->diagram() : newDiagram(), {});
    m_document.setFileWarnings(data->name(), std::move(warnings));
    remember(data->file);
    return true;
}

// It is untitled for the same reason.
bool FileCommands::openCircuit(const QString& path)
{
    Problems warnings;
    std::optional<Diagram> diagram = readCircuit(m_window, path, warnings);
    if (!diagram || !mayDropWork())
        return false;
    m_document.open(std::move(*diagram), {}, std::move(warnings));
    remember(QFileInfo(path).absoluteFilePath());
    // A library or a missing file would ask its question at the next start.
    QSettings().remove(lastKey);
    return true;
}

bool FileCommands::open(const QString& path)
{
    if (const InputFormat* format = diagramFormatOf(path); format != &sflowFormat)
        return format ? openCircuit(path) : openData(path);
    try {
        const QString absolute = QFileInfo(path).absoluteFilePath();
        Problems warnings;
        Diagram diagram = loadDiagram(path, &warnings);
        const QByteArray fingerprint = fingerprintOf(absolute);
        if (!mayDropWork())
            return false;
        // The answer may have saved over this very file.
        if (fingerprintOf(absolute) != fingerprint)
            return open(path);
        m_document.open(std::move(diagram), absolute, std::move(warnings));
        m_autosave.setFingerprint(fingerprint);
        remember(absolute);
        return true;
    } catch (const InputError& error) {
        complain(m_window, Tr::tr("Cannot Open"), error.message());
        return false;
    }
}

void FileCommands::openExample(const QString& resource)
{
    if (!mayDropWork())
        return;
    m_document.open(loadExample(resource), {});
    // A new window opens on an example before anyone has chosen it.
    if (m_window.isVisible())
        QSettings().setValue(lastKey, resource);
}

void FileCommands::reopenLast()
{
    // It is forgotten until it has opened, so that a file that fails is tried only once.
    const QString last = QSettings().value(lastKey).toString();
    QSettings().remove(lastKey);
    if (!QFileInfo(last).isFile())
        return;
    if (last.startsWith(u':'))
        openExample(last);
    else
        open(last);
}

void FileCommands::restore(const Orphan& orphan)
{
    m_document.open(orphan.diagram, orphan.path);
    m_document.markModified();
    m_autosave.setFingerprint(orphan.fingerprint);
    if (m_autosave.write())
        discardOrphan(orphan);
}

bool FileCommands::mayOverwrite()
{
    if (const QByteArray now = fingerprintOf(m_document.path()); now.isEmpty() || now == m_autosave.fingerprint())
        return true;
    QMessageBox box(QMessageBox::Warning, Tr::tr("File Changed"),
                    Tr::tr("Another program has changed %1 since it was opened here.").arg(m_document.path()),
                    QMessageBox::Cancel, &m_window);
    box.setTextFormat(Qt::PlainText);
    const QPushButton* overwrite = box.addButton(Tr::tr("Overwrite"), QMessageBox::DestructiveRole);
    box.setDefaultButton(box.addButton(Tr::tr("Save As…"), QMessageBox::AcceptRole));
    box.exec();
    if (box.clickedButton() == box.defaultButton())
        saveAs();
    return box.clickedButton() == overwrite;
}

bool FileCommands::save()
{
    finishTyping();
    if (m_document.path().isEmpty())
        return saveAs();
    return mayOverwrite() ? saveTo(m_document.path()) : !m_document.isModified();
}

bool FileCommands::saveAs()
{
    finishTyping();
    QFileDialog dialog(&m_window, Tr::tr("Save As"), folder(), Tr::tr("Scatterflow diagrams (*.sflow)"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix("sflow");
    dialog.selectFile(m_document.path().isEmpty() ? displayName().replace(u'/', u'-') + ".sflow" : m_document.path());
    return dialog.exec() == QDialog::Accepted && saveTo(dialog.selectedFiles().front());
}

bool FileCommands::saveTo(const QString& path)
{
    try {
        saveDiagram(m_document.whole(), path);
    } catch (const InputError& error) {
        complain(m_window, Tr::tr("Cannot Save"),
                 error.message() + "\n\n" +
                     Tr::tr("The diagram is still open, and an older file of this name is as it was."));
        return false;
    }
    m_autosave.setFingerprint(fingerprintOf(path));
    m_document.markSaved(path);
    remember(path);
    emit m_document.remarked(Tr::tr("Saved %1").arg(QDir::toNativeSeparators(path)));
    return true;
}

} // namespace scatterflow
