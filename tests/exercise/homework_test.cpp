// Design tasks, task texts with formulas, and Mason's rule by hand.
#include "core/exercise/design_tasks.h"
#include "core/exercise/mason_by_hand.h"
#include "core/exercise/variants.h"
#include "core/io/sflow.h"
#include "core/symbolic/marked_text.h"
#include "tests/support/circuits.h"
#include "tests/support/derivations.h"

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

Diagram exercise(const QString& name)
{
    return loadDiagram(sourceFile("resources/exercises/" + name + ".sflow"));
}

/// u → x → y → z → out, with a loop at x and one at z, and a way from u straight to z.
MasonByHand twoLoops()
{
    Diagram diagram;
    diagram.nodes = {{"u"}, {"x"}, {"y"}, {"z"}, {"out"}};
    diagram.branches = {{"u", "x", 0.5}, {"x", "y", 0.6},   {"y", "x", 0.1}, {"y", "z", 0.7},
                        {"z", "z", 0.2}, {"z", "out", 0.9}, {"u", "z", 0.3}};
    return MasonByHand(
        std::make_shared<const Derivation>(derived(diagram, {.level = Level::Textbook, .to = "out", .from = "u"})));
}

} // namespace

class HomeworkTest : public QObject {
    Q_OBJECT

private slots:
    void anyDesignThatMeetsTheGoalsIsRight()
    {
        // For 150 Ω, tan θd = ±√3 and tan θs = ±√(50·150)/100.
        const Diagram stub = exercise("13-design-stub");
        const auto judged = [&](const QString& answer) {
            return checkAnswer(stub, stub.exercise.tasks.front(), answer);
        };
        QCOMPARE(judged("theta_d = 60°; theta_s = 40.9°"), Slip::None);
        QCOMPARE(judged("θ_s = 139,1 und θ_d = 120"), Slip::None);
        QCOMPARE(judged("theta_d = 60°, theta_s = 139.1°"), Slip::GoalMissed);
        VERIFY_CONTAINS(refusalOf([&] { static_cast<void>(judged("theta_d = 60°")); }), "theta_s is missing");
        VERIFY_CONTAINS(refusalOf([&] { static_cast<void>(judged("R_L = 50; theta_d = 0; theta_s = 90")); }),
                        "\"R_L\" is not one of the unknowns");

        const Diagram pad = exercise("15-design-pad");
        QCOMPARE(checkAnswer(pad, pad.exercise.tasks.front(), "R_p = 96.2; R_s = 71.2 Ω"), Slip::None);
        VERIFY_CONTAINS(
            refusalOf([&] { static_cast<void>(checkAnswer(pad, pad.exercise.tasks.front(), "R_p = n; R_s = 1")); }),
            "n is not given");
        const Diagram line = exercise("12-design-transformer");
        QCOMPARE(checkAnswer(line, line.exercise.tasks.back(), "94.9"), Slip::None);
        QCOMPARE(checkAnswer(line, line.exercise.tasks.front(), "Z1 (R_L + j Z1 tan θ)/(Z1 + j R_L tan θ)"),
                 Slip::None);
    }

    void everyVariantOfADesignHasItsAnswer()
    {
        for (const char* name : {"12-design-transformer", "13-design-stub", "14-design-l-section", "15-design-pad"}) {
            for (int seed = 1; seed <= 4; ++seed) {
                const Diagram diagram = variantOf(exercise(name), seed);
                const Task& task = diagram.exercise.tasks.back();
                QCOMPARE(checkAnswer(diagram, task, solveTask(diagram, task).text()), Slip::None);
            }
        }
    }

    void unknownsAreHiddenWithWhatFollowsFromThem()
    {
        Diagram diagram = exercise("15-design-pad");
        diagram.settings.variables["twice"] = QString("2*R_p");
        Task& task = diagram.exercise.tasks.front();
        task.text = R"({loss} {R_p} {twice} $\frac{loss}{n} Z_{n}$)";
        QCOMPARE(hiddenVariablesOf(diagram), QStringList({"R_p", "R_s", "twice"}));
        QCOMPARE(wordingOf(diagram, task), R"(10 ? ? $\frac{loss}{n} Z_{n}$)");
        QVERIFY(withoutUnknowns(diagram).settings.variables == Variables({{"R_p", ""}, {"R_s", ""}, {"loss", 10.0}}));
        task.unknowns << "R_x";
        VERIFY_CONTAINS(refusalOf([&] { requireSolvable(diagram); }), "the unknown \"R_x\" is not a variable");
    }

    void aTextTakesSymbolsAndFormulas()
    {
        const auto html = [](const QString& text) {
            return htmlOf(readMarkedText(text)).remove("<span>").remove("</span>");
        };
        QCOMPARE(html("Find Γ_in, theta_d and my_file."),
                 "Find <i>Γ</i><sub>in</sub>, <i>θ</i><sub>d</sub> and my_file.");
        QCOMPARE(html(R"($1-|\Gamma|^2$)"), "1 − |<i>Γ</i>|<sup>2</sup>");
        QCOMPARE(html(R"($\frac{Z_L}{2+x}$)"), "<i>Z</i><sub>L</sub>/(2 + <i>x</i>)");
        QCOMPARE(html("$5 and $10 <b>"), "$5 and $10 &lt;b&gt;");
        QVERIFY(!latexOf(readMarkedText(R"($\input{x} \def\a{}$ \input{y})")).contains("\\input"));
        QVERIFY(!readMarkedText(u'$' + QString(5000, u'{') + "x^_\\$").empty());
    }

    void aStudentFindsPathsAndLoops()
    {
        MasonByHand mason = twoLoops();
        QCOMPARE(mason.pickNamed("u z out"), "Found: P₁.");
        QCOMPARE(mason.hint(), "A forward path is missing. It takes the branch from u to x.");
        VERIFY_CONTAINS(mason.pickNamed("u y").value_or(""), "No branch leads from u to y");
        QCOMPARE(mason.pickNamed("u → x → y → z → out"), "Found: P₂.");
        QCOMPARE(mason.pickNamed("y x y"), "Found: L₂.");
        QCOMPARE(mason.pickNamed("u x y x"), "That is L₂ again.");
        QCOMPARE(mason.hint(), "A loop is missing. It takes the branch from z to z.");
        QVERIFY(!mason.pickNamed("P1 + P2"));
    }

    void eachSlipInMasonsRuleGetsItsHint()
    {
        const MasonByHand mason = twoLoops();
        QCOMPARE(mason.check("(P1(1 - L2) + P2)/(1 - L1 - L2 + L1 L2)"), Slip::None);
        QCOMPARE(mason.check("(P1 + P2)/((1 - L1)(1 - L2))"), Slip::ForgottenCofactor);
        QCOMPARE(mason.check("(P1 + P2)/(1 - L1 - L2)"), Slip::ForgottenProduct);
        QCOMPARE(mason.check("P2/((1 - L1)(1 - L2))"), Slip::ForgottenPath);
        QCOMPARE(mason.check("(P1 + P2)/(1 - L1)"), Slip::ForgottenLoop);
        QCOMPARE(mason.check("(P1(1 - L2) + P2)/(1 - L1 - L2)"), Slip::ForgottenProduct);
        QCOMPARE(mason.check("(P1(1 - L2) + P2)/(1 - L1 - L2 - L1 L2)"), Slip::LoopSign);
        QCOMPARE(mason.check("(P1(1 + L2) + P2)/((1 + L1)(1 + L2))"), Slip::LoopSign);
        QCOMPARE(mason.check("(P1 + P2)(1 - L2)/((1 - L1)(1 - L2))"), Slip::ForgottenLoop);
    }
};

QTEST_GUILESS_MAIN(HomeworkTest)
#include "homework_test.moc"
