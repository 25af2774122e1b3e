// scatterflow-cli optimise, sensitivity and yield, and the exports of their results, on the real program.
#include "core/io/sflow.h"
#include "tests/support/programs.h"

#include <QJsonArray>

using namespace scatterflow;
using namespace scatterflow::test;

class DesignCommandTest : public QObject {
    Q_OBJECT

private slots:
    void optimiseWritesADiagramAndWarnsOfUnmetGoals()
    {
        const Outcome met = run({"optimise", example("25-optimised-transformer")});
        QCOMPARE(met.err, "");
        VERIFY_NEAR(std::abs(matrixAt(parseSflow(met.out.toUtf8()), 0.5e9)[0]), 0.10547, 1e-4);
        const Outcome unmet = run({"optimise", example("25-optimised-transformer"), "--set", "ZL1.z=400"});
        QCOMPARE(unmet.status, 0);
        VERIFY_CONTAINS(unmet.err, "is missed by");
        QCOMPARE(run({"optimise", example("25-optimised-transformer"), "--series", "E5"}).status, 2);
        QCOMPARE(run({"optimise", example("03-cascade")}).status, 1);
    }

    void sensitivityIsPerPercent()
    {
        // At the centre the lines give Z = 100²·100²/(100²·200), which goes with the square of the first.
        const QJsonDocument json =
            run({"sensitivity", example("25-optimised-transformer"), "--of", "Zin1", "--at", "1GHz"}).json();
        VERIFY_NEAR(json["per_percent"]["TL1.z0"][0].toDouble(), 1.0, 1e-9);
        VERIFY_NEAR(json["per_percent"]["TL2.z0"][0].toDouble(), -1.0, 1e-9);
    }

    void noiseThatIsNotAskedForDoesNotStandInTheWay()
    {
        const QTemporaryDir folder;
        Diagram diagram = loadDiagram(example("32-fixture"));
        diagram.view.sliders = {{"z0", 25, 100}};
        diagram.blocks.at(1) = matrixBlock("F1", {{0.0, 0.1}, {3.0, 0.0}});
        diagram.blocks.at(1).params["use"] = Value("de-embed");
        saveDiagram(diagram, folder.filePath("a.sflow"));
        const auto outcomeOf = [&](const QString& trace) {
            return run({"sensitivity", folder.filePath("a.sflow"), "--set", "M1.temperature=300", "--of", trace});
        };
        QCOMPARE(outcomeOf("S21").status, 0);
        VERIFY_CONTAINS(outcomeOf("NF").err, "F1 is de-embedded");
    }

    void yieldLiesInItsInterval()
    {
        const QJsonDocument json = run({"yield", example("26-yield"), "--trials", "500"}).json();
        QCOMPARE(json["trials"].toInt(), 500);
        QVERIFY(json["interval"][0].toDouble() < json["yield"].toDouble());
        QVERIFY(json["interval"][1].toDouble() > json["yield"].toDouble());
        VERIFY_CONTAINS(run({"yield", example("03-cascade")}).err, "no value has a tolerance");
    }

    void theNoiseBudgetAddsUp()
    {
        const QJsonDocument json =
            run({"waves", example("27-friis"), "--noise", "--at", "2GHz", "--format", "json"}).json();
        VERIFY_NEAR(json["excess"]["AT1"].toDouble(), std::pow(10, 0.3) - 1, 1e-13);
        VERIFY_CONTAINS(run({"waves", example("27-friis"), "--noise", "--at", "2GHz"}).out.simplified(),
                        "F = 1 + (1.995");
        VERIFY_CONTAINS(run({"waves", example("11-wilkinson"), "--noise", "--at", "1GHz"}).err, "not a two-port");
    }

    void anAmplifiersCirclesAreExported()
    {
        for (const char* format : {"svg", "tex"}) {
            const Outcome figure = run({"export", example("29-low-noise"), "--view", "smith", "--format", format});
            for (const char* label : {"NF 1.3 dB", "GA 14 dB", "Circles of Q1 at 2"})
                VERIFY_CONTAINS(figure.out, label);
        }
    }

    void bandsAndCirclesAreExported()
    {
        const QString plot = run({"export", example("26-yield"), "--view", "plot", "--format", "tex"}).out;
        QCOMPARE(plot.count("fill opacity"), 2);
        VERIFY_CONTAINS(plot, "Yield");
        VERIFY_CONTAINS(run({"export", example("24-antenna-match"), "--view", "smith", "--format", "tex"}).out,
                        "VSWR 1.5");
    }
};

QTEST_GUILESS_MAIN(DesignCommandTest)
#include "design_command_test.moc"
