// Calibration, gates and mixed modes in the real window.
#include "core/edit/data.h"
#include "core/edit/measured.h"
#include "core/edit/tuning.h"
#include "core/io/files.h"
#include "core/io/sflow.h"
#include "tests/support/analyser.h"
#include "tests/support/editor.h"
#include "ui/plots/plot_menus.h"
#include "ui/plots/time_plot.h"

#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QMenu>
#include <QMimeData>
#include <QPushButton>
#include <QSlider>
#include <QTemporaryDir>

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

void trigger(QObject& owner, const QString& text)
{
    const QList<QAction*> actions = owner.findChildren<QAction*>();
    const auto found = std::ranges::find(actions, text, [](QAction* each) { return each->text().remove(u'&'); });
    QVERIFY(found != actions.end() && (*found)->isEnabled());
    (*found)->trigger();
}

void dropOn(QDialog& dialog, const QString& path)
{
    QMimeData data;
    data.setUrls({QUrl::fromLocalFile(path)});
    QDragEnterEvent enter({40, 20}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QDropEvent release({40, 20}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QApplication::sendEvent(dialog.windowHandle(), &enter);
    QApplication::sendEvent(dialog.windowHandle(), &release);
    QApplication::processEvents();
}

Complex firstEntry(Editor& editor, std::size_t point = 0)
{
    return editor.workspace.results.sweep()->trace(0, 0)[point];
}

} // namespace

class MeasuringTest : public QObject {
    Q_OBJECT

private slots:
    void droppedFilesBecomeACalibrationThatCorrectsAnother()
    {
        const Analyser analyser(3);
        const QTemporaryDir folder;
        Editor editor;
        trigger(editor.window, "Calibrate…");
        auto& dialog = editor.find<QDialog>();
        QPushButton& ok = *dialog.findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok);
        for (const auto& [key, argument] : analyser.calibration("sol", fixedDevice({0.4})).parameters) {
            QVERIFY(!ok.isEnabled());
            const NetworkData& file = *std::get<Embedded>(argument).data;
            writeFile(folder.filePath(file.name()), file.text);
            dropOn(dialog, folder.filePath(file.name()));
        }
        QTRY_VERIFY(ok.isEnabled());
        ok.click();
        editor.window.activateWindow();
        editor.settle();
        VERIFY_NEAR(firstEntry(editor), 0.4, 1e-12);
        QCOMPARE(editor.diagram().view.overlays.at(0).data->name(), "raw.s1p");
        QVERIFY(parseSflow(printSflow(editor.diagram())) == editor.diagram());

        const Embedded other = analyser.reading("other.s1p", fixedDevice({-0.7}));
        editor.document.edit("Correct", [&](Diagram& diagram) { correctAnother(diagram, "CAL1", other.data); });
        editor.settle();
        VERIFY_NEAR(firstEntry(editor), -0.7, 1e-12);
        editor.keys("Ctrl+Z");
        VERIFY_NEAR(firstEntry(editor), 0.4, 1e-12);
    }

    void aStandardsSliderMovesTheCorrectedCurve()
    {
        // The device reads as the open does, so it is corrected to whatever the open is said to be.
        Diagram diagram = calibratedDiagram(Analyser(4).calibration("sol", fixedDevice({1})));
        diagram.view.sliders = {{"Open.c0", 0, 200e-15}};
        Editor editor(diagram);
        editor.find<QSlider>("Open.c0").setFocus();
        editor.keys("End");
        const Complex y(0, 2 * std::numbers::pi * 1e9 * 200e-15 * 50);
        VERIFY_NEAR(firstEntry(editor), (1.0 - y) / (1.0 + y), 1e-12);
    }

    void aGatesEdgeIsDraggedTakenBackAndUndone()
    {
        const auto echoes = [](double f) { return Entries{delayed(0.1, 2e-9, f) + delayed(0.5, 8e-9, f)}; };
        Diagram diagram = diagramAround(fileOf("echoes.s1p", evenly(1e7, 4e9, 400), echoes).data);
        diagram.view.time.stop = Value("12 ns");
        Editor editor(diagram);
        editor.showTab("Time");
        auto& plot = editor.find<TimePlot>();
        QMenu menu;
        fillTimeOptions(menu, editor.workspace, plot);
        trigger(menu, "Add a Gate");
        editor.settle();
        QVERIFY(editor.find<GatedPlot>().shownChart());
        VERIFY_NEAR(std::abs(firstEntry(editor, 100)), 0.5, 2e-3);

        const auto at = [&](double time) {
            return editor.in(plot, {plot.xAxis->coordToPixel(time), plot.height() / 2.0});
        };
        const double start = gateOf(editor.diagram()).value_or(Gate()).start.value_or(0);
        editor.press(at(start));
        editor.moveTo(at(0.5e-9));
        editor.settle();
        VERIFY_NEAR(firstEntry(editor, 100), echoes(1.01e9)[0], 2e-3);
        editor.keys("Esc");
        editor.release(at(0.5e-9));
        VERIFY_NEAR(std::abs(firstEntry(editor, 100)), 0.5, 2e-3);

        editor.drag(at(start), at(0.5e-9));
        VERIFY_NEAR(firstEntry(editor, 100), echoes(1.01e9)[0], 2e-3);
        editor.keys("Ctrl+Z");
        editor.keys("Ctrl+Z");
        QVERIFY(editor.diagram().blocks == diagram.blocks);
    }

    void mixedModesAreInTheMatrixAndInTime()
    {
        Editor editor("36-balanced-pair");
        editor.document.edit("Tune", [](Diagram& diagram) { tune(diagram, "Skew.length", 0); });
        editor.settle();
        QCOMPARE(editor.find<QComboBox>("Matrix form").currentText(), "Mixed");
        // The rows and the columns are d1, d2, c1 and c2.
        VERIFY_CONTAINS(editor.matrix().at(4), "1.000");
        editor.showTab("Time");
        editor.choose("Entry in time", editor.find<QComboBox>("Entry in time").findText("Sdd₂₁"));
        QCOMPARE(editor.diagram().view.time.parameter, "Sdd21");
        VERIFY_NEAR(editor.find<TimePlot>().chart()->lines.front().y.back(), 1.0, 1e-3);
    }
};

QTEST_MAIN(MeasuringTest)
#include "measuring_test.moc"
