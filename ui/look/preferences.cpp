#include "ui/look/preferences.h"

#include "ui/figures/language/language.h"

#include <QSettings>

namespace scatterflow {

QString chosenLanguage()
{
    const QString code = QSettings().value("language").toString();
    return languageCodes().contains(code) ? code : QString();
}

void chooseLanguage(const QString& code)
{
    QSettings().setValue("language", code);
}

void chooseNotation(Notation chosen)
{
    QSettings().setValue("notation", static_cast<int>(chosen));
    setNotation(chosen);
}

void applyPreferences()
{
    const QString language = chosenLanguage().isEmpty() ? systemLanguage() : chosenLanguage();
    installLanguage(language);
    setNotation(QSettings().value("notation", language == u"de" ? 1 : 0).toInt() == 1 ? Notation::Lecture
                                                                                      : Notation::International);
}

} // namespace scatterflow
