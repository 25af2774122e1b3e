// Touchstone files, pasted matrices and the library in the real window.
#include "core/blocks/registry.h"
#include "core/io/files.h"
#include "core/io/sflow.h"
#include "tests/support/editor.h"
#include "ui/figures/chart/frequency_chart.h"

#include <QClipboard>
#include <QLabel>
#include <QMimeData>
#include <QProgressDialog>
#include <QTabWidget>
#include <QTableWidget>
#include <QTemporaryDir>

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

const QByteArray pad = "# MHz S MA R 50\n500 0 0 0.5 0 0.5 0 0 0\n1500 0 0 0.5 -40 0.5 -40 0 0\n";

/// A one-port of 1 + j2 times its reference, at each whole number of hertz from 0.
QByteArray manyPoints(int count)
{
    QByteArray text = "# Hz Z RI\n";
    for (int point = 0; point < count; ++point)
        text += QByteArray::number(point) + " 1 2\n";
    return text;
}

struct DataFile {
    explicit DataFile(const QByteArray& content) { writeFile(path, content); }

    QTemporaryDir folder;
    QString path = folder.filePath("pad.s2p");
};

} // namespace

class DataTest : public QObject {
    Q_OBJECT

private slots:
    void aDroppedFileIsSplicedInFittedAndReloaded()
    {
        const DataFile file(pad);
        Editor editor(twoPort({}));
        editor.drop(file.path, (editor.pin("P1", 1) + editor.pin("P2", 1)) / 2 -
                                   QPoint(0, qRound(1.6 * unit * editor.canvas.viewport().zoom)));
        QCOMPARE(editor.diagram().wires.size(), 2);
        QCOMPARE(dataOf(editor.diagram().blocks.back())->name(), "pad.s2p");
        VERIFY_CONTAINS(editor.workspace.results.problems().at(0).text(), "500 MHz to 1.5 GHz");
        QVERIFY(!isFinite(editor.workspace.results.sweep()->trace(1, 0).back()));

        editor.click("Fit the Sweep");
        QVERIFY(editor.workspace.results.problems().empty());
        QCOMPARE(editor.workspace.results.sweep()->frequencies().back(), 1.5e9);
        VERIFY_CONTAINS(editor.matrix()[2], "0.500");

        writeFile(file.path, QByteArray(pad).replace("0.5 ", "0.25 "));
        editor.click("Reload from File");
        QTRY_VERIFY(editor.matrix()[2].contains("0.250"));
        QFile::remove(file.path);
        editor.answerNext("OK");
        editor.click("Reload from File");
        QTRY_VERIFY(editor.lastQuestion.contains("keeps its data"));
        editor.document.undo();
        QCOMPARE(dataOf(parseSflow(printSflow(editor.diagram())).blocks.back())->text, pad);
    }

    void anOpenedFileIsAnUntitledDiagram()
    {
        const DataFile file(pad + "500 0 0 0 0 0 0 0 0\n");
        Editor editor;
        QVERIFY(editor.window.files().open(file.path));
        editor.settle();
        QVERIFY(editor.document.path().isEmpty());
        QCOMPARE(editor.workspace.results.sweep()->frequencies(), std::vector<double>({5e8, 1.5e9}));
        VERIFY_CONTAINS(editor.workspace.results.problems().at(0).text(), "pad.s2p: line 4: ");

        writeFile(file.path, pad.chopped(3));
        editor.answerNext("OK");
        QVERIFY(!editor.window.files().open(file.path));
        VERIFY_CONTAINS(editor.lastQuestion, "pad.s2p: line 3: the file is cut off");
        QCOMPARE(editor.diagram().blocks.size(), 3);
        editor.click(editor.block("TS1"));
        editor.keys("Del");
        QVERIFY(std::ranges::none_of(editor.workspace.results.problems(),
                                     [](const Problem& each) { return each.field == u"pad.s2p"; }));
    }

    void csvAndCitiGoWhereverTouchstoneGoes()
    {
        const QTemporaryDir folder;
        for (const auto& [name, text] : std::vector<std::pair<QString, QByteArray>>{
                 {"a.csv", "Freq (GHz),S11 re,S11 im\n1,0.25,0\n2,0.25,0\n"},
                 {"a.cti", "CITIFILE A.01.00\nVAR FREQ MAG 2\nDATA S[1,1] RI\nSEG_LIST_BEGIN\nSEG 1e9 2e9 2\n"
                           "SEG_LIST_END\nBEGIN\n0.25,0\n0.25,0\nEND\n"}}) {
            const QString path = folder.filePath(name);
            writeFile(path, text);
            Editor editor;
            QVERIFY(editor.window.files().open(path));
            editor.settle();
            VERIFY_CONTAINS(editor.workspace.results.problems().at(0).text(), "50 Ω is assumed");
            const QWidget& plot = editor.find("Plot");
            editor.drop(path, editor.in(plot, plot.rect().center()));
            QCOMPARE(editor.diagram().view.overlays.size(), 1);

            writeFile(path, QByteArray(text).replace("0.25", "0.75"));
            editor.click(editor.block("TS1"));
            editor.click("Reload from File");
            QTRY_VERIFY(editor.matrix()[0].contains("0.750"));
            editor.drop(path, editor.in(editor.canvas, QPoint(30, 30)));
            QCOMPARE(dataOf(editor.diagram().blocks.back())->text, readFile(path));
        }
    }

    void aFileDroppedOnThePlotIsLaidOverIt()
    {
        const DataFile file(QByteArray(pad).replace("R 50", "R 75"));
        Editor editor;
        const QWidget& plot = editor.find("Plot");
        editor.drop(file.path, editor.in(plot, plot.rect().center()));
        VERIFY_CONTAINS(editor.find<QLabel>("Legend").text(), "pad.s2p");
        // Seen from 50 Ω: r·(1 − t²)/(1 − r²t²) with r = 0.2 and t = 0.5.
        VERIFY_NEAR(editor.workspace.results.comparisons().at(0).result->trace(0, 0)[0], 0.15 / 0.99, 1e-15);
        editor.document.undo();
        QVERIFY(editor.workspace.results.comparisons().empty());
    }

    void aLongReadingCanBeCancelled()
    {
        const DataFile file(manyPoints(1'500'000));
        Editor editor;
        const Diagram before = editor.diagram();
        editor.onNextDialog(
            [](QWidget& dialog) { QTest::keyClick(&dynamic_cast<QProgressDialog&>(dialog), Qt::Key_Escape); });
        QVERIFY(!editor.window.files().open(file.path));
        QVERIFY(editor.diagram() == before);
    }

    void aFileWithMorePointsThanASweepMayHaveIsSweptAtFewer()
    {
        const DataFile file(manyPoints(1'000'002));
        Editor editor;
        QVERIFY(editor.window.files().open(file.path));
        editor.settle();
        const auto sweep = editor.workspace.results.sweep();
        QCOMPARE(sweep->frequencies().size(), 100'001);
        QCOMPARE(sweep->frequencies().back(), 1'000'001.0);
        VERIFY_NEAR(sweep->trace(0, 0)[50'000], Complex(0.5, 0.5), 1e-14);
        VERIFY_CONTAINS(editor.workspace.results.problems().back().text(), "the sweep takes fewer");
    }

    void aPastedMatrixFillsTheGrid()
    {
        Editor editor(twoPort({matrixBlock("S1", {{0.0, 1.0}, {1.0, 0.0}})}));
        editor.click(editor.block("S1"));
        editor.find<QTableWidget>().setFocus();
        QApplication::clipboard()->setText("[0.1 0.2; 0.3i 0.4]");
        editor.keys("Ctrl+V");
        VERIFY_CONTAINS(editor.matrix()[2], "0.300 ∠ 90.0°");
        editor.choose("Given as", 1);
        VERIFY_CONTAINS(editor.matrix()[2], "0.300 ∠ 90.0°");
        QApplication::clipboard()->setText("1\t2\t3\n4\t5\t6\n7\t8\t9");
        editor.click("Paste");
        QCOMPARE(std::get<ValueGrid>(editor.diagram().blocks[1].params.at("z")).size(), 3);
        QApplication::clipboard()->setText("1 2");
        editor.click("Paste");
        QCOMPARE(editor.document.history().count(), 3);
    }

    void aMicrostripShowsItsWidth()
    {
        Editor editor("16-microstrip");
        editor.click(editor.block("MS1"));
        VERIFY_CONTAINS(editor.find<QLabel>("Resulting values").text(), "Width: 1.5");
    }

    void magnitudesAloneStandOnlyBesideTracesWithoutPhase()
    {
        const DataFile file("f (GHz),S21 (dB)\n1,-3\n3,-9\n");
        Diagram diagram = twoPort({});
        diagram.view.traces = {"db(S21)", "deg(S21)", "re(S21)", "db(S11)"};
        Editor editor(diagram);
        editor.drop(file.path, editor.in(editor.find<QTabWidget>(), {200, 100}));
        QCOMPARE(editor.diagram().view.overlays.size(), 1);
        const FrequencyChart plot = chartOverFrequency(editor.diagram(), editor.workspace.results.curves(), {});
        const auto hasValues = [](const Chart::Line& line) { return line.y.size() == 2 && std::isfinite(line.y[0]); };
        QCOMPARE(std::ranges::count_if(plot.chart.lines, hasValues), 1);
        VERIFY_NEAR(std::ranges::find_if(plot.chart.lines, hasValues)->y[1], -9.0, 1e-12);

        editor.answerNext("OK");
        QVERIFY(!editor.window.files().open(file.path));
        VERIFY_CONTAINS(editor.lastQuestion, "Magnitudes alone can be compared on the plot");
    }
};

QTEST_MAIN(DataTest)
#include "data_test.moc"
