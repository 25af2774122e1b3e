// Sub-circuits: folding, opening and pasting them, and all that works through them.
#include "core/blocks/registry.h"
#include "core/circuit/hierarchy.h"
#include "core/circuit/overrides.h"
#include "core/design/yield.h"
#include "core/edit/blocks.h"
#include "core/edit/definitions.h"
#include "core/edit/fold.h"
#include "core/edit/opening.h"
#include "core/io/files.h"
#include "core/io/sflow.h"
#include "core/layout/arrange.h"
#include "tests/support/derivations.h"
#include "tests/support/programs.h"
#include "tests/support/random_network.h"
#include "tests/support/responses.h"

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

Block use(const QString& id, const QString& definition, std::map<QString, Argument> params = {})
{
    params["definition"] = Value(definition);
    return {id, "subcircuit", std::move(params)};
}

/// Two-ports in a row, whose pins are not known before they are linked.
Diagram rowOf(const std::vector<Block>& blocks, Subcircuits definitions = {})
{
    Diagram diagram = chain({port(1)});
    diagram.subcircuits = std::move(definitions);
    Pin last{"P1", 1};
    for (const Block& block : blocks) {
        diagram.blocks.push_back(block);
        diagram.wires.push_back({std::exchange(last, {block.id, 2}), {block.id, 1}});
    }
    diagram.blocks.push_back(port(2));
    diagram.wires.push_back({last, {"P2", 1}});
    linkSubcircuits(diagram);
    return diagram;
}

Subcircuit resistor(const Value& ohms = 100.0)
{
    Subcircuit definition = asSubcircuit(twoPort({{"R1", "series", {{"r", QString("R")}}}}));
    definition.variables["R"] = ohms;
    return definition;
}

/// 100 Ω and 2·Z = 50 Ω in series.
Diagram twoUses()
{
    Diagram diagram = rowOf({use("U1", "res"), use("U2", "res", {{"R", QString("2*Z")}})}, {{"res", resistor()}});
    diagram.settings.variables["Z"] = 25.0;
    arrange(diagram);
    return diagram;
}

Complex seriesOhms(const Diagram& diagram)
{
    return 100.0 / matrixAt(diagram, 1e9)[2] - 100.0;
}

/// Empty if there is nothing to fold.
QString foldSome(Diagram& diagram, std::mt19937_64& random)
{
    Selection selection;
    for (const Block& block : diagram.blocks) {
        if (random() % 3 != 0)
            selection.blocks.insert(block.id);
    }
    QString id;
    static_cast<void>(refusalOf([&] { id = fold(diagram, selection).id; }));
    return id;
}

} // namespace

class SubcircuitsTest : public QObject {
    Q_OBJECT

private slots:
    void foldingAndUnfoldingChangeNoResult()
    {
        int folds = 0;
        for (std::uint64_t seed = 0; seed < 120; ++seed) {
            Diagram diagram = randomNetwork(seed, seed % 3 == 0 ? Parts::Degenerate : Parts::Any, 8);
            arrange(diagram);
            const std::vector<Complex> wanted = matrixAt(diagram, 1e9);
            const std::size_t blocks = diagram.blocks.size();
            std::mt19937_64 random(seed);
            for (int round = 0; round < 3; ++round) {
                folds += foldSome(diagram, random).isEmpty() ? 0 : 1;
                diagram = parseSflow(printSflow(diagram));
                VERIFY_NEAR(matrixAt(diagram, 1e9), wanted, 1e-8);
            }
            while (!diagram.subcircuits.empty()) {
                unfold(diagram, QString(std::ranges::find_if(diagram.blocks, isSubcircuit)->id));
                VERIFY_NEAR(matrixAt(diagram, 1e9), wanted, 1e-8);
            }
            QCOMPARE(diagram.blocks.size(), blocks);
        }
        QVERIFY(folds > 200);
    }

    void everyExampleKeepsItsResultsWhenItIsFolded()
    {
        for (const QFileInfo& file : QDir(sourceFile("resources/examples")).entryInfoList({"*.sflow"})) {
            Diagram diagram = loadDiagram(file.filePath());
            arrange(diagram);
            const Solution before = solve(diagram);
            std::mt19937_64 random(1);
            const QString id = foldSome(diagram, random);
            if (id.isEmpty() || before.result.points() == 0)
                continue;
            const std::size_t point = before.result.points() / 3;
            VERIFY_NEAR(matrixOf(solve(diagram).result, point), matrixOf(before.result, point), 1e-9);
            for (const Tuning& slider : diagram.view.sliders)
                QVERIFY2(findConstant(diagram, slider.target), qUtf8Printable(file.baseName() + slider.target));
            unfold(diagram, id);
            VERIFY_NEAR(matrixOf(solve(diagram).result, point), matrixOf(before.result, point), 1e-9);
        }
    }

    void tidyLayoutSeesItsPins()
    {
        Diagram feed = loadDiagram(example("33-feed"));
        Diagram dividers = feed;
        for (Block& block : dividers.blocks)
            block = isSubcircuit(block) ? Block{block.id, "divider"} : block;
        arrange(feed);
        arrange(dividers);
        for (std::size_t index = 0; index < feed.blocks.size(); ++index)
            QCOMPARE(feed.blocks[index].at, dividers.blocks[index].at);
    }

    void parametersAreWorkedOutInTheEnclosingDiagram()
    {
        Diagram diagram = twoUses();
        VERIFY_NEAR(seriesOhms(diagram), 150.0, 1e-12);
        blockById(diagram, "U1").params["R"] = Value(QString());
        VERIFY_NEAR(seriesOhms(diagram), 150.0, 1e-12);
        setByName(diagram, "U1.R", QString("1 kΩ"));
        VERIFY_NEAR(seriesOhms(diagram), 1050.0, 1e-12);
        unfold(diagram, "U2");
        unfold(diagram, "U1");
        setByName(diagram, "Z", 35.0);
        VERIFY_NEAR(seriesOhms(diagram), 1070.0, 1e-12);
    }

    void anEditInsideGoesWhereTheValueCameFrom()
    {
        Diagram diagram = twoUses();
        Diagram inside = insideOf(diagram, {"U2"});
        VERIFY_NEAR(seriesOhms(inside), 50.0, 1e-12);
        setByName(inside, "R1.r", QString("3*R"));
        putBack(diagram, {"U2"}, inside);
        VERIFY_NEAR(seriesOhms(diagram), 450.0, 1e-12);
        separateDefinition(diagram, "U1");
        setByName(diagram, "U1/R1.r", 1.0);
        VERIFY_NEAR(seriesOhms(diagram), 151.0, 1e-12);
    }

    void aDefinitionTravelsAlsoWhereItsNameIsTaken()
    {
        Diagram other = rowOf({use("U1", "res")}, {{"res", resistor(7.0)}});
        arrange(other);
        const Diagram clip = parseSflow(printSflow(copyOf(twoUses(), {{"U1"}})));
        const QString pasted = *paste(other, clip, {0, 30}).blocks.begin();
        join(other, "P1.1 " + pasted + ".1");
        join(other, "P2.1 " + pasted + ".2");
        VERIFY_NEAR(seriesOhms(other), 700.0 / 107, 1e-12);
        paste(other, clip, {0, 60});
        QCOMPARE(other.subcircuits.size(), 2);
        QCOMPARE(variablesThatDiffer(copyOf(twoUses(), {{"U2"}}), {{"Z", 1.0}}), QStringList("Z"));
        QVERIFY(variablesThatDiffer(clip, {{"Z", 1.0}}).isEmpty());
    }

    void aProblemInsideNamesItsPath()
    {
        const Subcircuit outer = asSubcircuit(rowOf({use("U2", "res")}));
        Diagram diagram = rowOf({use("U1", "outer")}, {{"outer", outer}, {"res", resistor()}});
        setByName(diagram, "U1/U2/R1.r", QString("3 nH"));
        VERIFY_CONTAINS(messagesOf(diagram), "U1/U2/R1");
        VERIFY_CONTAINS(messagesOf(rowOf({use("U1", "rse")}, {{"res", resistor()}})), "rse");
        VERIFY_CONTAINS(messagesOf(rowOf({use("U1", "res", {{"X", 1.0}})}, {{"res", resistor()}})), "X");
    }

    void circlesAndAvalanchesAreRefusedByName()
    {
        const auto refusal = [](const Diagram& diagram) {
            return refusalOf([&] { static_cast<void>(matrixAt(parseSflow(printSflow(diagram)), 1e9)); });
        };
        const QString circle = refusal(rowOf({use("U1", "hen")}, {{"hen", asSubcircuit(rowOf({use("U1", "egg")}))},
                                                                  {"egg", asSubcircuit(rowOf({use("U1", "hen")}))}}));
        QVERIFY2(circle.contains("hen") && circle.contains("egg"), qUtf8Printable(circle));
        Subcircuits doubling{{"d0", resistor()}};
        for (int level = 1; level <= 100; ++level) {
            const QString below = "d" + QString::number(level - 1);
            doubling["d" + QString::number(level)] = asSubcircuit(rowOf({use("U1", below), use("U2", below)}));
        }
        VERIFY_CONTAINS(refusal(rowOf({use("U1", "d100")}, doubling)), "limit");
        VERIFY_NEAR(seriesOhms(rowOf({use("U1", "d6")}, doubling)), 6400.0, 1e-10);
        doubling["d0"] = resistor(QString("1+").repeated(2000) + u'1');
        VERIFY_CONTAINS(refusal(rowOf({use("U1", "d13")}, doubling)), "limit");
    }

    void eachUseHasItsOwnTolerance()
    {
        Diagram diagram = twoUses();
        diagram.view.tolerances = {{"U1/R1.r", 10}};
        diagram.view.goals = {{.trace = "re(Zin1)", .max = 204.0}};
        VERIFY_NEAR(Trials(diagram, {}).judgeUpTo(4000).share, 0.7, 0.03);
    }

    void noiseAndTimeWorkThroughIt()
    {
        VERIFY_NEAR(traceAt(twoUses(), "NF", 1e9), 10 * std::log10(1 + 150.0 / 50), 1e-12);
        Diagram diagram = twoPort({delayLine("TL1", 50, 1e-9), {"Z1", "series", {{"r", 100.0}}}});
        arrange(diagram);
        fold(diagram, {{"TL1", "Z1"}});
        const TimeResponse response = responseOf(diagram, {0, 0, 1e-10, 4e-9, 41});
        for (std::size_t point = 0; point < 41; ++point)
            VERIFY_NEAR(response.step.at(point), edgeAt(response.time[point] - 2e-9, 1e-10) / 2, 1e-5);
    }

    void inFormulasItIsOneBlock()
    {
        const QString formula = formulaOf(twoUses());
        QCOMPARE(formula, "S21·S′21/(1 − S′11·S22)");
        const Derivation derivation = derived(twoUses());
        VERIFY_NEAR(valueAfter(derivation, Valuation(derivation, 1e9), 0), 0.4, 1e-12);
    }

    void aSavedSampleOpensWhole()
    {
        const QByteArray saved = readFile(sourceFile("tests/data/formats/version-2-structure.sflow"));
        Problems warnings;
        const Diagram diagram = parseSflow(saved, &warnings);
        QVERIFY(warnings.empty() && diagram.subcircuits.size() == 2 && diagram.view.time.markers.size() == 1);
        QCOMPARE(printSflow(diagram), saved);
        VERIFY_NEAR(seriesOhms(diagram), 150.0, 1e-12);
    }
};

QTEST_GUILESS_MAIN(SubcircuitsTest)
#include "subcircuits_test.moc"
