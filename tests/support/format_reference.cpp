#include "tests/support/format_reference.h"

#include "core/io/files.h"
#include "core/io/formats.h"

#include <QRegularExpression>

namespace scatterflow::test {
namespace {

QString mimeEntry(const InputFormat& format)
{
    QString entry = QString("  <mime-type type=\"%1\">\n").arg(format.mimeType);
    if (format.readDiagram)
        entry += QString("    <comment>%1 diagram</comment>\n    <comment xml:lang=\"de\">%1-Diagramm</comment>\n"
                         "    <sub-class-of type=\"application/json\"/>\n"
                         "    <icon name=\"org.scatterflow.Scatterflow\"/>\n")
                     .arg(format.name);
    else
        entry += QString("    <comment>Network data (%1)</comment>\n"
                         "    <comment xml:lang=\"de\">Netzwerkdaten (%1)</comment>\n"
                         "    <sub-class-of type=\"text/plain\"/>\n")
                     .arg(format.name);
    if (const QString start = format.firstBytes; !start.isEmpty())
        entry += QString("    <magic priority=\"60\">\n      <match type=\"string\" offset=\"0\" value=\"%1\"/>\n"
                         "    </magic>\n")
                     .arg(start.toHtmlEscaped());
    for (const QString& pattern : QString(format.ownNames).split(u' ', Qt::SkipEmptyParts))
        entry += QString("    <glob pattern=\"%1\"/>\n").arg(pattern);
    return entry + "  </mime-type>\n";
}

QString tableRow(const InputFormat& format)
{
    QStringList names = (QString(format.ownNames) + u' ' + format.sharedNames).split(u' ', Qt::SkipEmptyParts);
    names.replaceInStrings(QRegularExpression(R"(1?(\[.*?\])+)"), "N").replaceInStrings("*", "").removeDuplicates();
    const QString anchor = QString(format.name).toLower().replace(u' ', u'-');
    return QString("| [%1](#%2) | `%3` | %4 |\n").arg(format.name, anchor, names.join("`, `"), format.writers);
}

} // namespace

std::map<QString, QByteArray> filesThatListFormats(const QString& root)
{
    QString entries;
    QString mediaTypes;
    QString desktopLine = "MimeType=";
    QString table = "| Format | Usual names | Written by |\n|---|---|---|\n";
    for (const InputFormat* format : inputFormats()) {
        table += format->readData ? tableRow(*format) : QString();
        if (const QString type = format->mimeType; !type.isEmpty()) {
            entries += mimeEntry(*format);
            mediaTypes += "    <mediatype>" + type + "</mediatype>\n";
            desktopLine += type + u';';
        }
    }
    std::map<QString, QByteArray> files;
    const auto renew = [&](const QString& path, const QString& part, const QString& text) {
        files[path] = QString(readFile(root + u'/' + path)).replace(QRegularExpression(part), text).toUtf8();
    };
    const QString desktop = "resources/desktop/org.scatterflow.Scatterflow";
    renew(desktop + ".xml", R"((?s)  <mime-type .*</mime-type>\n)", entries);
    renew(desktop + ".metainfo.xml", R"((?s)    <mediatype>.*</mediatype>\n)", mediaTypes);
    renew(desktop + ".desktop", "MimeType=.*", desktopLine);
    renew("docs/touchstone.md", R"(\| Format \| Usual names .*\n(\|.*\n)*)", table);
    return files;
}

} // namespace scatterflow::test
