// The optimiser, sensitivities, tolerances and the Smith chart as a tool, in the real window.
#include "core/edit/tuning.h"
#include "tests/support/editor.h"
#include "ui/panels/design_choices.h"
#include "ui/plots/frequency_plot.h"
#include "ui/plots/legend.h"
#include "ui/plots/smith_chart.h"

#include <QDialogButtonBox>
#include <QInputDialog>
#include <QListWidget>

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

bool finishes(Editor& editor)
{
    const bool done = QTest::qWaitFor(
        [&] { return !editor.workspace.optimiser.isRunning() && !editor.workspace.tolerances.isBusy(); }, 120'000);
    editor.settle();
    return done;
}

void choose(const std::function<void(QMenu&)>& fill, const QString& text)
{
    QMenu menu;
    fill(menu);
    for (QAction* action : menu.actions()) {
        if (action->text() == text)
            action->trigger();
    }
}

} // namespace

class OptimisingTest : public QObject {
    Q_OBJECT

private slots:
    void theFirstStartStaysCalm()
    {
        Editor editor("03-cascade");
        QVERIFY_THROWS_EXCEPTION(std::runtime_error, editor.find("Optimise"));
    }

    void aRunIsOneUndoStepAndLeavesAGhost()
    {
        Editor editor("25-optimised-transformer");
        const Diagram before = editor.diagram();
        editor.click("Optimise");
        QVERIFY(finishes(editor));
        QCOMPARE(editor.find<QLabel>("Optimiser's report").text(), "All goals are met.");
        VERIFY_CONTAINS(editor.find<Legend>().text(), "before");
        VERIFY_CONTAINS(editor.find<Legend>().text(), "✓");
        QCOMPARE(editor.document.history().count(), 1);
        editor.document.undo();
        QVERIFY(editor.diagram() == before);
    }

    void aLockedSliderStays()
    {
        Editor editor("25-optimised-transformer");
        editor.click("Range, step, curves and tolerance of TL1.z0");
        editor.click("Lock TL1.z0 against the optimiser");
        editor.click("Optimise");
        QVERIFY(finishes(editor));
        QCOMPARE(tunedValue(editor.diagram(), "TL1.z0").value().value, 100.0);
        VERIFY_CONTAINS(editor.find<QLabel>("Optimiser's report").text(), "is missed by");
    }

    void escapeKeepsARunAndAnEditTakesItBack()
    {
        Editor editor("25-optimised-transformer");
        const Diagram before = editor.diagram();
        editor.workspace.optimiser.start();
        editor.document.edit("Title", [](Diagram& diagram) { diagram.settings.title = "Mine"; });
        QVERIFY(!editor.workspace.optimiser.isRunning());
        QTest::qWait(100);
        QVERIFY(editor.diagram().blocks == before.blocks);
        editor.workspace.optimiser.start();
        QTest::keyClick(&editor.canvas, Qt::Key_Escape);
        QVERIFY(finishes(editor));
        VERIFY_CONTAINS(editor.workspace.optimiser.report(), "Stopped");
        QVERIFY(!editor.document.inGesture());
    }

    void withoutSlidersTheLikelyValuesAreOffered()
    {
        Editor editor("24-antenna-match");
        editor.document.edit("Clear", [](Diagram& diagram) { diagram.view.sliders.clear(); });
        editor.settle();
        editor.click("Optimise");
        QCOMPARE(editor.find<QListWidget>("Free values").count(), 2);
        editor.find<QListWidget>("Free values").item(0)->setCheckState(Qt::Unchecked);
        emit editor.find<QDialogButtonBox>().accepted();
        QVERIFY(finishes(editor));
        QCOMPARE(editor.diagram().view.sliders.size(), 1);
        editor.document.undo();
        QVERIFY(editor.diagram().view.sliders.empty());
    }

    void slidersShowTheirSensitivities()
    {
        Editor editor("25-optimised-transformer");
        editor.document.edit("Trace", [](Diagram& diagram) { diagram.view.traces = {"re(Zin1)"}; });
        choose([&](QMenu& menu) { fillSensitivityMenu(menu, editor.workspace); }, "re(Zin1)");
        QTRY_COMPARE(editor.workspace.sensitivities.readings().size(), 3);
        editor.settle();
        QCOMPARE(editor.find<QLabel>("Sensitivity to TL1.z0").text().simplified(), "+1 Ω");
        editor.document.undo();
        QVERIFY(editor.workspace.sensitivities.readings().empty());
    }

    void aTighterPartRaisesTheYield()
    {
        Editor editor("26-yield");
        QVERIFY(finishes(editor));
        QCOMPARE(editor.find<FrequencyPlot>().graphCount(), 6);
        const Yield loose = editor.workspace.tolerances.outcomes()->yield.value();
        VERIFY_CONTAINS(editor.find<QLabel>("Yield").text(), loose.costliest.front().target);
        choose([&](QMenu& menu) { fillToleranceMenu(menu, editor.document, {loose.costliest.front().target}); },
               "±2\u00a0%");
        QVERIFY(finishes(editor));
        QVERIFY(editor.workspace.tolerances.outcomes()->yield.value().low > loose.high);
        choose(
            [&](QMenu& menu) {
                fillToleranceMenu(menu, editor.document, {"Y1.c", "Z1.l", "Y2.c"});
            },
            "No Tolerance");
        editor.settle();
        QCOMPARE(editor.find<FrequencyPlot>().graphCount(), 2);
    }

    void aToleranceIsTypedWithItsUnit()
    {
        Editor editor("26-yield");
        editor.onNextDialog([](QWidget& dialog) {
            dynamic_cast<QInputDialog&>(dialog).setTextValue("0.25 pF");
            dynamic_cast<QInputDialog&>(dialog).accept();
        });
        choose([&](QMenu& menu) { fillToleranceMenu(menu, editor.document, {"Y1.c"}); }, "Other…");
        QCOMPARE(describeTolerance(*findTolerance(editor.diagram(), "Y1.c")).simplified(), "±0.25 pF");
        choose([&](QMenu& menu) { fillToleranceMenu(menu, editor.document, {"Y1.c"}); }, "±2\u00a0%");
        QVERIFY(!findTolerance(editor.diagram(), "Y1.c")->isAbsolute());
    }

    void anAntennaIsMatchedByDraggingItsArcs()
    {
        Editor editor("24-antenna-match");
        editor.showTab("Smith");
        auto& chart = editor.find<SmithChart>();
        const auto at = [&](Complex r) { return editor.in(chart, chart.frame().place(r)); };
        const Complex z(18, 24);
        editor.drag(at(chart.chain()[0].reflections.back()), at((z - 50.0) / (z + 50.0)));
        editor.drag(at(chart.chain()[1].reflections.back()), at(0));
        VERIFY_NEAR(matrixAt(editor.diagram(), 868e6)[0], 0.0, 0.04);
        QCOMPARE(editor.workspace.results.cursor(), 868e6);
        QCOMPARE(editor.document.history().count(), 2);
    }

    void thePointMovesTheSlidersOrWithCtrlTheCursor()
    {
        Editor editor("24-antenna-match");
        editor.document.edit("Plain", [](Diagram& diagram) { diagram.view.smithChain = false; });
        editor.showTab("Smith");
        auto& chart = editor.find<SmithChart>();
        const auto at = [&](Complex r) { return editor.in(chart, chart.frame().place(r)); };
        const auto point = [&](double frequency = 868e6) { return matrixAt(editor.diagram(), frequency)[0]; };
        const Diagram before = editor.diagram();
        editor.press(at(point()));
        editor.moveTo(at(0));
        editor.keys("Esc");
        editor.release(at(0));
        QVERIFY(editor.diagram() == before);
        editor.drag(at(point()), at(0));
        VERIFY_NEAR(point(), 0.0, 0.02);
        const Complex from = point();
        editor.keys("Up");
        VERIFY_NEAR(point(), from + 0.02i, 1e-4);
        editor.press(at(point()), Qt::LeftButton, Qt::ControlModifier);
        editor.moveTo(at(point(920e6)));
        editor.release(at(point(920e6)));
        VERIFY_NEAR(editor.workspace.results.cursor(), 920e6, 0.005);
    }

    void theChartZoomsAboutThePointer()
    {
        Editor editor("24-antenna-match");
        editor.showTab("Smith");
        auto& chart = editor.find<SmithChart>();
        const SmithFrame whole = chart.frame();
        const QPointF held = whole.place({0.5, 0.5}).toPoint();
        editor.wheel(editor.in(chart, held), 4);
        QVERIFY(chart.frame().radius > 2 * whole.radius);
        VERIFY_NEAR(chart.frame().reflectionAt(held), whole.reflectionAt(held), 1e-9);
        editor.drag(editor.in(chart, held), editor.in(chart, held - QPointF(30, 0)));
        VERIFY_NEAR(chart.frame().reflectionAt(held - QPointF(30, 0)), whole.reflectionAt(held), 1e-9);
        editor.click("Show the whole chart");
        QCOMPARE(chart.frame().centre, whole.centre);
    }

    void circlesHaveTheirVswrAndQ()
    {
        ViewSettings view;
        view.vswrCircles = {3};
        view.qCircles = {2};
        const std::vector<SmithCircle> circles = circlesOf(view, {}, lightTheme(), 1).circles;
        for (const Complex& r : circles.at(0).reflections)
            VERIFY_NEAR(std::abs(r), 0.5, 1e-12);
        for (const Complex& r : circles.at(1).reflections)
            VERIFY_NEAR(2 * std::abs(r.imag()), 2 * (1 - std::norm(r)), 1e-12);
    }
};

QTEST_MAIN(OptimisingTest)
#include "optimising_test.moc"
