// An amplifier's circles, matching to a place among them, and the noise budget, in the real window.
#include "core/io/sflow.h"
#include "tests/support/editor.h"
#include "ui/plots/circle_choices.h"
#include "ui/plots/smith_chart.h"

#include <QDialog>
#include <QInputDialog>
#include <QLabel>
#include <QMenu>
#include <QTreeWidget>

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

QStringList labelsOn(Editor& editor)
{
    QStringList labels;
    for (const SmithCircle& circle : editor.find<SmithChart>().circles().circles)
        labels << circle.label;
    return labels;
}

void pickCircles(Editor& editor, const QString& text)
{
    QMenu menu;
    fillCircleMenu(menu, editor.workspace);
    const QList<QAction*> actions = menu.findChildren<QAction*>();
    const auto found = std::ranges::find(actions, text, &QAction::text);
    QVERIFY(found != actions.end());
    (*found)->trigger();
}

} // namespace

class AmplifyingTest : public QObject {
    Q_OBJECT

private slots:
    void circlesAreChosenSavedAndUndone()
    {
        Editor editor("18-measured-transistor");
        editor.showTab("Smith");
        pickCircles(editor, "Source Stability");
        pickCircles(editor, "Q1");
        QTRY_COMPARE(labelsOn(editor), QStringList{"source stability"});
        QVERIFY(parseSflow(printSflow(editor.diagram())).view == editor.diagram().view);
        pickCircles(editor, "Noise Figure");
        QTRY_VERIFY(editor.find<QLabel>("Smith readout").text().contains("Q1: "));
        for (int step = 0; step < 3; ++step)
            editor.document.undo();
        QTRY_COMPARE(labelsOn(editor), QStringList());
    }

    void aLevelThatNoFileCanHoldIsRefused()
    {
        Editor editor("29-low-noise");
        for (const char* typed : {"1.5 2 dB", "0 1"}) {
            editor.onNextDialog([typed](QWidget& dialog) {
                dynamic_cast<QInputDialog&>(dialog).setTextValue(typed);
                dynamic_cast<QInputDialog&>(dialog).accept();
            });
            pickCircles(editor, "Noise Figures…");
            QCOMPARE(parseSflow(printSflow(editor.diagram())).view.amplifier.figures, std::vector({1.5, 2.0}));
        }
    }

    void circlesFollowAValue()
    {
        Editor editor("28-stabilising");
        editor.showTab("Smith");
        QTRY_COMPARE(labelsOn(editor).size(), 2);
        QVERIFY(!editor.find<QLabel>("Smith readout").text().contains("No passive"));
        editor.document.edit({}, [](Diagram& diagram) { diagram.blocks[1].params["r"] = Value(40.0); });
        QTRY_VERIFY(editor.find<QLabel>("Smith readout").text().contains("No passive load"));
    }

    void aClickMatchesToThatSource()
    {
        Editor editor("29-low-noise");
        editor.showTab("Smith");
        QTRY_COMPARE(labelsOn(editor).size(), 6);
        auto& chart = editor.find<SmithChart>();
        const Complex best = std::polar(0.4, 100 * std::numbers::pi / 180);
        const Probe probe =
            probeOfPlace(*editor.workspace.amplifier.circled().required(), editor.diagram().view.amplifier, best);
        QCOMPARE(probe.rows.back().second, "0.90 dB");
        editor.click(editor.in(chart, chart.frame().place(best) + QPointF(1, 1)));
        editor.find<QDialog>().accept();
        editor.settle();
        QCOMPARE(editor.document.history().count(), 1);
        VERIFY_NEAR(twoPortAt(editor.diagram(), "Q1", 2e9, false).terminations.value()[0], best, 1e-5);
    }

    void theBudgetLightsABlock()
    {
        Editor editor("27-friis");
        editor.showTab("Waves");
        editor.choose("Driven port", 2);
        auto& list = editor.find<QTreeWidget>();
        QTRY_COMPARE(list.topLevelItemCount(), 6);
        QCOMPARE(list.topLevelItem(5)->text(0), "= F (4.23 dB)");
        const QImage dark = editor.canvas.grab().toImage();
        editor.click(editor.in(*list.viewport(), list.visualItemRect(list.topLevelItem(2)).center()));
        QCOMPARE(editor.workspace.amplifier.litBlock(), findBlock(editor.diagram(), "A1"));
        QVERIFY(editor.canvas.grab().toImage() != dark);
        editor.showTab("Plot");
        QVERIFY(!editor.workspace.amplifier.litBlock());
    }

    void anAmplifierSuppliesPower()
    {
        // Of a = 1 √W, which is 0.5 W, a gain of 2 makes 2 W.
        Editor editor(twoPort({matrixBlock("Q1", {{0.0, 0.0}, {2.0, 0.0}})}));
        editor.showTab("Waves");
        auto& list = editor.find<QTreeWidget>();
        const QTreeWidgetItem* supplied = list.findItems("+ supplied by Q1", Qt::MatchExactly).at(0);
        QCOMPARE(supplied->text(1) + ", " + supplied->text(2), "1500.0 mW, 75.0 %");
        const QImage picture = list.viewport()->grab().toImage();
        const auto colourAt = [&](double share) {
            return picture.pixelColor(qRound(share * picture.width()), list.visualItemRect(supplied).top() + 1);
        };
        QVERIFY(colourAt(0.01) == colourAt(0.74) && colourAt(0.74) != colourAt(0.76));
    }

    void noiseIsFoldedAwayUntilItIsUsed()
    {
        Editor editor("03-cascade");
        QVERIFY_THROWS_EXCEPTION(std::runtime_error, editor.find("Temperature"));
        editor.document.select({{editor.diagram().blocks[1].id}});
        editor.settle();
        QVERIFY_THROWS_EXCEPTION(std::runtime_error, editor.find("Temperature"));
        editor.click("Noise");
        editor.enter("Temperature", "77");
        QVERIFY(editor.diagram().blocks[1].params.contains("temperature"));
    }
};

QTEST_MAIN(AmplifyingTest)
#include "amplifying_test.moc"
