// What a course's scripts use: slides, worksheets in variants, and the check of an answer.
#include "core/io/files.h"
#include "core/io/sflow.h"
#include "tests/support/programs.h"

#include <QJsonArray>
#include <QTemporaryDir>

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

QString exercise(const QString& name)
{
    return sourceFile("resources/exercises/" + name + ".sflow");
}

QString textOfPdf(const QString& path)
{
    return runProgram("pdftotext", {path, "-"}).out.normalized(QString::NormalizationForm_KC).simplified();
}

int pagesOf(const QString& path)
{
    return runProgram("pdfinfo", {path}).out.section("Pages:", 1).section(u'\n', 0, 0).toInt();
}

void verifyCompiles(const QTemporaryDir& folder, const QString& name)
{
    const Outcome latex = runProgram("pdflatex", {"-interaction=nonstopmode", "-halt-on-error", name}, folder.path());
    QVERIFY2(latex.status == 0, qUtf8Printable(latex.out.right(1500)));
}

} // namespace

class CourseTest : public QObject {
    Q_OBJECT

private slots:
    void slidesComeInEveryFormatAndOneSize()
    {
        const QTemporaryDir folder;
        const QString file = example("11-wilkinson");
        // The title, the circuit, the four steps through even and odd modes, the result and the plot.
        const int slides = 8;
        for (const char* name : {"s.png", "s.svg", "all.pdf", "deck.tex"})
            QCOMPARE(run({"export", file, "--view", "slides", "-o", folder.filePath(name)}).err, "");
        QCOMPARE(run({"export", file, "--view", "slides", "--fragment", "-o", folder.filePath("s.tex")}).err, "");
        QCOMPARE(QDir(folder.path()).entryList({"s-*"}).size(), 3 * slides);
        for (const QString& name : QDir(folder.path()).entryList({"s-*.png"}))
            QCOMPARE(readFile(folder.filePath(name)).mid(16, 8), readFile(folder.filePath("s-00.png")).mid(16, 8));
        QCOMPARE(pagesOf(folder.filePath("all.pdf")), slides);
        VERIFY_CONTAINS(textOfPdf(folder.filePath("all.pdf")), "Even mode");
        verifyCompiles(folder, "deck.tex");
        QCOMPARE(pagesOf(folder.filePath("deck.pdf")), slides);
        QCOMPARE(run({"export", file, "--view", "slides", "--format", "svg"}).status, 2);
    }

    void slidesOfModesAndOfAFreeBranchCompile()
    {
        const QTemporaryDir folder;
        QCOMPARE(run({"export", example("12-branch-line"), "--view", "slides", "--method", "even-odd", "--level",
                      "exact", "--parts", "steps", "--language", "de", "-o", folder.filePath("modes.tex")})
                     .err,
                 "");
        verifyCompiles(folder, "modes.tex");
        // The plane, the sum, and two slides for each mode with its ABCD matrices.
        QCOMPARE(pagesOf(folder.filePath("modes.pdf")), 6);
        Diagram leaky = loadDiagram(example("02-series-impedance"));
        leaky.branches = {{"a1", "b2", 0.1}};
        saveDiagram(leaky, folder.filePath("leaky.sflow"));
        QCOMPARE(
            run({"export", folder.filePath("leaky.sflow"), "--view", "circuit", "-o", folder.filePath("leaky.tex")})
                .err,
            "");
        verifyCompiles(folder, "leaky.tex");
    }

    void severalDiagramsMakeOneDeckOrOneSheet()
    {
        const QTemporaryDir folder;
        const QString deck = folder.filePath("deck.pdf");
        QCOMPARE(run({"export", example("03-cascade"), example("04-standing-waves"), "--view", "slides", "--parts",
                      "title,result", "-o", deck})
                     .err,
                 "");
        QCOMPARE(pagesOf(deck), 4);
        QCOMPARE(run({"export", example("03-cascade"), "--view", "slides", "--parts", "titel", "-o", deck}).status, 2);
        QCOMPARE(run({"export", example("03-cascade"), example("03-cascade"), "--view", "plot", "-o", deck}).status, 2);

        const QStringList files{exercise("12-design-transformer"), exercise("15-design-pad")};
        QCOMPARE(run(QStringList{"export", "--view", "worksheet", "-o", folder.filePath("sheet.tex")} + files).err, "");
        verifyCompiles(folder, "sheet.tex");
        const QString sheet = textOfPdf(folder.filePath("sheet.pdf"));
        VERIFY_CONTAINS(sheet, "/ 8 points");
        QCOMPARE(sheet.count("Name:"), 1);
        for (const char* secret : {"94.8", "96.2", "71.1", "sqrt", "10^", "Sweep", "Permittivity"})
            QVERIFY2(!sheet.contains(secret), secret);
        QCOMPARE(run(QStringList{"export", "--view", "answers", "-o", deck} + files).err, "");
        VERIFY_CONTAINS(textOfPdf(deck), "94.868");
        VERIFY_CONTAINS(textOfPdf(deck), "96.248");
    }

    void aTasksTextIsTypesetAndInjectsNothing()
    {
        const QTemporaryDir folder;
        Diagram diagram = loadDiagram(exercise("04-line-and-load"));
        diagram.exercise.tasks.at(1).text =
            R"(Γ_in costs $5, $\frac{a+b}{2} \input{/none}$ and $\end{document}$ \newpage % & #)";
        saveDiagram(diagram, folder.filePath("a.sflow"));
        QCOMPARE(run({"export", folder.filePath("a.sflow"), "--view", "answers", "-o", folder.filePath("a.tex")}).err,
                 "");
        VERIFY_CONTAINS(QString(readFile(folder.filePath("a.tex"))), R"(\textsubscript{in} costs)");
        verifyCompiles(folder, "a.tex");
        const QString text = textOfPdf(folder.filePath("a.pdf"));
        VERIFY_CONTAINS(text, "newpage % & #");
        VERIFY_CONTAINS(text, "Task 3");
        VERIFY_CONTAINS(text, "this is"); // The working
    }

    void eachStudentGetsASheetAndItsAnswers()
    {
        const QTemporaryDir folder;
        const QString file = exercise("05-quarter-wave");
        QCOMPARE(run({"export", file, "--view", "worksheet", "--variants", "30", "-o", folder.filePath("q.pdf")}).err,
                 "");
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files).size(), 60);
        const QString sheet = textOfPdf(folder.filePath("q-17.pdf"));
        const QString answers = textOfPdf(folder.filePath("q-17-answers.pdf"));
        QVERIFY(sheet.contains("Variant 17") && !sheet.contains("sqrt") && !sheet.contains("Derivation"));
        VERIFY_CONTAINS(answers, "Derivation of S11");
        // Z_in = Z₁²/R
        const double line = sheet.section("A quarter wave of ", 1).section(u' ', 0, 0).toDouble();
        const double load = sheet.section(" ends in ", 1).section(u' ', 0, 0).toDouble();
        VERIFY_NEAR(answers.section("Zin1 at 1 GHz: ", 1).section(u' ', 0, 0).toDouble(), line * line / load, 1e-3);
        QCOMPARE(run({"check", file, "--seed", "17", "--answer", QString::number(line * line / load)}).out, "Right.\n");
        VERIFY_CONTAINS(run({"export", file, "--view", "worksheet", "--variants", "501", "-o", "q.pdf"}).err,
                        "from 1 to 500");
    }

    void aTasksTextStaysText()
    {
        const QTemporaryDir folder;
        const QString text = R"(50 % of <b>a _</b> & \input{x} $5 #1 ^~)";
        Diagram diagram = loadDiagram(exercise("02-series-impedance"));
        diagram.exercise.tasks[0].text = text;
        saveDiagram(diagram, folder.filePath("a.sflow"));
        for (const QString view : {"worksheet", "answers"}) {
            for (const char* suffix : {".pdf", ".svg", "-latex.tex"})
                QCOMPARE(
                    run({"export", folder.filePath("a.sflow"), "--view", view, "-o", folder.filePath(view + suffix)})
                        .err,
                    "");
            VERIFY_CONTAINS(textOfPdf(folder.filePath(view + ".pdf")), text);
            VERIFY_CONTAINS(readFile(folder.filePath(view + ".svg")), "&lt;b&gt;a");
            verifyCompiles(folder, view + "-latex.tex");
            VERIFY_CONTAINS(textOfPdf(folder.filePath(view + "-latex.pdf")), "50 % of <b>");
        }
    }

    void aScriptGetsTheVerdict()
    {
        const QString file = exercise("06-cascade");
        const Outcome wrong = run({"check", file, "--task", "2", "--answer", "0.56", "--format", "json"});
        QCOMPARE(wrong.status, 0);
        QVERIFY(wrong.json()["right"] == false && wrong.json()["slip"] == "forgotten-loop");
        const Outcome unreadable = run({"check", file, "--answer", "S21*("});
        QVERIFY(unreadable.status == 1 && unreadable.out.isEmpty());
        QCOMPARE(run({"check", file, "--task", "9", "--answer", "1"}).status, 2);
    }

    void aReportHasThePropertiesAndSpeaksGerman()
    {
        const QTemporaryDir folder;
        run({"export", example("09-t-attenuator"), "--view", "report", "-o", folder.filePath("en.pdf")});
        // K = (1 + |S21|⁴)/(2·|S21|²) and μ = 1/|S21|² for a matched attenuator
        for (const char* part : {"reciprocal, symmetric, passive, matched", "Not: lossless", "K = 2.125", "= 4.000"})
            VERIFY_CONTAINS(textOfPdf(folder.filePath("en.pdf")), part);
        run({"export", example("19-lossy-resonator"), "--view", "report", "--language", "de", "-o",
             folder.filePath("de.pdf")});
        VERIFY_CONTAINS(textOfPdf(folder.filePath("de.pdf")), "heben sich die Blindwiderstände auf");
    }
};

QTEST_GUILESS_MAIN(CourseTest)
#include "course_test.moc"
