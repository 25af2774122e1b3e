// Reading and writing diagrams and results.
#include "core/io/results.h"
#include "core/io/sflow.h"
#include "tests/support/circuits.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QStringEncoder>
#include <QTemporaryDir>

#include <filesystem>

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

QByteArray sample()
{
    return readFile(sourceFile("tests/data/formats/version-1.sflow"));
}

QString refusalWith(const char* before, const QByteArray& after)
{
    return refusalOf([&] { static_cast<void>(parseSflow(sample().replace(before, after))); });
}

QString written(const Diagram& diagram, const ResultOptions& options)
{
    std::string text;
    writeResult(solve(diagram).result, options, [&](std::string_view piece) { text += piece; });
    return QString::fromStdString(text);
}

Diagram fixedTwoPort()
{
    Diagram diagram = twoPort({matrixBlock("S1", {{0.5, "0.25j"}, {-2.0, 0.0}})});
    diagram.settings.sweep = {1e9, 1e9, 1.0};
    return diagram;
}

} // namespace

class FilesTest : public QObject {
    Q_OBJECT

private slots:
    void version1OpensWhole()
    {
        Problems warnings;
        const Diagram diagram = parseSflow(sample(), &warnings);
        QVERIFY(warnings.empty());
        QCOMPARE(messagesOf(diagram), "");
        QCOMPARE(printSflow(diagram), sample());
    }

    void version2OpensWhole()
    {
        const QByteArray saved = readFile(sourceFile("tests/data/formats/version-2.sflow"));
        Problems warnings;
        const Diagram diagram = parseSflow(saved, &warnings);
        QVERIFY(warnings.empty() && diagram.view.traces.contains("delay(S21)"));
        QCOMPARE(printSflow(diagram), saved);
    }

    void goalsAndNoiseOfVersion2OpenWhole()
    {
        const QByteArray saved = readFile(sourceFile("tests/data/formats/version-2-design.sflow"));
        Problems warnings;
        const Diagram diagram = parseSflow(saved, &warnings);
        QVERIFY(warnings.empty() && diagram.view.goals.size() == 1 && diagram.view.amplifier.block == "Q1");
        QCOMPARE(messagesOf(diagram), "");
        QCOMPARE(printSflow(diagram), saved);
    }

    void version3OpensWhole()
    {
        const QByteArray saved = readFile(sourceFile("tests/data/formats/version-3.sflow"));
        Problems warnings;
        const Diagram diagram = parseSflow(saved, &warnings);
        const ViewSettings& view = diagram.view;
        QVERIFY(warnings.empty() && view.sliders.at(0).isAxis && view.tolerances.at(0).absolute == Value("0.1 pF"));
        QVERIFY(view.axes.at(1) == AxisLimits({AxisRole::SecondVertical, "dB", -40, {}}));
        QVERIFY(view.traceStyles.at(view.traces.at(1)) == TraceStyle({"Worst match", true}));
        QCOMPARE(printSflow(diagram), saved);
        const QByteArray upsideDown = QByteArray(saved).replace("-6", "6");
        VERIFY_CONTAINS(refusalOf([&] { static_cast<void>(parseSflow(upsideDown)); }), "must end above its start");
    }

    void theLessonsOfVersion3OpenWhole()
    {
        Problems warnings;
        const Diagram diagram = loadDiagram(sourceFile("tests/data/formats/version-3-lessons.sflow"), &warnings);
        const Task& task = diagram.exercise.tasks.at(0);
        QVERIFY(warnings.empty() && diagram.settings.localReferences && diagram.settings.names.at("ZL1.a1") == "a_L");
        QVERIFY(task.kind == Task::Kind::Design && task.unknowns == QStringList{"Z_1"} && task.points == 2.5);
        QVERIFY(parseSflow(printSflow(diagram)) == diagram);
        VERIFY_CONTAINS(QString(printSflow(newDiagram())), R"("version": 3)");

        // An older file may have these keys for its own use, and keeps its waves.
        const Diagram old =
            parseSflow(sample().replace(R"("title")", R"("references": ["Pozar"], "names": 3, "title")"), &warnings);
        QVERIFY(warnings.size() == 2 && !old.settings.localReferences && printSflow(old).contains("Pozar"));
    }

    void theMeasurementOfVersion3OpensWhole()
    {
        const QByteArray saved = readFile(sourceFile("tests/data/formats/version-3-measurement.sflow"));
        Problems warnings;
        const Diagram diagram = parseSflow(saved, &warnings);
        QVERIFY(warnings.empty() && diagram.settings.pairs.size() == 1);
        QVERIFY(diagram.view.time.shape == TimeShape::Envelope && diagram.view.traceStyles.at("E_S").onSmithChart);
        VERIFY_NEAR(matrixAt(diagram, 1e9)[0], 0.5, 1e-14);
        QCOMPARE(printSflow(diagram), saved);
    }

    void theBoardOfVersion3OpensWhole()
    {
        const QByteArray saved = readFile(sourceFile("tests/data/formats/version-3-board.sflow"));
        Problems warnings;
        const Diagram diagram = parseSflow(saved, &warnings);
        QVERIFY(warnings.empty());
        VERIFY_NEAR(matrixAt(diagram, 1e9)[0], 1i, 1e-12);
        QCOMPARE(printSflow(diagram), saved);

        // An older file may have that key for its own use.
        const Diagram old =
            parseSflow(sample().replace(R"("title")", R"("substrates": {"FR4": {"price": 3}}, "title")"), &warnings);
        QVERIFY(warnings.size() == 1 && old.settings.substrates.empty() && printSflow(old).contains("price"));
    }

    void theSourcesOfVersion3OpenWhole()
    {
        const QByteArray saved = readFile(sourceFile("tests/data/formats/version-3-sources.sflow"));
        Diagram diagram = parseSflow(saved);
        QCOMPARE(printSflow(diagram), saved);
        VERIFY_CONTAINS(messagesOf(diagram), "error: D1: a.cir, line 3");
        diagram.blocks.pop_back();
        VERIFY_NEAR(matrixAt(diagram, 1e9)[2], 6i, 1e-14);
    }

    void eachAdditionOfVersion3AsksForIt()
    {
        const ViewSettings all = loadDiagram(sourceFile("tests/data/formats/version-3.sflow")).view;
        const auto needsIt = [&](auto ViewSettings::*member) {
            Diagram diagram = twoPort({});
            diagram.view.*member = all.*member;
            return printSflow(diagram).contains("\"version\": 3");
        };
        QVERIFY(needsIt(&ViewSettings::axes) && needsIt(&ViewSettings::traceStyles) && needsIt(&ViewSettings::time));
        QVERIFY(needsIt(&ViewSettings::sliders) && needsIt(&ViewSettings::tolerances) &&
                needsIt(&ViewSettings::traces));
        QVERIFY(!needsIt(&ViewSettings::markers));
    }

    void anOlderFileMayUseAKeyOfVersion3ForItself()
    {
        Diagram diagram = twoPort({});
        diagram.view.traces = {"db(S21)"};
        diagram.view.time.parameter = "S21";
        for (const auto& [after, key] : {std::pair<QByteArray, QByteArray>(R"("plot": {)", "axes"),
                                         {R"("plot": {)", "trace_styles"},
                                         {R"("time": {)", "axes"}}) {
            for (const QByteArray own : {R"("mine")", R"([{"mine": 1}])", "[1]", "{}"}) {
                const QByteArray text = printSflow(diagram).replace(after, after + '"' + key + "\": " + own + ',');
                Problems warnings;
                Diagram read = parseSflow(text, &warnings);
                VERIFY_CONTAINS(warnings.at(0).text(), key);
                QCOMPARE(QJsonDocument::fromJson(printSflow(read)), QJsonDocument::fromJson(text));
                read.view.axes = {{AxisRole::Vertical, "dB", -3, {}}};
                VERIFY_CONTAINS(printSflow(read), "own_" + key);
            }
        }
    }

    void otherEncodingsGiveTheSameDiagram()
    {
        const Diagram clean = parseSflow(sample());
        const QString windows = QString::fromUtf8(sample()).replace("\n", "\r\n");
        for (const auto encoding : {QStringConverter::Utf8, QStringConverter::Utf16LE, QStringConverter::Utf16BE,
                                    QStringConverter::Utf32LE}) {
            for (const auto mark : {QStringConverter::Flag::Default, QStringConverter::Flag::WriteBom})
                QVERIFY(parseSflow(QStringEncoder(encoding, mark)(windows)) == clean);
        }
        QVERIFY(parseSflow(sample().replace("\n  ", "\n\u00a0\u00a0").replace("\": ", "\":\u00a0")) == clean);
        Diagram latin;
        latin.settings.title = "Größe 45° µ";
        Problems warnings;
        QVERIFY(parseSflow(QString::fromUtf8(printSflow(latin)).toLatin1(), &warnings) == latin);
        VERIFY_CONTAINS(warnings.at(0).text(), "Windows-1252");
    }

    void unknownKeysAreKeptAndMentioned()
    {
        Problems warnings;
        const QByteArray text = sample().replace(R"("mirrored": true)", R"("mirrored": true, "colour": [1,2])");
        QCOMPARE(printSflow(parseSflow(text, &warnings)), text);
        QCOMPARE(warnings.at(0).text(), "line 17: P2: the key \"colour\" is unknown and has no effect");
    }

    void version1MayUseALaterKeyForItself()
    {
        const QByteArray plain = printSflow(twoPort({}));
        QVERIFY(plain.contains("\"version\": 1"));
        for (const QByteArray key :
             {"time", "nodes", "branches", "tasks", "variants", "goals", "tolerances", "temperature", "subcircuits"}) {
            for (const QByteArray own : {R"("last Monday")", R"([{"mine": 1}])", R"({"hour": [12]})", "true"}) {
                const QByteArray text = QByteArray(plain).insert(1, '"' + key + "\": " + own + ',');
                Problems warnings;
                const QByteArray saved = printSflow(parseSflow(text, &warnings));
                VERIFY_CONTAINS(warnings.at(0).text(), key == "time" && own.startsWith('{') ? QByteArray("hour") : key);
                QCOMPARE(QJsonDocument::fromJson(saved), QJsonDocument::fromJson(text));
            }
        }
    }

    void brokenFilesAreRefusedWithPlaceAndCause()
    {
        VERIFY_CONTAINS(refusalWith("\"version\": 1", "\"version\": 4"), "has version 4");
        VERIFY_CONTAINS(refusalWith("\"scatterflow\"", "\"other\""), "not a Scatterflow diagram");
        VERIFY_CONTAINS(refusalWith("\"30+j40\"", "30+j40"), "line 12: this is not valid JSON");
        VERIFY_CONTAINS(refusalWith("\"type\": \"stub\"", "\"type\": \"stab\""),
                        "line 11: ST1: unknown block type \"stab\"");
        VERIFY_CONTAINS(refusalWith("\"id\": \"Y1\"", "\"id\": \"Z1\""), "line 13: two blocks have the id \"Z1\"");
        VERIFY_CONTAINS(refusalWith("\"TL1.2\"", "\"TL1.3\""),
                        "line 21: the wire from TL1.3 to ST1.1 leads to pin 3 of TL1");
        VERIFY_CONTAINS(refusalWith("\"TL1.2\"", "\"TL9.2\""), "no such block");
        VERIFY_CONTAINS(refusalWith("\"loss\": 3", "\"loss\": 3, \"loss\": 4"),
                        "line 16: the key \"loss\" is given twice");
        VERIFY_CONTAINS(refusalWith("\"loss\": 3", "\"loss\": null"), "ATT1: \"loss\" must be a number or a text");
        VERIFY_CONTAINS(refusalWith("\"rotation\": 90", "\"rotation\": 45"), "ZL1: \"rotation\" must be");
        VERIFY_CONTAINS(refusalWith("[14, 0]", "[1e99, 0]"), "TL1: \"at\" must be");
        VERIFY_CONTAINS(refusalWith("[14, 0]", QByteArray(300, '[')), "nesting limit of 200");
        VERIFY_CONTAINS(refusalWith("\"blocks\": [", "\"blocks\": [" + QByteArray("{},").repeated(20'000)),
                        "limit of 20000 blocks");
        for (qsizetype size = 0; size < sample().size() - 2; size += 7)
            QVERIFY(!refusalOf([&] { static_cast<void>(parseSflow(sample().left(size))); }).isEmpty());
    }

    void aHugeFileIsRefusedUnread()
    {
        const QTemporaryDir folder;
        QFile file(folder.filePath("huge.sflow"));
        QVERIFY(file.open(QIODevice::WriteOnly) && file.resize((256 << 20) + 1));
        VERIFY_CONTAINS(refusalOf([&] { static_cast<void>(loadDiagram(file.fileName())); }), "size limit of 256 MB");
    }

    void aFailedWriteKeepsTheOldFile()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("kept.sflow");
        writeFile(path, "old");
        const auto failHalfway = [](const Sink& sink) {
            sink("new");
            throw InputError("halfway");
        };
        QCOMPARE(refusalOf([&] { writeFile(path, failHalfway); }), "halfway");
        QCOMPARE(readFile(path), "old");
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files), QStringList("kept.sflow"));
        VERIFY_CONTAINS(refusalOf([&] { writeFile(folder.filePath("no/such.sflow"), "x"); }),
                        "such.sflow: cannot be written");
    }

    void writingKeepsLinksAndPermissions()
    {
        namespace fs = std::filesystem;
        const QTemporaryDir folder;
        const fs::path root = folder.path().toStdString();
        fs::create_directories(root / "a/b");
        fs::create_symlink("a/b", root / "short");
        fs::create_symlink("../target", root / "a/b/link");
        writeFile(folder.filePath("short/link"), "made");
        QCOMPARE(readFile(folder.filePath("a/target")), "made");
        fs::permissions(root / "a/target", fs::perms::owner_all);
        writeFile(folder.filePath("short/link"), "replaced");
        QVERIFY(fs::is_symlink(root / "a/b/link") &&
                fs::status(root / "a/target").permissions() == fs::perms::owner_all);

        fs::create_hard_link(root / "a/target", root / "twin");
        for (const char* content : {"longer than before", "short"}) {
            writeFile(folder.filePath("twin"), content);
            QCOMPARE(readFile(folder.filePath("a/target")), content);
        }
        const auto failHalfway = [](const Sink& sink) {
            sink("new");
            throw InputError("halfway");
        };
        QCOMPARE(refusalOf([&] { writeFile(folder.filePath("twin"), failHalfway); }), "halfway");
        QCOMPARE(readFile(folder.filePath("twin")), "short");
        QVERIFY(isSameFile(folder.filePath("twin"), folder.filePath("short/link")));

        fs::create_symlink("loop", root / "loop");
        VERIFY_CONTAINS(refusalOf([&] { writeFile(folder.filePath("loop"), "x"); }), "loop: cannot be written");
        QVERIFY(fs::is_symlink(root / "loop"));
    }

    void touchstone()
    {
        Diagram diagram = fixedTwoPort();
        QCOMPARE(
            written(diagram, {.title = "Ω\n# GHz"}),
            "! Written by Scatterflow\n! Title: \\u03a9 # GHz\n# Hz S RI R 50\n1000000000 0.5 0 -2 0 0 0.25 0 0\n");
        VERIFY_CONTAINS(written(diagram, {.style = ComplexStyle::MagnitudeAngle}),
                        "# Hz S MA R 50\n1000000000 0.5 0 2 180 0.25 90 0 0\n");
        diagram.blocks.back() = port(2, 75);
        VERIFY_CONTAINS(written(diagram, {}),
                        "[Version] 2.0\n# Hz S RI R 50\n[Number of Ports] 2\n[Two-Port Data Order] 21_12\n[Number of "
                        "Frequencies] 1\n[Reference] 50 75\n[Network Data]\n");
        diagram.blocks = {port(1), port(2), port(3), port(4), port(5)};
        diagram.wires.clear();
        VERIFY_CONTAINS(written(diagram, {}), "1000000000 1 0 0 0 0 0 0 0\n  0 0\n  0 0 1 0 0 0 0 0\n  0 0\n");
    }

    void csvAndJson()
    {
        QCOMPARE(
            written(fixedTwoPort(), {ResultFormat::Csv}),
            "frequency_hz,S11_re,S11_im,S12_re,S12_im,S21_re,S21_im,S22_re,S22_im\n1000000000,0.5,0,0,0.25,-2,0,0,0\n");
        VERIFY_CONTAINS(written(fixedTwoPort(), {.format = ResultFormat::Csv, .decimalComma = true}),
                        "\n1000000000;0,5;0;0;0,25;-2;0;0;0\n");
        const Diagram diagram = parseSflow(sample());
        const QJsonDocument json = QJsonDocument::fromJson(written(diagram, {ResultFormat::Json}).toUtf8());
        QCOMPARE(json["z0"].toArray(), QJsonArray({50, 75}));
        VERIFY_NEAR(Complex(json["s"][4][1][0][0].toDouble(), json["s"][4][1][0][1].toDouble()),
                    solve(diagram).result.trace(1, 0)[4], 0);
    }
};

QTEST_GUILESS_MAIN(FilesTest)
#include "files_test.moc"
