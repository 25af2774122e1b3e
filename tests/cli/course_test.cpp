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
        const auto chapters =
            run({"derive", file, "--level", "textbook", "--format", "json"}).json()["chapters"].toArray().size();
        QVERIFY(chapters > 5 && chapters <= 12);
        for (const char* name : {"s.png", "s.svg", "all.pdf", "deck.tex"})
            QCOMPARE(run({"export", file, "--view", "slides", "-o", folder.filePath(name)}).err, "");
        QCOMPARE(run({"export", file, "--view", "slides", "--fragment", "-o", folder.filePath("s.tex")}).err, "");
        QCOMPARE(QDir(folder.path()).entryList({"s-*"}).size(), 3 * (chapters + 1));
        for (const QString& name : QDir(folder.path()).entryList({"s-*.png"}))
            QCOMPARE(readFile(folder.filePath(name)).mid(16, 8), readFile(folder.filePath("s-00.png")).mid(16, 8));
        QCOMPARE(pagesOf(folder.filePath("all.pdf")), chapters + 1);
        verifyCompiles(folder, "deck.tex");
        QCOMPARE(pagesOf(folder.filePath("deck.pdf")), chapters + 1);
        QCOMPARE(run({"export", file, "--view", "slides", "--format", "svg"}).status, 2);
    }

    void slidesOfModesAndOfAFreeBranchCompile()
    {
        const QTemporaryDir folder;
        QCOMPARE(run({"export", example("12-branch-line"), "--view", "slides", "--method", "even-odd", "--level",
                      "exact", "--language", "de", "-o", folder.filePath("modes.tex")})
                     .err,
                 "");
        verifyCompiles(folder, "modes.tex");
        QCOMPARE(pagesOf(folder.filePath("modes.pdf")), 4);
        Diagram leaky = loadDiagram(example("02-series-impedance"));
        leaky.branches = {{"a1", "b2", 0.1}};
        saveDiagram(leaky, folder.filePath("leaky.sflow"));
        QCOMPARE(
            run({"export", folder.filePath("leaky.sflow"), "--view", "circuit", "-o", folder.filePath("leaky.tex")})
                .err,
            "");
        verifyCompiles(folder, "leaky.tex");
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
        const QString text = R"(50 % of <b>a_1</b> & \input{x} $5 #1 ^~)";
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
            VERIFY_CONTAINS(readFile(folder.filePath(view + ".svg")), "&lt;b&gt;a_1");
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
