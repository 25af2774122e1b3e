// The German catalogue has every text of the code and of the examples.
#include "core/io/files.h"
#include "core/io/sflow.h"
#include "tests/support/programs.h"

#include <QTemporaryDir>
#include <QXmlStreamReader>

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

/// The finished translation of each text, or nothing.
QMap<QString, QString> catalogueIn(const QString& path)
{
    QMap<QString, QString> catalogue;
    QString source;
    for (QXmlStreamReader reader(readFile(path)); !reader.atEnd();) {
        if (reader.readNext() != QXmlStreamReader::StartElement)
            continue;
        if (reader.name() == u"source")
            source = reader.readElementText();
        else if (reader.name() == u"comment")
            source += " (" + reader.readElementText() + u')';
        else if (reader.name() == u"translation")
            catalogue[source] = reader.attributes().hasAttribute("type") ? QString() : reader.readElementText();
    }
    return catalogue;
}

/// Placeholders, options and the mark of a menu's key.
QStringList fixedPartsOf(const QString& text)
{
    QStringList parts;
    for (const QRegularExpressionMatch& match :
         QRegularExpression(R"(%[1-9p]|--[a-z]+(?=\W)|&(?=\w)|\*\.\w+)").globalMatch(text))
        parts << match.captured();
    parts.sort();
    return parts;
}

void verifyTranslated(const QStringList& texts, const QString& file)
{
    QMap<QString, QString> catalogue = catalogueIn(sourceFile("resources/translations/" + file));
    for (const QString& text : texts) {
        QVERIFY2(!catalogue.value(text).isEmpty(), qUtf8Printable("not translated: " + text));
        QVERIFY2(fixedPartsOf(catalogue.take(text)) == fixedPartsOf(text),
                 qUtf8Printable("placeholders differ: " + text));
    }
    QCOMPARE(catalogue.keys(), QStringList());
}

} // namespace

class TranslationTest : public QObject {
    Q_OBJECT

private slots:
    void everyTextOfTheCodeIsTranslated()
    {
        const QTemporaryDir folder;
        const QString lupdate = QFileInfo(qEnvironmentVariable("LRELEASE")).dir().filePath("lupdate");
        QCOMPARE(runProgram(lupdate, {"-I", ".", "app", "core", "ui", "-ts", folder.filePath("now.ts")}, sourceFile({}))
                     .status,
                 0);
        // A text that lupdate files under another context would never be found.
        QCOMPARE(readFile(folder.filePath("now.ts")).count("<context>"), 1);
        verifyTranslated(catalogueIn(folder.filePath("now.ts")).keys(), "de.ts");
    }

    void everyExampleIsTranslated()
    {
        QStringList texts;
        for (const QFileInfo& file : QDir(sourceFile("resources/examples")).entryInfoList(QDir::Files) +
                                         QDir(sourceFile("resources/exercises")).entryInfoList(QDir::Files)) {
            const Diagram diagram = loadDiagram(file.filePath());
            texts << diagram.settings.title;
            for (const Note& note : diagram.notes)
                texts << note.text;
            for (const Task& task : diagram.exercise.tasks)
                texts << task.text;
        }
        verifyTranslated(texts, "examples_de.ts");
    }

    void theCommandLineSpeaksGermanOnRequest()
    {
        VERIFY_CONTAINS(run({"solve", example("01-matched-line"), "--set", "TL1.length=1pF", "--language", "de"}).err,
                        "ist eine Kapazität");
        QCOMPARE(run({"solve", example("01-matched-line"), "--language", "fr"}).status, 2);
    }
};

QTEST_GUILESS_MAIN(TranslationTest)
#include "translation_test.moc"
