// Responses in time against closed forms, and what is said where there is none to trust.
#include "core/io/touchstone.h"
#include "core/time/response.h"
#include "tests/support/responses.h"

#include <random>

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

/// The edge convolved with e^(pt), from t = 0 on, for a slow p: it is then as good as a sharp step.
Complex decayed(Complex p, double time, double rise)
{
    const double deviation = rise / deviationsPerRise;
    return std::exp(p * time + p * p * deviation * deviation / 2.0);
}

Block lumped(const QString& type, const QString& key, const Value& value)
{
    return {"Z1", type, {{key, value}}};
}

/// A gain behind a line between two walls, each of which reflects a half.
Diagram loopOf(const Value& gain, double delay)
{
    const ValueGrid wall{{0.5, 0.5}, {0.5, 0.5}};
    return twoPort({matrixBlock("S1", wall), matrixBlock("A1", {{0.0, 1.0}, {gain, 0.0}}), delayLine("TL1", 50, delay),
                    matrixBlock("S2", wall)});
}

/// A load of 75 Ω behind 1 ns of line and a capacitor of 1 pF.
Diagram measurand()
{
    return chain({port(1), delayLine("TL1", 50, 1e-9), lumped("shunt", "c", 1e-12), {"ZL1", "load", {{"r", 75.0}}}});
}

Diagram measured(Diagram diagram, double start, double stop, double points)
{
    diagram.settings.sweep = {start, stop, points};
    const SweepResult result = solve(diagram).result;
    QByteArray text = "# Hz RI\n";
    for (std::size_t point = 0; point < result.points(); ++point) {
        const Complex s = result.trace(0, 0)[point];
        text += QString::asprintf("%.17g %.17g %.17g\n", result.frequencies()[point], s.real(), s.imag()).toUtf8();
    }
    Diagram data = chain({port(1), {"M1", "touchstone", {{"data", Embedded{parseTouchstone(text, "a.s1p")}}}}});
    data.settings.sweep = diagram.settings.sweep;
    return data;
}

} // namespace

class ResponseTest : public QObject {
    Q_OBJECT

private slots:
    void aLineDelaysTheEdgeAndThePulse()
    {
        const TimeResponse response = responseOf(twoPort({delayLine("TL1", 50, 1e-9)}), {1, 0, 1e-10, 2e-9, 401});
        QCOMPARE(textOf(response), "");
        for (std::size_t point = 0; point < response.time.size(); ++point) {
            const double late = response.time[point] - 1e-9;
            VERIFY_NEAR(response.step[point], edgeAt(late, 1e-10), 1e-5);
            VERIFY_NEAR(response.impulse[point], std::exp(-std::pow(late * deviationsPerRise / 1e-10, 2) / 2), 1e-5);
        }
        VERIFY_NEAR(response.step[190], 0.1, 1e-5);
        VERIFY_NEAR(response.step[210], 0.9, 1e-5);
    }

    void aSlowTailAndALateEchoDoNotWrapRound()
    {
        // The tail is 1000 times as long as the window.
        const TimeResponse tail = responseOf(twoPort({lumped("series", "c", 1e-7)}), {1, 0, 1e-10, 1e-8, 101});
        for (std::size_t point = 5; point < 101; ++point)
            VERIFY_NEAR(tail.step.at(point), decayed(-1e5, tail.time[point], 1e-10), 1e-5);
        const TimeResponse early = responseOf(chain({port(1), delayLine("TL1", 50, 1e-6)}), {0, 0, 1e-10, 1e-8, 101});
        VERIFY_NEAR(std::ranges::max(early.step) - std::ranges::min(early.step), 0.0, 1e-6);
    }

    void aLongRingingIsRight()
    {
        // A Q of 10⁴: S21 = 2a·s/(s² + 2a·s + w²).
        const double w = 1e9;
        const double a = 100 / 1e-3 / 2;
        const Complex p(-a, std::sqrt(w * w - a * a));
        const TimeResponse response =
            responseOf(twoPort({{"Z1", "series", {{"l", 1e-3}, {"c", 1e-15}}}}), {1, 0, 1e-10, 1e-7, 201});
        for (std::size_t point = 1; point < 201; ++point)
            VERIFY_NEAR(response.step.at(point), 2 * a / p.imag() * decayed(p, response.time[point], 1e-10).imag(),
                        1e-7);
    }

    void theSweepPlaysNoPart()
    {
        Diagram other = measurand();
        other.settings.sweep = {5e9, 5e9, 1.0};
        QCOMPARE(responseOf(other, {}).step, responseOf(measurand(), {}).step);
    }

    void aReflectometerReadsImpedanceOverDistance()
    {
        Diagram diagram = chain({port(1, 75), delayLine("TL1", 60, 1e-9), {"ZL1", "load", {{"r", 60.0}}}});
        diagram.blocks[1].params.insert_or_assign("eps_eff", 4.0);
        diagram.view.time.stop = QString("60 cm");
        const TimeRequest request = timeRequestOf(diagram.view.time, {}, compileNetlist(diagram));
        VERIFY_NEAR(request.stop.value_or(0) * lightSpeed, 2 * 0.6 * 2, 1e-9);
        const TimeResponse response = responseOf(diagram, request);
        VERIFY_NEAR(response.impedance().back(), 60.0, 1e-5);
        VERIFY_NEAR(response.distancePerTime(), lightSpeed / 4, 1e-9);
    }

    void theDefaultsShowAllThatHappens()
    {
        for (const double delay : {1e-12, 1e-9, 1e-5}) {
            const TimeResponse response =
                responseOf(chain({port(1), delayLine("TL1", 50, delay), {"ZL1", "load", {{"r", 150.0}}}}), {});
            QVERIFY(response.window.stop > 2.1 * delay && response.window.stop < 10 * delay);
            VERIFY_NEAR(response.step.back(), 0.5, 1e-4);
        }
        VERIFY_NEAR(responseOf(twoPort({lumped("shunt", "c", 1e-6)}), {1, 0}).step.back(), 1.0, 1e-2);
    }

    void whatIsNotCausalIsNamed()
    {
        for (const Block& block : {lumped("series", "z", QString("30+40j")), lumped("phase_shifter", "angle", 30.0),
                                   matrixBlock("Z1", {{0.0, "exp(j*2*pi*f*1e-9)"}, {"exp(j*2*pi*f*1e-9)", 0.0}})})
            VERIFY_CONTAINS(textOf(responseOf(twoPort({block}), {1, 0, 1e-10, 5e-9})), "Z1: it is not causal");
        for (const Block& block : {lumped("series", "z", QString("30+j*2*pi*f*1e-9")), lumped("series", "z", 30.0),
                                   lumped("transformer", "n", 2.0), lumped("phase_shifter", "angle", 180.0)})
            QCOMPARE(textOf(responseOf(twoPort({block}), {1, 0, 1e-10, 5e-9})), "");
    }

    void anUnstableNetworkHasNoCurve()
    {
        const std::vector<Diagram> unstable{loopOf(4.1, 1e-9),
                                            loopOf(-4.1, 1e-9),
                                            loopOf(QString("8/(1+j*f/1e9)"), 0),
                                            twoPort({lumped("series", "z", QString("-j*2*pi*f*1e-9"))}),
                                            twoPort({lumped("series", "z", QString("-150+j*2*pi*f*1e-9"))}),
                                            chain({port(1), delayLine("TL1", 150, 1e-9), lumped("load", "z", -100.0)})};
        for (const Diagram& diagram : unstable) {
            const TimeResponse response = responseOf(diagram, {0, 0, 1e-10, 2e-8});
            VERIFY_CONTAINS(textOf(response), "is unstable");
            QVERIFY(response.step.empty());
        }
    }

    void aSharpOscillatorIsUnstableInAnyWindow()
    {
        for (const double quality : {20.0, 500.0, 1e5}) {
            for (const double w : {7e8, 3.3e9, 1e10}) {
                const Block resonator{"Z2", "series", {{"l", 50 * quality / w}, {"c", 1 / (50 * quality * w)}}};
                for (const TimeRequest& request : {TimeRequest{0, 0, 1e-10, 1e-8}, TimeRequest{0, 0, 1e-2, 1.0}}) {
                    VERIFY_CONTAINS(
                        textOf(responseOf(chain({port(1), resonator, lumped("load", "z", -60.0)}), request)),
                        "is unstable");
                    QCOMPARE(textOf(responseOf(chain({port(1), resonator, lumped("load", "z", -40.0)}), request)), "");
                }
            }
        }
    }

    void whatComesAfterTheEndCostsNothing()
    {
        const Block cable{"TL1", "rlgc", {{"r", 1e-3}, {"l", 3e-7}, {"c", 1e-10}, {"length", 2e4}}};
        const double impedance = std::sqrt(3000.0);
        VERIFY_NEAR(responseOf(chain({port(1), cable}), {0, 0, 1e-10, 1e-8, 3}).step.at(2),
                    (impedance - 50) / (impedance + 50), 2e-5);
        VERIFY_NEAR(
            responseOf(twoPort({{"ST1", "stub", {{"length", 1e4}, {"end", QString("open")}}}}), {0, 0, 1e-10, 1e-8, 3})
                .step.at(2),
            -1.0 / 3, 1e-5);
    }

    void theLevelOfALineThatIsNotCausalIsThatOfItsSymmetricEdge()
    {
        // Without its delay the gain is real, so the edge is half done at that delay, and ends at 1.
        const Value gain = QString("exp(-abs(f)/3e10)*exp(-j*2*pi*f*1e-9)");
        const Diagram diagram = twoPort({matrixBlock("S1", {{0.0, gain}, {gain, 0.0}})});
        for (const double stop : {2e-9, 2e-8}) {
            const auto points = static_cast<std::size_t>(std::lround(stop * 1e9)) + 1;
            VERIFY_NEAR(responseOf(diagram, {1, 0, 1e-10, stop, points}).step.at(1), 0.5, 1e-5);
        }
    }

    void aDcBlockIsRightWhereverNoWarningCoversIt()
    {
        for (const double farads : {1e-10, 1e-9, 1e-8}) {
            const Diagram block = chain({port(1), lumped("series", "c", farads), {"ZL1", "load", {{"r", 50.0}}}});
            const TimeResponse response = responseOf(measured(block, 1e7, 5e9, 500), {0, 0, 4e-10, 4e-8, 41});
            QVERIFY(response.unsureFrom > 1e-8);
            for (std::size_t point = 1; point < 41 && response.time[point] < response.unsureFrom; ++point)
                VERIFY_NEAR(response.step[point], 1 - std::exp(-response.time[point] / (100 * farads)), 0.01);
            QVERIFY(!textOf(response).contains("causal"));
        }
        VERIFY_CONTAINS(textOf(responseOf(measured(measurand(), 2e9, 5e9, 31), {0, 0, 4e-10, 8e-9})),
                        "unsure extrapolation");
    }

    void gainAloneIsNoInstability()
    {
        const TimeResponse loop = responseOf(loopOf(3.6, 1e-9), {1, 0, 1e-10, 4e-9});
        QCOMPARE(textOf(loop), "");
        VERIFY_NEAR(loop.step.back(), 0.9 * (1 + 0.9), 1e-4);
        // Strong negative feedback round one pole.
        const TimeResponse feedback = responseOf(loopOf(QString("-400/(1+j*f/1e6)"), 0), {1, 0, 1e-10, 4e-8});
        QCOMPARE(textOf(feedback), "");
        VERIFY_NEAR(feedback.step.back(), -100.0 / 101, 1e-4);
        const TimeResponse negative =
            responseOf(twoPort({lumped("series", "z", QString("-50+j*2*pi*f*1e-9"))}), {1, 0, 1e-10, 4e-9});
        VERIFY_NEAR(negative.step.back(), 2.0, 1e-4);
    }

    void dataAreExtrapolatedAndSayWhatTheyCarry()
    {
        const Diagram data = measured(measurand(), 5e7, 2e10, 400);
        const TimeRequest request{0, 0, 1e-10, 5e-9, 201};
        const TimeResponse response = responseOf(data, request);
        QCOMPARE(textOf(response), "");
        VERIFY_CONTAINS(response.notes.join(u' '), "M1: below 50 MHz its data are extrapolated");
        const std::vector<double> wanted = responseOf(measurand(), request).step;
        for (std::size_t point = 0; point < wanted.size(); ++point)
            VERIFY_NEAR(response.step.at(point), wanted[point], 1e-3);
        VERIFY_CONTAINS(textOf(responseOf(data, {0, 0, 1e-11, 5e-9})), "carry a rise time of 50 ps or more");
        VERIFY_CONTAINS(textOf(responseOf(data, {0, 0, 1e-10, 5e-8})), "only for times up to 18");
        QCOMPARE(textOf(responseOf(data, {})), "");
        VERIFY_CONTAINS(textOf(responseOf(measured(measurand(), 1e9, 1e9, 1), {})),
                        "needs data at more than one frequency");
    }

    void anOpenCableShowsItsEndBeyondHalfThePeriod()
    {
        const Diagram cable = chain({port(1), delayLine("TL1", 50, 4e-8), {"ZL1", "load", {{"r", 616.6666666666666}}}});
        const TimeResponse response = responseOf(measured(cable, 5e4, 9e8, 101), {});
        QVERIFY(response.time.back() > 8e-8 + 2 * response.window.rise);
        for (std::size_t point = 0; point < response.time.size(); ++point)
            VERIFY_NEAR(response.step[point], 0.85 * edgeAt(response.time[point] - 8e-8, response.window.rise), 0.01);
        QCOMPARE(textOf(response), "");
    }

    void anEchoFromBeyondThePeriodMakesAllUnsure()
    {
        const Diagram cable = chain({port(1), delayLine("TL1", 50, 6.05e-8), {"ZL1", "load", {{"r", 1e4}}}});
        const TimeResponse response = responseOf(measured(cable, 5e4, 9e8, 101), {});
        QCOMPARE(response.unsureFrom, 0);
        VERIFY_CONTAINS(textOf(response), "last longer than the 111 ns");
    }

    void aMeasuredCableIsRightWhereverNoWarningCoversIt()
    {
        int vouchedFor = 0;
        for (unsigned seed = 0; seed < 40; ++seed) {
            std::mt19937 random(seed);
            const auto between = [&](double low, double high) { return std::lerp(low, high, random() / 0x1p32); };
            const double top = between(3e8, 6e9);
            const double points = std::round(between(101, 401));
            const double first = std::array{1e-4, between(0.001, 0.01), between(0.01, 0.2)}.at(seed % 3) * top;
            const double period = (points - 1) / (top - first);
            const Diagram cable = chain({port(1),
                                         delayLine("TL1", between(45, 55), between(0.01, 0.2) * period),
                                         delayLine("TL2", between(40, 75), between(0.01, 0.2) * period),
                                         {"ZL1", "load", {{"r", 50 * std::exp(between(-3, 3))}}}});
            const TimeRequest request{0, 0, 2 / top, between(0.1, 1.3) * period, 301};
            const TimeResponse response = responseOf(measured(cable, first, top, points), request);
            const std::vector<double> wanted = responseOf(cable, request).step;
            QCOMPARE(response.unsureFrom < response.time.back(), textOf(response).contains("unsure"));
            for (std::size_t point = 0; point < wanted.size() && response.time[point] < response.unsureFrom; ++point) {
                QVERIFY2(std::abs(response.step[point] - wanted[point]) < 0.025,
                         qPrintable(QString("seed %1, point %2").arg(seed).arg(point)));
                ++vouchedFor;
            }
        }
        // Warning of everything would be no answer.
        QVERIFY2(vouchedFor > 40 * 301 / 3, qPrintable(QString::number(vouchedFor)));
    }

    void aTransformerThatInvertsIsStable()
    {
        for (const double ratio : {-1.0, -2.0, 1.0}) {
            Diagram ring = twoPort({{"T1", "transformer", {{"n", ratio}}}, delayLine("TL1", 75, 1e-10)});
            ring.blocks.push_back(delayLine("TL2", 50, 1e-10));
            join(ring, "P1.1 TL2.1");
            join(ring, "P2.1 TL2.2");
            const TimeResponse response = responseOf(ring, {0, 0, 1e-10, 2e-9, 21});
            QVERIFY2(!hasError(response.problems), qUtf8Printable(textOf(response)));
        }
    }

    void whatCannotBeAskedIsRefused()
    {
        VERIFY_CONTAINS(textOf(responseOf(measurand(), {1, 0})), "there is no S21");
        VERIFY_CONTAINS(textOf(responseOf(measurand(), {0, 0, 1e-12, 1.0})), "take a rise time of 1 µs or more");
        const Netlist netlist = compileNetlist(measurand());
        for (const char* rise : {"0", "-1 ns", "3 Ω", "1/f", "1e300"})
            VERIFY_CONTAINS(refusalOf([&] { static_cast<void>(timeRequestOf({.rise = rise}, {}, netlist)); }),
                            "rise time: ");
    }
};

QTEST_GUILESS_MAIN(ResponseTest)
#include "response_test.moc"
