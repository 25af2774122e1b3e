#include "core/exchange/importing.h"

#include "core/edit/definitions.h"
#include "core/io/files.h"
#include "core/io/touchstone.h"
#include "core/limits.h"
#include "core/tr.h"

#include <QDir>

namespace scatterflow {
namespace {

/// Files from Windows may differ in the case of their names.
QString fileIn(const QDir& folder, const QString& bareName)
{
    if (QFileInfo(folder, bareName).isFile())
        return folder.filePath(bareName);
    for (const QString& name : folder.entryList(QDir::Files)) {
        if (name.compare(bareName, Qt::CaseInsensitive) == 0)
            return folder.filePath(name);
    }
    return {};
}

} // namespace

QString SourceLine::saying(const QString& cause) const
{
    return Tr::tr("%1, line %2: %3").arg(QFileInfo(file).fileName(), QString::number(number), cause);
}

QString Importing::find(const QString& named, const QString& from)
{
    const QString path = named.trimmed().replace(u'\\', u'/');
    const QString bareName = path.section(u'/', -1);
    const QDir folder = QFileInfo(from).absoluteDir();
    const bool isElsewhere = path.startsWith("//") || path.startsWith(u':');
    QString found = !isElsewhere && QFileInfo(folder, path).isFile() ? folder.filePath(path) : fileIn(folder, bareName);
    // Where one missing file was shown to be, the others often are too.
    for (auto other = m_located.begin(); found.isEmpty() && other != m_located.end(); ++other)
        found = other->second.isEmpty() ? QString() : fileIn(QFileInfo(other->second).dir(), bareName);
    if (found.isEmpty() && m_options.locate && !bareName.isEmpty())
        found = m_located.contains(path) ? m_located[path] : (m_located[path] = m_options.locate(named));
    if (found.isEmpty())
        throw InputError(Tr::tr("the file \"%1\" is missing; put it beside %2, and open that again")
                             .arg(named, QFileInfo(from).fileName()));
    return QFileInfo(found).canonicalFilePath();
}

void Importing::count(const QString& path)
{
    constexpr std::size_t mostFiles = 1'000;
    m_bytes += QFileInfo(path).size();
    if (++m_files > mostFiles || std::cmp_greater(m_bytes, limits::fileBytes))
        throw InputError(Tr::tr("the files that it names pass the limit of %1 files or %2 MB")
                             .arg(mostFiles)
                             .arg(limits::fileBytes >> 20U));
    // The system's own files claim to be empty, and reading one may never end.
    if (QFileInfo(path).size() == 0)
        throw InputError(path + ": " + Tr::tr("the file is empty"));
}

QString Importing::read(const QString& path)
{
    count(path);
    return QString::fromUtf8(toUtf8(readFile(path)));
}

std::shared_ptr<const NetworkData> Importing::dataOf(const QString& path)
{
    if (!m_data.contains(path)) {
        count(path);
        Problems warnings;
        m_data.emplace(path, loadTouchstone(path, {&warnings}));
        for (Problem& warning : warnings) {
            warning.cause.prepend(QFileInfo(path).fileName() + ": ");
            if (m_options.warnings)
                m_options.warnings->push_back(warning);
        }
    }
    return m_data.at(path);
}

void Importing::warn(const SourceLine& line, const QString& cause) const
{
    const QString text = line.file == m_options.path ? Tr::tr("line %1: %2").arg(QString::number(line.number), cause)
                                                     : line.saying(cause);
    if (m_options.warnings)
        m_options.warnings->push_back({.severity = Problem::Severity::Warning, .cause = text});
}

QString Importing::addDefinition(const QString& name, Subcircuit definition)
{
    QString fresh = freshDefinitionName(diagram.subcircuits, name);
    diagram.subcircuits[fresh] = std::move(definition);
    return fresh;
}

Importing::Visit::Visit(Importing& importing, const QString& key, const QString& name) : m_importing(importing)
{
    QStringList circle;
    for (const auto& [openKey, openName] : importing.m_open) {
        if (openKey == key || !circle.isEmpty())
            circle << openName;
    }
    if (!circle.isEmpty())
        throw InputError(Tr::tr("these name each other in a circle: %1").arg((circle << name).join(" → ")));
    if (std::ssize(importing.m_open) >= limits::nesting)
        throw InputError(
            Tr::tr("%1 passes the nesting limit of %2 levels").arg(inQuotes(name), QString::number(limits::nesting)));
    importing.m_open.emplace_back(key, name);
}

} // namespace scatterflow
