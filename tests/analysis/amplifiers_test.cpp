// Complex ports, gains, circles and noise, against closed forms and against really connecting a source.
#include "core/analysis/noise_budget.h"
#include "core/analysis/trace.h"
#include "core/blocks/registry.h"
#include "core/design/matching.h"
#include "core/design/sensitivity.h"
#include "core/io/results.h"
#include "core/io/sflow.h"
#include "core/io/touchstone.h"
#include "core/symbolic/derivation.h"
#include "core/values/format.h"
#include "tests/support/circuits.h"
#include "tests/support/derivations.h"
#include "tests/support/random_network.h"

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

constexpr double frequency = 2e9;

Diagram example(const QString& name)
{
    return loadDiagram(sourceFile("resources/examples/" + name + ".sflow"));
}

Complex valueOf(const QString& text, Diagram diagram)
{
    diagram.settings.sweep = {frequency, frequency, 1.0};
    const Trace trace = std::get<Trace>(Trace::read(text, {}, 2));
    const Solution solution = solve(diagram, optionsFor({trace}));
    requireNoError(solution.problems);
    return trace.over(solution.result).front();
}

QString noiseMessagesOf(const Diagram& diagram)
{
    QString text;
    for (const Problem& problem : solve(diagram, {.noise = true}).problems)
        text += problem.text() + u'\n';
    return text;
}

Value typed(const Complex& value)
{
    return QString("%1+j*(%2)").arg(exactText(value.real()), exactText(value.imag()));
}

Block transistor(std::uint64_t seed)
{
    std::mt19937_64 random(seed);
    const auto share = [&] { return std::ldexp(static_cast<double>(random() >> 11U), -53); };
    const auto drawn = [&](double least, double most) {
        const double size = std::lerp(least, most, share());
        return typed(std::polar(size, 7 * share()));
    };
    Block block = matrixBlock("Q1", {{drawn(0.2, 0.9), drawn(0.01, 0.15)}, {drawn(2, 6), drawn(0.2, 0.8)}});
    block.params.insert({{"nf_min", Value(0.3 + share())}, {"gamma_opt", drawn(0.1, 0.5)}, {"rn", Value(15.0)}});
    return block;
}

Diagram withImpedance(Diagram diagram, std::size_t side, const Complex& ohms)
{
    diagram.blocks[compileNetlist(diagram).ports.at(side)].params["z0"] = typed(ohms);
    return diagram;
}

NoiseBudget budgetOf(const Diagram& diagram)
{
    Problems problems;
    return noiseBudgetOf(WaveField(prepareNetwork(compileNetlist(diagram), problems), frequency));
}

Diagram degenerated(const Block& block, const Value& ohms)
{
    Diagram diagram = twoPort({block});
    diagram.blocks[1].params["common"] = Value("pin");
    diagram.blocks.push_back({"ZL1", "load", {{"z", ohms}}});
    join(diagram, block.id + ".3 ZL1.1");
    return diagram;
}

} // namespace

class AmplifiersTest : public QObject {
    Q_OBJECT

private slots:
    void aComplexPortHasPowerWaves()
    {
        const Complex own = 30.0 - 20i;
        for (const Complex load : {0i, std::conj(own), 70.0 + 5i}) {
            const Diagram diagram = withImpedance(chain({port(1), {"ZL1", "load", {{"z", typed(load)}}}}), 0, own);
            VERIFY_NEAR(matrixAt(diagram, frequency)[0], (load - std::conj(own)) / (load + own), 1e-14);
        }
        const Diagram series = withImpedance(twoPort({{"Z1", "series", {{"r", Value(10.0)}}}}), 0, own);
        VERIFY_NEAR(matrixAt(series, frequency)[2], 2 * std::sqrt(30.0 * 50) / (own + 60.0), 1e-14);
        VERIFY_NEAR(valueOf("Zin1", series), 60.0, 1e-13);
        VERIFY_NEAR(valueOf("Y21", series), -0.1, 1e-13);
    }

    void formulasHoldWithComplexPortsAndACommonPin()
    {
        const Diagram plain = twoPort({transistor(1)});
        for (const Diagram& diagram : {withImpedance(withImpedance(plain, 0, 20.0 + 10i), 1, 80.0 - 30i),
                                       degenerated(transistor(2), typed(3.0 + 8i))}) {
            for (const Level level : {Level::Blocks, Level::Components, Level::Textbook}) {
                const Derivation derivation = derived(diagram, {1, 0, level});
                const Derivation input = derived(diagram, {0, 0, level});
                VERIFY_NEAR(Valuation(input, frequency).of(input.formula), matrixAt(diagram, frequency)[0], 1e-10);
                VERIFY_NEAR(Valuation(derivation, frequency).of(derivation.formula), matrixAt(diagram, frequency)[2],
                            1e-10);
            }
        }
    }

    void theTransducerGainHasTheBooksFormula()
    {
        const QString formula =
            formulaOf(withImpedance(withImpedance(twoPort({transistor(1)}), 0, 20.0 + 10i), 1, 80.0 - 30i),
                      {1, 0, Level::Textbook});
        for (const char* part : {"T_S", "T_L", "S11·Γ_S", "S22·Γ_L"})
            VERIFY_CONTAINS(formula, part);
    }

    void aPassiveNetworkHasItsLossAsItsNoise()
    {
        int compared = 0;
        for (std::uint64_t seed = 1; seed <= 600; ++seed) {
            const Diagram drawn = randomNetwork(seed, Parts::Reciprocal);
            if (compileNetlist(drawn).ports.size() != 2)
                continue;
            const Diagram diagram = seed % 2 == 0 ? drawn : withImpedance(drawn, 0, 25.0 + 40i);
            const Complex gain = valueOf("GA", diagram);
            if (!noiseMessagesOf(diagram).isEmpty() || !(gain.real() > -80))
                continue;
            VERIFY_NEAR(valueOf("NF", diagram), -gain, 1e-7);
            VERIFY_NEAR(10 * std::log10(budgetOf(diagram).factor), -gain, 1e-7);
            ++compared;
        }
        QVERIFY2(compared >= 20, qPrintable(QString::number(compared)));
    }

    void aLosslessNetworkInFrontKeepsTheLeastFigure()
    {
        for (std::uint64_t seed = 1; seed <= 30; ++seed) {
            const Block device = transistor(seed);
            const Diagram diagram =
                twoPort({{"Y1", "shunt", {{"c", Value(1e-13 * seed)}}},
                         {"TL1", "line", {{"z0", Value(20.0 + 3 * seed)}, {"length", Value(0.007 * seed)}}},
                         {"Z1", "series", {{"l", Value(2e-10 * seed)}}},
                         device});
            VERIFY_NEAR(valueOf("NFmin", diagram), std::get<double>(std::get<Value>(device.params.at("nf_min"))), 1e-9);
        }
    }

    void everyPointOfACircleGivesItsValue()
    {
        int compared = 0;
        for (std::uint64_t seed = 1; seed <= 12; ++seed) {
            const Diagram plain = twoPort({transistor(seed)});
            const Diagram diagram = seed % 3 == 0 ? withImpedance(plain, seed % 2, 35.0 - 25i) : plain;
            const TwoPort device = twoPortAt(diagram, {}, frequency, true);
            const double gain = device.greatestGain - 2;
            const std::vector<std::tuple<CircleForm, std::size_t, QString, double>> circles{
                {device.stability(0), 0, "abs(S22)", 1},
                {device.stability(1), 1, "abs(S11)", 1},
                {device.gainCircle(0, std::pow(10, gain / 10)), 0, "GA", gain},
                {device.gainCircle(1, std::pow(10, gain / 10)), 1, "GP", gain},
                {noiseCircle(device.noise.value(), std::pow(10, 0.2)), 0, "NF", 2}};
            for (const auto& [form, side, trace, value] : circles) {
                const std::vector<Complex> line = form.line(0.97);
                for (std::size_t point = 0; point < line.size(); point += 45, ++compared)
                    VERIFY_NEAR(valueOf(trace, withImpedance(diagram, side, device.impedanceFor(side, line[point]))),
                                value, 1e-8);
            }
        }
        QVERIFY(compared > 180);
    }

    void aCircleMayBeALineOrLieOutside()
    {
        const CircleForm upright{0, 1, -1};
        for (const Complex& point : upright.line(1))
            VERIFY_NEAR(point.real(), 0.5, 1e-14);
        VERIFY_NEAR(std::abs(upright.line(1).at(0)), 1.0, 1e-14);
        QVERIFY(std::ranges::all_of(upright.negativePart(), [](Complex point) { return point.real() < 0.5 + 1e-9; }));
        // |Γ − 3|² − 1, and its negative
        QVERIFY(CircleForm({1, -3, 8}).negativePart().empty());
        VERIFY_NEAR(std::abs(CircleForm({-1, 3, -8}).negativePart().at(7)), 1.0, 1e-14);
    }

    void aMatchGivesTheWantedSourceOrLoad()
    {
        for (const Termination& wanted : {Termination{"Q1", 0, 0.3 + 0.4i}, Termination{"Q1", 1, -0.5i}}) {
            const Diagram diagram = example("29-low-noise");
            const Diagram alone = standInFor(diagram, wanted, frequency);
            std::vector<Match> matches = findMatches(alone, 0, frequency, MatchKind::LSection);
            QVERIFY(matches.size() >= 2 && matches.front().size() == 2);
            matches.push_back(findMatches(alone, 0, frequency, MatchKind::Stub).at(0));
            for (const Match& match : matches) {
                Diagram matched = diagram;
                applyMatch(matched, wanted, match);
                VERIFY_NEAR(twoPortAt(matched, "Q1", frequency, false).terminations.value().at(wanted.side),
                            wanted.reflection, 1e-5);
            }
        }
        VERIFY_CONTAINS(refusalOf([] {
                            std::ignore = standInFor(degenerated(transistor(1), 5.0), {"Q1", 0, 0.5}, frequency);
                        }),
                        "a path leads round Q1");
    }

    void aSweepThatFollowsDataDoesNotHinderABlocksCircles()
    {
        Diagram diagram = example("18-measured-transistor");
        diagram.settings.sweep.followsData = true;
        // Quarter-wave lines of 40 and 70 Ω turn the ports into 32 and 98 Ω.
        VERIFY_NEAR(twoPortAt(diagram, "Q1", frequency, false).terminations.value()[0], -18.0 / 82, 1e-13);
        VERIFY_NEAR(twoPortAt(diagram, "Q1", frequency, false).terminations.value()[1], 48.0 / 148, 1e-13);
        VERIFY_NEAR(std::abs(twoPortAt(diagram, "TL1", frequency, false).s[0]), 18.0 / 82, 1e-13);
    }

    void bothPortsAreMatchedAtOnceIfTheyCanBe()
    {
        Diagram diagram = example("29-low-noise");
        const Complex greatest = valueOf("Gmax", diagram);
        matchBothPorts(diagram, frequency);
        VERIFY_NEAR(valueOf("abs(S11)+abs(S22)", diagram), 0.0, 1e-5);
        VERIFY_NEAR(valueOf("GT", diagram), greatest, 1e-8);
        Diagram unstable = example("28-stabilising");
        VERIFY_CONTAINS(refusalOf([&] { matchBothPorts(unstable, frequency); }), "is below 1");
    }

    void aMatchedChainFollowsFriis()
    {
        const auto ratio = [](double decibels) { return std::pow(10, decibels / 10); };
        const NoiseBudget budget = budgetOf(example("27-friis"));
        std::vector<Complex> shares;
        for (const NoiseBudget::Share& share : budget.shares)
            shares.emplace_back(share.excess);
        VERIFY_NEAR(shares,
                    std::vector<Complex>({ratio(3) - 1, (ratio(1) - 1) * ratio(3), (ratio(1) - 1) / ratio(17),
                                          (ratio(8) - 1) / ratio(16)}),
                    1e-13);
        QCOMPARE(friisFormula(budget).simplified(),
                 "F = 1 + (1.995 − 1) + (1.259 − 1)/0.5012 + (1.259 − 1)/50.12 + (6.31 − 1)/39.81 = 2.65");
        QCOMPARE(friisFormula(budgetOf(example("29-low-noise"))), "");
    }

    void eachBlockHasItsTemperature()
    {
        Diagram diagram = twoPort({{"AT1", "attenuator", {{"loss", Value(10.0)}, {"temperature", Value("77 K")}}},
                                   {"AT2", "attenuator", {{"loss", Value(10.0)}}}});
        diagram.settings.temperature = 4.0;
        VERIFY_NEAR(valueOf("Te", diagram), 9.0 * 77 + 90 * 4, 1e-13);
    }

    void aCommonPinAddsItsImpedanceToEveryEntry()
    {
        const Diagram plain = twoPort({transistor(5)});
        for (const char* trace : {"S11", "S21", "NF", "GammaOpt", "Rn"})
            VERIFY_NEAR(valueOf(trace, degenerated(transistor(5), 0.0)), valueOf(trace, plain), 1e-10);
        for (const char* entry : {"Z11", "Z12", "Z21", "Z22"})
            VERIFY_NEAR(valueOf(entry, degenerated(transistor(5), typed(2.0 + 9i))), valueOf(entry, plain) + 2.0 + 9i,
                        1e-10);
    }

    void noiseHasExactGradients()
    {
        Diagram diagram = example("28-stabilising");
        diagram.view.sliders = {{"Z1.r"}};
        const auto at = [&](const char* trace, double ohms) {
            Diagram moved = diagram;
            moved.blocks[1].params["r"] = Value(ohms);
            return valueOf(trace, moved);
        };
        for (const char* trace : {"NF", "NFmin", "Te", "Rn", "GammaOpt", "GA", "GP", "Gmax"})
            VERIFY_NEAR(
                sensitivitiesOf(diagram, std::get<Trace>(Trace::read(trace, {}, 2)), frequency).at(0).perPercent,
                (at(trace, 1.0001) - at(trace, 0.9999)) / 0.02, 1e-7);
    }

    void noiseRowsReadBack()
    {
        const Diagram diagram = withImpedance(example("29-low-noise"), 1, 60.0 + 20i);
        QByteArray text;
        writeResult(solve(diagram, {.noise = true}).result, {}, [&](QByteArrayView part) { text += part; });
        const Diagram copy = twoPort({{"Q1", "touchstone", {{"data", Embedded{parseTouchstone(text, "copy.s2p")}}}}});
        for (const char* trace : {"NF", "NFmin", "Rn", "GammaOpt", "Z21"})
            VERIFY_NEAR(valueOf(trace, copy), valueOf(trace, diagram), 1e-9);
    }

    void noiseRowsOnTheRimReadBackAtOneFrequencyToo()
    {
        for (const char* type : {"shunt", "series"}) {
            for (const double points : {1.0, 3.0}) {
                Diagram diagram =
                    twoPort({{"R1", type, {{"r", 100.0}}}, {"TL1", "line", {{"z0", 75.0}, {"length", 0.1}}}});
                diagram.settings.sweep = {frequency, points * frequency, points};
                QByteArray text;
                writeResult(solve(diagram, {.noise = true}).result, {}, [&](QByteArrayView part) { text += part; });
                const Diagram copy =
                    twoPort({{"Q1", "touchstone", {{"data", Embedded{parseTouchstone(text, "copy.s2p")}}}}});
                // F = 1 + 50/R across the line, and 1 + R/50 in it.
                VERIFY_NEAR(valueOf("NF", copy), 10 * std::log10(type == QString("shunt") ? 1.5 : 3), 1e-5);
                VERIFY_NEAR(valueOf("NF", withImpedance(copy, 0, 20.0 + 30i)),
                            valueOf("NF", withImpedance(diagram, 0, 20.0 + 30i)), 1e-5);
            }
        }
    }

    void noiseRowsAreReferredToTheRealPartOfAComplexPort()
    {
        const Diagram diagram = withImpedance(twoPort({transistor(3)}), 0, 30.0 + 25i);
        QByteArray text;
        writeResult(solve(diagram, {.noise = true}).result, {}, [&](QByteArrayView part) { text += part; });
        const Diagram copy = twoPort({{"Q1", "touchstone", {{"data", Embedded{parseTouchstone(text, "copy.s2p")}}}}});
        VERIFY_NEAR(valueOf("NF", withImpedance(copy, 0, 30.0 + 25i)), valueOf("NF", diagram), 1e-9);
    }

    void aNoiseFigureOfZeroHasNoSensitivity()
    {
        Diagram diagram = twoPort({{"R1", "shunt", {{"r", 100.0}}}, {"L1", "series", {{"l", 3e-9}}}});
        diagram.view.sliders = {{.target = "R1.r", .from = 50.0, .to = 200.0},
                                {.target = "L1.l", .from = 1e-9, .to = 5e-9}};
        for (const Sensitivity& each :
             sensitivitiesOf(diagram, std::get<Trace>(Trace::read("NFmin", {}, 2)), frequency))
            QCOMPARE(each.perPercent, Complex());
    }

    void theGreatestGainNeedsUnconditionalStability()
    {
        const auto gainOf = [](double s11, double s12, double s21, double s22) {
            return valueOf("Gmax", twoPort({matrixBlock("Q1", {{s11, s12}, {s21, s22}})}));
        };
        // K is 1.39, but |Δ| is 2.25.
        VERIFY_NEAR(gainOf(0.5, 0.5, -4, 0.5), 10 * std::log10(4 / 0.5), 1e-12);
        VERIFY_NEAR(gainOf(0.5, 0, 4, 0.6), 10 * std::log10(16 / (0.75 * 0.64)), 1e-12);
        QVERIFY(!isFinite(gainOf(1.2, 0, 4, 0.5)));
        QVERIFY(!isFinite(gainOf(1.2, 0, 4, 1.5)));
    }

    void badInputNamesItsBlock()
    {
        const auto with = [](const char* key, const Value& value) {
            Block block = transistor(1);
            block.params[key] = value;
            return noiseMessagesOf(twoPort({block}));
        };
        for (const QString& message :
             {with("nf_min", -1.0), with("gamma_opt", 1.2), with("rn", 0.01), with("temperature", -3.0),
              noiseMessagesOf(twoPort({matrixBlock("Q1", {{0.0, 0.0}, {3.0, 0.0}})}))})
            VERIFY_CONTAINS(message, "Q1");
        VERIFY_CONTAINS(messagesOf(withImpedance(twoPort({transistor(1)}), 0, 30i)), "P1");
        QVERIFY(std::holds_alternative<TraceError>(Trace::read("NF", {}, 3)));
    }

    void measuringErrorGivesNoNegativeNoise()
    {
        VERIFY_NEAR(valueOf("NF", twoPort({matrixBlock("S1", {{0.0, 1.001}, {1.001, 0.0}})})), 0.0, 1e-12);
    }
};

QTEST_GUILESS_MAIN(AmplifiersTest)
#include "amplifiers_test.moc"
