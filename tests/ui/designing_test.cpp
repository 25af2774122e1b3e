// Goals on the plot, and the dialogs that match a port and make a filter.
#include "core/io/sflow.h"
#include "tests/support/editor.h"
#include "ui/plots/frequency_plot.h"
#include "ui/plots/legend.h"

#include <QAction>
#include <QDialog>
#include <QLineEdit>
#include <QStandardPaths>
#include <QTemporaryDir>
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
        QCOMPARE(editor.find<QTreeWidget>("Solutions").topLevelItemCount(), 4);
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
