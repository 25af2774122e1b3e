// scatterflow-cli trace, on the real program.
#include "core/io/files.h"
#include "tests/support/programs.h"

#include <QJsonArray>
#include <QTemporaryDir>

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

/// Of 100 Ω in series between 50 Ω ports, where S11 = S21 = 0.5.
Outcome traceOfResistor(const QStringList& arguments)
{
    return run(
        QStringList{"trace", example("02-series-impedance"), "--set", "R=100", "--set", "L=0", "--at", "1.5GHz"} +
        arguments);
}

} // namespace

class TraceCommandTest : public QObject {
    Q_OBJECT

private slots:
    void jsonHasPairsAndNulls()
    {
        const QJsonDocument json =
            traceOfResistor({"--of", "j*S21", "--of", "Z21", "--of", "db(S21 - 0.5)", "--format", "json"}).json();
        QCOMPARE(json["frequency"].toArray(), QJsonArray({1.5e9}));
        QCOMPARE(json["traces"]["j*S21"][0].toArray(), QJsonArray({0, 0.5}));
        QVERIFY(json["traces"]["Z21"][0].isNull());
        QVERIFY(json["traces"]["db(S21 - 0.5)"][0].isNull());
    }

    void csvHasAColumnForEachPart()
    {
        const QStringList traces{"--of",    "0,5*abs(S21)", "--of", "Zin1",     "--of",
                                 "re(Z21)", "--of",         "Zin1", "--format", "csv"};
        QCOMPARE(traceOfResistor(traces).out,
                 "frequency_hz,\"0,5*abs(S21)\",Zin1_re,Zin1_im,re(Z21)\n1500000000,0.25,150,0,\n");
        VERIFY_CONTAINS(traceOfResistor(traces + QStringList{"--decimal-comma"}).out, "\n1500000000;0,25;150;0;\n");
        VERIFY_CONTAINS(traceOfResistor({"--of=-db(S21)", "--of", "+Zin1", "--format", "csv"}).out,
                        "frequency_hz,'-db(S21),'+Zin1_re,'+Zin1_im\n");
    }

    void aBandIsSweptForOneFrequencyToo()
    {
        const QStringList traces{"--sweep", "1GHz:4GHz:4", "--of", "max(f)", "--of", "f", "--format", "csv"};
        QCOMPARE(traceOfResistor(traces).out, "frequency_hz,max(f),f\n1500000000,4000000000,1500000000\n");
    }

    void theTableHasUnits()
    {
        const Outcome table =
            traceOfResistor({"--of", "db(S21)", "--of", "Y11", "--of", "Z11", "--of", "db(0)", "--of", "delay(S21)"});
        QCOMPARE(table.out.simplified(),
                 "Frequency db(S21) Y11 Z11 db(0) delay(S21) 1.5 GHz −6.0206 dB 10 mS — −∞ dB 0 s");
    }

    void aFaultIsMarkedAndNothingIsWritten()
    {
        const Outcome bad = traceOfResistor({"--of", "S21", "--of", "db(S41)"});
        QCOMPARE(bad.status, 1);
        QCOMPARE(bad.out, "");
        VERIFY_CONTAINS(bad.err, "no port 4\n  db(S41)\n     ^^^\n");
        QCOMPARE(traceOfResistor({}).status, 2);
        VERIFY_CONTAINS(run({"trace", "--help"}).out, "delay(x)");
    }

    void frequenciesWithoutDataAreGaps()
    {
        const QTemporaryDir folder;
        const QString file = folder.filePath("measured.s1p");
        writeFile(file, "# MHz MA\n100 0.5 0\n200 0.5 -10\n");
        const Outcome partly = run({"trace", file, "--of", "vswr(S11)", "--sweep", "100M:300M:2", "--format", "csv"});
        QCOMPARE(partly.status, 0);
        QCOMPARE(partly.out, "frequency_hz,vswr(S11)\n100000000,3\n300000000,\n");
        VERIFY_CONTAINS(partly.err, "warning");
        QCOMPARE(run({"trace", file, "--of", "S11", "--at", "1G"}).status, 1);
    }
};

QTEST_GUILESS_MAIN(TraceCommandTest)
#include "trace_command_test.moc"
