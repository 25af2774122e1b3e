// A de-embedded block cancels its original, or says why it cannot.
#include "core/io/touchstone.h"
#include "tests/support/derivations.h"
#include "tests/support/responses.h"

#include <random>

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

const std::vector<Complex> through{0, 1, 1, 0};

Block undone(Block block)
{
    block.id = "F2";
    block.params["use"] = Value("de-embed");
    return block;
}

Block dataBlock(const QByteArray& text)
{
    return {"F1", "touchstone", {{"data", Embedded{parseTouchstone(text, "a.s2p")}}}};
}

} // namespace

class DeEmbeddingTest : public QObject {
    Q_OBJECT

private slots:
    void aFixtureAndItsDeEmbeddingAreAThrough()
    {
        for (std::uint64_t seed = 0; seed < 100; ++seed) {
            std::mt19937_64 random(seed);
            const auto number = [&] { return static_cast<double>(random() % 2001) / 1000 - 1; };
            const auto entry = [&] {
                const double real = number();
                return Value(QString::asprintf("(%.3f %+.3fj)*exp(-j*f/3e9)", real, number()));
            };
            Block fixture = matrixBlock("F1", {{entry(), entry()}, {entry(), entry()}});
            fixture.params["z0"] = seed % 3 == 0 ? 75.0 : 50.0;
            VERIFY_NEAR(matrixAt(twoPort({fixture, undone(fixture)}), 2e9), through, 1e-9);
            VERIFY_NEAR(matrixAt(twoPort({undone(fixture), fixture}), 2e9), through, 1e-9);
        }
    }

    void soAreThoseWhoseInverseHasNoSMatrix()
    {
        // 100 Ω in series, and 25 Ω across.
        for (const double reflection : {0.5, -0.5}) {
            const Block fixture = matrixBlock("F1", {{reflection, 0.5}, {0.5, reflection}});
            VERIFY_NEAR(matrixAt(twoPort({fixture, undone(fixture)}), 1e9), through, 1e-12);
            VERIFY_NEAR(matrixAt(twoPort({undone(fixture), fixture}), 1e9), through, 1e-12);
        }
    }

    void soAreOtherFormsAndUnequalReferences()
    {
        const std::vector<Block> fixtures{
            {"F1", "smatrix", {{"z", ValueGrid{{"60+10j", 20.0}, {35.0, "40-5j"}}}}},
            {"F1", "smatrix", {{"abcd", ValueGrid{{1.0, "j*2*pi*f*3e-9"}, {0.0, 1.0}}}}},
            dataBlock("[Version] 2.0\n# GHz S RI\n[Number of Ports] 2\n[Two-Port Data Order] 12_21\n"
                      "[Number of Frequencies] 2\n[Reference] 50 75\n[Network Data]\n"
                      "1 .1 .2 .7 -.1 .6 -.2 -.3 .1\n3 .2 .1 .6 -.3 .5 -.3 -.2 .2\n[End]\n")};
        for (const Block& fixture : fixtures) {
            VERIFY_NEAR(matrixAt(twoPort({fixture, undone(fixture)}), 1.7e9), through, 1e-12);
            VERIFY_NEAR(matrixAt(twoPort({undone(fixture), fixture}), 1.7e9), through, 1e-12);
        }
    }

    void whatLetsNothingThroughIsNamedWithTheFrequency()
    {
        const Block notch = dataBlock("# GHz S RI\n1 0 0 1 0 1 0 0 0\n2 1 0 0 0 0 0 1 0\n3 0 0 1 0 1 0 0 0\n");
        for (const Block& fixture : {notch, matrixBlock("F1", {{0.1, "1-f/2e9"}, {0.5, 0.1}})}) {
            const QString messages = messagesOf(twoPort({undone(fixture)}));
            for (const char* part : {"F2", "2 GHz", "nothing through"})
                VERIFY_CONTAINS(messages, part);
        }
        VERIFY_CONTAINS(messagesOf(twoPort({undone(matrixBlock("F1", {{0.0, 0.0}, {1.0, 0.0}}))})), "nothing through");
        VERIFY_CONTAINS(messagesOf(withPorts(undone(matrixBlock("F1", {{0.5}})))), "only a two-port");
    }

    void whatLetsLittleThroughGetsAWarning()
    {
        const Block faint = matrixBlock("F1", {{0.1, 1e-3}, {1e-3, 0.1}});
        VERIFY_CONTAINS(messagesOf(twoPort({faint, undone(faint)})), "magnifie");
        const Block fair = matrixBlock("F1", {{0.1, 0.5}, {0.5, 0.1}});
        QCOMPARE(messagesOf(twoPort({fair, undone(fair)})), "");
    }

    void unknownNoiseIsRefusedAndFormulasAndTimeWork()
    {
        const Block fixture = matrixBlock("F1", {{0.2, "0.8*exp(-j*2*pi*f*1e-9)"}, {"0.8*exp(-j*2*pi*f*1e-9)", 0.0}});
        const Diagram diagram = twoPort({fixture, undone(fixture), delayLine("TL1", 50, 2e-9)});
        QVERIFY(solve(diagram, {.noise = true}).problems.empty());
        const Block active = matrixBlock("F1", {{0.2, 0.1}, {3.0, 0.0}});
        const Solution noisy = solve(twoPort({active, undone(active)}), {.noise = true});
        QVERIFY(std::ranges::any_of(noisy.problems, [](const Problem& each) { return each.text().contains("F2"); }));
        const Derivation derivation = derived(diagram);
        VERIFY_NEAR(valueAfter(derivation, Valuation(derivation, 1.1e9), 0), matrixAt(diagram, 1.1e9)[2], 1e-12);
        const TimeResponse response = responseOf(diagram, {1, 0, 1e-10, 4e-9, 41});
        QCOMPARE(textOf(response), "");
        for (std::size_t point = 0; point < 41; ++point)
            VERIFY_NEAR(response.step.at(point), edgeAt(response.time[point] - 2e-9, 1e-10), 1e-4);
    }
};

QTEST_GUILESS_MAIN(DeEmbeddingTest)
#include "de_embedding_test.moc"
