// A temporary folder of files that name each other.
#pragma once

#include "core/io/files.h"
#include "core/io/formats.h"
#include "tests/support/circuits.h"

#include <QDir>
#include <QTemporaryDir>

namespace scatterflow::test {

struct Folder {
    QString put(const QString& name, const QByteArray& content) const
    {
        QDir().mkpath(QFileInfo(path(name)).path());
        writeFile(path(name), content);
        return path(name);
    }

    [[nodiscard]] QString path(const QString& name) const { return folder.filePath(name); }

    Diagram open(const QString& name, const QByteArray& content, const QString& subcircuit = {})
    {
        warnings.clear();
        return openAnyFile({put(name, content), &warnings, subcircuit});
    }

    QTemporaryDir folder;
    Problems warnings;
};

/// The S-matrix in 50 Ω of an impedance in the signal path, and of one across it.
[[nodiscard]] inline std::vector<Complex> inSeries50(Complex z)
{
    return {z / (z + 100.0), 100.0 / (z + 100.0), 100.0 / (z + 100.0), z / (z + 100.0)};
}

[[nodiscard]] inline std::vector<Complex> inShunt50(Complex z)
{
    return {-25.0 / (z + 25.0), z / (z + 25.0), z / (z + 25.0), -25.0 / (z + 25.0)};
}

[[nodiscard]] inline QString typesOf(const Diagram& diagram)
{
    QStringList types;
    for (const Block& block : diagram.blocks)
        types << block.id + u':' + block.type;
    return types.join(u' ');
}

} // namespace scatterflow::test
