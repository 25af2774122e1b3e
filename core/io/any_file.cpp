#include "core/io/any_file.h"

#include "core/edit/data.h"
#include "core/input_error.h"
#include "core/io/files.h"
#include "core/io/formats.h"
#include "core/io/sflow.h"
#include "core/tr.h"

#include <QFileInfo>

namespace scatterflow {
namespace {

/// A vendor's SPICE file may start with pages of comments.
constexpr qsizetype tellingBytes = 1 << 16;

std::string_view viewOf(const QByteArray& bytes)
{
    return {bytes.constData(), static_cast<std::size_t>(bytes.size())};
}

/// Null for anything else. The first bytes are enough to tell.
const InputFormat* diagramFormatIn(const QString& path, const QByteArray& bytes)
{
    const QByteArray start = toUtf8(bytes.left(tellingBytes));
    const auto found = std::ranges::find_if(inputFormats(), [&](const InputFormat* format) {
        return format->readDiagram && format->recognises(viewOf(start), path);
    });
    return found == inputFormats().end() ? nullptr : *found;
}

const InputFormat& dataFormatOf(std::string_view text, const QString& file, const ReadingOptions& options)
{
    QStringList names;
    for (const InputFormat* format : inputFormats()) {
        const bool wasReleased = format == &citiFormat || format == &csvFormat || format == &touchstoneFormat;
        if (format->readData && (wasReleased || !options.lenient) && format->recognises(text, file))
            return *format;
        names.prepend(format->name);
    }
    if (options.lenient)
        return touchstoneFormat;
    if (touchstone::trimmed(text).empty())
        throw InputError(Tr::tr("the file is empty"));
    throw InputError(Tr::tr("this file has no known format. These can be read: %1. Touchstone needs an option line "
                            "such as # GHz S MA R 50, and a table needs a line that names its columns")
                         .arg(names.join(", ")));
}

/// Hands the file's bytes to `parse`, and puts the path in front of the message of its InputError.
template <typename Parse>
auto parseFile(const QString& path, Parse parse)
{
    QByteArray bytes = readFile(path);
    try {
        return parse(std::move(bytes));
    } catch (const InputError& error) {
        throw InputError(path + ": " + error.message());
    }
}

} // namespace

std::shared_ptr<const NetworkData> parseTouchstone(QByteArray bytes, const QString& file, const ReadingOptions& options)
{
    bytes = toUtf8(std::move(bytes));
    std::optional<touchstone::Body> body =
        dataFormatOf(viewOf(bytes), file, options).readData(viewOf(bytes), file, options);
    if (!body)
        return nullptr;
    if (options.warnings)
        options.warnings->insert(options.warnings->end(), body->warnings.begin(), body->warnings.end());
    body->data.file = file;
    body->data.text = std::move(bytes);
    return std::make_shared<const NetworkData>(std::move(body->data));
}

std::shared_ptr<const NetworkData> loadTouchstone(const QString& path, const ReadingOptions& options)
{
    return parseFile(path, [&](QByteArray bytes) {
        return parseTouchstone(std::move(bytes), QFileInfo(path).absoluteFilePath(), options);
    });
}

Diagram loadDiagram(const QString& path, Problems* warnings)
{
    return parseFile(path, [&](const QByteArray& bytes) { return parseSflow(bytes, warnings); });
}

const InputFormat* diagramFormatOf(const QString& path)
{
    QFile file(path);
    return QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) ? diagramFormatIn(path, file.read(tellingBytes))
                                                                      : &sflowFormat;
}

bool isTouchstoneFile(const QString& path)
{
    return diagramFormatOf(path) == nullptr;
}

Diagram openAnyFile(const OpeningOptions& options)
{
    return parseFile(options.path, [&](QByteArray bytes) {
        const InputFormat* format = diagramFormatIn(options.path, bytes);
        if (!options.subcircuit.isEmpty() && format != &spiceFormat)
            throw InputError(Tr::tr("a sub-circuit can be picked only from a SPICE file, and this is none"));
        if (format)
            return format->readDiagram(bytes, options);
        return diagramAround(
            parseTouchstone(std::move(bytes), QFileInfo(options.path).absoluteFilePath(), {options.warnings}));
    });
}

Diagram loadDiagramOrData(const QString& path, Problems* warnings)
{
    return openAnyFile({path, warnings});
}

} // namespace scatterflow
