// Echoes and their paths, and what holds of the response of any seeded chain or network.
#include "core/io/sflow.h"
#include "core/time/echo_text.h"
#include "tests/support/random_network.h"
#include "tests/support/responses.h"

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

class Dice {
public:
    explicit Dice(std::uint64_t seed) : m_random(seed) {}

    double between(double low, double high)
    {
        return std::lerp(low, high, static_cast<double>(m_random() >> 11U) / 0x1p53);
    }

    /// Lines, some of one length, with resistors between some, and with reactances if they are wanted.
    Diagram lineChain(bool withReactances)
    {
        std::vector<Block> blocks;
        for (int index = 0, lines = 1 + static_cast<int>(between(0, 3.9)); index < lines; ++index) {
            const QString number = QString::number(index);
            blocks.push_back(
                delayLine("TL" + number, between(30, 90), between(0, 1) < 0.4 ? 5e-10 : between(3e-10, 1e-9)));
            if (between(0, 1) < 0.4)
                blocks.push_back({"R" + number, "series", {{"r", between(1, 60)}}});
            if (withReactances)
                blocks.push_back({"X" + number,
                                  between(0, 1) < 0.5 ? "series" : "shunt",
                                  {{"r", between(20, 200)}, {between(0, 1) < 0.5 ? "l" : "c", between(1e-12, 5e-12)}}});
        }
        return twoPort(blocks);
    }

private:
    std::mt19937_64 m_random;
};

Diagram mismatchedLine()
{
    return chain({port(1), delayLine("TL1", 150, 1e-9), {"ZL1", "load", {{"r", 30.0}}}});
}

} // namespace

class EchoesTest : public QObject {
    Q_OBJECT

private slots:
    void aLineHasTheEchoesOfTheBook()
    {
        const TimeResponse response = responseOf(mismatchedLine(), {0, 0, 1e-10, 7e-9});
        const Echoes echoes = echoesOf(response);
        QCOMPARE(echoes.all.size(), 4);
        VERIFY_NEAR(echoes.all[0].gain, 0.5, 1e-12);
        for (std::size_t trips = 1; trips < 4; ++trips) {
            VERIFY_NEAR(echoes.all[trips].delay * 1e9, 2.0 * trips, 1e-9);
            VERIFY_NEAR(echoes.all[trips].gain, 0.75 * std::pow(-2.0 / 3, trips) * std::pow(-0.5, trips - 1), 1e-6);
        }
        QCOMPARE(echoes.nearest(2.05e-9, 1e-10), 1);
        QVERIFY(!echoes.nearest(3e-9, 1e-10));
        QCOMPARE(describeEcho(echoes.all[1], response.network->graph),
                 "After 2 ns: 0.866 · (−0.667) · 0.866 = −0.5. Path: X1 → TL1 → X2 + ZL1 → TL1 → X1");
        QCOMPARE(echoes.bounces.sections.size(), 1);
        QVERIFY(echoes.bounces.legs.size() >= 7);
        VERIFY_NEAR(echoes.bounces.legs[1].height / echoes.bounces.legs[0].height, -2.0 / 3, 1e-6);
    }

    void aMatchedPadHasNoEcho()
    {
        const Diagram pad = twoPort({{"R1", "series", {{"r", 50.0 / 3}}},
                                     {"R2", "shunt", {{"r", 200.0 / 3}}},
                                     {"R3", "series", {{"r", 50.0 / 3}}}});
        QVERIFY(echoesOf(responseOf(pad, {})).all.empty());
    }

    void withoutDelaysTheOneEchoIsTheEntry()
    {
        for (const double ratio : {3.0, -0.5, 1.2}) {
            Diagram loop = twoPort({});
            loop.blocks.insert(loop.blocks.end(), {{"C1", "circulator", {{"z0", 25.0}}},
                                                   {"T1", "transformer", {{"n", ratio}}},
                                                   {"ZL1", "load", {{"r", 5.0}}}});
            for (const char* pins : {"P1.1 C1.2 T1.2", "C1.3 T1.1", "C1.1 ZL1.1"})
                join(loop, pins);
            const Echoes echoes = echoesOf(responseOf(loop, {1, 0}));
            QCOMPARE(echoes.all.size(), 1);
            VERIFY_NEAR(echoes.all[0].gain, matrixAt(loop, 0)[2], 1e-4);
        }
    }

    void aCapacitorShapesItsEcho()
    {
        const TimeResponse response =
            responseOf(twoPort({delayLine("TL1", 50, 1e-9), {"C1", "shunt", {{"c", 1e-12}}}}), {0, 0, 1e-10, 5e-9});
        const Echoes echoes = echoesOf(response);
        QCOMPARE(echoes.all.size(), 1);
        QVERIFY(echoes.all[0].isShaped);
        VERIFY_CONTAINS(describeEcho(echoes.all[0], response.network->graph), "TL1 → C1 → TL1");
    }

    void shapedEchoesThatCancelAreNone()
    {
        const Diagram balanced = loadDiagram(sourceFile("resources/examples/15-balanced-amplifier.sflow"));
        QVERIFY(echoesOf(responseOf(balanced, {})).all.empty());
    }

    void aBounceDiagramEndsWithItsWaves()
    {
        const double end = echoesOf(responseOf(mismatchedLine(), {0, 0, 1e-9, 1e-6})).bounces.end;
        QVERIFY(end > 6e-9 && end < 1.3e-8);
    }

    void onlyAChainHasABounceDiagram()
    {
        Diagram tee = twoPort({delayLine("TL1", 50, 1e-9)});
        tee.blocks.push_back(delayLine("TL2", 50, 4e-10));
        join(tee, "TL1.2 TL2.1");
        const Echoes echoes = echoesOf(responseOf(tee, {1, 0, 1e-10, 5e-9}));
        QVERIFY(echoes.bounces.sections.empty());
        VERIFY_NEAR(echoes.all.at(0).gain, 2.0 / 3, 1e-12);
        VERIFY_NEAR(echoes.all.at(1).gain, 4.0 / 9, 1e-12);
    }

    void theEchoesOfIdealLinesAddUpToTheResponse()
    {
        for (std::uint64_t seed = 0; seed < 30; ++seed) {
            const TimeResponse response = responseOf(Dice(seed).lineChain(false), {seed % 2, 0, 1e-10, 6e-9, 121});
            const Echoes echoes = echoesOf(response, 1e-7);
            // An echo just after the end begins before it.
            for (std::size_t point = 0; point < 115; ++point) {
                double sum = 0;
                for (const Echo& echo : echoes.all)
                    sum += echo.gain * edgeAt(response.time.at(point) - echo.delay, 1e-10);
                VERIFY_NEAR(sum, response.step[point], 1e-4);
            }
        }
    }

    void aStableStepResponseEndsAtTheValueAtZeroHertz()
    {
        for (std::uint64_t seed = 0; seed < 30; ++seed) {
            const Diagram diagram = Dice(seed).lineChain(true);
            const TimeResponse response = responseOf(diagram, {seed % 2, 0, 2e-9, 4e-7, 11});
            QCOMPARE(textOf(response), "");
            VERIFY_NEAR(response.step.back(), matrixAt(diagram, 0)[2 * (seed % 2)], 1e-4);
        }
    }

    void aNetworkWithoutGainIsNeverCalledUnstable()
    {
        for (std::uint64_t seed = 0; seed < 30; ++seed) {
            const Diagram diagram = randomNetwork(seed, seed % 2 == 0 ? Parts::Lossless : Parts::Degenerate, 5);
            const TimeResponse response = responseOf(diagram, {0, 0, 5e-10, 5e-9, 21});
            QVERIFY2(!hasError(response.problems), qUtf8Printable(QString::number(seed) + textOf(response)));
            // No more energy comes back than went in.
            QVERIFY(std::ranges::all_of(response.impulse, [](double value) { return std::abs(value) < 1.001; }));
        }
    }
};

QTEST_GUILESS_MAIN(EchoesTest)
#include "echoes_test.moc"
