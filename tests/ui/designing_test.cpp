// Goals on the plot, and the dialogs that match a port and make a filter.
#include "tests/support/editor.h"
#include "ui/plots/frequency_plot.h"
#include "ui/plots/legend.h"

#include <QAction>
#include <QDialog>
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
