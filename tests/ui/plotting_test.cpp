// Typed traces in the window: the line, the axes, the legend, and their companions and exports.
#include "core/io/sflow.h"
#include "tests/support/editor.h"
#include "ui/figures/export/chart_pieces.h"
#include "ui/figures/export/output.h"
#include "ui/files/exporting.h"
#include "ui/plots/chart_view.h"

#include <QTextDocumentFragment>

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

QString latexOfPlot(const Editor& editor)
{
    return QString::fromUtf8(
        renderExhibit(compose(subjectOf(editor.workspace, {}), optionsOnScreen(editor.workspace, View::Plot)),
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
        editor.click("Freeze");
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
