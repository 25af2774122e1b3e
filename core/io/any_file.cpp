#include "core/io/any_file.h"

#include "core/edit/data.h"
#include "core/input_error.h"
#include "core/io/files.h"
#include "core/io/sflow.h"

#include <QFileInfo>

namespace scatterflow {
namespace {

bool isTouchstone(const QString& path, const QByteArray& bytes)
{
    const QByteArray start = toUtf8(bytes.left(1024)).trimmed();
    if (path.endsWith(".sflow", Qt::CaseInsensitive))
        return start.startsWith('!') || start.startsWith('#') || start.startsWith("CITIFILE");
    return !start.startsWith('{');
}

} // namespace

bool isTouchstoneFile(const QString& path)
{
    QFile file(path);
    return QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) && isTouchstone(path, file.read(1024));
}

Diagram loadDiagramOrData(const QString& path, Problems* warnings)
{
    QByteArray bytes = readFile(path);
    try {
        if (isTouchstone(path, bytes))
            return diagramAround(parseTouchstone(std::move(bytes), QFileInfo(path).absoluteFilePath(), {warnings}));
        return parseSflow(bytes, warnings);
    } catch (const InputError& error) {
        throw InputError(path + ": " + error.message());
    }
}

} // namespace scatterflow
