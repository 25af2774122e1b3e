#include "core/wording.h"

#include "core/translation.h"

#include <QTranslator>

// Qt's macro works only outside a namespace.
static bool loadGerman(QTranslator& translator)
{
    Q_INIT_RESOURCE(translations);
    return translator.load(":/translations/de.qm");
}

namespace scatterflow {
namespace {

thread_local std::optional<Wording> ofThread;

const QTranslator& germanCatalogue()
{
    // It is never deleted, since the thread that made it may be gone by then.
    static const QTranslator* const catalogue = [] {
        auto* translator = new QTranslator;
        if (!loadGerman(*translator))
            qWarning("The German texts are missing.");
        return translator;
    }();
    return *catalogue;
}

} // namespace

const std::optional<Wording>& threadWording()
{
    return ofThread;
}

void setThreadWording(std::optional<Wording> wording)
{
    ofThread = std::move(wording);
}

bool speaksGerman()
{
    return ofThread && ofThread->language == u"de";
}

QString translated(const char* context, const char* text, const char* disambiguation, int count)
{
    if (!ofThread || count >= 0)
        return QCoreApplication::translate(context, text, disambiguation, count);
    const QString german = speaksGerman() ? germanCatalogue().translate(context, text, disambiguation) : QString();
    return german.isEmpty() ? QString::fromUtf8(text) : german;
}

QString Tr::tr(const char* text, const char* disambiguation, int count)
{
    return translated("scatterflow::Tr", text, disambiguation, count);
}

} // namespace scatterflow
