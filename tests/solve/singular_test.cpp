// Vanishing pivots: the right answer where there is one, a clear error where there is none.
#include "core/limits.h"
#include "core/solve/careful.h"
#include "core/solve/program.h"
#include "tests/support/circuits.h"

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

/// Sections of two 100 Ω lines in parallel, which together are one matched line.
Diagram parallelSections(int count)
{
    Diagram diagram = chain({port(1)});
    QString net = "P1.1";
    for (int i = 0; i < count; ++i) {
        for (const char* side : {"A", "B"})
            diagram.blocks.push_back(
                {side + QString::number(i), "line", {{"z0", 100.0}, {"angle", 90.0}, {"f0", 1e9}}});
        join(diagram, net + QString(" A%1.1 B%1.1").arg(i));
        net = QString("A%1.2 B%1.2").arg(i);
    }
    diagram.blocks.push_back(port(2));
    join(diagram, net + " P2.1");
    return diagram;
}

Diagram oscillator(const Value& loopGain)
{
    return twoPort({{"TL1", "line", {{"length", 0.1}}},
                    matrixBlock("AMP", {{0.0, 0.0}, {1.0, 2.0}}),
                    matrixBlock("ECHO", {{loopGain, 0.0}, {1.0, 0.0}})});
}

/// A lossless ring that resonates at 0 Hz and at 2 GHz, beside a line between the ports.
Diagram ringBehind(double decibels)
{
    Diagram diagram = chain({port(1), {"K", "coupler", {{"coupling", decibels}}}});
    diagram.blocks.push_back(port(2));
    diagram.blocks.push_back({"RING", "line", {{"angle", 360.0}, {"f0", 2e9}}});
    for (const char* net : {"K.2 P2.1", "K.3 RING.1", "K.4 RING.2"})
        join(diagram, net);
    diagram.settings.sweep = {0.0, 2e9, 3.0};
    return diagram;
}

Diagram halfWaveLine(double impedance)
{
    Diagram diagram = twoPort({{"TL1", "line", {{"z0", impedance}, {"angle", 180.0}, {"f0", 2e9}}}});
    diagram.settings.sweep = {0.0, 2e9, 3.0};
    return diagram;
}

/// At each point, S21 is as wanted, or off by no more than a warning admits, or missing for want of precision.
void verifyTruthful(const Diagram& diagram, const std::vector<Complex>& wanted)
{
    const Solution solution = solve(diagram);
    for (const Problem& problem : solution.problems)
        VERIFY_CONTAINS(problem.cause, problem.isError() ? "precision ran out" : "precision is running out");
    for (std::size_t point = 0; point < wanted.size(); ++point) {
        const Complex got = solution.result.trace(1, 0)[point];
        const PointSolution careful =
            solveAt(solution.network->graph, solution.network->plan, solution.result.frequencies()[point]);
        QCOMPARE(isUndefined(got), careful.failure == Failure::Precision);
        QVERIFY(!solution.problems.empty() || (isFinite(got) && careful.uncertainty <= mostQuietUncertainty));
        if (isFinite(got))
            VERIFY_NEAR(got, wanted[point], std::max(1e-9, 10 * careful.uncertainty));
    }
}

Diagram ladder(int blocks, double points)
{
    std::vector<Block> parts;
    for (int i = 0; i < blocks; ++i)
        parts.push_back(i % 2 == 0 ? Block{QString("T%1").arg(i), "line", {{"z0", 48.0}, {"length", 0.03}}}
                                   : Block{QString("Z%1").arg(i), "series", {{"l", 1e-10}}});
    Diagram diagram = twoPort(parts);
    diagram.settings.sweep.points = points;
    return diagram;
}

} // namespace

class SingularTest : public QObject {
    Q_OBJECT

private slots:
    void manyResonancesStaySparse()
    {
        const Diagram diagram = parallelSections(400);
        const std::shared_ptr<const Network> network = solve(diagram).network;
        for (const double hair : {0.0, 1e-6, 1e-4, 1e-2, 1.0, 1e3}) {
            const double frequency = 2e9 + hair;
            const Complex through = std::polar(1.0, -200 * std::numbers::pi * (frequency - 2e9) / 1e9);
            VERIFY_NEAR(matrixAt(diagram, frequency), std::vector<Complex>({0, through, through, 0}), 1e-10);
            QVERIFY(solveAt(network->graph, network->plan, frequency).denseNodes.size() <= 4);
        }
    }

    void anInnerLoopOfGainOneInALongLadder()
    {
        Diagram diagram = ladder(2000, 64);
        diagram.blocks[1000] = matrixBlock(diagram.blocks[1000].id, {{0.3, 0.5}, {0.5, 1.0}});
        diagram.blocks[1001] = matrixBlock(diagram.blocks[1001].id, {{1.0, 0.5}, {0.5, 0.3}});
        const Solution solution = solve(diagram);
        QVERIFY(solution.problems.empty());
        const PointSolution careful = solveAt(solution.network->graph, solution.network->plan, 1e9);
        QVERIFY(careful.denseNodes.size() <= 4);
        VERIFY_NEAR(matrixOf(solution.result, 0),
                    std::vector<Complex>(careful.s.entries.begin(), careful.s.entries.end()), 1e-10);
    }

    void anExcitedLoopOfGainOneIsAnError()
    {
        const Solution solution = solve(oscillator("f/4e9"));
        QCOMPARE(solution.problems.size(), 1);
        QCOMPARE(solution.problems[0].blocks, QStringList({"AMP", "ECHO"}));
        VERIFY_CONTAINS(solution.problems[0].text(),
                        "no solution at 2 GHz: the ports excite a loop of gain 1 through AMP, ECHO");
        VERIFY_NEAR(std::abs(solution.result.trace(1, 0)[0]), 2.0, 1e-14);
        QVERIFY(isUndefined(solution.result.trace(1, 0)[1]));
        VERIFY_NEAR(std::abs(solution.result.trace(1, 0)[2]), 2.0, 1e-14);
    }

    void alsoAtEveryFrequencyAndWhereNoPortSeesIt()
    {
        Diagram diagram = oscillator(0.5);
        diagram.settings.sweep.points = 100.0;
        VERIFY_CONTAINS(messagesOf(diagram), "at 1 GHz and at 99 more");
        diagram.blocks[3] = matrixBlock("ECHO", {{0.5, 0.0}, {0.0, 0.0}});
        VERIFY_CONTAINS(messagesOf(diagram), "no solution");
        // 0.1 · 10 is 1 as typed, though not in binary.
        VERIFY_CONTAINS(messagesOf(twoPort(
                            {matrixBlock("A", {{0.0, 0.0}, {1.0, 10.0}}), matrixBlock("B", {{0.1, 0.0}, {1.0, 0.0}})})),
                        "no solution");
    }

    void aHairBesideAPoleIsLargeAndRight()
    {
        VERIFY_NEAR(std::abs(matrixAt(oscillator(0.5 - 0x1p-36), 1e9)[2]), 0x1p35, 1e-12);
    }

    void aWeaklyCoupledResonatorIsRightOrOutOfPrecision()
    {
        // S21 = (t − z)/(1 − tz), with z the gain of the ring.
        for (int decibels = 20; decibels <= 260; decibels += 10)
            verifyTruthful(ringBehind(decibels), {-1, 1, -1});
        QCOMPARE(messagesOf(ringBehind(60)), "");
        VERIFY_CONTAINS(messagesOf(ringBehind(120)), "precision is running out at 0 Hz and at 1 more");
        VERIFY_CONTAINS(messagesOf(ringBehind(140)), "precision ran out at 0 Hz and at 1 more of the frequencies: the "
                                                     "gain of a loop through K, RING is too near 1");
    }

    void soIsALineOfAnExtremeImpedance()
    {
        for (int exponent = -22; exponent <= 26; ++exponent) {
            const double z = std::pow(10.0, exponent) / 50;
            verifyTruthful(halfWaveLine(50 * z), {1, -2i / (z + 1 / z), -1});
        }
        QCOMPARE(messagesOf(halfWaveLine(1e-3)), "");
    }

    void amplifiersAroundAPassiveResonatorDoNotMakeItAnOscillator()
    {
        Diagram diagram = twoPort({{"A1", "amplifier", {{"gain", 80.0}, {"isolation", 100.0}}},
                                   halfWaveLine(1e-12).blocks[1],
                                   {"A2", "amplifier", {{"gain", 80.0}}}});
        VERIFY_CONTAINS(messagesOf(diagram), "precision ran out at 2 GHz");
    }

    void anOscillatorStaysOneHoweverWeaklyItIsDriven()
    {
        VERIFY_CONTAINS(messagesOf(twoPort({{"PAD", "attenuator", {{"loss", 140.0}}},
                                            matrixBlock("AMP", {{0.0, 0.0}, {1.0, 2.0}}),
                                            matrixBlock("ECHO", {{0.5, 0.0}, {1.0, 0.0}})})),
                        "no solution");
        VERIFY_CONTAINS(messagesOf(oscillator(0.5 - 2e-14)), "precision ran out");
    }

    void aLoopThatNothingReachesIsHarmless()
    {
        const Diagram diagram =
            twoPort({matrixBlock("A", {{0.25, 1.0}, {0.0, 1.0}}), matrixBlock("B", {{1.0, 0.0}, {1.0, 0.5}})});
        VERIFY_NEAR(matrixAt(diagram, 1e9), std::vector<Complex>({0.25, 0, 0, 0.5}), 0);
    }

    void aLongCableKeepsItsPhase()
    {
        for (const double turns : {1e4, 2e5, 1e7})
            VERIFY_NEAR(matrixAt(twoPort({{"TL1", "line", {{"angle", 360 * turns + 90}, {"f0", 1e9}}}}), 1e9)[2], -1i,
                        5e-10);
    }

    void extremeValuesAreRightOrRefused()
    {
        VERIFY_NEAR(matrixAt(twoPort({matrixBlock("S1", {{0.0, 0.0}, {"f^20/(f^20 + 1e180)", 0.0}})}), 1e9)[2], 0.5,
                    1e-14);
        const ValueGrid huge{{0.0, 0.0}, {1e200, 0.0}};
        VERIFY_CONTAINS(messagesOf(twoPort({matrixBlock("A", huge), matrixBlock("B", huge)})), "too large");
        VERIFY_NEAR(matrixAt(twoPort({{"TL1", "line", {{"length", 1e3}, {"loss", 1e3}}}}), 1e9)[2], 0.0, 1e-300);
    }

    void theWorkingSetDoesNotGrowWithALadder()
    {
        const std::shared_ptr<const Network> network = solve(ladder(2000, 1)).network;
        QVERIFY(compileProgram(network->graph, network->plan).slotCount < 120);
    }

    void aPlanBeyondMemoryIsRefused()
    {
        // Each block is tied to far-away ones, so that elimination fills the graph.
        constexpr int count = 3000;
        Diagram diagram = chain({port(1)});
        for (int i = 0; i < count; ++i) {
            diagram.blocks.push_back(matrixBlock(QString("S%1").arg(i), ValueGrid(4, std::vector<Value>(4, 0.1))));
            join(diagram, QString("S%1.1 S%2.2").arg(i).arg((i + 1) % count));
            join(diagram, QString("S%1.3 S%2.4").arg(i).arg((i * 1237 + 7) % count));
        }
        join(diagram, "P1.1 S0.1");
        VERIFY_CONTAINS(messagesOf(diagram), "memory limit");
    }

    void manyDenseButSeparateGroupsAreNotRefused()
    {
        // Each group of n nodes, all joined, takes Σk² updates: together over 90 % of the limit.
        constexpr NodeId size = 60;
        constexpr NodeId groups = 260;
        std::vector<Branch> branches;
        for (NodeId first = 1; first < groups * size; first += size) {
            branches.push_back({0, first});
            for (NodeId pair = 0; pair < size * size; ++pair)
                branches.push_back({first + pair / size, first + pair % size});
        }
        const Plan plan = planElimination(groups * size + 1, branches, {{0}, {}});
        QVERIFY(plan.updates > limits::planUpdates / 10 * 9);
    }
};

QTEST_GUILESS_MAIN(SingularTest)
#include "singular_test.moc"
