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
    setThreadWording(Wording{currentWording().language, chosen});
}

void applyPreferences()
{
    Wording wording = usualWording(chosenLanguage().isEmpty() ? systemLanguage() : chosenLanguage());
    if (const QVariant chosen = QSettings().value("notation"); chosen.isValid())
        wording.notation = chosen.toInt() == 1 ? Notation::Lecture : Notation::International;
    adoptWording(wording);
}

} // namespace scatterflow
