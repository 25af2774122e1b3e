// The optimiser and the dragging of points, against closed forms and exhaustive search.
#include "core/design/optimiser.h"
#include "core/design/steering.h"
#include "core/edit/slider_steps.h"
#include "core/edit/tuning.h"
#include "core/io/sflow.h"
#include "tests/support/programs.h"

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

double valueOf(const Diagram& diagram, const QString& target)
{
    return tunedValue(diagram, target).value().value.real();
}

Diagram antenna()
{
    return loadDiagram(example("24-antenna-match"));
}

Diagram transformer()
{
    return loadDiagram(example("25-optimised-transformer"));
}

/// Shunt C and series L in turn, far from any solution, and each free over five decades.
Diagram lowPass(int order, double stopLevel)
{
    std::vector<Block> parts;
    std::vector<Tuning> sliders;
    for (int i = 0; i < order; ++i) {
        const QString key = i % 2 == 0 ? "c" : "l";
        const double value = i % 2 == 0 ? 1e-12 : 1e-7;
        parts.push_back({"X" + QString::number(i), i % 2 == 0 ? "shunt" : "series", {{key, value}}});
        sliders.push_back({parts.back().id + u'.' + key, value / 300, value * 300});
    }
    Diagram diagram = twoPort(parts);
    diagram.settings.sweep = {5e6, 2e9, 400.0};
    diagram.view.sliders = sliders;
    diagram.view.goals = {{.trace = "db(S11)", .to = 1e9, .max = -20.0},
                          {.trace = "db(S21)", .from = 2e9, .max = stopLevel}};
    return diagram;
}

} // namespace

class OptimiserTest : public QObject {
    Q_OBJECT

private slots:
    void aTransformerReachesChebyshevsBound()
    {
        // The band's edges lie at 45°, and T₃(√2) = 5√2.
        const double k = (200.0 - 50) / (2 * std::sqrt(200.0 * 50)) / (5 * std::numbers::sqrt2);
        const double bound = 20 * std::log10(k / std::sqrt(1 + k * k));
        const Optimum optimum = optimise(transformer());
        VERIFY_NEAR(optimum.margin, -19 - bound, 2e-3);
        VERIFY_NEAR(valueOf(optimum.diagram, "TL2.z0"), 100.0, 1e-3);
        QVERIFY(optimum.warnings.empty());
    }

    void manySectionsReachChebyshevsBound()
    {
        constexpr int sections = 12;
        std::vector<Block> blocks{port(1)};
        std::vector<Tuning> sliders;
        for (int i = 0; i < sections; ++i) {
            blocks.push_back({"TL" + QString::number(i), "line", {{"z0", 100.0}, {"angle", 90.0}, {"f0", 1e9}}});
            sliders.push_back({blocks.back().id + ".z0", 20, 600});
        }
        blocks.push_back({"ZL1", "load", {{"z", 500.0}}});
        Diagram diagram = chain(blocks);
        diagram.settings.sweep = {0.25e9, 1.75e9, 1501.0};
        diagram.view.sliders = sliders;
        diagram.view.goals = {{.trace = "db(S11)", .max = 0.0}};
        const double chebyshev = std::cosh(sections * std::acosh(1 / std::cos(std::numbers::pi / 8)));
        const double k = (500.0 - 50) / (2 * std::sqrt(500.0 * 50)) / chebyshev;
        VERIFY_NEAR(optimise(diagram).margin, -20 * std::log10(k / std::sqrt(1 + k * k)), 1e-2 / 32);
    }

    void aLowPassBecomesChebyshevsFromFarAway()
    {
        // With a return loss of 21 dB, ε² = 1/(10^2.1 − 1), and T₅(2) = 362. So both goals can be passed by 1 dB.
        const double stopLevel = -10 * std::log10(1 + 362.0 * 362 / (std::pow(10, 2.1) - 1));
        for (const std::uint64_t seed : {1, 2, 3})
            VERIFY_NEAR(optimise(lowPass(5, stopLevel + 1), {.seed = seed}).margin, 1.0, 2e-3);
    }

    void threadsChangeNothingAmongManyPeaksAndStandardValues()
    {
        const Diagram alone = optimise(lowPass(3, -15), {.series = 12, .threads = 1}).diagram;
        QVERIFY(optimise(lowPass(3, -15), {.series = 12, .threads = 3}).diagram == alone);
    }

    void aStopEndsTheClimbAtItsNextStep()
    {
        const std::stop_source stop;
        int steps = 0;
        const auto improved = [&](const std::vector<FreeValue>& /*values*/, const Setting& /*setting*/) {
            ++steps;
            stop.request_stop();
        };
        static_cast<void>(optimise(lowPass(5, -30), {.threads = 1, .stop = stop.get_token(), .improved = improved}));
        QCOMPARE(steps, 1);
    }

    void theSeedAloneDecides()
    {
        const Diagram alone = optimise(transformer(), {.seed = 7, .threads = 1}).diagram;
        QVERIFY(optimise(transformer(), {.seed = 7, .threads = 3}).diagram == alone);
    }

    void aSeriesIsSearchedAndNotRounded()
    {
        Diagram diagram = antenna();
        diagram.view.goals = {{"abs(S11)", 868e6, 868e6, QString(), 0.0}};
        double best = 1;
        const Tuning series{.target = {}, .series = 12};
        for (double c = nextStop(series, 0.5e-12, true); c < 10.1e-12; c = nextStop(series, c, true)) {
            for (double l = 1e-9; l < 20e-9; l = nextStop(series, l, true)) {
                const double omega = 2 * std::numbers::pi * 868e6;
                const Complex z = 18.0 + 1i * (150 * (868.0 / 930 - 930.0 / 868) + omega * l);
                const Complex y = 50.0 * (1.0 / z + 1i * omega * c);
                best = std::min(best, std::abs((1.0 - y) / (1.0 + y)));
            }
        }
        VERIFY_NEAR(optimise(diagram, {.series = 12}).margin, -best, 1e-9);
    }

    void whatCannotBeMetIsNamed()
    {
        Diagram diagram = transformer();
        diagram.view.sliders[0].locked = true;
        diagram.view.sliders[2].to = 110;
        const Optimum optimum = optimise(diagram);
        QCOMPARE(valueOf(optimum.diagram, "TL1.z0"), 100);
        QCOMPARE(optimum.warnings.size(), 2);
        VERIFY_CONTAINS(optimum.warnings[0].cause, "is missed by");
        VERIFY_CONTAINS(optimum.warnings[1].cause, "TL3");
    }

    void aStoppedRunIsNoWorseThanItsStart()
    {
        const std::stop_source stop;
        stop.request_stop();
        const Optimum best = optimise(transformer());
        QVERIFY(optimise(best.diagram, {.stop = stop.get_token()}).margin >= best.margin - 1e-9);
    }

    void badInputIsNamed()
    {
        const auto refusalAfter = [](const std::function<void(ViewSettings&)>& change) {
            Diagram diagram = transformer();
            change(diagram.view);
            return refusalOf([&] { static_cast<void>(optimise(diagram)); });
        };
        VERIFY_CONTAINS(refusalAfter([](ViewSettings& view) { view.goals.clear(); }), "no goal");
        VERIFY_CONTAINS(refusalAfter([](ViewSettings& view) { view.sliders.clear(); }), "no value is free");
        VERIFY_CONTAINS(refusalAfter([](ViewSettings& view) { view.goals[0].to = 9e9; }), "sweep");
        VERIFY_CONTAINS(refusalAfter([](ViewSettings& view) { view.goals[0].min = 0.0; }), "above");
        VERIFY_CONTAINS(refusalAfter([](ViewSettings& view) { view.goals[0].trace = "S11"; }), "needs a real trace");
    }

    void aTracesPointIsSteeredToTheMatch()
    {
        Diagram diagram = antenna();
        const std::unique_ptr<Steering> steering = Steering::ofTrace(diagram, "S11", 868e6);
        steering->moveTo(0);
        steering->write(diagram);
        VERIFY_NEAR(matrixAt(diagram, 868e6)[0], 0.0, 1e-5);
        // Q = √(50/18 − 1) = 4/3
        VERIFY_NEAR(valueOf(diagram, "Y1.c") * 2 * std::numbers::pi * 868e6 * 50, 4.0 / 3, 1e-4);
    }

    void anArcMovesItsOwnBlockOnly()
    {
        Diagram diagram = antenna();
        const std::unique_ptr<Steering> steering = Steering::ofArc(diagram, "Z1", 0, 868e6);
        const Complex z(18, 24);
        steering->moveTo((z - 50.0) / (z + 50.0));
        steering->write(diagram);
        VERIFY_NEAR(valueOf(diagram, "Z1.l") * 2 * std::numbers::pi * 868e6, 24 - 150 * (868.0 / 930 - 930.0 / 868),
                    1e-5);
        QVERIFY(diagram.blocks[1] == antenna().blocks[1]);
    }
};

QTEST_GUILESS_MAIN(OptimiserTest)
#include "optimiser_test.moc"
