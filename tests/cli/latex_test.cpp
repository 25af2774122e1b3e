// Every LaTeX export compiles with pdflatex and lualatex, and prints what it should.
#include "core/blocks/registry.h"
#include "core/edit/blocks.h"
#include "core/io/files.h"
#include "core/io/sflow.h"
#include "core/symbolic/latex_lines.h"
#include "tests/support/programs.h"

#include <QTemporaryDir>

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

/// The text on the pages, or what went wrong after "FAILED".
QString typeset(const QString& latex, const QString& engine = "pdflatex")
{
    const QTemporaryDir folder;
    writeFile(folder.filePath("a.tex"), latex.toUtf8());
    const Outcome outcome =
        runProgram(engine, {"-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "a.tex"}, folder.path());
    if (outcome.status != 0 || readFile(folder.filePath("a.log")).contains("Missing character"))
        return "FAILED " + outcome.out.right(900);
    return runProgram("pdftotext", {"a.pdf", "-"}, folder.path()).out.normalized(QString::NormalizationForm_C);
}

QString latexOf(const QString& file, const QString& options)
{
    return run(QStringList{"export", file, "--format", "tex", "--view"} + options.split(u' ')).out;
}

} // namespace

class LatexTest : public QObject {
    Q_OBJECT

private slots:
    void eachViewCompilesAlone_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("options");
        QTest::addColumn<QString>("command");
        QTest::addColumn<QString>("printed");
        for (const QStringList& row : QList<QStringList>{
                 {"10-chebyshev", "circuit", "to[L,", "nH"},
                 {"11-wilkinson", "flow --values", "pic[along=", "J1"},
                 {"03-cascade", "flow --step 4 --notation lecture", "\\frac{\\underline{S}_{21}}", "S2"},
                 {"12-branch-line", "plot --black-and-white --quantity group_delay", "dashdotted", "Group delay in"},
                 {"10-chebyshev", "plot --sweep 1GHz:1.0000001GHz:11", "xmin=0, xmax=1,", "1.00000005"},
                 {"11-wilkinson", "plot --traces S21 --of deg(S21/S31) --of 1-abs(S11)^2 --of Zin1",
                  "axis y line*=right", "deg(S21/S31)"},
                 {"18-measured-transistor", "smith --grid both", "\\begin{smithchart}", "3 GHz"},
                 {"11-wilkinson", "matrix --numbers db", "\\begin{bmatrix}", "3.01"},
                 {"05-l-section", "matrix --matrix abcd --numbers ri", "\\,\\mathrm{mS}", "ABCD"},
                 {"10-chebyshev", "formula --level components", "\\begin{aligned}", "tot"},
                 {"12-branch-line", "derivation", "\\frac", "Mason"},
                 {"16-microstrip", "worksheet --language de --level components", "\\clearpage", "Lösungen"}})
            QTest::newRow(qPrintable(row[1])) << row[0] << row[1] << row[2] << row[3];
    }

    void eachViewCompilesAlone()
    {
        QFETCH(QString, name);
        QFETCH(QString, options);
        QFETCH(QString, command);
        QFETCH(QString, printed);
        const QString latex = latexOf(example(name), options);
        VERIFY_CONTAINS(latex, command);
        for (const char* engine : {"pdflatex", "lualatex"}) {
            const QString text = typeset(latex, engine);
            QVERIFY2(!text.startsWith("FAILED") && text.contains(printed), qUtf8Printable(engine + (": " + text)));
        }
    }

    void fragmentsOfEveryExampleAndBlockCompileTogether()
    {
        const QTemporaryDir folder;
        Diagram all = chain({port(1)});
        for (const BlockType& type : blockTypes()) {
            if (type.parameter("data") == nullptr)
                blockById(all, addBlock(all, type, {0, 14 * static_cast<int>(all.blocks.size())})).rotation =
                    90 * (all.blocks.size() % 4);
        }
        saveDiagram(all, folder.filePath("all.sflow"));
        QString body;
        for (const QFileInfo& file : QDir(sourceFile("resources/examples")).entryInfoList(QDir::Files) +
                                         QFileInfoList{QFileInfo(folder.filePath("all.sflow"))}) {
            for (const char* view : {"circuit", "flow", "formula --level components"}) {
                const QString fragment = latexOf(file.filePath(), view + QString(" --fragment"));
                QVERIFY(fragment.contains("% Needs:") && !fragment.contains("document"));
                body += fragment + "\\clearpage\n";
            }
        }
        const QString text = typeset("\\documentclass{article}\\usepackage{amsmath,circuitikz}\\begin{document}\n" +
                                     body + "\\end{document}\n");
        QVERIFY2(!text.startsWith("FAILED") && text.contains("CIR1"), qUtf8Printable(text));
    }

    void aLongBracketRunsOnFromLineToLine()
    {
        Formula terms = Formula::number(1);
        for (int i = 1; i <= 30; ++i)
            terms = terms - Formula::symbol({{}, "L", QString::number(i)});
        const QString lines = latexInLines(Formula::symbol({{}, "P"}) * terms);
        QVERIFY2(lines.startsWith("\\begin{aligned}[t]\n& P \\cdot \\biggl(1 - L_{1} - ") &&
                     lines.count("aligned") == 2 && lines.endsWith("- L_{30}\\biggr)\n\\end{aligned}") &&
                     lines.count(" - ") == 30,
                 qUtf8Printable(lines));
    }

    void aTallFigureFitsItsPage()
    {
        const QTemporaryDir folder;
        Diagram tall = chain({port(1),
                              {"TOP", "series", {{"z", 1.0}}, QPoint(0, -200), 0},
                              {"BOTTOM", "load", {{"z", 1.0}}, QPoint(0, 200), 0}});
        saveDiagram(tall, folder.filePath("tall.sflow"));
        const QString text = typeset(latexOf(folder.filePath("tall.sflow"), "report"));
        const QString page = text.split(u'\f').filter("Circuit").value(0).section("Parameters", 0, 0);
        QVERIFY2(page.contains("TOP") && page.contains("BOTTOM"), qUtf8Printable(text));
    }

    void usersTextStaysText_data()
    {
        QTest::addColumn<QString>("engine");
        for (const char* engine : {"pdflatex", "lualatex"})
            QTest::newRow(engine) << engine;
    }

    void usersTextStaysText()
    {
        QFETCH(QString, engine);
        const QTemporaryDir folder;
        const QString file = folder.filePath("hostile.sflow");
        saveDiagram(hostileDiagram(), file);
        for (const char* view : {"report --level components", "flow", "flow --step 2"}) {
            const QString text = typeset(latexOf(file, view), engine);
            QVERIFY2(!text.startsWith("FAILED") && text.contains("<R&%$>"), qUtf8Printable(text));
            if (QString(view).contains("step"))
                continue;
            VERIFY_CONTAINS(text, "</title><b>&amp; 50%");
            VERIFY_CONTAINS(text.simplified(), "\\end{document} Größe");
            VERIFY_CONTAINS(text, "[U+4E2D]");
        }
    }
};

QTEST_GUILESS_MAIN(LatexTest)
#include "latex_test.moc"
