// Derivations: the textbook forms, and agreement of formula, steps, Mason's rule and solver.
#include "core/analysis/waves.h"
#include "core/io/derivation_text.h"
#include "core/io/sflow.h"
#include "core/symbolic/commentary.h"
#include "core/symbolic/formula_text.h"
#include "core/symbolic/mason.h"
#include "tests/support/circuits.h"
#include "tests/support/derivations.h"
#include "tests/support/random_network.h"

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

Diagram reference(const QString& name)
{
    return loadDiagram(sourceFile("tests/data/reference/" + name + ".sflow"));
}

} // namespace

class DerivationTest : public QObject {
    Q_OBJECT

private slots:
    void theCascadeIsCompact()
    {
        QCOMPARE(formulaOf(reference("cascade")), "S21·S′21/(1 − S′11·S22)");
        QCOMPARE(formulaOf(reference("cascade"), {}, Dialect::Program), "S21_S1*S21_S2/(1 - S11_S2*S22_S1)");
        QCOMPARE(formulaOf(reference("cascade"), {}, Dialect::Latex),
                 "\\frac{S_{21} \\cdot S'_{21}}{1 - S'_{11} \\cdot S_{22}}");
        const Derivation derivation = derived(reference("cascade"));
        QStringList rules;
        for (const Step& step : derivation.steps)
            rules << keyOf(step.rule);
        QCOMPARE(rules.join(u' '), "start undriven unobserved series self-loop series");
        QCOMPARE(print(determinantOf(derivation.mason), Dialect::Program), "1 - L1");
    }

    void namesCountFromPortOneInAnyOrderOfPlacing()
    {
        Diagram diagram = twoPort({{"TL1", "line", {{"z0", 75.0}, {"length", 0.1}}}});
        std::ranges::reverse(diagram.blocks);
        const Derivation derivation = derived(diagram);
        const Valuation valuation(derivation, 1e9);
        // From port 1, X1 steps up from 50 Ω to 75 Ω, and X2 steps down again.
        VERIFY_NEAR(valuation.of(Name{"S11_X1", "S"}), 0.2, 1e-15);
        VERIFY_NEAR(valuation.of(Name{"S11_X2", "S"}), -0.2, 1e-15);
        VERIFY_CONTAINS(formulaOf(diagram, {}, Dialect::Program), "S22_X1");

        Diagram cascade = reference("cascade");
        std::ranges::reverse(cascade.blocks);
        QCOMPARE(formulaOf(cascade), "S21·S′21/(1 − S′11·S22)");
    }

    void componentsReadAsInTheTextbook()
    {
        const Diagram series = twoPort({{"Z1", "series", {{"z", "30+j40"}}}});
        QCOMPARE(formulaOf(series, {0, 0, Level::Components}), "Z/(Z + 2Z0)");
        QCOMPARE(formulaOf(series, {1, 0, Level::Components}), "2Z0/(Z + 2Z0)");
        const Diagram line = twoPort({{"TL1", "line", {{"length", 0.1}, {"z0", 50.0}}}});
        QCOMPARE(formulaOf(line, {1, 0, Level::Components}), "e^(−γL)");
        QCOMPARE(formulaOf(line, {0, 0, Level::Components}), "0");
        QCOMPARE(formulaOf(twoPort({{"Y1", "shunt", {{"c", 1e-12}}}}), {1, 0, Level::Components}), "2/(2 + jωCZ0)");
        QCOMPARE(formulaOf(twoPort({matrixBlock("S1", {{0.0, 1.0}, {1.0, 0.0}})})), "1");
    }

    void aSymmetricDividerLosesItsResistor()
    {
        QCOMPARE(formulaOf(reference("wilkinson"), {1, 0, Level::Components}),
                 "4Z·Z0·e^(−γL)/((Z + Z0)·(Z + 2Z0) − (Z − Z0)·(Z − 2Z0)·e^(−2γL))");
    }

    void formulaStepsMasonAndSolverAgree()
    {
        int withMason = 0;
        int indeterminate = 0;
        for (std::uint64_t seed = 0; seed < 240; ++seed) {
            const Diagram diagram = randomNetwork(seed, Parts::Any, 4);
            const WaveField field(solve(diagram).network, 1.3e9);
            DerivationRequest request{seed % field.ports(), seed / 3 % field.ports(),
                                      seed % 4 < 2 ? Level::Blocks : Level::Components};
            for (NodeId node = 0; seed % 2 == 1 && node < field.graph().nodeCount; ++node)
                request.first.push_back(node);
            std::ranges::shuffle(request.first, std::mt19937_64(seed));
            const Derivation derivation = derived(diagram, request);
            const Valuation valuation(derivation, 1.3e9);
            const Complex wanted = field.matrix()[request.row * field.ports() + request.column];
            if (!explainIndeterminate(derivation, valuation, 1.3e9).isEmpty()) {
                ++indeterminate;
                continue;
            }
            VERIFY_NEAR(valuation.of(derivation.formula), wanted, 1e-8);
            for (std::size_t step = 0; step < derivation.steps.size(); ++step)
                VERIFY_NEAR(valueAfter(derivation, valuation, step), wanted, 1e-8);
            QVERIFY(std::ranges::count_if(derivation.branches, [&](const StepBranch& branch) {
                        return branch.livesAfter(derivation.steps.size() - 1);
                    }) <= 1);
            if (const MasonValues mason = evaluate(derivation.mason, valuation); isFinite(mason.result)) {
                ++withMason;
                VERIFY_NEAR(mason.result, wanted, 1e-8);
            }
        }
        QVERIFY2(withMason > 100 && indeterminate < 5, qPrintable(QString("%1 %2").arg(withMason).arg(indeterminate)));
    }

    void aVanishingPivotIsAvoidedOrExplained()
    {
        const Derivation solvable = derived(reference("zero-pivot"));
        VERIFY_NEAR(Valuation(solvable, 1e9).of(solvable.formula), -20.0 / 73, 1e-13);
        const Derivation floating = derived(reference("singular-floating-node"));
        VERIFY_CONTAINS(explainIndeterminate(floating, Valuation(floating, 0), 0), "0/0");
        QCOMPARE(explainIndeterminate(floating, Valuation(floating, 1e9), 1e9), "");
    }

    void aLargeNetworkGetsAbbreviationsAndCaps()
    {
        std::vector<Block> blocks;
        for (int i = 0; i < 200; ++i)
            blocks.push_back(i % 2 == 0 ? Block{QString("T%1").arg(i), "line", {{"z0", 48.0}, {"length", 0.03}}}
                                        : Block{QString("Z%1").arg(i), "series", {{"l", 1e-10}}});
        for (const Level level : {Level::Blocks, Level::Components}) {
            const Derivation derivation = derived(twoPort(blocks), {1, 0, level});
            QVERIFY(derivation.formula.size() <= 40);
            VERIFY_NEAR(Valuation(derivation, 1e9).of(derivation.formula), matrixAt(twoPort(blocks), 1e9)[2], 1e-11);
            VERIFY_CONTAINS(explainCaps(derivation.mason), "capped");
        }
        std::stop_source stop;
        stop.request_stop();
        QVERIFY(!derive(twoPort(blocks), {.stop = stop.get_token()}));
    }

    void aJunctionOfManyImpedancesHasAFormula()
    {
        for (const int ports : {5, 6, 9, 16, 17, 128}) {
            Diagram star = chain({port(1, 30)});
            QString net = "P1.1";
            double admittance = 1.0 / 30;
            for (int number = 2; number <= ports; ++number) {
                star.blocks.push_back(port(number, 23 + 7 * number));
                net += QString(" P%1.1").arg(number);
                admittance += 1.0 / (23 + 7 * number);
            }
            join(star, net);
            const Derivation derivation = derived(star, {1, 0, Level::Components});
            VERIFY_NEAR(Valuation(derivation, 1e9).of(derivation.formula), 2 / std::sqrt(30 * 37) / admittance, 1e-13);
            QCOMPARE(std::ssize(derivation.symbols), ports);
        }
    }

    void gainsBeyondTheAllowanceStayAsTheirModelsHaveThem()
    {
        std::vector<Block> blocks;
        for (int i = 0; i < 60; ++i)
            blocks.push_back({QString("Z%1").arg(i),
                              "series",
                              {{"r", 0.1}, {"l", 1e-9}, {"c", 2e-11}, {"q_l", 50.0}, {"q_c", 200.0}}});
        const double omega = 2e9 * std::numbers::pi;
        const Complex each = 0.1 + omega * 1e-9 * (1i + 1.0 / 50) + 1.0 / (omega * 2e-11 * (1i + 1.0 / 200));
        const Derivation derivation = derived(twoPort(blocks), {1, 0, Level::Components});
        VERIFY_NEAR(Valuation(derivation, 1e9).of(derivation.formula), 100.0 / (100.0 + 60.0 * each), 1e-12);
    }

    void aDerivationThatWouldTakeLongIsRefused()
    {
        std::vector<Block> blocks;
        for (int i = 0; i < 8000; ++i)
            blocks.push_back({QString("Z%1").arg(i), "series", {{"l", 1e-10}}});
        for (const Level level : {Level::Blocks, Level::Components})
            VERIFY_CONTAINS(refusalOf([&] { derived(twoPort(blocks), {1, 0, level}); }), "too large to write down");
    }

    void oddIdsStayApartAndStayText()
    {
        QCOMPARE(formulaOf(twoPort({{"0", "series", {{"z", 1.0}}}, {"Rx", "series", {{"z", 2.0}}}}),
                           {1, 0, Level::Components}),
                 "2Z0/(Z[0] + Z_Rx + 2Z0)");
        std::vector<Block> blocks;
        for (const char* id : {"L", "Ä$", "Ö%", "\\x{"})
            blocks.push_back({id, "series", {{"z", 10.0 + static_cast<double>(blocks.size())}}});
        const Derivation derivation = derived(twoPort(blocks), {1, 0, Level::Components});
        QCOMPARE(print(derivation.formula, Dialect::Program), "2*Z_L/(Z_L_2 + Z___ + Z____2 + Z__x_ + 2*Z_L)");
        const QString latex = printDerivation(derivation, 1e9, 0, DerivationFormat::Latex);
        VERIFY_CONTAINS(latex, "Z_{\\text{Ä\\ensuremath{\\$}}} + Z_{\\text{Ö\\%}} + Z_{\\text{\\textbackslash{}x\\{}}");
    }

    void echoesSumToTheLoopFactor()
    {
        VERIFY_NEAR(echoSums(0.5i, 2).back(), 0.75 + 0.5i, 0);
        VERIFY_NEAR(echoSums(0.5i, 80).back(), 1.0 / (1.0 - 0.5i), 1e-15);
    }
};

QTEST_GUILESS_MAIN(DerivationTest)
#include "derivation_test.moc"
