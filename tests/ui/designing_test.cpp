// Goals on the plot, and the dialogs that match a port and make a filter.
#include "core/edit/tuning.h"
#include "core/io/sflow.h"
#include "core/values/format.h"
#include "tests/support/editor.h"
#include "ui/canvas/board_view.h"
#include "ui/plots/frequency_plot.h"
#include "ui/plots/legend.h"

#include <QAction>
#include <QDialog>
#include <QLineEdit>
#include <QStandardPaths>
#include <QTabBar>
#include <QTemporaryDir>
#include <QToolButton>
#include <QTreeWidget>

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

QDialog& openDialog(Editor& editor, const QString& text)
{
    for (QAction* action : editor.window.findChildren<QAction*>()) {
        if (action->text().remove(u'&') == text)
            action->trigger();
    }
    editor.settle();
    return editor.find<QDialog>();
}

void enterIn(Editor& editor, const QString& name, const QString& text)
{
    auto& line = editor.find<QLineEdit>(name);
    line.activateWindow();
    QVERIFY(QTest::qWaitForWindowActive(line.window()));
    line.setFocus();
    line.selectAll();
    editor.type(text);
    editor.keys("Return");
}

} // namespace

class DesigningTest : public QObject {
    Q_OBJECT

private slots:
    void aMatchIsPreviewedAndIsOneUndoStep()
    {
        Editor editor("04-standing-waves");
        const Diagram before = editor.diagram();
        openDialog(editor, "Match a Port…").reject();
        editor.settle();
        QVERIFY(editor.diagram() == before);
        QDialog& dialog = openDialog(editor, "Match a Port…");
        QCOMPARE(editor.find<QTreeWidget>("Solutions").topLevelItemCount(), 6);
        QVERIFY(editor.diagram().blocks.size() > before.blocks.size());
        dialog.accept();
        editor.settle();
        VERIFY_NEAR(matrixAt(editor.diagram(), editor.workspace.results.cursor())[0], 0.0, 1e-5);
        editor.document.undo();
        QVERIFY(editor.diagram() == before);
    }

    void escapeInNewFilterBringsBackTheOpenDiagram()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("mine.sflow");
        Editor editor;
        Diagram mine = twoPort({{"Z1", "series", {{"z", "50 Ω"}}}});
        mine.settings.sweep = {QString("10 GHz"), QString("20 GHz"), 11.0};
        saveDiagram(mine, path);
        editor.window.files().open(path);
        editor.enter("Cursor frequency", "12 GHz");
        editor.click(editor.block("Z1"));
        editor.enter("Impedance", "75");
        const Diagram before = editor.diagram();

        QDialog& dialog = openDialog(editor, "New Filter…");
        QCOMPARE(editor.diagram().blocks.size(), 7);
        editor.choose("Type", 1);
        QCOMPARE(editor.find<QLineEdit>("Cut-off").text(), "1 GHz");
        QTest::keyClick(&dialog, Qt::Key_Escape);
        editor.settle();
        QVERIFY(editor.diagram() == before);
        QCOMPARE(editor.workspace.results.cursor(), 12e9);
        QVERIFY(editor.document.selection().onlyBlock() == "Z1");
        QCOMPARE(editor.document.path(), path);
        QVERIFY(editor.document.isModified());
        editor.document.undo();
        QVERIFY(!editor.document.isModified());
        editor.document.redo();

        QDialog& again = openDialog(editor, "New Filter…");
        editor.answerNext("Cancel");
        again.accept();
        VERIFY_CONTAINS(editor.lastQuestion, "mine.sflow");
        QVERIFY(again.isVisible());
        QCOMPARE(editor.diagram().blocks.size(), 7);
        editor.answerNext("Save");
        again.accept();
        editor.settle();
        QCOMPARE(printSflow(loadDiagram(path)), printSflow(before));
        QCOMPARE(editor.diagram().blocks.size(), 7);
        QVERIFY(editor.document.path().isEmpty() && editor.document.isModified());
    }

    void aFilterInPreviewIsNotAutosavedOverUnsavedWork()
    {
        Editor editor("02-series-impedance");
        editor.enter("Title", "Unsaved");
        const QDir recovery(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery");
        const auto titles = [&] {
            QStringList all;
            for (const QFileInfo& file : recovery.entryInfoList({"*.sflow"}, QDir::Files))
                all << loadDiagram(file.filePath()).settings.title;
            return all;
        };
        QTRY_COMPARE(titles(), QStringList{"Unsaved"});
        openDialog(editor, "New Filter…");
        QTest::qWait(2500);
        QCOMPARE(titles(), QStringList{"Unsaved"});
    }

    void aMatchTakesABandAndItsParts()
    {
        Editor editor("04-standing-waves");
        QDialog& dialog = openDialog(editor, "Match a Port…");
        enterIn(editor, "Q of L", "fifty");
        VERIFY_CONTAINS(editor.find<QLabel>("Message").text(), "Q of L:");
        enterIn(editor, "Q of L", "80");
        auto& solutions = editor.find<QTreeWidget>("Solutions");
        solutions.setCurrentItem(solutions.topLevelItem(2)->child(1));
        enterIn(editor, "Q of L", "50");
        QCOMPARE(solutions.currentItem(), solutions.topLevelItem(2)->child(1));
        enterIn(editor, "Band from", "950 MHz");
        enterIn(editor, "Band to", "1.05");
        QCOMPARE(editor.find<QLineEdit>("Band to").text(), "1.05 GHz");
        QCOMPARE(editor.find<QTreeWidget>("Solutions").currentItem()->parent()->text(0), "Over the band");
        dialog.accept();
        editor.settle();
        QVERIFY(std::abs(matrixAt(editor.diagram(), 0.95e9)[0]) < 0.3 &&
                printSflow(editor.diagram()).contains("\"q_l\": 50"));
    }

    void aBareCutOffKeepsItsUnit()
    {
        Editor editor;
        openDialog(editor, "New Filter…");
        enterIn(editor, "Cut-off", "2.3");
        VERIFY_NEAR(decibels(matrixAt(editor.diagram(), 2.3e9)[2]), -0.1, 2e-3);
    }

    void aRenamedSubstrateStaysOpen()
    {
        Editor editor("38-wilkinson-board");
        editor.find<QToolButton>("Substrate B").click();
        enterIn(editor, "Name", "Rogers");
        QVERIFY(editor.diagram().settings.substrates.contains("Rogers"));
        QVERIFY(editor.find<QLineEdit>("Name").hasFocus());
    }

    void theExportSaysThatARingIsOpen()
    {
        Editor editor("38-wilkinson-board");
        editor.document.edit({}, [](Diagram& diagram) { tune(diagram, "l1", 4e-3); });
        editor.keys("Ctrl+B");
        QString said;
        editor.onNextDialog([&](QWidget& dialog) {
            for (const QLabel* label : dialog.findChildren<QLabel*>())
                said += label->text();
            dialog.close();
        });
        editor.keys("Ctrl+Shift+E");
        VERIFY_CONTAINS(said, "a ring does not close");
    }

    void aFilterIsRealisedInOneStepWithItsGhosts()
    {
        Editor editor;
        QTabBar& drawings = editor.find<QTabBar>("Drawing");
        QDialog& filter = openDialog(editor, "New Filter…");
        editor.choose("Type", 2);
        editor.choose("Made of", 1);
        filter.accept();
        editor.settle();
        const Diagram ideal = editor.diagram();
        QCOMPARE(drawings.count(), 2);

        openDialog(editor, "Realise in Microstrip…");
        enterIn(editor, "Height", "-1");
        VERIFY_CONTAINS(editor.find<QLabel>("Message").text(), "Height");
        QVERIFY(editor.diagram() == ideal);
        editor.choose("Substrate", 1);
        enterIn(editor, "Height", "1.524");
        QCOMPARE(typedText(editor.diagram().settings.substrates.at("B").at("height")), "1.524 mm");
        QCOMPARE(drawings.tabText(drawings.currentIndex()), "Board");
        QCOMPARE(editor.workspace.results.ghosts().size(), 2);
        QCOMPARE(editor.find<Legend>().text().count("✓"), 3);
        editor.document.undo();
        editor.settle();
        QVERIFY(editor.diagram() == ideal && drawings.count() == 2 && editor.canvas.isVisible());
    }

    void theBoardFollowsSlidersAndSharesTheSelection()
    {
        Editor editor("38-wilkinson-board");
        editor.keys("Ctrl+B");
        const auto& view = editor.find<BoardView>();
        const auto resistor = std::ranges::find(view.board().parts, "Z1", &BoardPart::path);
        editor.click(editor.in(view, view.placeOf((resistor->body[0] + resistor->body[2]) / 2.0)));
        QVERIFY(editor.document.selection().onlyBlock() == "Z1");
        const double width = (view.board().highest - view.board().lowest).real();
        const double length = tunedValue(editor.diagram(), "l2").value().value.real();
        editor.document.edit({}, [&](Diagram& diagram) { tune(diagram, "l2", length + 1e-3); });
        VERIFY_NEAR((view.board().highest - view.board().lowest).real(), width + 1e-3, 1e-7);
        editor.keys("Right");
        QVERIFY(editor.document.selection().onlyBlock() != "Z1");
        editor.keys("C");
        QVERIFY(editor.canvas.isVisible());
    }

    void aNewStripTakesItsNeighboursSubstrateAndAnAngle()
    {
        Diagram diagram = twoPort({{"A", "microstrip", {{"substrate", "Thin"}, {"length", 0.01}, {"width", 1e-3}}}});
        diagram.settings.substrates = {{"Air", {{"height", 1e-3}, {"eps_r", 1.0}}},
                                       {"Thin", {{"height", 5e-4}, {"eps_r", 4.0}}}};
        Editor editor(diagram);
        editor.click(editor.block("A"));
        editor.keys("A");
        editor.type("Microstrip\r");
        QCOMPARE(typedText(*findValue(editor.diagram().blocks.back(), "substrate")), "Thin");
        editor.enter("Length", "90°");
        VERIFY_CONTAINS(editor.find<QLabel>("Resulting values").text(), "Length: 21.");
        editor.enter("Impedance", "2 mm");
        // Wheeler's formula for wide strips, which is good to 1 %.
        const QString ohms = editor.find<QLabel>("Resulting values").text().section("Impedance: ", 1).left(5);
        VERIFY_NEAR(ohms.toDouble(), 376.73 / std::sqrt(3.25) / (5.393 + 0.667 * std::log(5.444)), 0.01);
        QCOMPARE(messagesOf(editor.diagram()), "");
    }

    void aFilterComesWithGoalsThatCanBeDragged()
    {
        Editor editor;
        openDialog(editor, "New Filter…").accept();
        editor.settle();
        QCOMPARE(editor.diagram().blocks.size(), 7);
        QCOMPARE(editor.find<Legend>().text().count("✓"), 2);

        auto& plot = editor.find<FrequencyPlot>();
        const auto at = [&](double frequency, double level) {
            return editor.in(plot, {plot.xAxis->coordToPixel(frequency), plot.yAxis->coordToPixel(level)});
        };
        const Goal before = editor.diagram().view.goals.back();
        const double level = std::get<QString>(before.max).section(u' ', 0, 0).toDouble();
        editor.drag(at(2.5e9, level), at(2.5e9, level - 10));
        QCOMPARE(editor.find<Legend>().text().count("✗"), 1);
        editor.document.undo();
        editor.settle();
        editor.drag(at(2e9, level), at(2.4e9, level));
        VERIFY_CONTAINS(std::get<QString>(editor.diagram().view.goals.back().from), "2.4");
        QVERIFY(editor.diagram().view.goals.back().max == before.max);
    }
};

QTEST_MAIN(DesigningTest)
#include "designing_test.moc"
