#include "ui/figures/typeset/fonts.h"

#include <QCoreApplication>
#include <QDir>
#include <QFontDatabase>

namespace scatterflow {
namespace {

constexpr auto serifFamily = "STIXGeneral";
constexpr auto sansFamily = "DejaVu Sans";

QFont sized(QFont font, double size)
{
    font.setPixelSize(std::max(1, qRound(size)));
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

} // namespace

void addShippedFonts()
{
    // As on Linux, on Windows and in a macOS bundle.
    for (const char* folder : {"/../share/scatterflow/fonts", "/fonts", "/../Resources/fonts"}) {
        for (const QFileInfo& font :
             QDir(QCoreApplication::applicationDirPath() + folder).entryInfoList({"*.[ot]tf"})) {
            // On Windows, FreeType cannot open a path with letters of another script.
            if (QFile file(font.filePath()); file.open(QIODevice::ReadOnly))
                QFontDatabase::addApplicationFontFromData(file.readAll());
        }
    }
}

// Each of the two families fills the other's gaps, before any font of the system is asked.
QFont mathFont(double size, bool italic)
{
    static const QFont serif(QStringList{serifFamily, sansFamily});
    QFont font = sized(serif, size);
    font.setItalic(italic);
    return font;
}

QFont labelFont(double size, bool bold)
{
    static const QFont sans(QStringList{sansFamily, serifFamily});
    QFont font = sized(sans, size);
    font.setBold(bold);
    return font;
}

} // namespace scatterflow
