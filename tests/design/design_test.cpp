// Matching networks, filters and goals, against Kirchhoff's laws and the closed forms.
#include "core/analysis/goals.h"
#include "core/design/filter.h"
#include "core/design/matching.h"
#include "core/io/sflow.h"
#include "tests/support/circuits.h"
#include "tests/support/programs.h"

#include <random>

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

Diagram loadOf(const Complex& ohms, double reference = 50)
{
    return chain(
        {port(1, reference), {"ZL1", "load", {{"z", QString("%1+j*(%2)").arg(ohms.real()).arg(ohms.imag())}}}});
}

std::vector<GoalOutcome> outcomesOf(const Diagram& diagram)
{
    const Solution solution = solve(diagram);
    std::vector<GoalOutcome> outcomes;
    for (const Goal& goal : diagram.view.goals)
        outcomes.push_back(
            judge(readGoal(goal, {}, solution.network->graph.netlist), *solution.network, solution.result));
    return outcomes;
}

double prototypeFrequency(const FilterSpec& spec, double frequency)
{
    const double low = spec.hasTwoEdges()
                           ? (frequency - spec.edges[0] * spec.edges[1] / frequency) / (spec.edges[1] - spec.edges[0])
                           : frequency / spec.edges[0];
    return spec.pass == FilterSpec::Pass::Low || spec.pass == FilterSpec::Pass::Band ? low : 1 / low;
}

} // namespace

class DesignTest : public QObject {
    Q_OBJECT

private slots:
    void everySolutionMatchesItsLoad()
    {
        std::mt19937_64 random(14);
        std::vector<Complex> loads{100, 25, 50.0 + 30i, 25.0 + 25i};
        while (loads.size() < 25)
            loads.emplace_back(2 + random() % 400, static_cast<double>(random() % 600) - 300);
        for (const Complex& load : loads) {
            const double reference = &load - loads.data() < 15 ? 50 : 75;
            for (int kind = 0; kind < 4; ++kind) {
                if (kind == 2 && (reference / load).real() > 2)
                    continue;
                for (const Match& match : findMatches(loadOf(load, reference), 0, 2e9, static_cast<MatchKind>(kind))) {
                    Diagram diagram = loadOf(load, reference);
                    applyMatch(diagram, 0, match);
                    VERIFY_NEAR(matrixAt(diagram, 2e9)[0], 0.0, 2e-4);
                    QVERIFY(diagram.view.sliders.size() >= match.size());
                }
            }
        }
    }

    void aQuarterWaveHasTheBandwidthOfItsFormula()
    {
        Diagram diagram = loadOf(400);
        const Match match = findMatches(diagram, 0, 1e9, MatchKind::QuarterWave).front();
        QCOMPARE(describeMatch(match), "line of 141.4 Ω 90°");
        applyMatch(diagram, 0, match);
        const double angle = std::acos(std::sqrt(0.1 / 0.9) * 2 * std::sqrt(50 * 400) / 350);
        VERIFY_NEAR(bandOfMatch(diagram, 0, 1e9).width / 1e9, 2 - 4 * angle / std::numbers::pi, 1e-4);
    }

    void aMeasuredPartIsMatchedAtItsOutput()
    {
        Diagram diagram = loadDiagram(example("18-measured-transistor"));
        applyMatch(diagram, 1, findMatches(diagram, 1, 2e9, MatchKind::Stub).back());
        VERIFY_NEAR(matrixAt(diagram, 2e9)[3], 0.0, 1e-5);
    }

    void aLoadThatCannotBeMatchedIsExplained()
    {
        const auto refusal = [](const Complex& load, MatchKind kind) {
            return refusalOf([&] { static_cast<void>(findMatches(loadOf(load), 0, 1e9, kind)); });
        };
        VERIFY_CONTAINS(refusal(10, MatchKind::DoubleStub), "this load has 5");
        VERIFY_CONTAINS(refusal(30i, MatchKind::LSection), "takes no power");
        VERIFY_CONTAINS(refusal(50, MatchKind::Stub), "matched already");
    }

    void everyFilterHasItsResponseAndMeetsItsGoals()
    {
        for (int choice = 0; choice < 8 * 6; ++choice) {
            FilterSpec spec{static_cast<FilterSpec::Response>(choice % 2),
                            static_cast<FilterSpec::Pass>(choice / 2 % 4), 1 + choice / 8, 0.5};
            spec.edges = spec.hasTwoEdges() ? std::vector{0.8e9, 1.3e9} : std::vector{1e9};
            spec.reference = 75;
            const Diagram filter = parseSflow(printSflow(designFilter(spec)));
            const bool ripples = spec.response == FilterSpec::Response::Chebyshev;
            for (const double frequency : {0.3e9, 0.8e9, 0.95e9, 1.25e9, 2.2e9}) {
                const Complex x = prototypeFrequency(spec, frequency);
                const double loss =
                    ripples ? (std::pow(10, 0.05) - 1) * std::norm(std::cosh(1.0 * spec.order * std::acosh(x)))
                            : std::pow(std::norm(x), spec.order);
                VERIFY_NEAR(std::norm(matrixAt(filter, frequency)[2]), 1 / (1 + loss), 1e-4);
            }
            QCOMPARE(filter.notes.size(), ripples && spec.order % 2 == 0 ? 1 : 0);
            for (const GoalOutcome& outcome : outcomesOf(filter))
                QVERIFY2(outcome.margin > 0, qPrintable(filter.settings.title));
        }
    }

    void aGoalIsJudgedAtItsEndsToo()
    {
        // The sweep has 1, 2 and 3 GHz, and the loss is 10 dB for each GHz.
        Diagram diagram = twoPort({{"A", "attenuator", {{"loss", "10*f/1 GHz"}}}});
        diagram.view.goals = {{"db(S21)", "1.2 GHz", "2.5 GHz", "-18 dB"}, {.trace = "db(S21)", .max = -9.0}};
        const std::vector<GoalOutcome> outcomes = outcomesOf(diagram);
        VERIFY_NEAR(outcomes[0].margin, -7.0, 1e-12);
        QVERIFY(outcomes[0].broken == (std::vector{std::pair(2e9, 2.5e9)}));
        VERIFY_NEAR(outcomes[1].margin, 1.0, 1e-12);
        QVERIFY(parseSflow(printSflow(diagram)).view.goals == diagram.view.goals);
        VERIFY_CONTAINS(printSflow(diagram), "\"version\": 2");
    }

    void aBadGoalIsNamed()
    {
        const auto refusal = [](const Goal& goal) {
            return refusalOf([&] { static_cast<void>(readGoal(goal, {}, compileNetlist(twoPort({})))); });
        };
        VERIFY_CONTAINS(refusal({.trace = "S21", .max = 1.0}), "S21 ≤ 1: a goal needs a real trace");
        VERIFY_CONTAINS(refusal({.trace = "db(S21)", .min = 2.0, .max = 1.0}), "above its maximum");
        VERIFY_CONTAINS(refusal({.trace = "db(S21)", .to = 9e9, .max = 1.0}), "outside the sweep");
        VERIFY_CONTAINS(refusal({"db(S21)"}), "neither");
    }
};

QTEST_GUILESS_MAIN(DesignTest)
#include "design_test.moc"
