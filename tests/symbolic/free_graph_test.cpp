// Free nodes and branches: waves, ratios, pure symbols, edits, files and bad input.
#include "core/edit/blocks.h"
#include "core/edit/free_graph.h"
#include "core/edit/wiring.h"
#include "core/io/files.h"
#include "core/io/sflow.h"
#include "core/layout/arrange.h"
#include "core/limits.h"
#include "core/symbolic/mason.h"
#include "tests/support/circuits.h"
#include "tests/support/derivations.h"
#include "tests/support/random_graph.h"

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

Diagram graphOf(const std::vector<FreeBranch>& branches, const Variables& variables = {})
{
    Diagram diagram = chain({});
    diagram.settings.variables = variables;
    diagram.branches = branches;
    for (const FreeBranch& branch : branches) {
        for (const QString& id : {branch.from, branch.to}) {
            if (std::ranges::count(diagram.nodes, id, &FreeNode::id) == 0)
                diagram.nodes.push_back({id});
        }
    }
    return diagram;
}

Diagram feedback()
{
    return graphOf({{"u", "e"}, {"e", "y", QString("G")}, {"y", "e", QString("-H")}},
                   {{"G", QString()}, {"H", QString()}});
}

Diagram leaky()
{
    Diagram diagram = twoPort({matrixBlock("Q1", {{0.1, 0.2}, {0.3, 0.4}})});
    diagram.branches = {{"a1", "b2", 0.01}, {"Q1.a2", "Q1.b1", 0.02}};
    return diagram;
}

void verifyEveryWay(const Diagram& diagram, const DerivationRequest& request, const Complex& wanted)
{
    const Derivation derivation = derived(diagram, request);
    const Valuation valuation(derivation, 1e9);
    VERIFY_NEAR(derivation.solvedAt(1e9).value, wanted, 1e-10);
    VERIFY_NEAR(valuation.of(derivation.formula), wanted, 1e-8);
    QVERIFY2(request.level == Level::Exact || derivation.note.isEmpty(), qUtf8Printable(derivation.note));
    for (std::size_t step = 0; step < derivation.steps.size(); ++step)
        VERIFY_NEAR(valueAfter(derivation, valuation, step), wanted, 1e-8);
    if (derivation.mason.isComplete())
        VERIFY_NEAR(evaluate(derivation.mason, valuation).result, wanted, 1e-8);
}

} // namespace

class FreeGraphTest : public QObject {
    Q_OBJECT

private slots:
    void everyWaveAgreesWithADenseSolution()
    {
        for (std::uint64_t seed = 0; seed < 60; ++seed) {
            const MixedGraph graph = randomGraph(seed);
            for (const auto& [source, waves] : graph.waves) {
                for (const auto& [name, wanted] : waves) {
                    if (!graph.sources.contains(name))
                        VERIFY_NEAR(traceAt(graph.diagram, name + u'/' + source, 1e9), wanted, 1e-11);
                }
            }
            QVERIFY(parseSflow(printSflow(graph.diagram)).branches == graph.diagram.branches);
        }
    }

    void everyStepAndLevelAgreesWithADenseSolution()
    {
        int ofInnerWaves = 0;
        for (std::uint64_t seed = 0; seed < 160; ++seed) {
            const MixedGraph graph = randomGraph(seed);
            // A ratio of two inner waves is driven by the first source.
            const bool inner = seed % 3 == 0;
            const QString source = graph.sources[inner ? 0 : seed % graph.sources.size()];
            const std::map<QString, Complex>& waves = graph.waves.at(source);
            QStringList driven;
            for (const auto& [name, value] : waves) {
                if (name != source && std::abs(value) > 1e-6)
                    driven << name;
            }
            const QString to = driven[seed / 4 % driven.size()];
            const QString from = inner ? driven[seed / 7 % driven.size()] : source;
            ofInnerWaves += inner && to != from ? 1 : 0;
            verifyEveryWay(graph.diagram, {.level = static_cast<Level>(seed % 4), .to = to, .from = from},
                           waves.at(to) / waves.at(from));
            QVERIFY2(!QTest::currentTestFailed(), qPrintable(QString("seed %1: %2/%3").arg(seed).arg(to, from)));
        }
        QVERIFY(ofInnerWaves > 25);
    }

    void branchesAddToTheMatrix()
    {
        VERIFY_NEAR(matrixAt(leaky(), 1e9), std::vector<Complex>({0.1, 0.22, 0.31, 0.4}), 1e-15);
    }

    void pureSymbolsHaveFormulasButNoNumbers()
    {
        const DerivationRequest request = usualRequest(compileNetlist(feedback()), Level::Textbook);
        QCOMPARE(request.text(), "y/u");
        const Derivation derivation = derived(feedback(), request);
        QCOMPARE(print(derivation.formula, Dialect::Program), "G/(1 + G*H)");
        QCOMPARE(derivation.lacking, QStringList({"G", "H"}));
        QVERIFY(!isFinite(derivation.solvedAt(1e9).value));
        QVERIFY(!isFinite(Valuation(derivation, 1e9).of(derivation.formula)));
        VERIFY_CONTAINS(messagesOf(feedback()), "need a value for G, H");
    }

    void namesAreTypesetAsTyped()
    {
        const Diagram diagram = graphOf({{"u", "y", QString("Gamma_L*e_00*S_21^A")}},
                                        {{"Gamma_L", QString()}, {"e_00", QString()}, {"S_21^A", QString()}});
        const QString latex = formulaOf(diagram, {.level = Level::Textbook, .to = "y", .from = "u"}, Dialect::Latex);
        QCOMPARE(latex, "e_{00} \\cdot S^{\\text{A}}_{21} \\cdot \\Gamma_{\\text{L}}");
    }

    void anUnknownNameBecomesASymbol()
    {
        Diagram diagram = graphOf({{"u", "y"}});
        const auto type = [&](const QString& text) {
            storeWithSymbols(diagram, text, [&](const QString& gain) { diagram.branches[0].gain = gain; });
        };
        type("-H*2");
        QVERIFY(diagram.settings.variables == Variables({{"H", QString()}}));
        type("G = 0.5");
        QCOMPARE(diagram.settings.variables.size(), 1);
        VERIFY_NEAR(traceAt(diagram, "y", 1e9), 0.5, 0);
    }

    void badGraphsAreNamed()
    {
        const Derivation endless = derived(graphOf({{"u", "y"}, {"y", "y"}}), {.to = "y", .from = "u"});
        VERIFY_CONTAINS(endless.solvedAt(1e9).problems.at(0).text(), "a loop through y has gain 1");
        VERIFY_CONTAINS(messagesOf(graphOf({{"x", "y", 0.5}, {"y", "x"}})), "no source");
        VERIFY_CONTAINS(messagesOf(graphOf({{"u", "y"}}, {{"y", 1.0}})), "variable");
        Diagram diagram = leaky();
        VERIFY_CONTAINS(refusalOf([&] { addBranch(diagram, "b2", "a1"); }), "a1");
        diagram.branches.push_back({"b2", "a1"});
        VERIFY_CONTAINS(messagesOf(diagram), "b2 → a1");
        diagram.branches.back().to = "Q1.b3";
        VERIFY_CONTAINS(messagesOf(diagram), "Q1.b3");
        diagram.nodes.resize(limits::freeNodes);
        VERIFY_CONTAINS(refusalOf([&] { addNode(diagram, {}); }), "limit");
    }

    void branchesFollowTheirBlocks()
    {
        Diagram diagram = leaky();
        diagram.view.traces = {"Q1.b2/a1"};
        renameBlock(diagram, "Q1", "DUT");
        QCOMPARE(diagram.branches[1].from + u' ' + diagram.view.traces[0], "DUT.a2 DUT.b2/a1");
        removeSelected(diagram, {{"DUT"}});
        QCOMPARE(diagram.branches.size(), 1);
        QCOMPARE(diagram.branches[0].to, "b2");
    }

    void tidyLayoutKeepsNodesApart()
    {
        for (std::uint64_t seed = 0; seed < 60; ++seed) {
            Diagram diagram = randomGraph(seed).diagram;
            arrange(diagram);
            for (const FreeNode& a : diagram.nodes) {
                for (const FreeNode& b : diagram.nodes)
                    QVERIFY(&a == &b || (a.at.value() - b.at.value()).manhattanLength() >= 4);
            }
        }
    }

    void onlyWhatIsNewNeedsVersion2()
    {
        Diagram diagram = leaky();
        VERIFY_CONTAINS(printSflow(diagram), "\"version\": 2");
        diagram.branches.clear();
        VERIFY_CONTAINS(printSflow(diagram), "\"version\": 1");
        diagram.settings.variables["H"] = QString();
        VERIFY_CONTAINS(printSflow(diagram), "\"version\": 2");
        VERIFY_CONTAINS(printSflow(chain({port(1), {"L1", "load", {{"gamma", 0.5}}}})), "\"version\": 2");

        const QByteArray saved = readFile(sourceFile("tests/data/formats/version-2-graph.sflow"));
        Problems warnings;
        const Diagram sample = parseSflow(saved, &warnings);
        QVERIFY(warnings.empty() && sample.nodes.size() == 1 && sample.branches.size() == 3);
        QCOMPARE(printSflow(sample), saved);
    }
};

QTEST_GUILESS_MAIN(FreeGraphTest)
#include "free_graph_test.moc"
