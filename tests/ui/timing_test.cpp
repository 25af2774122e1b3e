// The Time tab: its curve, its echoes, and what is saved of it.
#include "core/edit/tuning.h"
#include "core/io/sflow.h"
#include "tests/support/editor.h"
#include "ui/plots/time_plot.h"

#include <QLabel>
#include <QSlider>

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

double lastValueIn(Editor& editor)
{
    const Chart* chart = editor.find<TimePlot>().chart();
    return chart ? chart->lines.front().y.back() : std::nan("");
}

} // namespace

class TimingTest : public QObject {
    Q_OBJECT

private slots:
    void nothingIsWorkedOutUntilItIsLookedAt()
    {
        Editor editor;
        QVERIFY(!editor.workspace.timeAnalysis.curves().response);
        editor.showTab("Time");
        QVERIFY(editor.workspace.timeAnalysis.curves().response);
    }

    void itFollowsEditsAndOtherDiagrams()
    {
        Editor editor("33-feed");
        editor.showTab("Time");
        for (const QStringList& trail : {QStringList("U1"), QStringList()}) {
            editor.document.goTo(trail);
            editor.settle();
            VERIFY_NEAR(lastValueIn(editor), trail.isEmpty() ? -7.0 / 9 : -1.0 / 3, 1e-2);
        }
        editor.click(editor.block("P9"));
        editor.keys("Delete");
        VERIFY_NEAR(lastValueIn(editor), -6.0 / 8, 1e-2);
    }

    void pointingAtAnEchoLightsItsPath()
    {
        Editor editor("31-bounce-diagram");
        editor.showTab("Time");
        QTRY_VERIFY(!editor.workspace.timeAnalysis.echoes().all.empty());
        const QImage before = editor.canvas.grab().toImage();
        const auto& plot = editor.find<TimePlot>();
        editor.moveTo(editor.in(plot, {plot.xAxis->coordToPixel(2e-9), plot.height() / 2.0}));
        editor.settle();
        VERIFY_CONTAINS(editor.find<QLabel>("Echo").text(), "(−0.714) · 0.866 = −0.536");
        QVERIFY(editor.canvas.grab().toImage() != before);
        QVERIFY(editor.find<BounceView>().width() > 80);
    }

    void itFollowsASliderAndKeepsAGhost()
    {
        Editor editor("31-bounce-diagram");
        editor.showTab("Time");
        editor.enter("Length in time", "60");
        VERIFY_NEAR(lastValueIn(editor), -1.0 / 3, 1e-4);
        editor.workspace.results.freeze();
        editor.find<QSlider>("ZL1.r").setFocus();
        editor.keys("End");
        VERIFY_NEAR(lastValueIn(editor), 250.0 / 350, 1e-4);
        const Chart& chart = *editor.find<TimePlot>().chart();
        QCOMPARE(chart.lines.size(), 2);
        VERIFY_NEAR(chart.lines.back().y.back(), -1.0 / 3, 1e-4);
    }

    void itsSettingsAreSavedAndUndone()
    {
        Editor editor("31-bounce-diagram");
        const Diagram before = editor.diagram();
        editor.showTab("Time");
        editor.choose("Response", 1);
        editor.enter("Rise time", "80 ps");
        const TimeView saved = parseSflow(printSflow(editor.diagram())).view.time;
        QVERIFY(saved.shape == TimeShape::Impulse && saved.rise == Value("80 ps"));
        editor.document.undo();
        editor.document.undo();
        QVERIFY(editor.diagram() == before);
    }

    void anEchoStaysOnThePlotUnderAGesture()
    {
        Editor editor(chain({port(1), {"TL1", "line", {{"length", 0.3}}}, {"ZL1", "load", {{"r", 60.0}}}}));
        editor.showTab("Time");
        const auto& plot = editor.find<TimePlot>();
        const QCPRange before = plot.xAxis->range();
        const auto showsTheEcho = [&](double metres, double ohms) {
            editor.document.preview([&](Diagram& diagram) {
                tune(diagram, "TL1.length", metres);
                tune(diagram, "ZL1.r", ohms);
            });
            editor.settle();
            return plot.xAxis->range().contains(6 / 299'792'458.0) && plot.yAxis->range().contains(0.5);
        };
        QVERIFY(showsTheEcho(3, 150) && showsTheEcho(0.3, 60));
        editor.document.rollBack();
        editor.settle();
        QVERIFY(plot.xAxis->range() == before && !plot.yAxis->range().contains(0.5));
    }

    void anEmptyPlotSaysWhatWouldFillIt()
    {
        Editor editor(twoPort({{"TL1", "line", {{"length", 0.3}}}}));
        editor.showTab("Time");
        VERIFY_CONTAINS(editor.find<QLabel>("Echo").text(), "Choose S₂₁");
        editor.document.open({}, {});
        editor.settle();
        VERIFY_CONTAINS(editor.find<QLabel>("Echo").text(), "Add a port");
    }

    void anUnstableNetworkShowsAMessageAndNoCurve()
    {
        Editor editor(chain({port(1), {"ZL1", "load", {{"z", QString("-100+j*2*pi*f*1e-9")}}}}));
        editor.showTab("Time");
        QVERIFY(!editor.find<TimePlot>().chart());
        VERIFY_CONTAINS(editor.find<QLabel>("Echo").text(), "unstable");
    }
};

QTEST_MAIN(TimingTest)
#include "timing_test.moc"
