// scatterflow-cli time, its exports, and values set inside sub-circuits, on the real program.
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
