#include "ui/figures/language/language.h"

#include "core/io/sflow.h"

#include <QCoreApplication>
#include <QFile>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

namespace scatterflow {
namespace {

constexpr const char* languageProperty = "language";

} // namespace

QStringList languageCodes()
{
    return {"en", "de"};
}

QString systemLanguage()
{
    for (const QString& wanted : QLocale::system().uiLanguages()) {
        if (QString code = wanted.section(u'-', 0, 0); languageCodes().contains(code))
            return code;
    }
    return languageCodes().front();
}

void installLanguage(const QString& code)
{
    qApp->setProperty(languageProperty, code);
    // Qt's own has the texts of its standard buttons and dialogs.
    for (const QString& file : {QLibraryInfo::path(QLibraryInfo::TranslationsPath) + "/qtbase_" + code + ".qm",
                                ":/translations/" + code + ".qm"}) {
        auto* translator = new QTranslator(QCoreApplication::instance());
        if (QFile::exists(file) && translator->load(file))
            QCoreApplication::installTranslator(translator);
    }
}

QString installedLanguage()
{
    const QString code = qApp->property(languageProperty).toString();
    return code.isEmpty() ? languageCodes().front() : code;
}

void translateExample(Diagram& diagram)
{
    const auto translate = [](QString& text) {
        text = QCoreApplication::translate("Examples", text.toUtf8().constData());
    };
    translate(diagram.settings.title);
    for (Note& note : diagram.notes)
        translate(note.text);
    for (auto& [name, definition] : diagram.subcircuits) {
        for (Note& note : definition.notes)
            translate(note.text);
    }
    for (Task& task : diagram.exercise.tasks)
        translate(task.text);
}

Diagram loadExample(const QString& resource)
{
    Diagram diagram = loadDiagram(resource);
    translateExample(diagram);
    return diagram;
}

} // namespace scatterflow
