#include "core/io/formats.h"

#include <QRegularExpression>

#include <array>

namespace scatterflow {

std::span<const InputFormat* const> inputFormats()
{
    static constexpr std::array formats{
        &sflowFormat,       &qucsSchematicFormat, &spiceFormat, &citiFormat,
        &qucsDatasetFormat, &mdifFormat,          &csvFormat,   &touchstoneFormat,
    };
    return formats;
}

QString namePatterns(bool withDiagrams)
{
    // The systems' own dialogs know no sets of characters, and some heed the case.
    static const QRegularExpression set(R"(\[.*?\])");
    QStringList patterns;
    for (const InputFormat* format : inputFormats()) {
        QString names = QString(format->ownNames) + u' ' + format->sharedNames;
        names.replace(set, "?");
        if (format->readData || withDiagrams)
            patterns << names << names.toUpper();
    }
    return patterns.join(u' ').simplified();
}

} // namespace scatterflow
