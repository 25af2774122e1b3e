// scatterflow-cli time and calibrate, and values set inside sub-circuits, on the real program.
#include "core/io/files.h"
#include "tests/support/analyser.h"
#include "tests/support/programs.h"

#include <QJsonArray>

using namespace scatterflow;
using namespace scatterflow::test;

class TimeCommandTest : public QObject {
    Q_OBJECT

private slots:
    void jsonHasTheStairsAndTheirEchoes()
    {
        const QJsonDocument json = run({"time", example("31-bounce-diagram"), "--rise", "50ps", "--stop", "4ns",
                                        "--points", "5", "--format", "json"})
                                       .json();
        QCOMPARE(json["time"].toArray().size(), 5);
        VERIFY_NEAR(json["step"][1].toDouble(), 0.5, 1e-5);
        VERIFY_NEAR(json["impedance"][1].toDouble(), 150.0, 1e-4);
        VERIFY_NEAR(json["step"][3].toDouble(), 0.5 - 0.75 * 125 / 175, 1e-5);
        VERIFY_NEAR(json["echoes"][1]["gain"].toDouble(), -0.75 * 125 / 175, 1e-6);
    }

    void aCalibrationIsWrittenAndCorrectsAnother()
    {
        const Analyser analyser(5);
        const QTemporaryDir folder;
        const auto saved = [&](const Embedded& file) {
            writeFile(folder.filePath(file.data->name()), file.data->text);
            return folder.filePath(file.data->name());
        };
        const QString diagram = folder.filePath("dut.sflow");
        QStringList command{"calibrate", "--method", "trl", "-o", diagram};
        for (const auto& [key, file] : analyser.calibration("trl", fixedDevice({0.1, 0.5, 0.5, 0.2})).parameters) {
            if (key != u"data")
                command << "--" + QString(key).replace(u'_', u'-');
            command << saved(std::get<Embedded>(file));
        }
        QCOMPARE(run(command).err, "");
        VERIFY_NEAR(run({"solve", diagram, "--format", "json"}).json()["s"][0][1][1][0].toDouble(), 0.2, 1e-11);

        const QString next = saved(analyser.reading("next.s2p", fixedDevice({0.3, 0.6, 0.6, 0})));
        QCOMPARE(run({"calibrate", next, "--like", diagram, "-o", folder.filePath("out.s2p")}).status, 0);
        VERIFY_NEAR(loadTouchstone(folder.filePath("out.s2p"))->at(2e9, 2), 0.6, 1e-11);
        QCOMPARE(run({"calibrate", next, "--like", diagram, "-o", next}).status, 2);
        VERIFY_CONTAINS(run({"calibrate", next, "--method", "sol"}).err, "needs --short");
        VERIFY_CONTAINS(run(command << "--short" << next).err, "--short does not go with --method trl");
    }

    void csvNamesItsColumns()
    {
        const Outcome csv = run({"time", example("30-cable-fault"), "--points", "3", "--format", "csv"});
        QCOMPARE(csv.out.count(u'\n'), 4);
        VERIFY_CONTAINS(csv.out.section(u'\n', 0, 0), "time_s,distance_m,step,impulse,impedance_ohm");
    }

    void warningsAndErrorsGoToStandardError()
    {
        const Outcome complex = run({"time", example("31-bounce-diagram"), "--set", "ZL1.z=30+40j"});
        QCOMPARE(complex.status, 0);
        VERIFY_CONTAINS(complex.err, "ZL1: it is not causal");
        const Outcome unstable = run({"time", example("31-bounce-diagram"), "--set", "ZL1.z=-100"});
        QVERIFY(unstable.status == 1 && unstable.out.isEmpty());
        VERIFY_CONTAINS(unstable.err, "unstable");
        QCOMPARE(run({"time", example("31-bounce-diagram"), "--points", "1"}).status, 2);
        QCOMPARE(run({"time", example("31-bounce-diagram"), "--parameter", "S21"}).status, 1);
    }

    void theResponseAndTheBouncesAreExported()
    {
        for (const char* format : {"svg", "tex"}) {
            VERIFY_CONTAINS(run({"export", example("30-cable-fault"), "--view", "time", "--format", format}).out,
                            "rise time 1");
            VERIFY_CONTAINS(run({"export", example("31-bounce-diagram"), "--view", "bounces", "--format", format}).out,
                            "0.87");
        }
        VERIFY_CONTAINS(run({"export", example("33-feed"), "--view", "bounces", "--format", "svg"}).err,
                        "only a chain");
    }

    void theFeedsLongReportFitsInAPicture()
    {
        const QTemporaryDir folder;
        QCOMPARE(run({"export", example("33-feed"), "--view", "report", "-o", folder.filePath("a.png")}).err, "");
    }

    void theFeedDividesByEightAndIsSetByPath()
    {
        const auto traceOf = [](const QString& trace, const QStringList& more) {
            const QStringList command{"trace", example("33-feed"), "--at", "1GHz", "--format", "json", "--of", trace};
            return run(command + more).json()["traces"][trace][0][0].toDouble(-1);
        };
        VERIFY_NEAR(traceOf("abs(S91)^2", {}), 0.125, 1e-12);
        VERIFY_NEAR(traceOf("abs(S32)", {}), 0.0, 1e-12);
        // The even mode is matched, and the odd one meets 150 Ω.
        VERIFY_NEAR(traceOf("abs(S32)", {"--set", "U4.R=300"}), 0.25, 1e-12);
        VERIFY_NEAR(traceOf("abs(S98)", {"--set", "U4.R=300"}), 0.0, 1e-12);
        // A value in the definition holds for all seven.
        VERIFY_NEAR(traceOf("S98", {"--set", "U4/R1.r=300"}), traceOf("S98", {"--set", "R=300"}), 1e-12);
        QVERIFY(traceOf("abs(S98)", {"--set", "U4/R1.r=300"}) > 0.1);
    }
};

QTEST_GUILESS_MAIN(TimeCommandTest)
#include "time_command_test.moc"
