// Exploring: the inspector, sliders, plots, the Smith chart and the look.
#include "core/circuit/overrides.h"
#include "core/io/sflow.h"
#include "tests/support/editor.h"
#include "ui/look/theme.h"
#include "ui/panels/matrix_view.h"
#include "ui/plots/smith_chart.h"

#include <qcustomplot.h>

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

double valueOf(const Editor& editor, const QString& name)
{
    return findConstant(editor.diagram(), name).value().value.real();
}

QPoint plotPoint(Editor& editor, double frequency, double share = 0.5)
{
    const auto& plot = editor.find<QCustomPlot>();
    return editor.in(plot,
                     {plot.xAxis->coordToPixel(frequency), plot.axisRect()->top() + share * plot.axisRect()->height()});
}

/// Opens a button's menu, and takes the entries at these places, menu by menu.
void pickFromMenu(Editor& editor, const QString& button, const std::vector<int>& places)
{
    QTimer::singleShot(0, &editor.window, [&] {
        for (const int place : places) {
            auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
            menu->setActiveAction(menu->actions().at(place));
            if (menu == QApplication::activePopupWidget())
                QTest::keyClick(menu, Qt::Key_Return);
        }
    });
    QTest::mouseClick(&editor.find(button), Qt::LeftButton);
    editor.window.activateWindow();
    editor.settle();
}

} // namespace

class ExploringTest : public QObject {
    Q_OBJECT

private slots:
    void settingsVariablesAndTheMatrixGrid()
    {
        Editor editor(twoPort({matrixBlock("S1", {{0.0, 1.0}, {1.0, 0.0}})}));
        editor.enter("New variable", "gain = -6 dB");
        editor.enter("Points", "11");
        editor.click(editor.block("S1"));
        auto& table = editor.find<QTableWidget>();
        editor.click(editor.in(*table.viewport(), table.visualItemRect(table.item(1, 0)).center()));
        editor.type("gain<45");
        editor.keys("Return");
        QCOMPARE(editor.matrix().at(2), "0.501 ∠ 45.0°");
        QCOMPARE(editor.workspace.results.sweep()->points(), 11);
        editor.enter("Ports", "3");
        VERIFY_CONTAINS(editor.find<QListWidget>("Problems").item(0)->text(), "S1: pin 3 is not wired");
        editor.keys("Ctrl+Z");
        QCOMPARE(editor.find<QSpinBox>("Ports").value(), 2);
    }

    void aSliderTakesOneClickAndADragIsOneStep()
    {
        Editor editor(twoPort({{"Z1", "series", {{"z", 100.0}}}}));
        editor.click(editor.block("Z1"));
        editor.click("Slider for Impedance");
        editor.click("Range, step, curves and tolerance of Z1.z");
        editor.enter("Upper end of Z1.z", "0.3k");
        QVERIFY(editor.diagram().view.sliders.at(0) == Tuning({"Z1.z", 20, 300}));

        const auto& slider = editor.find<QSlider>("Z1.z");
        const auto along = [&](double share) {
            return editor.in(slider, {share * slider.width(), slider.height() / 2.0});
        };
        const QCPRange axis = editor.find<QCustomPlot>().yAxis->range();
        const int steps = editor.document.history().count();
        editor.press(along(0.3));
        editor.moveTo(along(0.6));
        editor.moveTo(along(1));
        editor.settle();
        QCOMPARE(editor.matrix().at(2), "0.250 ∠ 0.0°");
        const QCPRange grown = editor.find<QCustomPlot>().yAxis->range();
        QVERIFY(grown.contains(20 * std::log10(0.25)) && grown.expanded(axis) == grown);
        editor.release(along(1));
        QCOMPARE(editor.document.history().count(), steps + 1);
        QVERIFY(editor.find<QCustomPlot>().yAxis->range() != axis);

        editor.press(along(0.98));
        editor.moveTo(along(0.2));
        editor.keys("Esc");
        editor.release(along(0.1));
        QCOMPARE(valueOf(editor, "Z1.z"), 300.0);
    }

    void fieldsFollowTheWheelAndTheArrows()
    {
        Editor editor(twoPort({{"Z1", "series", {{"z", 50.0}}}}));
        editor.click(editor.block("Z1"));
        editor.wheel(editor.in(editor.find("Impedance"), {20, 10}), 3);
        QCOMPARE(valueOf(editor, "Z1.z"), 53.0);
        editor.click("Impedance");
        editor.keys("Down Shift+Up");
        QCOMPARE(valueOf(editor, "Z1.z"), 62.0);
        editor.keys("Ctrl+Z");
        QCOMPARE(valueOf(editor, "Z1.z"), 50.0);
        editor.keys("Esc Esc");
        editor.enter("Points", "1k");
        editor.keys("Up");
        QCOMPARE(editor.workspace.results.sweep()->points(), 1000);
    }

    void ghostsAndFamilies()
    {
        Editor editor("09-t-attenuator");
        const auto& plot = editor.find<QCustomPlot>();
        pickFromMenu(editor, "More", {4});
        editor.enter("k", "0.25");
        VERIFY_NEAR(plot.graph(1)->dataMainValue(0), 0.25, 1e-14);
        VERIFY_NEAR(plot.graph(3)->dataMainValue(0), 0.5, 1e-14);
        editor.click("Remove the ghosts");
        editor.click("Range, step, curves and tolerance of k");
        editor.find("Curves for k").setFocus();
        editor.keys("Up Up");
        QCOMPARE(plot.graphCount(), 8);
        VERIFY_NEAR(plot.graph(7)->dataMainValue(0), 0.95, 1e-14);
    }

    void anEmptiedCanvasHasNoResultsButKeepsItsGhosts()
    {
        Editor editor("09-t-attenuator");
        pickFromMenu(editor, "More", {4});
        editor.canvas.setFocus();
        editor.keys("Ctrl+A Del");
        QCOMPARE(editor.find<QCustomPlot>().graphCount(), 0);
        editor.keys("Ctrl+Z");
        QCOMPARE(editor.find<QCustomPlot>().graphCount(), 4);
    }

    void aPerfectMatchAndAGapLeaveTheAxisSane()
    {
        Editor editor(twoPort({{"TL1", "line", {{"length", 1.0}, {"loss", 3.0}}}}));
        const auto& plot = editor.find<QCustomPlot>();
        QVERIFY(plot.yAxis->range().lower > -10 && plot.yAxis->range().contains(-3));
        VERIFY_CONTAINS(editor.find<QLabel>("Legend").text(), "−∞");
        editor.document.open(
            twoPort({matrixBlock("A", {{0.0, 0.0}, {1.0, 1.0}}), matrixBlock("B", {{"f/2e9", 0.0}, {1.0, 0.0}})}), {});
        editor.settle();
        QVERIFY(std::isnan(plot.graph(1)->dataMainValue(1)) && !std::isnan(plot.graph(1)->dataMainValue(2)));
        VERIFY_CONTAINS(editor.find<MatrixView>().message(), "no solution at 2 GHz");
    }

    void cursorZoomAndQuantities()
    {
        Editor editor("01-matched-line");
        const auto& plot = editor.find<QCustomPlot>();
        editor.drag(plotPoint(editor, 1e9), plotPoint(editor, 1.5e9));
        QCOMPARE(editor.workspace.results.cursor(), 1.5e9);
        editor.keys("Right");
        QCOMPARE(editor.find<QLineEdit>("Cursor frequency").text(), "1.505 GHz");
        editor.drag(plotPoint(editor, 4e8, 0.2), plotPoint(editor, 8e8, 0.8));
        VERIFY_NEAR(plot.xAxis->range().lower, 4e8, 0.01);
        editor.drag(plotPoint(editor, 7e8), plotPoint(editor, 6e8), Qt::RightButton);
        VERIFY_NEAR(plot.xAxis->range().lower, 5e8, 0.01);
        editor.click("Reset the zoom");
        QCOMPARE(plot.xAxis->range(), QCPRange(1e8, 1.9e9));
        editor.choose("Plotted quantity", 4);
        pickFromMenu(editor, "More", {1});
        VERIFY_NEAR(plot.graph(0)->dataMainValue(9) * 299'792'458, 0.3, 1e-9);
        QVERIFY(editor.diagram().view.quantity == "group_delay" && plot.xAxis->scaleType() == QCPAxis::stLogarithmic);
    }

    void markersFindAndMeasure()
    {
        Editor editor("07-quarter-wave");
        pickFromMenu(editor, "Markers", {1, 1});
        QCOMPARE(editor.diagram().view.markers, std::vector<double>{1e9});
        editor.click(plotPoint(editor, 3e8));
        editor.drag(plotPoint(editor, 1e9), plotPoint(editor, 1.2e9));
        QCOMPARE(editor.diagram().view.markers, std::vector<double>{1.2e9});
        // |r| = ρ where cos θ = ρ/√(1 − ρ²) · 2√(Z1·Z2)/|Z2 − Z1|.
        pickFromMenu(editor, "Markers", {1, 3});
        QCOMPARE(editor.diagram().view.markers.at(0), 1.2e9);
        VERIFY_NEAR(editor.diagram().view.markers.at(1), 2e9 / std::numbers::pi * std::acos(4.0 / 9), 1e-4);
        VERIFY_CONTAINS(editor.find<QLabel>("Legend").text(), "M3&nbsp;−&nbsp;M2:&nbsp;586.4&nbsp;MHz");
        pickFromMenu(editor, "Traces", {3});
        QCOMPARE(editor.diagram().view.traces, QStringList({"S11", "S21", "S22"}));
    }

    void ofEqualPeaksTheOneAtTheCursorIsMarked()
    {
        Editor editor;
        editor.enter("Cursor frequency", "2.3 GHz");
        pickFromMenu(editor, "Markers", {2, 0});
        QCOMPARE(editor.diagram().view.markers, std::vector<double>{2.5e9});
    }

    void aNinthMarkerIsRefused()
    {
        Diagram diagram = twoPort({});
        diagram.view.markers = {1.1e9, 1.2e9, 1.3e9, 1.4e9, 1.5e9, 1.6e9, 1.7e9, 1.8e9};
        Editor editor(diagram);
        pickFromMenu(editor, "Markers", {0});
        QCOMPARE(editor.diagram().view.markers, diagram.view.markers);
        VERIFY_CONTAINS(editor.window.statusBar()->currentMessage(), "room for 8 markers");
    }

    void aLogarithmicAxisHasRoundTicksAndADoubleClickKeepsTheCursor()
    {
        Editor editor("01-matched-line");
        pickFromMenu(editor, "More", {1});
        QCOMPARE(editor.find<QCustomPlot>().xAxis->tickVector(), QVector<double>({1e8, 2e8, 5e8, 1e9}));
        editor.doubleClick(plotPoint(editor, 3e8));
        QCOMPARE(editor.workspace.results.cursor(), 1e9);
    }

    void aFiniteDipIsOnTheAxis()
    {
        // A series resonator with 1 Ω reflects 1/101 at its resonance.
        Diagram diagram = twoPort({{"Z1", "series", {{"z", "1 + j*500*(f/2e9 - 2e9/f)"}}}});
        diagram.settings.sweep.points = 401.0;
        Editor editor(diagram);
        QVERIFY(editor.find<QCustomPlot>().yAxis->range().contains(20 * std::log10(1.0 / 101)));
    }

    void anAngleTypedAsALengthHoldsAtTheCursorAndKeepsTheSlider()
    {
        Editor editor(twoPort({{"TL1", "line", {{"length", 0.1}}}}));
        editor.enter("Cursor frequency", "1.2 GHz");
        editor.click(editor.block("TL1"));
        editor.click("Slider for Length");
        editor.enter("Length", "0.125 lambda");
        QCOMPARE(valueOf(editor, "TL1.f0"), 1.2e9);
        QVERIFY(editor.diagram().view.sliders == std::vector<Tuning>({{"TL1.angle", 0, 180}}));
        editor.wheel(editor.in(editor.find("Given as"), {20, 10}), 1);
        QCOMPARE(valueOf(editor, "TL1.angle"), 45.0);
    }

    void theCursorAndTheSmithChartAreSavedWithTheDiagram()
    {
        Editor editor("08-single-stub");
        editor.enter("Cursor frequency", "1.8 GHz");
        QVERIFY(!editor.document.isModified());
        editor.showTab("Smith");
        editor.choose("Smith grid", 1);
        editor.click("Trace from load to port");
        const Diagram saved = parseSflow(printSflow(editor.diagram()));
        editor.document.open({}, {});
        editor.document.open(saved, {});
        editor.settle();
        QCOMPARE(editor.workspace.results.cursor(), 1.8e9);
        QCOMPARE(editor.find<QComboBox>("Smith grid").currentIndex(), 1);
        QCOMPARE(editor.find<SmithChart>().chain().size(), 2);
    }

    void theSmithChartSharesTheCursorAndTracesAChain()
    {
        Editor editor("08-single-stub");
        editor.showTab("Smith");
        editor.click("Trace from load to port");
        auto& chart = editor.find<SmithChart>();
        QCOMPARE(chart.chain().size(), 2);
        VERIFY_NEAR(chart.chain().back().reflections.back(), 0.0, 1e-3);
        editor.click(editor.in(chart, chart.frame().place(editor.workspace.results.sweep()->trace(0, 0)[150])));
        VERIFY_NEAR(editor.workspace.results.cursor(), 1.75e9, 0.004);
    }

    void otherMatrixForms()
    {
        Editor editor(twoPort({{"Z1", "series", {{"z", 100.0}}}}));
        editor.choose("Matrix form", 1);
        VERIFY_CONTAINS(editor.find<MatrixView>().message(), "There is no Z-matrix");
        editor.choose("Matrix form", 3);
        QCOMPARE(editor.matrix().at(1), "100.000 Ω ∠ 0.0°");
    }

    void aLongSweepShowsProgressAndTheNextEditCancelsIt()
    {
        std::vector<Block> blocks;
        for (int i = 0; i < 1500; ++i)
            blocks.push_back({QString("T%1").arg(i), "line", {{"z0", 51.0 + i % 2}, {"length", "0.01*sqrt(f/1e9)"}}});
        Editor editor(twoPort(blocks));
        editor.click("Points");
        editor.keys("Ctrl+A");
        editor.type("1000001");
        QTest::keyClick(QApplication::focusWindow(), Qt::Key_Return);
        QTRY_VERIFY(editor.window.findChild<QProgressBar*>()->isVisible());
        QVERIFY(editor.find<MatrixView>().isStale());
        editor.keys("Ctrl+Z");
        QCOMPARE(editor.workspace.results.sweep()->points(), 3);
        QVERIFY(!editor.workspace.results.isStale());
    }

    void thePanelLayoutIsRememberedAndCanBeReset()
    {
        const auto paletteWidth = [](const MainWindow& window) {
            return window.findChild<QSplitter*>("columns")->sizes().front();
        };
        Editor editor;
        const int usual = paletteWidth(editor.window);
        const QWidget& handle = *editor.window.findChild<QSplitter*>("columns")->handle(1);
        editor.drag(editor.in(handle, handle.rect().center()),
                    editor.in(handle, handle.rect().center() + QPoint(60, 0)));
        QVERIFY(editor.window.close());
        MainWindow next;
        next.resize(editor.window.size());
        next.show();
        QTRY_COMPARE(paletteWidth(next), usual + 60);
        next.resetLayout();
        QCOMPARE(paletteWidth(next), usual);
    }

    void controlsHaveNamesAndFitASmallScreen()
    {
        Editor editor("08-single-stub");
        editor.click(editor.block("ST1"));
        for (const QWidget* widget : editor.window.centralWidget()->findChildren<QWidget*>()) {
            const bool control = widget->inherits("QComboBox") || widget->inherits("QSlider") ||
                                 widget->inherits("QSpinBox") ||
                                 (widget->inherits("QLineEdit") && !widget->parent()->inherits("QSpinBox"));
            QVERIFY2(!control || !widget->accessibleName().isEmpty(), widget->metaObject()->className());
        }
        QVERIFY(editor.window.minimumSizeHint().width() <= 850 && editor.window.minimumSizeHint().height() <= 660);
        chooseTheme(ThemeChoice::Dark);
        editor.settle();
        QCOMPARE(editor.canvas.grab().toImage().pixelColor(1, 1), theme().paper);
        QCOMPARE(editor.find<QCustomPlot>().grab().toImage().pixelColor(1, 1), theme().paper);
        QVERIFY(theme().paper.lightness() < 60);
    }
};

QTEST_MAIN(ExploringTest)
#include "exploring_test.moc"
