// Tasks: their variants, and the verdicts on right, wrong and unreadable answers.
#include "core/exercise/answers.h"
#include "core/exercise/variants.h"
#include "core/io/files.h"
#include "core/io/matrix_text.h"
#include "core/io/sflow.h"
#include "tests/support/circuits.h"
#include "tests/support/derivations.h"
#include "tests/support/random_graph.h"
#include "tests/support/random_network.h"

#include <set>

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

Diagram exercise(const QString& name)
{
    return loadDiagram(sourceFile("resources/exercises/" + name + ".sflow"));
}

QString slipOf(const QString& name, std::size_t task, const QString& answer)
{
    const Diagram diagram = exercise(name);
    return keyOf(checkAnswer(diagram, diagram.exercise.tasks.at(task - 1), answer));
}

/// In the symbols alone. Nothing if that is long.
std::optional<Formula> writtenOut(const Derivation& derivation)
{
    Formula formula = derivation.formula;
    for (auto each = derivation.definitions.rbegin(); each != derivation.definitions.rend(); ++each) {
        formula = formula.substituted([&](const Name& name) {
            return name.identifier == each->name.identifier ? std::optional(each->formula) : std::nullopt;
        });
        if (formula.size() > 300)
            return std::nullopt;
    }
    return formula;
}

/// The same value in another form: terms and factors change places, and fractions are expanded.
QString rewritten(const Formula& formula, std::mt19937_64& random)
{
    QStringList parts;
    for (const Formula& part : formula.parts())
        parts << u'(' + rewritten(part, random) + u')';
    switch (formula.kind()) {
    case Formula::Kind::Sum:
    case Formula::Kind::Product:
        std::shuffle(parts.begin(), parts.end(), random);
        return parts.join(formula.kind() == Formula::Kind::Sum ? " + " : "*");
    case Formula::Kind::Quotient:
        return (random() % 2 == 0 ? QString("(3*%1)/(%2*3)") : QString("%1*%2^(-1)")).arg(parts[0], parts[1]);
    case Formula::Kind::Exp:
        return QString("cosh%1 + sinh%1").arg(parts[0]);
    default:
        return print(formula, Dialect::Program);
    }
}

} // namespace

class AnswersTest : public QObject {
    Q_OBJECT

private slots:
    void rewrittenFormulasCountAndChangedOnesDoNot()
    {
        int tried = 0;
        for (std::uint64_t seed = 0; seed < 120; ++seed) {
            std::mt19937_64 random(seed);
            const bool isFree = seed % 2 == 0;
            const Diagram diagram = isFree ? randomGraph(seed).diagram : randomNetwork(seed, Parts::Any, 2);
            const Task task{{}, Task::Kind::Formula, isFree ? "x1/u" : "S11"};
            if (std::abs(solveTask(diagram, task).values[0]) < 1e-6)
                continue;
            const std::optional<Formula> formula = writtenOut(derived(diagram, requestFor(diagram, task).value()));
            if (!formula)
                continue;
            ++tried;
            const QString right = rewritten(*formula, random);
            QVERIFY2(checkAnswer(diagram, task, right) == Slip::None, qUtf8Printable(right));
            for (const char* wrong : {"1.0001*(%1)", "(%1) + 0.00001", "(%1)*exp(0.0001*I)"})
                QVERIFY2(checkAnswer(diagram, task, QString(wrong).arg(right)) != Slip::None, qUtf8Printable(right));
            QCOMPARE(checkAnswer(diagram, task, "-(" + right + u')'), Slip::Sign);
        }
        QVERIFY(tried > 60);
    }

    void aFormulaIsTypedAsOnPaper()
    {
        for (const char* answer : {"Z/(Z+2Z0)", "S11 = Z / (2 Z_0 + Z)", "1 - 2*Z0/(Z + 2*Z0)", "1/(1+2Z0/Z)"})
            QCOMPARE(slipOf("02-series-impedance", 1, answer), "");
        for (const char* answer : {"Γ_L e^(-2jθ)", "Gamma_L*exp(-2*j*theta)", "(R-Z0)/(R+Z0) (cos(2θ) - j sin(2θ))"})
            QCOMPARE(slipOf("04-line-and-load", 1, answer), "");
        QCOMPARE(slipOf("03-shunt-capacitor", 1, "1/(1 + j*pi*f*C*Z0)"), "");
        QCOMPARE(slipOf("06-cascade", 1, "S21 S21'/(1 - S22 S'11)"), "");
        QCOMPARE(slipOf("10-stub", 1, "2j tan θ/(1 + 2j tan θ)"), "");
        for (const char* answer : {"Gamma_L∠(-2 theta)", "Γ_L*e^-2jθ", "Γ_L exp(-j2θ)", "Γ_L∠-2θ"})
            QCOMPARE(slipOf("04-line-and-load", 1, answer), "");
        QCOMPARE(slipOf("08-mason", 1, "(G1G2+G3 G2(1+G1H1))/((1+G1 H1)(1+G2 H2))"), "");
        QCOMPARE(slipOf("03-shunt-capacitor", 1, "(2/jωC)/(Z0 + 2/jωC)"), "");
        QCOMPARE(slipOf("10-stub", 1, "2/(2 - j cot(theta))"), "");
    }

    void slipsGetTheirHints()
    {
        QCOMPARE(slipOf("04-line-and-load", 1, "Gamma_L*exp(2*j*theta)"), "conjugate");
        QCOMPARE(slipOf("06-cascade", 1, "S21*S'21"), "forgotten-loop");
        QCOMPARE(slipOf("06-cascade", 2, "0.56"), "forgotten-loop");
        QCOMPARE(slipOf("06-cascade", 1, "S12*S'12/(1 - S22*S'11)"), "swapped-indices");
        QCOMPARE(slipOf("06-cascade", 1, "0.8"), "number");
        QCOMPARE(slipOf("02-series-impedance", 1, "Z/(Z+Z0)"), "unknown");
        QCOMPARE(slipOf("02-series-impedance", 1, "Z/(Z+100)"), "number");
        QVERIFY(!slipOf("04-line-and-load", 1, "abs(Gamma_L) e^(-2j theta)").isEmpty());
        QCOMPARE(slipOf("02-series-impedance", 1, "(Z+2Z0)/Z"), "reciprocal");
        // 10·log10(0.4) = −3.98
        QCOMPARE(slipOf("02-series-impedance", 4, "-3.98 dB"), "");
        QCOMPARE(slipOf("02-series-impedance", 4, "-1.99"), "ten-log");
        QCOMPARE(slipOf("02-series-impedance", 4, "3,98"), "sign");
        QCOMPARE(slipOf("03-shunt-capacitor", 2, "-0.478"), "radians");
        QCOMPARE(slipOf("04-line-and-load", 2, "0.333∠-60°"), "");
        QCOMPARE(slipOf("04-line-and-load", 2, "0.333∠60°"), "conjugate");
        QCOMPARE(slipOf("04-line-and-load", 2, "0.333∠-30°"), "phase");
        QCOMPARE(slipOf("02-series-impedance", 3, "[0.4+0.2j, 0.6-0.2j; 0.6-0.2j, 0.4+0.2j]"), "");
        QCOMPARE(slipOf("09-t-attenuator", 4, "[75, 50; 50, 75]"), "");
        QCOMPARE(slipOf("09-t-attenuator", 4, "[75, 50; 50, 70]"), "unknown");
    }

    void aValueMayHaveItsUnit()
    {
        for (const char* answer : {"0.75 W", "750 mW", "3/4"})
            QCOMPARE(slipOf("01-waves", 3, answer), "");
        QCOMPARE(slipOf("01-waves", 1, "1.41 √W") + slipOf("01-waves", 4, "3:1"), "");
        QCOMPARE(slipOf("04-line-and-load", 2, "0.33∠-60°") + slipOf("04-line-and-load", 3, "68.1∠-33° Ω"), "");
        QCOMPARE(slipOf("02-series-impedance", 4, "20 log(0.632)"), "");
        QCOMPARE(slipOf("09-t-attenuator", 3, "[0,048 0,381; 0,381 0,048]") +
                     slipOf("09-t-attenuator", 4, "[75,50;50,75] Ω"),
                 "");
        QCOMPARE(slipOf("09-t-attenuator", 3, "[0.05,0.38;0.38,0.05]"), "rounding");
        VERIFY_CONTAINS(refusalOf([] { slipOf("01-waves", 3, "-2.5 dB"); }), "dB");
    }

    void anUnreadableAnswerIsNotWrong()
    {
        const auto refusal = [](std::size_t task, const char* answer) {
            return refusalOf([&] { slipOf("02-series-impedance", task, answer); });
        };
        VERIFY_CONTAINS(refusal(1, "Z/(Z+2Z0"), "closing bracket");
        VERIFY_CONTAINS(refusal(1, "S11"), "not one of the symbols Z, Z0");
        VERIFY_CONTAINS(refusal(1, "Z/(Z+2Z1)"), "\"Z1\" is not one");
        VERIFY_CONTAINS(refusal(1, " "), "empty");
        VERIFY_CONTAINS(refusal(3, "0.5"), "2 rows");
        VERIFY_CONTAINS(refusal(4, "3 pF"), "capacitance");
    }

    void aGainIsPredictedFromTheLabelsBefore()
    {
        const Derivation derivation = derived(exercise("06-cascade"), {1, 0, Level::Textbook});
        const auto loop =
            std::ranges::find_if(derivation.branches, [](const StepBranch& each) { return each.from == each.to; });
        QCOMPARE(checkGain(derivation, loop - derivation.branches.begin(), "S22*S'11"), Slip::None);
        QVERIFY(checkGain(derivation, loop - derivation.branches.begin(), "S22+S'11") != Slip::None);
    }

    void everyShippedExerciseHasVariantsAndIsSavedAsItIs()
    {
        const QFileInfoList files = QDir(sourceFile("resources/exercises")).entryInfoList(QDir::Files);
        QVERIFY(files.size() >= 10);
        for (const QFileInfo& file : files) {
            const Diagram diagram = loadDiagram(file.filePath());
            QCOMPARE(printSflow(diagram), readFile(file.filePath()));
            QCOMPARE(messagesOf(diagram), "");
            std::set<Variables> drawn;
            for (int seed = 1; seed <= 30; ++seed)
                drawn.insert(variantOf(diagram, seed).settings.variables);
            QVERIFY2(drawn.size() > 4, qPrintable(file.fileName()));
            QVERIFY(variantOf(diagram, 7) == variantOf(diagram, 7));
        }
    }

    void aVariantWithoutASolutionIsDrawnAgain()
    {
        Diagram diagram = exercise("01-waves");
        diagram.exercise = {{{"{R} and {nothing}", Task::Kind::Number, "db(S11)"}},
                            {readVariation("R", "40 Ω .. 60 Ω .. 10 Ω")}};
        QStringList wordings;
        for (int seed = 1; seed <= 30; ++seed)
            wordings << wordingOf(variantOf(diagram, seed), diagram.exercise.tasks[0]);
        wordings.removeDuplicates();
        wordings.sort();
        QCOMPARE(wordings, QStringList({"40 Ω and {nothing}", "60 Ω and {nothing}"}));
        diagram.exercise.variations = {readVariation("R", "50")};
        VERIFY_CONTAINS(refusalOf([&] { static_cast<void>(variantOf(diagram, 1)); }),
                        "task 1: db(S11) has no finite value");
        diagram.exercise.variations = {readVariation("X", "1; 2")};
        VERIFY_CONTAINS(refusalOf([&] { static_cast<void>(variantOf(diagram, 1)); }), "\"X\"");
    }

    void anEndlessAnswerIsRefused()
    {
        const Diagram diagram = twoPort({{"R1", "series", {{"r", 50.0}}}});
        for (const Task::Kind kind : {Task::Kind::Number, Task::Kind::Formula}) {
            const Task task{.text = "S21?", .kind = kind, .of = "S21"};
            VERIFY_CONTAINS(
                refusalOf([&] { static_cast<void>(checkAnswer(diagram, task, QString("1/").repeated(50'000) + "1")); }),
                "passes the limit of 10000 characters");
        }
    }
};

QTEST_GUILESS_MAIN(AnswersTest)
#include "answers_test.moc"
