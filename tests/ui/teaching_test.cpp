// Teaching: derivations, waves, badges, the presentation and the gallery.
#include "core/edit/tuning.h"
#include "tests/support/editor.h"
#include "ui/figures/drawing/reduction_figure.h"
#include "ui/lesson/page_view.h"
#include "ui/panels/matrix_view.h"
#include "ui/plots/standing_wave_plot.h"

#include <QListWidget>
#include <QScrollArea>
#include <QSlider>
#include <QTreeWidget>

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

QString page(Editor& editor)
{
    return editor.find<PageView>().accessibleDescription();
}

QPoint node(Editor& editor, const QString& identifier)
{
    const std::vector<DerivationNode>& nodes = editor.workspace.lesson.derivation()->nodes;
    const auto found =
        std::ranges::find(nodes, identifier, [](const DerivationNode& each) { return each.name.identifier; });
    return editor.in(editor.canvas,
                     editor.canvas.viewport().toWidget(
                         dynamic_cast<const ReductionFigure&>(*editor.canvas.figure()).placeOf(found - nodes.begin())));
}

} // namespace

class TeachingTest : public QObject {
    Q_OBJECT

private slots:
    void theFormulaFollowsParameterLevelAndCursor()
    {
        Editor editor("02-series-impedance");
        editor.showTab("Derivation");
        editor.choose("Level", 1);
        editor.choose("Port at which the wave leaves", 0);
        VERIFY_CONTAINS(page(editor), "S11[tot] = Z/(Z + 2Z0) = " + editor.matrix().at(0));
        editor.enter("Cursor frequency", "100 MHz");
        VERIFY_CONTAINS(page(editor), "= 0.336 ∠ 4.8°");
    }

    void stepsGoForwardsAndBack()
    {
        Editor editor;
        editor.keys("PgDown PgDown");
        VERIFY_CONTAINS(page(editor), "a2 = 0");
        editor.keys("Right Right Right");
        VERIFY_CONTAINS(page(editor), "x1 = S21·a1/(1 − S′11·S22)");
        editor.keys("Left");
        QVERIFY(page(editor).startsWith("Series rule"));
        editor.click("Last step");
        VERIFY_CONTAINS(page(editor), "S21·S′21/(1 − S22·S′11) = 0.800 ∠ 90.0°");
        editor.showTab("Plot");
        QVERIFY(!editor.canvas.figure());
    }

    void aClickedNodeGoesNext()
    {
        Editor editor;
        editor.keys("PgDown");
        editor.choose("Level", 0);
        editor.click(node(editor, "a1"));
        QCOMPARE(editor.workspace.lesson.step(), 0);
        editor.click(node(editor, "x1"));
        QVERIFY(page(editor).startsWith("Node splitting"));
        editor.click("Last step");
        VERIFY_CONTAINS(page(editor), "S21·S′21 + ");
        VERIFY_NEAR(
            Valuation(*editor.workspace.lesson.derivation(), 1.5e9).of(editor.workspace.lesson.derivation()->formula),
            0.8i, 1e-14);
    }

    void masonsTermsLightUpAndEchoesAddUp()
    {
        Editor editor;
        editor.showTab("Derivation");
        editor.click("Mason");
        auto& view = editor.find<PageView>();
        VERIFY_CONTAINS(page(editor), "L1 = S′11·S22 = 0.300 ∠ 0.0°");
        editor.moveTo(editor.in(*view.viewport(), view.areaOf(5).center()));
        QCOMPARE(editor.workspace.lesson.highlight(), editor.workspace.lesson.derivation()->mason.loops.at(0).branches);
        editor.click("Echoes");
        editor.click("Add one");
        editor.click("Add one");
        VERIFY_CONTAINS(page(editor), "E2 = 1 + L1 + L1^2 = 1.390");
    }

    void pointingAtAWireShowsItsWaves()
    {
        Editor editor("04-standing-waves");
        editor.moveTo(editor.pin("ZL1", 1));
        QCOMPARE(editor.canvas.probe()->rows.at(2).second, "0.500 ∠ 0.0°");
        QCOMPARE(editor.canvas.probe()->rows.at(5).second, "150 Ω");
        QCOMPARE(editor.canvas.probe()->rows.at(8).second, "375 mW");
        editor.showTab("Waves");
        auto& plot = editor.find<StandingWavePlot>();
        VERIFY_CONTAINS(plot.accessibleDescription(), "VSWR 3.00");
        QTRY_VERIFY(plot.phase() > 0);
        editor.click("Pause or play the waves");
        QVERIFY(!plot.isPlaying());
    }

    void anyPortCanBeDrivenAndBadgesSayWhere()
    {
        Editor editor("11-wilkinson");
        editor.showTab("Waves");
        editor.choose("Driven port", 1);
        QCOMPARE(editor.find<QTreeWidget>().findItems("+ absorbed in R1", Qt::MatchExactly).at(0)->text(2), "50.0 %");
        VERIFY_CONTAINS(editor.find("reciprocal").accessibleDescription(), "holds over the whole sweep");
        VERIFY_CONTAINS(editor.find("matched").accessibleDescription(), "holds at the cursor, but not");
        VERIFY_CONTAINS(editor.find("lossless").accessibleDescription(), "Deviation: 0.5 at the cursor");

        editor.canvas.setFocus();
        QImage last = editor.canvas.grab().toImage();
        for (const char* key : {"V", "P"}) {
            editor.keys(key);
            QVERIFY(std::exchange(last, editor.canvas.grab().toImage()) != editor.canvas.grab().toImage());
        }
    }

    void presenting()
    {
        Editor editor;
        const int usual = editor.find<MatrixView>().fontMetrics().height();
        editor.keys("F5");
        QVERIFY(editor.window.isFullScreen());
        QVERIFY(editor.find<MatrixView>().fontMetrics().height() > 1.2 * usual);
        QVERIFY(editor.window.minimumSizeHint().width() <= 1024);
        editor.keys("H");
        QVERIFY_THROWS_EXCEPTION(std::runtime_error, editor.find<MatrixView>());
        editor.keys("Right Down PgDown");
        QCOMPARE(editor.workspace.lesson.step(), 2);
        editor.keys("H Esc");
        QVERIFY(!editor.window.isFullScreen());
        QCOMPARE(editor.matrix().size(), 4);
    }

    void forwardIsAwayFromTheSourceAlongAWholeWire()
    {
        Editor editor(twoPort({{"TL1", "line", {{"length", 0.0}}}, {"Z1", "series", {{"z", 100.0}}}}));
        for (const auto& [id, pin, ohms] : {std::tuple("TL1", 2, "150 Ω"), std::tuple("Z1", 1, "150 Ω"),
                                            std::tuple("Z1", 2, "50 Ω"), std::tuple("P2", 1, "50 Ω")}) {
            editor.moveTo(editor.pin(id, pin));
            QCOMPARE(editor.canvas.probe().value().rows.at(5).second, ohms);
        }
    }

    void slidersWorkWhilePresenting()
    {
        Editor editor;
        editor.keys("F5");
        const auto& slider = editor.find<QSlider>("delay");
        const auto& strip = editor.find<QScrollArea>("Sliders");
        QVERIFY(strip.viewport()->height() >= strip.widget()->sizeHint().height());
        editor.drag(editor.in(slider, QPointF(slider.width() * 4 / 9.0, slider.height() / 2.0)),
                    editor.in(slider, QPointF(slider.width() + 20, slider.height() / 2.0)));
        QCOMPARE(tunedValue(editor.diagram(), "delay").value().value.real(), 1e-9);
        editor.keys("Right");
        QVERIFY(!slider.isVisible());
    }

    void aStepsShortEquationsShareALine()
    {
        Editor editor("11-wilkinson");
        editor.keys("PgDown PgDown");
        editor.click("Rule by rule");
        const auto& page = editor.find<PageView>();
        // After the rule's name and its reason come a2 = 0 and a3 = 0.
        QCOMPARE(page.areaOf(3).top(), page.areaOf(2).top());
        QVERIFY(page.areaOf(3).left() > page.areaOf(2).left() + 40);
        QVERIFY(page.areaOf(4).top() >= page.areaOf(3).bottom());
    }

    void theGalleryOpensAnExample()
    {
        Editor editor;
        editor.keys("Ctrl+E");
        constexpr int chapters = 10;
        QCOMPARE(editor.find<QListWidget>("Examples").count(), 39 + chapters);
        editor.keys("Right Return");
        QCOMPARE(editor.diagram().settings.title, "Series impedance");
        QVERIFY(editor.document.path().isEmpty());
    }
};

QTEST_MAIN(TeachingTest)
#include "teaching_test.moc"
