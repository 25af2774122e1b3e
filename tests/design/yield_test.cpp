// Yield and bands of outcomes, against a resistor's closed form.
#include "core/design/draws.h"
#include "core/design/outcomes.h"
#include "core/edit/tuning.h"
#include "core/io/sflow.h"
#include "tests/support/programs.h"

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

/// Zin1 is 150 Ω, of which 100 may be off by 10 % and 1 hardly matters. It may be up to 154 Ω.
Diagram resistor(bool normal = false)
{
    Diagram diagram = twoPort({{"Z1", "series", {{"r", 99.0}}}, {"Z2", "series", {{"r", 1.0}}}});
    diagram.view.tolerances = {{"Z1.r", 1000.0 / 99, normal}, {"Z2.r", 1e-6}};
    diagram.view.goals = {{.trace = "re(Zin1)", .max = 154.0}};
    return diagram;
}

Trace resistance()
{
    return std::get<Trace>(Trace::read("re(Zin1)", {}, 2));
}

} // namespace

class YieldTest : public QObject {
    Q_OBJECT

private slots:
    void bothDistributionsHaveTheirShare()
    {
        for (const auto& [normal, wanted] :
             {std::pair(false, 0.7), {true, std::erfc(-1.2 / std::numbers::sqrt2) / 2}}) {
            const Yield yield = Trials(resistor(normal), {}).judgeUpTo(20'000);
            const double deviation = std::sqrt(wanted * (1 - wanted) / 20'000);
            VERIFY_NEAR(yield.share, wanted, 4 * deviation);
            VERIFY_NEAR((yield.high - yield.low) / deviation, 2 * 1.96, 0.05);
            QCOMPARE(yield.costliest.size(), 1);
            QCOMPARE(yield.costliest.front().target, "Z1.r");
            VERIFY_NEAR(yield.costliest.front().cost, 1 - yield.share, 1e-12);
        }
    }

    void anAbsoluteToleranceDoesNotScaleWithItsValue()
    {
        // A part of 0 Ω, which no share could move. Zin1 is 149 ± 10 Ω, and may be up to 154 Ω.
        Diagram diagram = resistor();
        diagram.blocks[2].params["r"] = Value(0.0);
        diagram.view.tolerances = {withTypedWidth(diagram, {"Z2.r"}, "±10 Ω")};
        const Outcomes outcomes = outcomesOf(diagram, {resistance()}, {});
        VERIFY_NEAR(outcomes.spreads.at("re(Zin1)").low[1], 139.0, 3e-4);
        VERIFY_NEAR(outcomes.spreads.at("re(Zin1)").high[1], 159.0, 3e-4);
        VERIFY_NEAR(outcomes.yield.value().share, 0.75, 4 * std::sqrt(0.75 * 0.25 / 100'000));
        VERIFY_NEAR(outcomes.yield.value().costliest.at(0).cost, 1 - outcomes.yield.value().share, 1e-12);
    }

    void aTypedToleranceKeepsItsKind()
    {
        const Diagram diagram = twoPort({{"Y1", "shunt", {{"c", QString("2 pF")}}}});
        const Tolerance absolute = withTypedWidth(diagram, {"Y1.c"}, "0.25 pF");
        VERIFY_NEAR(absoluteWidthOf(diagram, absolute) * 1e12, 0.25, 1e-15);
        QVERIFY(withTypedWidth(diagram, absolute, "0.1").absolute == Value("0.1 pF"));
        QVERIFY(withTypedWidth(diagram, absolute, "2,5 %") == Tolerance({"Y1.c", 2.5}));
        QVERIFY(withTypedWidth(diagram, absolute, "2 Prozent") == Tolerance({"Y1.c", 2}));
        QVERIFY(withTypedWidth(diagram, {"Y1.c"}, "1/2") == Tolerance({"Y1.c", 0.5}));
        QVERIFY(withTypedWidth(diagram, {"Y1.c"}, "+/-3") == Tolerance({"Y1.c", 3}));
        QVERIFY(withTypedWidth(diagram, absolute, "0 pF").isNone() && withTypedWidth(diagram, absolute, "").isNone());
        for (const char* bad : {"1 nH", "-1 pF", "120 %", "%"})
            QVERIFY2(!refusalOf([&] { static_cast<void>(withTypedWidth(diagram, absolute, bad)); }).isEmpty(), bad);
    }

    void neitherThreadsNorRoundsChangeIt()
    {
        const Diagram diagram = loadDiagram(example("26-yield"));
        const Yield atOnce = Trials(diagram, {.seed = 3, .threads = 1}).judgeUpTo(1000);
        Trials inRounds(diagram, {.seed = 3, .threads = 4});
        QCOMPARE(inRounds.judgeUpTo(77).trials, 77);
        QCOMPARE(inRounds.judgeUpTo(1000).share, atOnce.share);
        QVERIFY(atOnce.share > 0.3 && atOnce.share < 0.95);
    }

    void aNarrowNotchIsFoundWhereverItFalls()
    {
        // The trap resonates at 1 GHz ± 5 %, and is narrower than the sweep's steps of 10 MHz.
        constexpr double henries = 1e-11;
        constexpr double omega = 2 * std::numbers::pi * 1e9;
        Diagram diagram =
            twoPort({{"Z1",
                      "series",
                      {{"l", henries}, {"c", 1 / (omega * omega * henries)}, {"topology", QString("parallel")}}}});
        diagram.settings.sweep = {0.5e9, 1.7e9, 121.0};
        diagram.view.tolerances = {{"Z1.c", 10}};
        diagram.view.goals = {{.trace = "abs(S21)", .min = 0.96}};
        // |S21| = 100/|100 + jX| with X = ωL/(1 − x²·factor), so each frequency fails an interval of factors.
        double wanted = 1;
        for (int point = 50; point <= 170; ++point) {
            const double x = point / 100.0;
            const double half = x * omega * henries / (100 * 0.28 / 0.96);
            wanted -= (std::clamp((1 + half) / (x * x), 0.9, 1.1) - std::clamp((1 - half) / (x * x), 0.9, 1.1)) / 0.2;
        }
        const Yield atOnce = Trials(diagram, {.threads = 1}).judgeUpTo(50'000);
        VERIFY_NEAR(atOnce.share, wanted, 4 * std::sqrt(wanted * (1 - wanted) / 50'000));
        Trials inRounds(diagram, {.threads = 3});
        QCOMPARE(inRounds.judgeUpTo(1500).trials, 1500);
        QCOMPARE(inRounds.judgeUpTo(3001).trials, 3001);
        QCOMPARE(inRounds.judgeUpTo(50'000).share, atOnce.share);
    }

    void screeningJudgesEachTrialAsAFullSweepDoes()
    {
        const Diagram diagram = loadDiagram(example("26-yield"));
        std::vector<DesignParameter> factors;
        for (const Tolerance& tolerance : diagram.view.tolerances)
            factors.push_back({tolerance.target, 1, true});
        const ParametricDiagram parametric(diagram, factors);
        const Margins margins(parametric, TunedTrace::Gradient::Skip);
        Draws draws(1, 0);
        const auto drawn = [&](std::size_t count) {
            std::vector<double> settings(count * factors.size());
            std::ranges::generate(settings, [&] { return 1 + 0.03 * draws.normal(); });
            return settings;
        };
        Screening screening(margins);
        static_cast<void>(screening.judgeInFull(drawn(Screening::fullTrials), Screening::fullTrials));
        const std::vector<double> settings = drawn(10'000);
        const std::vector<std::uint8_t> passes = screening.judge(settings, 10'000, {});
        QVERIFY(passes == screening.judgeInFull(settings, 10'000));
        QVERIFY(std::ranges::count(passes, 1) > 1000 && std::ranges::count(passes, 0) > 1000);
    }

    void aTrialWithoutASolutionFails()
    {
        // Below 100 the root is imaginary, which is no resistance.
        Diagram diagram = twoPort({{"Z1", "series", {{"r", QString("sqrt(R-100)")}}}});
        diagram.settings.variables["R"] = 105.0;
        diagram.view.tolerances = {{"R", 1000.0 / 105}};
        diagram.view.goals = {{.trace = "abs(S21)", .max = 2.0}};
        VERIFY_NEAR(Trials(diagram, {}).judgeUpTo(1000).share, 0.75, 0.055);
    }

    void theBandSharpensToItsEdges()
    {
        std::vector<std::size_t> rounds;
        const Outcomes last = outcomesOf(resistor(), {resistance()}, {},
                                         [&](const Outcomes& sofar) { rounds.push_back(sofar.yield.value().trials); });
        QVERIFY(last.isFinal && rounds.size() > 2 && std::ranges::is_sorted(rounds));
        const Spread& band = last.spreads.at("re(Zin1)");
        VERIFY_NEAR(band.low[1], 140.0, 3e-4);
        VERIFY_NEAR(band.high[1], 160.0, 3e-4);
        const Outcomes exported = outcomesOf(resistor(), {resistance()}, {});
        QCOMPARE(exported.spreads.at("re(Zin1)").low, band.low);
        QCOMPARE(exported.yield.value().share, last.yield.value().share);
    }

    void badInputIsNamed()
    {
        Diagram diagram = resistor();
        diagram.view.tolerances.push_back({"Z9.r"});
        VERIFY_CONTAINS(outcomesOf(diagram, {}, {}).problem, "Z9.r");
        diagram.view.tolerances.clear();
        VERIFY_CONTAINS(outcomesOf(diagram, {}, {}).problem, "no value has a tolerance");
    }

    void allOfItIsSaved()
    {
        Diagram diagram = loadDiagram(example("24-antenna-match"));
        diagram.view.tolerances = {{"Z1.l", 2.5, true}};
        diagram.view.sliders[0].locked = true;
        diagram.view.goals[0].weight = 3;
        diagram.view.qCircles = {1, 2.5};
        diagram.view.sensitivity = "db(S11)";
        QVERIFY(parseSflow(printSflow(diagram)).view == diagram.view);
    }
};

QTEST_GUILESS_MAIN(YieldTest)
#include "yield_test.moc"
