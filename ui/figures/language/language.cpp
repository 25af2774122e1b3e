#include "ui/figures/language/language.h"

#include "core/io/sflow.h"
#include "core/translation.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

namespace scatterflow {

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

Wording usualWording(const QString& language)
{
    return {language, language == u"de" ? Notation::Lecture : Notation::International};
}

void adoptWording(const Wording& wording)
{
    setThreadWording(wording);
    // Qt's own catalogue has the texts of its standard buttons and dialogs.
    auto* translator = new QTranslator(QCoreApplication::instance());
    if (wording.language != u"en" &&
        translator->load("qtbase_" + wording.language, QLibraryInfo::path(QLibraryInfo::TranslationsPath)))
        QCoreApplication::installTranslator(translator);
}

Wording currentWording()
{
    return threadWording().value_or(Wording());
}

void translateExample(Diagram& diagram)
{
    const auto translate = [](QString& text) { text = translated("Examples", text.toUtf8().constData()); };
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
