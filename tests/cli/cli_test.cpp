// The command line's contract, on the real program.
#include "core/io/files.h"
#include "tests/support/programs.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QTemporaryDir>

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

Complex complexOf(const QJsonValue& pair)
{
    return {pair[0].toDouble(), pair[1].toDouble()};
}

} // namespace

class CliTest : public QObject {
    Q_OBJECT

private slots:
    void outputToADescriptorOrAPipeGoesInItsPlace()
    {
        const QTemporaryDir folder;
        const QString script = R"(solve() { "$0" solve "$1" --at 1GHz -o "$2"; }
            { echo before; solve "$1" /dev/stdout; echo after; } > log
            solve "$1" /dev/fd/3 3>> log
            solve "$1" /dev/null
            mkfifo pipe; timeout 20 cat pipe >> log & solve "$1" pipe; wait; test -p pipe)";
        const QString diagram = example("01-matched-line");
        const Outcome outcome =
            runProgram("sh", {"-ec", script, buildFolder() + "/bin/scatterflow-cli", diagram}, folder.path());
        QVERIFY2(outcome.status == 0, qUtf8Printable(outcome.err));
        const QString result = run({"solve", diagram, "--at", "1GHz"}).out;
        QCOMPARE(QString(readFile(folder.filePath("log"))), "before\n" + result + "after\n" + result + result);
    }

    void noiseRowsAreNotDroppedSilently()
    {
        const QTemporaryDir folder;
        const QString file = folder.filePath("a.s2p");
        const QByteArray points = "# GHz S RI R 50\n1 0 0 2 0 0 0 0 0\n2 0 0 2 0 0 0 0 0\n";
        writeFile(file, points);
        QCOMPARE(run({"solve", file}).err, "");
        writeFile(file, points + "1 0.8 0.5 90 0.2\n");
        VERIFY_CONTAINS(run({"solve", file}).err, "the noise data of a.s2p are not written");
    }

    void solveTakesATouchstoneFile()
    {
        const QTemporaryDir folder;
        const QString file = folder.filePath("measured.txt");
        writeFile(file, "# MHz MA R 75\n100 1 0\n130 1 -120\n");
        const QJsonDocument whole = run({"solve", file, "--format", "json"}).json();
        QCOMPARE(whole["frequency"].toArray(), QJsonArray({1e8, 1.3e8}));
        QCOMPARE(whole["z0"].toArray(), QJsonArray({75}));
        const Outcome between = run({"solve", file, "--at", "115MHz", "--format", "json"});
        VERIFY_NEAR(complexOf(between.json()["s"][0][0][0]), std::polar(1.0, -std::numbers::pi / 3), 1e-15);
        VERIFY_CONTAINS(between.err, "too sparse");
        for (const Outcome& outside :
             {run({"solve", file, "--sweep", "100M:1G:3"}), run({"waves", file, "--at", "0"})}) {
            QCOMPARE(outside.status, 1);
            QCOMPARE(outside.out, "");
            VERIFY_CONTAINS(outside.err, "100 MHz to 130 MHz");
        }
    }

    void solveTakesOverrides()
    {
        const Outcome one = run({"solve", example("02-series-impedance"), "--set", "R=100 Ω", "--set", "L=0", "--at",
                                 "2,4 GHz", "--format", "json", "--timing"});
        QCOMPARE(one.status, 0);
        QCOMPARE(one.json()["frequency"].toArray(), QJsonArray({2.4e9}));
        VERIFY_NEAR(complexOf(one.json()["s"][0][1][0]), 0.5, 1e-15);
        QVERIFY(one.err.startsWith("solve: 0."));
        QCOMPARE(run({"solve", example("03-cascade"), "--sweep", "0:1G:3", "--format", "json"})
                     .json()["frequency"]
                     .toArray(),
                 QJsonArray({0, 5e8, 1e9}));
    }

    void theExtensionChoosesTheFormat()
    {
        const QTemporaryDir folder;
        for (const auto& [name, start] :
             {std::pair("a.CSV", "frequency_hz,"), std::pair("a.json", "{"), std::pair("a.s2p", "!")}) {
            QCOMPARE(run({"solve", example("03-cascade"), "-o", folder.filePath(name)}).out, "");
            QVERIFY(readFile(folder.filePath(name)).startsWith(start));
        }
    }

    void deriveAndWavesFollowTheExtensionToo()
    {
        const QTemporaryDir folder;
        const QString json = folder.filePath("a.json");
        run({"derive", example("03-cascade"), "--parameter", "S21", "-o", json});
        QCOMPARE(QJsonDocument::fromJson(readFile(json))["parameter"].toString(), "S21");
        run({"waves", example("03-cascade"), "--at", "1G", "-o", json});
        QVERIFY(QJsonDocument::fromJson(readFile(json))["pins"].isObject());
        run({"derive", example("03-cascade"), "--parameter", "S21", "-o", folder.filePath("a.tex")});
        VERIFY_CONTAINS(readFile(folder.filePath("a.tex")), "\\frac");
    }

    void theInputIsNeverWrittenOver()
    {
        const QTemporaryDir folder;
        const QByteArray diagram = readFile(example("03-cascade"));
        writeFile(folder.filePath("a.sflow"), diagram);
        QFile::link("a.sflow", folder.filePath("link"));
        for (const char* name : {"a.sflow", "./a.sflow", "link"})
            QCOMPARE(run({"solve", folder.filePath("a.sflow"), "-o", folder.filePath(name)}).status, 2);
        QCOMPARE(readFile(folder.filePath("a.sflow")), diagram);
    }

    void anEmptyOverrideRemovesAPart()
    {
        const Outcome resistor =
            run({"solve", example("02-series-impedance"), "--set", "Z1.l=", "--set", "Z1.r=100", "--format", "json"});
        VERIFY_NEAR(complexOf(resistor.json()["s"][5][1][0]), 0.5, 1e-15);
    }

    void exitStatuses()
    {
        const QString file = example("03-cascade");
        for (const QStringList& arguments : QList<QStringList>{{},
                                                               {"melt", file},
                                                               {"solve"},
                                                               {"solve", file, "--fast"},
                                                               {"solve", file, "--format", "xml"},
                                                               {"solve", file, "--sweep", "1:2"},
                                                               {"solve", file, "--set", "x"},
                                                               {"derive", file, "--parameter", "y/"},
                                                               {"waves", file}})
            QCOMPARE(run(arguments).status, 2);
        for (const QStringList& arguments : QList<QStringList>{{"solve", "missing.sflow"},
                                                               {"solve", file, "--set", "x=1"},
                                                               {"solve", file, "--at", "3 pF"},
                                                               {"solve", file, "-o", file + "/x"},
                                                               {"derive", file, "--parameter", "S31"},
                                                               {"waves", file, "--at", "1G", "--drive", "3"}}) {
            const Outcome outcome = run(arguments);
            QCOMPARE(outcome.status, 1);
            QVERIFY(outcome.out.isEmpty() && outcome.err.startsWith("error: "));
        }
        VERIFY_CONTAINS(run({"--help"}).out, "Examples:");
        VERIFY_CONTAINS(run({"derive", "--help"}).out, "--level");
    }

    void noSolutionWritesNothing()
    {
        const Outcome outcome =
            run({"solve", example("03-cascade"), "--set", "S1.S22=1", "--set", "S2.S11=f/1e9", "--sweep", "0:2G:3"});
        QCOMPARE(outcome.status, 1);
        QCOMPARE(outcome.out, "");
        VERIFY_CONTAINS(outcome.err, "no solution at 1 GHz: the ports excite a loop of gain 1 through S1, S2");
    }

    void deriveGivesAFormulaWithItsSymbols()
    {
        const QJsonDocument json =
            run({"derive", example("03-cascade"), "--parameter", "S21", "--at", "2 GHz", "--format", "json"}).json();
        QCOMPARE(json["formula"].toString(), "S21_S1*S21_S2/(1 - S11_S2*S22_S1)");
        VERIFY_NEAR(complexOf(json["symbols"]["S22_S1"]), -0.5, 1e-14);
        VERIFY_NEAR(complexOf(json["value"]), 0.56 / 1.3, 1e-14);
        QCOMPARE(json["paths"].toArray().size(), 1);
        QCOMPARE(json["loops"].toArray().size(), 1);
        QCOMPARE(json["steps"][0]["rule"].toString(), "undriven");
    }

    // GiNaC orders terms by hashes that change with every process.
    void deriveIsTheSameFromRunToRun()
    {
        for (const char* name : {"07-quarter-wave", "08-single-stub", "10-chebyshev", "11-wilkinson"}) {
            const QStringList arguments{"derive", example(name), "--parameter", "S11", "--level", "components"};
            const Outcome first = run(arguments);
            QCOMPARE(first.status, 0);
            for (int again = 0; again < 4; ++again)
                QCOMPARE(run(arguments).out, first.out);
        }
    }

    void convertGoesRoundThroughBothPrograms()
    {
        const QTemporaryDir folder;
        const auto at = [&](const char* name) { return folder.filePath(name); };
        writeFile(at("a.lib"), ".subckt one 1 2\nR1 1 2 100\n.ends\n.subckt two 1 2\nD1 1 2 fast\n.ends\n");
        VERIFY_CONTAINS(run({"convert", at("a.lib"), "-o", at("b.sch")}).err, "--subcircuit: one, two");
        VERIFY_CONTAINS(run({"convert", at("a.lib"), "--subcircuit", "two", "-o", at("b.sch")}).err,
                        "D1: a.lib, line 5");
        QVERIFY(!QFileInfo::exists(at("b.sch")));
        QCOMPARE(run({"convert", at("a.lib"), "--subcircuit", "one", "-o", at("b.sch")}).status, 0);
        QCOMPARE(run({"convert", at("b.sch"), "--set", "R1.r=300", "-o", at("c.cir")}).status, 0);
        QCOMPARE(run({"convert", at("c.cir"), "-o", at("d.sflow")}).status, 0);
        VERIFY_NEAR(complexOf(run({"solve", at("d.sflow"), "--at", "1e9", "--format", "json"}).json()["s"][0][1][0]),
                    0.25, 1e-15);
        QCOMPARE(run({"convert", at("c.cir")}).status, 2);
        VERIFY_CONTAINS(run({"convert", at("c.cir"), "-o", at("e.asc")}).err, "must end in .sflow");
        VERIFY_CONTAINS(run({"solve", at("d.sflow"), "--subcircuit", "one"}).err, "only from a SPICE file");
    }

    void wavesCountIntoEachBlock()
    {
        const QJsonValue pins =
            run({"waves", example("02-series-impedance"), "--at", "0", "--drive", "2", "--format", "json"})
                .json()["pins"];
        VERIFY_NEAR(complexOf(pins["Z1.2"]["a"]), 1.0, 0);
        VERIFY_NEAR(complexOf(pins["Z1.2"]["u"]) / complexOf(pins["Z1.2"]["i"]), 100.0, 1e-14);
        VERIFY_NEAR(pins["Z1.1"]["power"].toDouble(), -2.0 / 9, 1e-14);
        VERIFY_CONTAINS(run({"waves", example("02-series-impedance"), "--at", "0"}).out, "Absorbed in Z1");
    }
};

QTEST_GUILESS_MAIN(CliTest)
#include "cli_test.moc"
