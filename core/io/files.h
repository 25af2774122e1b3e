// Reads and writes whole files, with errors that name the file and the cause.
#pragma once

#include <QByteArray>
#include <QString>

#include <functional>
#include <string_view>

namespace scatterflow {

/// Takes a file's content piece by piece. Throws InputError if it cannot be written.
using Sink = std::function<void(std::string_view)>;

/// Throws InputError, also for a file beyond the size limit.
[[nodiscard]] QByteArray readFile(const QString& path);

/// Replaces the file only once all of it is written. Throws InputError, and then the old file is as it was.
/// A symbolic link is followed, and a file keeps its other names, its owner and its permissions. A device, a pipe and
/// an open descriptor such as /dev/stdout are written to as they are.
void writeFile(const QString& path, const std::function<void(const Sink&)>& write);
void writeFile(const QString& path, const QByteArray& content);

/// Whether both paths lead to one ordinary file, through links of either kind.
[[nodiscard]] bool isSameFile(const QString& path, const QString& other);

/// The text in UTF-8 without a byte-order mark. It may come as UTF-8, as UTF-16 or UTF-32 with or without a mark,
/// or else as Windows-1252; `guessed` tells of that last case, which no mark can confirm.
[[nodiscard]] QByteArray toUtf8(QByteArray bytes, bool* guessed = nullptr);

} // namespace scatterflow
