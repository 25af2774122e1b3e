// What is taken out of measured data, and other views of them: gates, fixtures, mixed modes and envelopes.
#include "core/blocks/registry.h"
#include "core/edit/data.h"
#include "core/edit/measured.h"
#include "core/io/results.h"
#include "core/io/sflow.h"
#include "core/study/study.h"
#include "tests/support/analyser.h"
#include "tests/support/responses.h"

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

Complex valueOf(const Diagram& diagram, const QString& trace, double frequency)
{
    const std::shared_ptr<const TraceTable> table = Study(diagram).trace({trace}, frequency).required();
    return table->traces.front().over(table->sweep).front();
}

Diagram changed(Diagram diagram, const std::map<QString, Value>& values)
{
    for (const auto& [key, value] : values)
        diagram.blocks.front().params[key] = value;
    return diagram;
}

/// A connector's capacitance and a line, from the outside in.
Entries fixtureAt(double frequency, double capacitance, double impedance)
{
    const Complex y(0, 2 * std::numbers::pi * frequency * capacitance * 50);
    const double r = (impedance - 50) / (impedance + 50);
    const Complex pass = delayed(1, 4e-10, frequency);
    const Complex back = r * (1.0 - pass * pass) / (1.0 - r * r * pass * pass);
    const Complex through = pass * (1 - r * r) / (1.0 - r * r * pass * pass);
    return cascaded({-y / (2.0 + y), 2.0 / (2.0 + y), 2.0 / (2.0 + y), -y / (2.0 + y)}, {back, through, through, back});
}

Block matrixOfValues(const QString& id, const Entries& s)
{
    const auto size = static_cast<std::size_t>(std::lround(std::sqrt(s.size())));
    ValueGrid grid(size);
    for (std::size_t entry = 0; entry < s.size(); ++entry)
        grid[entry / size].emplace_back(typeable(s[entry], Quantity::Ratio, 17));
    return matrixBlock(id, grid);
}

Entries randomMatrix(std::mt19937& random, std::size_t size)
{
    return Analyser::randomDevice(random, {size * size, {0.05, 0.45}})(0);
}

/// Two lines side by side, from ports 1 and 2 to ports 3 and 4.
Diagram twoLines(double first, double second)
{
    Diagram diagram;
    diagram.blocks = {delayLine("A", first, 1e-9), delayLine("B", second, 1e-9), port(1), port(2), port(3), port(4)};
    for (const char* pins : {"P1.1 A.1", "P2.1 B.1", "A.2 P3.1", "B.2 P4.1"})
        join(diagram, pins);
    return diagram;
}

} // namespace

class MeasuredTest : public QObject {
    Q_OBJECT

private slots:
    void aGateKeepsTheEchoesWithinItUpToTheEdgesOfTheBand()
    {
        for (unsigned seed = 1; seed <= 12; ++seed) {
            std::mt19937 random(seed);
            const auto share = [&random] { return static_cast<double>(random()) / 0x1p32; };
            const double early = 3e-9 * share();
            const double kept = 7e-9 + 4e-9 * share();
            const double late = 15e-9 + 40e-9 * share();
            const std::vector<double> frequencies = evenly(seed % 2 == 0 ? 10e6 : 2e9, 4e9, 301);
            const Embedded echoes = fileOf("echoes.s1p", frequencies, [&](double f) {
                return Entries{delayed(0.4, early, f) + delayed(-0.1, kept, f) + delayed(0.5, late, f)};
            });
            const Diagram gate = changed(diagramAround(echoes.data), {{"gate_start", "5 ns"}, {"gate_stop", "13 ns"}});
            for (const double f : {frequencies.front(), frequencies[130], frequencies.back()})
                VERIFY_NEAR(matrixAt(gate, f), Entries{delayed(-0.1, kept, f)}, 1e-3);
            const Diagram open = changed(diagramAround(echoes.data), {{"gate_stop", "5 ns"}});
            VERIFY_NEAR(matrixAt(open, frequencies[130]), Entries{delayed(0.4, early, frequencies[130])}, 1e-3);
        }
    }

    void aGateThatTheDataDoNotAllowIsRefused()
    {
        const Diagram even = diagramAround(fileOf("cable.s1p", evenly(1e9, 2e9, 101), fixedDevice({0.5})).data);
        VERIFY_CONTAINS(messagesOf(changed(even, {{"gate_start", "90 ns"}, {"gate_stop", "120 ns"}})),
                        "outside what cable.s1p carries: its frequency step tells times only up to 100 ns");
        VERIFY_CONTAINS(messagesOf(changed(even, {{"gate_start", "1 us"}})), "outside what cable.s1p carries");
        VERIFY_CONTAINS(messagesOf(changed(even, {{"gate_start", "5 ns"}, {"gate_stop", "6 ns"}})),
                        "narrower than the 2 ns");
        VERIFY_CONTAINS(messagesOf(changed(even, {{"gate_start", "5 ns"}, {"gate_stop", "1 ns"}})), "must stop after");
        const Diagram uneven = diagramAround(fileOf("log.s1p", {1, 2, 4, 8, 16, 32, 64, 128}, fixedDevice({0.5})).data);
        VERIFY_CONTAINS(messagesOf(changed(uneven, {{"gate_stop", "1 ms"}})), "evenly spaced");
    }

    void theEnvelopeOfOneBandFindsAFault()
    {
        const Embedded band = fileOf("band.s1p", evenly(8e8, 1e9, 201), [](double f) {
            return Entries{delayed(0.1, 20e-9, f) + delayed(0.6i, 110e-9, f)};
        });
        const TimeView view{.shape = TimeShape::Envelope, .stop = "200 ns", .velocity = 0.66};
        const auto response = Study(diagramAround(band.data)).respondInTime(view, 21).required();
        VERIFY_NEAR(Entries({response->envelope[2], response->envelope[7], response->envelope[11]}),
                    Entries({0.1, 0, 0.6}), 2e-3);
        VERIFY_CONTAINS(response->notes.front(), "110 ns, or 10.88 m");
        const auto beyond =
            Study(diagramAround(band.data)).respondInTime({.shape = TimeShape::Envelope, .stop = "2 us"});
        VERIFY_CONTAINS(beyond.problems.at(0).text(), "only for times up to 1 µs");

        const Diagram model = chain({port(1), delayLine("TL", 50, 5e-9), {"Z", "load", {{"z", 150.0}}}});
        const auto modelled = Study(model).respondInTime({.shape = TimeShape::Envelope, .stop = "20 ns"}, 3).required();
        VERIFY_NEAR(Entries({modelled->envelope[0], modelled->envelope[1]}), Entries({0, 0.5}), 2e-3);
    }

    void aTwiceThruSplitsIntoItsHalves()
    {
        const std::vector<double> frequencies = evenly(20e6, 10e9, 500);
        const Device left = [](double f) { return fixtureAt(f, 0.1e-12, 47); };
        const Device right = [](double f) {
            const Entries s = fixtureAt(f, 0.15e-12, 47);
            return Entries{s[3], s[2], s[1], s[0]};
        };
        const Embedded thru = fileOf("2x.s2p", frequencies, [&](double f) { return cascaded(left(f), right(f)); });
        const Entries device{0.3, 0.6i, 0.6i, -0.4};
        const Embedded measured =
            fileOf("all.s2p", frequencies, [&](double f) { return cascaded(cascaded(left(f), device), right(f)); });
        Diagram bare = diagramAround(measured.data);
        removeFixture(bare, thru.data);
        Diagram nothing = diagramAround(thru.data);
        removeFixture(nothing, thru.data);
        QCOMPARE(messagesOf(bare), "");
        for (const double f : {20e6, 1e9, 5e9}) {
            // No 2x-thru tells which half lets more through. Sharing that evenly moves the plane between them.
            const Complex p = std::sqrt(right(f)[2] / left(f)[2]);
            VERIFY_NEAR(matrixAt(changed(diagramAround(thru.data), {{"half", "left"}}), f),
                        cascaded(left(f), {0, p, p, 0}), 0.005);
            VERIFY_NEAR(matrixAt(bare, f), Entries({device[0] / (p * p), device[1], device[2], device[3] * p * p}),
                        0.005);
            VERIFY_NEAR(matrixAt(nothing, f), Entries({0, 1, 1, 0}), 1e-9);
        }

        const Entries half{0.2i, 0.9, 0.9, 0.2i};
        const Embedded lumped = fileOf("short.s2p", {1e9, 2e9}, fixedDevice(cascaded(half, half)));
        const Diagram split = changed(diagramAround(lumped.data), {{"half", "right"}});
        VERIFY_NEAR(matrixAt(split, 1e9), half, 1e-12);
        VERIFY_CONTAINS(messagesOf(split), "reflect alike");
    }

    void aFixtureOfSeveralLinesCancels()
    {
        for (unsigned seed = 1; seed <= 9; ++seed) {
            std::mt19937 random(seed);
            const std::size_t side = 1 + seed % 3;
            Entries fixture = randomMatrix(random, 2 * side);
            if (seed == 1) // Its lines cross.
                fixture = {0, 0, 0, 0.9, 0, 0, 0.8i, 0, 0, 0.8i, 0, 0, 0.9, 0, 0, 0};
            const Entries device = randomMatrix(random, side);
            Diagram diagram;
            diagram.blocks = {matrixOfValues("U", fixture), matrixOfValues("F", fixture), matrixOfValues("D", device)};
            diagram.blocks.front().params["use"] = Value("de-embed");
            for (std::size_t line = 1; line <= side; ++line) {
                diagram.blocks.push_back(port(static_cast<int>(line)));
                for (const char* pins : {"P%1.1 U.%1", "U.%2 F.%1", "F.%2 D.%1"})
                    join(diagram, QString(pins).replace("%2", QString::number(line + side)).arg(line));
            }
            VERIFY_NEAR(matrixAt(diagram, 1e9), device, 1e-9);
        }
    }

    void aFixturesNoiseGoesWithIt()
    {
        const Block amplifier{"A", "amplifier", {{"gain", 15.0}, {"nf", 2.0}}};
        Block warm = matrixOfValues("F", {0.2i, 0.7, 0.7, -0.1});
        warm.params["temperature"] = Value("350 K");
        Block noisy = matrixOfValues("F", {0.2i, 0.1, 2, -0.1});
        noisy.params.insert({{"nf_min", 1.0}, {"gamma_opt", "0.3j"}, {"rn", 20.0}});
        // 100 Ω in series is de-embedded in other references.
        for (const Block& fixture : {warm, noisy, matrixOfValues("F", {0.5, 0.5, 0.5, 0.5})}) {
            Block undone = fixture;
            undone.id = "U";
            undone.params["use"] = Value("de-embed");
            VERIFY_NEAR(valueOf(twoPort({undone, fixture, amplifier}), "NF", 1e9), 2.0, 1e-9);
            VERIFY_NEAR(valueOf(twoPort({amplifier, fixture, undone}), "NF", 1e9), 2.0, 1e-9);
        }
    }

    void aOnePortStandsInSeries()
    {
        const Complex z(20, 35);
        const Embedded part = fileOf("part.s1p", {1e9, 3e9}, fixedDevice({(z - 50.0) / (z + 50.0)}));
        const Diagram series = twoPort({{"D", "touchstone", {{"data", part}, {"common", "pin"}}}});
        const Complex through = 100.0 / (z + 100.0);
        VERIFY_NEAR(matrixAt(series, 2e9), Entries({1.0 - through, through, through, 1.0 - through}), 1e-12);
        VERIFY_NEAR(valueOf(series, "NF", 2e9), 10 * std::log10(1 + 20 / 50.0), 1e-9);
        VERIFY_CONTAINS(printSflow(series), "\"version\": 3");
    }

    void mixedModesFollowThePairs()
    {
        Diagram lines = twoLines(50, 50);
        lines.blocks[1] = delayLine("B", 50, 1.1e-9);
        const Complex a = delayed(1, 1e-9, 1.3e9);
        const Complex b = delayed(1, 1.1e-9, 1.3e9);
        VERIFY_NEAR(valueOf(lines, "Sdd21", 1.3e9), (a + b) / 2.0, 1e-12);
        VERIFY_NEAR(valueOf(lines, "scd21", 1.3e9), (a - b) / 2.0, 1e-12);
        lines.settings.pairs = parsePairs("1; 4,3");
        VERIFY_NEAR(valueOf(lines, "Sds21", 1.3e9), -a / std::sqrt(2), 1e-12);
        VERIFY_NEAR(valueOf(lines, "Ssc32", 1.3e9), b / std::sqrt(2), 1e-12);
        QCOMPARE(parseSflow(printSflow(lines)).settings.pairs, lines.settings.pairs);
        VERIFY_CONTAINS(whyNot(Study(lines).trace({"Sdd11"}).problems), "no balanced port 1");
        VERIFY_CONTAINS(refusalOf([] { static_cast<void>(parsePairs("1,2; 2,3")); }), "port 2 twice");
    }

    void aPairNeedsEqualReferences()
    {
        Diagram lines = twoLines(50, 50);
        std::ranges::find_if(lines.blocks, isPort)->params["z0"] = Value(75.0);
        const auto result = Study(lines).solve().required();
        VERIFY_CONTAINS(
            refusalOf([&] { writeResult(*result, {.pairs = parsePairs("1,2; 3,4")}, [](std::string_view) {}); }),
            "pair 1,2 have different references");
    }

    void mixedModesAreWrittenAndReadBack()
    {
        std::mt19937 random(5);
        for (const auto& [size, pairs] : {std::pair(4U, "1,2; 3,4"), {3U, "1; 2,3"}, {2U, "1,2"}}) {
            const Entries s = randomMatrix(random, size);
            const auto result = Study(withPorts(matrixOfValues("S", s))).solve().required();
            for (const ResultFormat format : {ResultFormat::Touchstone, ResultFormat::Csv}) {
                QByteArray text;
                writeResult(*result, {.format = format, .pairs = parsePairs(pairs)},
                            [&](std::string_view piece) { text.append(piece.data(), std::ssize(piece)); });
                QVERIFY2(text.contains(format == ResultFormat::Csv ? "Sdc" : "[Mixed-Mode Order]"), text);
                const Diagram read = diagramAround(parseTouchstone(text, "mixed.txt"));
                VERIFY_NEAR(matrixAt(read, 2e9), s, 1e-12);
                QCOMPARE(pairsText(read.settings.pairs), pairs);
            }
        }
    }

    void anyComplexTraceGoesIntoTime()
    {
        const Study pair(twoLines(45, 45));
        const auto differential =
            pair.respondInTime({.parameter = "Sdd11", .rise = "50 ps", .stop = "1.6 ns"}, 3).required();
        VERIFY_NEAR(differential->impedance()[1], 90.0, 1e-3);
        const auto voltage = pair.respondInTime({.parameter = "A.u2", .rise = "50 ps", .stop = "2 ns"}, 5).required();
        VERIFY_NEAR(Entries({voltage->step[1], voltage->step[3]}), Entries({0, std::sqrt(50) * 90 / 95 * 100 / 95}),
                    1e-3);
        VERIFY_CONTAINS(whyNot(pair.respondInTime({.parameter = "db(S21)"}).problems), "has no response in time");
    }
};

QTEST_GUILESS_MAIN(MeasuredTest)
#include "measured_test.moc"
