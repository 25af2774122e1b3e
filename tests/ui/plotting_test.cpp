// Typed traces in the window: the line, the axes, the legend, and their comparisons and exports.
#include "core/edit/tuning.h"
#include "core/io/sflow.h"
#include "tests/support/editor.h"
#include "ui/figures/export/chart_pieces.h"
#include "ui/figures/export/output.h"
#include "ui/files/exporting.h"
#include "ui/plots/chart_view.h"
#include "ui/plots/plot_panel.h"

#include <QDialog>
#include <QInputDialog>
#include <QMenu>
#include <QTemporaryDir>
#include <QTextDocumentFragment>
#include <QToolButton>

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

constexpr double turn = 2 * std::numbers::pi;

/// 10 nH in series, from 1 to 3 GHz: S21 = 1/(1 + jωL/100 Ω).
Diagram coil()
{
    Diagram diagram = twoPort({{"L1", "series", {{"l", "L"}}}});
    diagram.settings.variables["L"] = QString("10 nH");
    return diagram;
}

double delayOfCoil(double henries, double frequency)
{
    const double time = henries / 100;
    return time / (1 + std::pow(turn * frequency * time, 2));
}

QString plainText(Editor& editor, const QString& label)
{
    return QTextDocumentFragment::fromHtml(editor.find<QLabel>(label).text()).toPlainText();
}

void addTrace(Editor& editor, const QString& text)
{
    editor.keys("Ctrl+T");
    Editor::burst(text + u'\r');
    editor.settle();
}

double lossOfCoil(double henries, double frequency)
{
    return -10 * std::log10(1 + std::pow(turn * frequency * henries / 100, 2));
}

/// Takes the entries with these texts from a button's menu, menu by menu.
void pick(Editor& editor, const QString& button, const QStringList& texts)
{
    QMenu* menu = editor.find<QToolButton>(button).menu();
    emit menu->aboutToShow();
    for (const QString& text : texts) {
        const QList<QAction*> actions = menu->actions();
        const auto found = std::ranges::find(actions, text, &QAction::text);
        if (found == actions.end())
            throw std::runtime_error("no entry is called " + text.toStdString());
        menu = (*found)->menu();
        if (!menu)
            (*found)->trigger();
    }
    editor.settle();
}

/// Into the dialog that has just been opened.
void typeIntoDialog(Editor& editor, const QString& keys)
{
    QDialog& dialog = editor.find<QDialog>();
    dialog.activateWindow();
    QVERIFY(QTest::qWaitForWindowActive(&dialog));
    Editor::burst(keys);
    editor.settle();
}

QStringList csvOfPlot(Editor& editor)
{
    const QTemporaryDir folder;
    writePlottedTraces(folder.filePath("plot.csv"), subjectOf(editor.window, editor.workspace), false);
    return QString::fromUtf8(readFile(folder.filePath("plot.csv"))).split(u'\n');
}

QString latexOfPlot(Editor& editor, const QString& view = "plot")
{
    return QString::fromUtf8(
        renderExhibit(compose(subjectOf(editor.window, editor.workspace), optionsOnScreen(editor.workspace, view)),
                      {.format = FileFormat::Latex, .fragment = true}));
}

} // namespace

class PlottingTest : public QObject {
    Q_OBJECT

private slots:
    void aTraceShowsWhileItIsTypedAndIsOneStep()
    {
        Editor editor(coil());
        const auto& plot = editor.find<QCustomPlot>();
        editor.keys("Ctrl+T");
        Editor::burst("im(zi\t)");
        editor.settle();
        QCOMPARE(editor.find<QLineEdit>("Trace").text(), "im(Zin1)");
        VERIFY_NEAR(plot.graph(2)->dataMainValue(0), turn * 10, 1e-12);
        QVERIFY(plot.graph(2)->valueAxis() == plot.yAxis2 && plot.yAxis2->range().contains(turn * 30));
        editor.keys("Esc");
        QCOMPARE(plot.graphCount(), 2);
        QVERIFY(!editor.document.isModified() && !plot.yAxis2->visible());

        addTrace(editor, "im(Zin1)/(2*pi*f)");
        VERIFY_CONTAINS(plainText(editor, "Legend"), "im(Zin1)/(2*pi*f) = 10 nH");
        QCOMPARE(editor.document.history().count(), 1);
        const QByteArray saved = printSflow(editor.diagram());
        QVERIFY(saved.contains("\"version\": 2") && parseSflow(saved).view == editor.diagram().view);
        editor.keys("Ctrl+Z");
        QVERIFY(plot.graphCount() == 2 && printSflow(editor.diagram()).contains("\"version\": 1"));
    }

    void aBadTraceIsNamedAndTheOthersStay()
    {
        Editor editor(coil());
        addTrace(editor, "db(S41)");
        QCOMPARE(editor.find<QLineEdit>("Trace").selectedText(), "S41");
        VERIFY_CONTAINS(plainText(editor, "Help with the trace"), "no port 4");
        QVERIFY(!editor.document.isModified());
        Editor::burst("S11*L/1nH\r");
        editor.document.edit("Remove", [](Diagram& diagram) {
            diagram.settings.variables.clear();
            diagram.blocks[1].params["l"] = Value(1e-8);
        });
        editor.settle();
        VERIFY_CONTAINS(editor.find<QLabel>("Legend").text(), "<u>L</u>");
        QCOMPARE(editor.find<QCustomPlot>().graphCount(), 2);
    }

    void aVariableHidesAResultOnlyInTypedTraces()
    {
        Diagram diagram = coil();
        diagram.settings.variables["S21"] = 0.1;
        diagram.view.traces = {"S21", "db(S21)"};
        Editor editor(diagram);
        const auto& plot = editor.find<QCustomPlot>();
        VERIFY_NEAR(plot.graph(0)->dataMainValue(0), -10 * std::log10(1 + std::pow(turn / 10, 2)), 1e-12);
        VERIFY_NEAR(plot.graph(1)->dataMainValue(0), -20, 1e-12);
    }

    void aThirdUnitGetsASecondPaneOnScreenAndInLatex()
    {
        Diagram diagram = coil();
        diagram.view.traces = {"S21", "deg(S21)", "Zin1", "S21/S11"};
        Editor editor(diagram);
        const auto& plot = editor.find<QCustomPlot>();
        QCOMPARE(plot.axisRectCount(), 2);
        QCOMPARE(plot.graphCount(), 5);
        QVERIFY(plot.graph(2)->valueAxis()->axisRect() == plot.axisRect(1) && plot.graph(4)->valueAxis() == plot.yAxis);
        const QStringList axes = latexOfPlot(editor).split("\\begin{axis}").mid(1);
        QCOMPARE(axes.size(), 3);
        for (int axis = 0; axis < 3; ++axis)
            VERIFY_NEAR(axes[axis].section("ymax=", 1).section(u',', 0, 0).toDouble(),
                        plot.graph(axis)->valueAxis()->range().upper, 1e-9);
        editor.wheel(editor.in(plot, plot.axisRect(1)->center()), 3);
        QCOMPARE(plot.xAxis->range(), plot.graph(2)->keyAxis()->range());
    }

    void ghostsAndFamiliesHaveExactDelaysAndTheirOwnVariables()
    {
        Editor editor(coil());
        const auto& plot = editor.find<QCustomPlot>();
        pick(editor, "More", {"Freeze"});
        editor.document.edit("Tune", [](Diagram& diagram) {
            diagram.settings.variables["L"] = QString("20 nH");
            diagram.view = {.traces = {"delay(S21)", "L"},
                            .logFrequency = {},
                            .markers = {},
                            .sliders = {{"L", 5e-9, 7e-9, 2}},
                            .overlays = {}};
        });
        editor.settle();
        QCOMPARE(plot.graphCount(), 8);
        const std::array coils{20e-9, 10e-9, 5e-9, 7e-9};
        for (int sweep = 0; sweep < 4; ++sweep) {
            VERIFY_NEAR(plot.graph(2 * sweep)->dataMainValue(0) / delayOfCoil(coils.at(sweep), 1e9), 1, 1e-10);
            VERIFY_NEAR(plot.graph(2 * sweep + 1)->dataMainValue(0) / coils.at(sweep), 1, 1e-12);
        }
    }

    void theAxesGrowUnderAGestureAndSettleAfterIt()
    {
        Diagram diagram = coil();
        diagram.view.traces = {"S21"};
        Editor editor(diagram);
        const QCPAxis& axis = *editor.find<QCustomPlot>().yAxis;
        const QCPRange before = axis.range();
        for (const double henries : {100e-9, 10e-9}) {
            editor.document.preview([=](Diagram& edited) { tune(edited, "L", henries); });
            editor.settle();
            QVERIFY(axis.range().contains(lossOfCoil(100e-9, 3e9)) && axis.range().contains(before.upper));
        }
        editor.document.rollBack();
        editor.settle();
        QCOMPARE(axis.range(), before);
    }

    void typedLimitsAreShownSavedExportedAndUndone()
    {
        Editor editor(coil());
        const auto& plot = editor.find<QCustomPlot>();
        const QCPRange before = plot.yAxis->range();
        pick(editor, "More", {"Axis Limits…"});
        typeIntoDialog(editor, "-20\t-30\r");
        QVERIFY(!editor.document.isModified());
        editor.find<QLineEdit>("Magnitude in dB, Up to").selectAll();
        typeIntoDialog(editor, "5\t1.5\r");
        QCOMPARE(plot.yAxis->range(), QCPRange(-20, 5));
        QCOMPARE(plot.xAxis->range(), QCPRange(1.5e9, 3e9));
        QVERIFY(parseSflow(printSflow(editor.diagram())).view == editor.diagram().view);
        VERIFY_CONTAINS(latexOfPlot(editor), "ymin=-20, ymax=5");
        editor.document.undo();
        QCOMPARE(plot.yAxis->range(), before);
    }

    void aTraceHasANameAndAnAxisOfItsOwn()
    {
        Diagram diagram = coil();
        diagram.view.traces = {"S11", "db(S21)"};
        Editor editor(diagram);
        const auto& plot = editor.find<QCustomPlot>();
        pick(editor, "Traces", {"Change a Trace", "db(S21)", "On the Other Axis"});
        QVERIFY(plot.graph(0)->valueAxis() == plot.yAxis && plot.graph(1)->valueAxis() == plot.yAxis2);
        editor.onNextDialog([](QWidget& dialog) {
            dynamic_cast<QInputDialog&>(dialog).setTextValue("Loss");
            dynamic_cast<QInputDialog&>(dialog).accept();
        });
        pick(editor, "Traces", {"Change a Trace", "db(S21)", "Name It…"});
        VERIFY_CONTAINS(plainText(editor, "Legend"), "Loss = −4.11 dB");
        VERIFY_CONTAINS(latexOfPlot(editor), "\\addlegendentry{Loss}");
        pick(editor, "Traces", {"Change a Trace", "Loss: db(S21)", "Change the Expression…"});
        editor.enter("Trace", "db(S12)");
        QVERIFY(editor.diagram().view.traceStyles.size() == 1 && editor.diagram().view.traceStyles.contains("db(S12)"));
    }

    void aCurveShowsThroughTheOneThatCoversIt()
    {
        Diagram diagram = coil();
        diagram.view.traces = {"S21", "S12", "S11"};
        Editor editor(diagram);
        const auto& plot = editor.find<QCustomPlot>();
        QVERIFY(plot.graph(0)->pen().style() == Qt::SolidLine && plot.graph(2)->pen().style() == Qt::SolidLine);
        QCOMPARE(plot.graph(1)->pen().dashPattern(), QList<qreal>({5, 5}));
        VERIFY_CONTAINS(latexOfPlot(editor), "dash pattern=on");
    }

    void exportsKeepTheMarkersNamesAndTheSmithChartsZoom()
    {
        Diagram diagram = coil();
        diagram.view.markers = {2e9};
        Editor editor(diagram);
        VERIFY_CONTAINS(latexOfPlot(editor), "M1: 2 GHz");
        VERIFY_CONTAINS(latexOfPlot(editor, "smith"), "M1: 2 GHz");
        editor.showTab("Smith");
        editor.find("Smith chart").setFocus();
        editor.keys("+");
        VERIFY_CONTAINS(latexOfPlot(editor, "smith"), "xmin=-0.55, xmax=0.55, ymin=-0.55, ymax=0.55");
        const SmithLook look = printedSmithLook(lightTheme(), SmithGrid::Impedance, {{0.5, 0.25}, 4});
        VERIFY_NEAR(look.frame.reflectionAt({200, 0}), Complex(0.75, 0.25), 1e-12);
    }

    void familiesTellTheirValuesAndGoIntoTheCsv()
    {
        Diagram diagram = coil();
        diagram.settings.variables["Z"] = 50.0;
        diagram.settings.referenceImpedance = QString("Z");
        diagram.view.traces = {"S21"};
        diagram.view.sliders = {{"L", 5e-9, 20e-9, 2}, {"Z", 60, 70, 2}};
        Editor editor(diagram);
        const auto& plot = editor.find<ChartView>();
        VERIFY_CONTAINS(plainText(editor, "Legend"), "─── L = 5 nH (pale) to 20 nH");
        VERIFY_CONTAINS(plainText(editor, "Legend"), "─··─ Z = 60 (pale) to 70");
        QVERIFY(plot.graph(1)->pen().style() != plot.graph(3)->pen().style());
        const double loss = lossOfCoil(20e-9, 2e9);
        editor.moveTo(editor.in(plot, {plot.xAxis->coordToPixel(2e9), plot.yAxis->coordToPixel(loss)}));
        QCOMPARE(plot.pointedReading(), "|S₂₁|, L = 20 nH\n2 GHz: −8.643 dB");
        const QStringList rows = csvOfPlot(editor);
        QCOMPARE(rows[0],
                 "frequency_hz,db(S21),db(S21) (L = 5 nH),db(S21) (L = 20 nH),db(S21) (Z = 60),db(S21) (Z = 70)");
        VERIFY_NEAR(rows[2].section(u',', 3, 3).toDouble(), loss, 1e-12);
    }

    void tracesArePlottedAgainstASlider()
    {
        Diagram diagram = coil();
        diagram.view.traces = {"S21", "min(db(S21))"};
        diagram.view.sliders = {{"L", 0, 20e-9}};
        Editor editor(diagram);
        const auto& plot = editor.find<QCustomPlot>();
        pick(editor, "More", {"Plot Against", "L"});
        QTRY_COMPARE(plot.xAxis->range().upper, 20e-9);
        VERIFY_NEAR(plot.graph(0)->dataMainValue(50), lossOfCoil(5e-9, 2e9), 1e-12);
        VERIFY_NEAR(plot.graph(1)->dataMainValue(50), lossOfCoil(5e-9, 3e9), 1e-12);
        editor.workspace.results.setCursor(1e9);
        QTRY_VERIFY(std::abs(plot.graph(0)->dataMainValue(200) - lossOfCoil(20e-9, 1e9)) < 1e-12);
        VERIFY_CONTAINS(latexOfPlot(editor), "xlabel={L in nH}");
        VERIFY_NEAR(csvOfPlot(editor)[51].section(u',', 1, 1).toDouble(), lossOfCoil(5e-9, 1e9), 1e-12);
        editor.click(editor.in(plot, {plot.xAxis->coordToPixel(15e-9), 1.0 * plot.axisRect()->center().y()}));
        VERIFY_NEAR(tunedValue(editor.diagram(), "L").value().value * 1e9, 15.0, 0.01);
        editor.document.undo();
        editor.document.undo();
        QCOMPARE(plot.xAxis->range(), QCPRange(1e9, 3e9));
    }

    void aNewGoalIsTypedAtOnce()
    {
        Editor editor(coil());
        pick(editor, "Markers", {"|S₁₁|", "Add an Upper Limit…"});
        editor.find<QLineEdit>("From").setText("1.2");
        typeIntoDialog(editor, "-15\r");
        const Goal goal = editor.diagram().view.goals.at(0);
        QVERIFY(goal.max == Value("-15 dB") && goal.from == Value("1.2 GHz"));
        pick(editor, "Markers", {"|S₂₁|", "Add a Lower Limit…"});
        editor.find<QDialog>().reject();
        QCOMPARE(editor.document.history().count(), 1);
    }

    void thePlotTakesThePixelRatioOfItsScreen()
    {
        Editor editor(coil());
        auto& plot = editor.find<QCustomPlot>();
        plot.setBufferDevicePixelRatio(2 * plot.devicePixelRatioF()); // As if it had come from another one
        plot.repaint();
        QCOMPARE(plot.bufferDevicePixelRatio(), plot.devicePixelRatioF());
    }

    void theControlsAreFewAndFitASmallPanel()
    {
        Editor editor(coil());
        const auto& panel = editor.find<PlotPanel>();
        QCOMPARE(std::ranges::count_if(panel.findChildren<QToolButton*>(), &QWidget::isVisible), 3);
        QVERIFY(panel.minimumSizeHint().width() <= 400);
        editor.wheel(editor.in(panel, panel.rect().center()), 2);
        editor.click("Reset the zoom");
        QVERIFY_THROWS_EXCEPTION(std::runtime_error, editor.find("Reset the zoom"));
    }

    void closeMarkersKeepTheirLabelsApart()
    {
        Diagram diagram = coil();
        diagram.view.markers = {2.001e9, 2e9, 2.002e9, 3e9, 2.999e9};
        Editor editor(diagram);
        const auto& plot = editor.find<ChartView>();
        std::vector<Span> labels = plot.markerLabels();
        QCOMPARE(labels.size(), 5);
        std::ranges::sort(labels, {}, &Span::low);
        for (std::size_t next = 1; next < labels.size(); ++next)
            QVERIFY(labels[next - 1].high <= labels[next].low + 1e-9);
        QVERIFY(labels.back().high <= plot.axisRect()->right() + 1e-9);
    }

    void bandsAndLimitsAreRenderedAlike()
    {
        Chart chart;
        chart.x = {"Time", "s", {0, 4e-9}};
        chart.y = {{"Voltage", "", {0, 4}}};
        chart.bands = {{{1e-9, 2e-9}, Qt::green}};
        chart.limits = {{QPen(Qt::red, 5), 0, {2.2e-9, 9e-9}, 2.5}};
        ChartView view;
        view.resize(400, 300);
        view.showChart(std::make_shared<const Chart>(chart), ChartView::Fit::Always);
        view.show();
        view.replot();
        const QImage screen = view.grab().toImage();
        const auto onScreen = [&](double x, double y) {
            return screen.pixelColor(qRound(view.xAxis->coordToPixel(x)), qRound(view.yAxis->coordToPixel(y)));
        };
        const Piece piece = plotPiece(printed(chart), lightTheme(), 1);
        QImage figure(600, 600, QImage::Format_RGB32);
        figure.fill(Qt::white);
        QPainter painter(&figure);
        piece.draw(painter);
        for (const auto& [x, y, colour] :
             {std::tuple(1.3, 0.7, Qt::green), std::tuple(3.3, 2.5, Qt::red), std::tuple(0.7, 2.3, Qt::white)}) {
            QCOMPARE(onScreen(x * 1e-9, y), QColor(colour));
            QCOMPARE(figure.pixelColor(qRound(150 * x), qRound(600 - 150 * y)), QColor(colour));
        }
        VERIFY_CONTAINS(piece.latex(), "(axis cs:1,0) rectangle (axis cs:2,4)");
        VERIFY_CONTAINS(piece.latex(), "(2.2,2.5) (4,2.5)");
        VERIFY_CONTAINS(piece.latex(), "xlabel={Time in ns}");
    }
};

QTEST_MAIN(PlottingTest)
#include "plotting_test.moc"
