// The room that panels get on a laptop's screen, and whether what they show can be read there.
#include "tests/support/editor.h"
#include "ui/figures/paint/recorder.h"
#include "ui/look/theme.h"
#include "ui/panels/matrix_view.h"

#include <QAbstractButton>
#include <QLabel>
#include <QLineEdit>
#include <QScrollBar>
#include <QSlider>
#include <QTabBar>
#include <QTabWidget>

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

/// Less the title bar.
void fitToScreen(Editor& editor, QSize screen)
{
    editor.window.resize(screen - QSize(0, 20));
    editor.settle();
}

QString faultOfDrawing(const Editor& editor, bool circuit)
{
    const Viewport& view = editor.canvas.viewport();
    Recorder recorder;
    QPainter painter(&recorder);
    const DrawStyle style{.colours = theme(), .zoom = view.zoom, .leastType = 11};
    (circuit ? drawCircuit : drawSignalFlow)(painter, editor.document.sheet(), style);
    drawNotes(painter, editor.document.sheet(), style);
    std::vector<Recorder::Label> labels;
    for (const Recorder::Item& item : recorder.items()) {
        if (const auto* label = std::get_if<Recorder::Label>(&item))
            labels.push_back(*label);
    }
    for (const Recorder::Label& label : labels) {
        if (label.font.pixelSize() * view.zoom < (label.wrapWidth > 0 ? 10.9 : 8))
            return label.latex + " is tiny";
        if (!view.toScene(QRectF(editor.canvas.rect())).contains(label.area) ||
            label.latex.contains(QRegularExpression("…|dots|ellipsis")))
            return label.latex + " is clipped";
        for (const Recorder::Label& other : labels) {
            if (label.area != other.area && label.area.adjusted(0.5, 0.5, -0.5, -0.5).intersects(other.area))
                return label.latex + " covers " + other.latex;
        }
    }
    return {};
}

QString faultOfControls(Editor& editor)
{
    for (const QWidget* widget : editor.window.findChildren<QWidget*>()) {
        const auto* label = qobject_cast<const QLabel*>(widget);
        const auto* button = qobject_cast<const QAbstractButton*>(widget);
        const bool isOneLine = label ? !label->wordWrap() : button != nullptr && button->icon().isNull();
        const QString text = label ? label->text() : (button ? button->text() : QString());
        // Badges choose smaller type.
        if (widget->isVisible() && isOneLine && !widget->property("holds").isValid() &&
            widget->fontMetrics().size(0, text.trimmed()).width() > widget->width())
            return text + " is clipped";
    }
    const auto& matrix = editor.find<MatrixView>();
    const bool scrolls = matrix.horizontalScrollBar()->maximum() > 0 || matrix.verticalScrollBar()->maximum() > 0;
    return scrolls && matrix.cells().size() <= 16 ? "the matrix is clipped" : QString();
}

} // namespace

class RoomTest : public QObject {
    Q_OBJECT

private slots:
    void theCanvasHasTwoFifthsOfTheScreen()
    {
        for (const QSize screen : {QSize(1280, 720), QSize(1366, 768)}) {
            Editor editor;
            fitToScreen(editor, screen);
            QCOMPARE(editor.window.height(), screen.height() - 20);
            QVERIFY(editor.canvas.width() * editor.canvas.height() >= 0.4 * screen.width() * screen.height());
        }
    }

    void everyExampleCanBeReadOnEveryTab()
    {
        Editor editor;
        fitToScreen(editor, {1280, 720});
        auto& tabs = editor.find<QTabWidget>();
        QStringList faults;
        for (const QFileInfo& file : QDir(sourceFile("resources/examples")).entryInfoList({"*.sflow"})) {
            tabs.setCurrentIndex(0);
            editor.window.files().openExample(":/examples/" + file.fileName());
            editor.settle();
            for (const bool circuit : {false, true}) {
                if (const QString fault = faultOfDrawing(editor, circuit); !fault.isEmpty())
                    faults << file.baseName() + ": " + fault;
            }
            for (int tab = 0; tab < tabs.count(); ++tab) {
                tabs.setCurrentIndex(tab);
                editor.settle();
                if (const QString fault = faultOfControls(editor); !fault.isEmpty())
                    faults << file.baseName() + ", " + tabs.tabText(tab) + ": " + fault;
            }
        }
        QVERIFY2(faults.isEmpty(), qUtf8Printable(faults.join(u'\n')));
    }

    void aPanelIsMaximisedAndComesBack()
    {
        Editor editor;
        const QSize before = editor.canvas.size();
        auto& tabs = editor.find<QTabWidget>();
        editor.doubleClick(editor.in(*tabs.tabBar(), tabs.tabBar()->tabRect(0).center()));
        QVERIFY(!editor.canvas.isVisible());
        QCOMPARE(tabs.size(), editor.window.centralWidget()->size());
        editor.keys("Esc");
        QCOMPARE(editor.canvas.size(), before);

        editor.click(editor.in(editor.canvas, {5, 5}));
        editor.keys("F11");
        QCOMPARE(editor.canvas.width(), editor.window.width());
        editor.keys("F11");
        QCOMPARE(editor.canvas.size(), before);
        editor.showTab("Smith");
        QVERIFY(tabs.height() > editor.canvas.height());
    }

    void aDerivationGivesTheChosenDrawingBack()
    {
        Editor editor("11-wilkinson");
        editor.showTab("Derivation");
        editor.workspace.lesson.setPage(Lesson::Page::Modes);
        editor.settle();
        QVERIFY(editor.workspace.display->circuit);
        editor.showTab("Plot");
        QVERIFY(!editor.workspace.display->circuit);
    }

    void aSliderIsDraggedFromItsGrooveInOneStep()
    {
        Editor editor("03-cascade");
        const auto& slider = editor.find<QSlider>("delay");
        editor.drag(editor.in(slider, QPoint(slider.width() - 9, 8)), editor.in(slider, QPoint(-20, 8)));
        QCOMPARE(editor.find<QLineEdit>("Value of delay").text(), "100 ps");
        QCOMPARE(editor.document.history().count(), 1);
        editor.enter("Value of delay", "250");
        QCOMPARE(typedText(editor.diagram().settings.variables.at("delay")), "250 ps");
        editor.click("Range, step, curves and tolerance of delay");
        editor.enter("Upper end of delay", "800");
        QCOMPARE(editor.diagram().view.sliders.at(0).to, 8e-10);
    }

    void aPresentationEnlargesTheValuesAndHidesTheSettings()
    {
        Editor editor("10-chebyshev");
        fitToScreen(editor, {1280, 720});
        const QWidget& quantity = editor.find("Plotted quantity");
        const QFont tabs = editor.find<QTabWidget>().tabBar()->font();
        const double before = editor.canvas.valuesShownAt("C1").at(0).area.height() / editor.canvas.viewport().zoom;
        editor.keys("F5");
        QVERIFY(!quantity.isVisible());
        QCOMPARE(editor.find<QTabWidget>().tabBar()->font().pointSizeF(), tabs.pointSizeF());
        QVERIFY(editor.canvas.valuesShownAt("C1").at(0).area.height() / editor.canvas.viewport().zoom > 1.3 * before);
        editor.keys("Esc");
        QVERIFY(quantity.isVisible());
    }
};

QTEST_MAIN(RoomTest)
#include "room_test.moc"
