// Matching networks, filters and goals, against Kirchhoff's laws and the closed forms.
#include "core/analysis/goals.h"
#include "core/design/filter.h"
#include "core/design/matching.h"
#include "core/edit/slider_steps.h"
#include "core/edit/tuning.h"
#include "core/io/sflow.h"
#include "core/study/study.h"
#include "core/values/format.h"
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

    void besselFiltersFollowTheirPolynomial()
    {
        for (int order = 1; order <= 9; ++order) {
            const auto gainAt = [order](double omega) {
                Complex before = 1;
                Complex polynomial = 1.0 + 1i * omega;
                double atRest = 1;
                for (int n = 2; n <= order; ++n) {
                    before = std::exchange(polynomial, (2.0 * n - 1) * polynomial - omega * omega * before);
                    atRest *= 2 * n - 1;
                }
                return atRest / polynomial;
            };
            // The delay at 0 Hz tells the scale.
            const Diagram filter = designFilter({.response = FilterSpec::Response::Bessel, .order = order});
            const double perHertz = -std::arg(matrixAt(filter, 1e3)[2]) / 1e3;
            VERIFY_NEAR(std::norm(matrixAt(filter, 1e9)[2]), 0.5, 1e-5);
            for (const double frequency : {0.4e9, 1.7e9, 3e9})
                VERIFY_NEAR(matrixAt(filter, frequency)[2], gainAt(perHertz * frequency), 1e-5);
        }
    }

    void ellipticFiltersRippleEquallyInBothBands()
    {
        for (int choice = 0; choice < 4 * 4; ++choice) {
            FilterSpec spec{FilterSpec::Response::Elliptic, static_cast<FilterSpec::Pass>(choice % 4),
                            3 + choice / 4 * 2, 0.2};
            spec.edges = spec.hasTwoEdges() ? std::vector{0.8e9, 1.3e9} : std::vector{1e9};
            spec.attenuation = 10 * spec.order;
            Diagram filter = designFilter(spec);
            filter.settings.sweep.points = 4001.0;
            double passed = 0;
            double stopped = -400;
            for (std::size_t goal = 0; const GoalOutcome& outcome : outcomesOf(filter)) {
                const double level = decibels(matrixAt(filter, outcome.worstAt)[2]);
                if (typedText(filter.view.goals[goal++].max).isEmpty())
                    passed = std::min(passed, level);
                else
                    stopped = std::max(stopped, level);
            }
            VERIFY_NEAR(passed, -0.2, 1e-3);
            VERIFY_NEAR(stopped, -spec.attenuation, 1e-3);
        }
        VERIFY_CONTAINS(refusalOf([] {
                            static_cast<void>(designFilter({.response = FilterSpec::Response::Elliptic, .order = 4}));
                        }),
                        "odd order");
    }

    void filtersOfLinesReachTheirEdges()
    {
        using enum FilterSpec::Form;
        using enum FilterSpec::Pass;
        const std::vector band{2e9, 2.4e9};
        for (FilterSpec spec :
             {FilterSpec{.form = Stepped}, FilterSpec{.form = Stubs}, FilterSpec{.pass = High, .form = Stubs},
              FilterSpec{.pass = Band, .edges = band, .form = Stubs},
              FilterSpec{.pass = Stop, .edges = band, .form = Stubs},
              FilterSpec{.pass = Band, .edges = band, .form = CoupledLines}}) {
            for (int choice = 0; choice < 8; ++choice) {
                spec.response = static_cast<FilterSpec::Response>(choice % 2);
                spec.order = 3 + choice / 2;
                const Diagram filter = designFilter(spec);
                for (const double edge : spec.edges)
                    VERIFY_NEAR(decibels(matrixAt(filter, edge)[2]), spec.ripples() ? -0.1 : -3.01, 0.02);
                for (const GoalOutcome& outcome : outcomesOf(filter))
                    QVERIFY2(outcome.margin > 0, qPrintable(filter.settings.title));
            }
        }
        // Open stubs have the prototype's response at the tangent of their angle.
        const Diagram stubs = designFilter({.response = FilterSpec::Response::Butterworth, .order = 6, .form = Stubs});
        VERIFY_NEAR(std::norm(matrixAt(stubs, 1.2e9)[2]), 1 / (1 + std::pow(std::tan(0.3 * std::numbers::pi), 12)),
                    1e-5);
        VERIFY_CONTAINS(refusalOf([] { static_cast<void>(designFilter({.form = CoupledLines})); }), "only a band-pass");
    }

    void theOrderFollowsFromTheAttenuation()
    {
        const double growth = std::sqrt((1e4 - 1) / (std::pow(10, 0.01) - 1));
        for (const double stop : {1.3, 1.5, 2.5}) {
            const auto orderOf = [&](FilterSpec::Response response) {
                return std::ssize(designFilter({.response = response, .stopEdge = stop * 1e9}).blocks) - 2;
            };
            QCOMPARE(orderOf(FilterSpec::Response::Chebyshev), std::ceil(std::acosh(growth) / std::acosh(stop)));
            QCOMPARE(orderOf(FilterSpec::Response::Butterworth), std::ceil(std::log(1e4 - 1) / (2 * std::log(stop))));
        }
        VERIFY_CONTAINS(refusalOf([] { static_cast<void>(designFilter({.stopEdge = 0.9e9})); }), "in the pass band");
    }

    void aFilterCanBeBuiltOrSaysWhyNot()
    {
        Diagram filter = designFilter({});
        QVERIFY(filter.notes.empty());
        for (Tuning slider : std::vector(filter.view.sliders)) {
            slider.series = 24;
            tune(filter, slider.target, nearestStop(slider, tunedValue(filter, slider.target).value().value.real()));
            setTolerance(filter, {slider.target, 5});
        }
        QVERIFY(Study(filter).estimateYield(500).required()->share > 0.3);
        VERIFY_CONTAINS(designFilter({.pass = FilterSpec::Pass::Band, .edges = {2.3e9, 2.5e9}}).notes.at(0).text,
                        "of coupled lines instead");
    }

    void piAndTSectionsHaveTheirQ()
    {
        // Between 50 Ω and 200 Ω, a π has the Q at 200 Ω across the line, and a T at 50 Ω in it.
        const Study study(loadOf(200));
        for (const MatchKind kind : {MatchKind::Pi, MatchKind::Tee}) {
            const auto matches = study.match(kind, 0, 2e9, {.loadedQ = 4}).required();
            QCOMPARE(matches->size(), 4);
            for (const MatchedDiagram& match : *matches) {
                VERIFY_NEAR(matrixAt(match.diagram, 2e9)[0], 0.0, 1e-5);
                const Block& part = match.diagram.blocks[kind == MatchKind::Pi ? 4 : 2];
                const double perHertz =
                    4e9 * std::numbers::pi *
                    tunedValue(match.diagram, part.id + (part.id[0] == u'L' ? ".l" : ".c")).value().value.real();
                VERIFY_NEAR(part.id[0] == u'L' ? perHertz : 1 / perHertz, kind == MatchKind::Pi ? 200 / 4.0 : 50 * 4.0,
                            1e-5);
            }
            VERIFY_CONTAINS(whyNot(study.match(kind, 0, 2e9, {.loadedQ = 1}).problems),
                            "above that of an L section, 1.73");
        }
    }

    void matchesTakeLossyPartsAndStandardValues()
    {
        const Study study(loadOf({12, -30}));
        const auto lossy = study.match(MatchKind::LSection, 0, 2e9, {.inductorQ = 30, .capacitorQ = 80});
        for (const MatchedDiagram& match : *lossy.required()) {
            QVERIFY(printSflow(match.diagram).contains("\"q_"));
            VERIFY_NEAR(matrixAt(match.diagram, 2e9)[0], 0.0, 1e-4);
        }
        const auto standard = study.match(MatchKind::LSection, 0, 2e9, {.series = 24});
        for (const MatchedDiagram& match : *standard.required()) {
            VERIFY_NEAR(std::abs(matrixAt(match.diagram, 2e9)[0]), match.reflection, 1e-9);
            QVERIFY(match.reflection < 0.15);
            for (const Tuning& slider : match.diagram.view.sliders) {
                const double value = tunedValue(match.diagram, slider.target).value().value.real();
                VERIFY_NEAR(nearestStop({{}, 0, 1, 0, 0, 24}, value) / value, 1.0, 1e-9);
            }
        }
    }

    void aMatchOverABandReachesChebyshevsBound()
    {
        // Four parts between two resistances, after Matthaei: the loss at 0 Hz is T₂² times the ripple's.
        const double from = 1.5e9;
        const double to = 2.5e9;
        const double x = (to * to + from * from) / (to * to - from * from);
        const double ripple = std::pow(200 - 50, 2) / (4 * 200 * 50) / std::pow(2 * x * x - 1, 2);
        const auto matches = Study(loadOf(200)).match(MatchKind::Band, 0, {}, {.from = from, .to = to}).required();
        QVERIFY(matches->front().reflection < 1.01 * std::sqrt(ripple / (1 + ripple)));
        for (const double frequency : {from, 1.9e9, to})
            QVERIFY(std::abs(matrixAt(matches->front().diagram, frequency)[0]) < 1.01 * matches->front().reflection);
        QVERIFY(matches->size() > 1 && matches->back().reflection > matches->front().reflection);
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
