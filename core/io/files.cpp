#include "core/io/files.h"

#include "core/input_error.h"
#include "core/limits.h"
#include "core/tr.h"

#include <QFileInfo>
#include <QStringDecoder>

namespace scatterflow {
namespace {

QString fromWindows1252(const QByteArray& bytes)
{
    constexpr QStringView from0x80 = u"€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";
    QString text = QString::fromLatin1(bytes);
    for (QChar& c : text) {
        if (c.unicode() >= 0x80 && c.unicode() < 0xa0)
            c = from0x80[c.unicode() - 0x80];
    }
    return text;
}

/// Without a mark, wide text shows by the zero bytes of its first, plain character.
std::optional<QStringConverter::Encoding> wideEncoding(const QByteArray& bytes)
{
    if (const auto marked = QStringConverter::encodingForData(bytes))
        return marked == QStringConverter::Utf8 ? std::nullopt : marked;
    if (bytes.size() < 4 || (bytes[0] != 0 && bytes[1] != 0))
        return std::nullopt;
    if (bytes[0] == 0)
        return bytes[1] == 0 ? QStringConverter::Utf32BE : QStringConverter::Utf16BE;
    return bytes[2] == 0 ? QStringConverter::Utf32LE : QStringConverter::Utf16LE;
}

} // namespace

QByteArray readFile(const QString& path)
{
    if (QFileInfo(path).isDir())
        throw InputError(Tr::tr("%1: this is a folder, not a file").arg(path));
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        throw InputError(Tr::tr("%1: cannot be opened: %2").arg(path, file.errorString()));
    constexpr auto limit = static_cast<qint64>(limits::fileBytes);
    const auto check = [&](qint64 size) {
        if (size > limit)
            throw InputError(
                Tr::tr("%1: the file passes the size limit of %2 MB").arg(path, QString::number(limit >> 20)));
    };
    check(file.size());
    // A pipe does not know its size.
    QByteArray bytes = file.read(file.size());
    for (QByteArray more = file.read(1 << 16); !more.isEmpty(); more = file.read(1 << 16))
        check(bytes.append(more).size());
    if (file.error() != QFile::NoError)
        throw InputError(Tr::tr("%1: cannot be read: %2").arg(path, file.errorString()));
    return bytes;
}

QByteArray toUtf8(QByteArray bytes, bool* guessed)
{
    if (const auto encoding = wideEncoding(bytes))
        bytes = QString(QStringDecoder(*encoding)(bytes)).toUtf8();
    while (bytes.startsWith("\xEF\xBB\xBF"))
        bytes.remove(0, 3);
    const bool valid = bytes.isValidUtf8();
    if (guessed)
        *guessed = !valid;
    return valid ? bytes : fromWindows1252(bytes).toUtf8();
}

} // namespace scatterflow
