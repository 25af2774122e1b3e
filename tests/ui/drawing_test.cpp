// Drawing a diagram: each gesture and key on the canvas.
#include "core/io/sflow.h"
#include "tests/support/editor.h"
#include "ui/look/theme.h"
#include "ui/panels/matrix_view.h"

#include <qcustomplot.h>
#include <random>

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

Diagram resistorBetweenPorts()
{
    Diagram diagram = twoPort({{"Z1", "series", {{"z", 100.0}}, QPoint(20, 0)}});
    diagram.blocks.front().at = {0, 0};
    diagram.blocks.back().at = {40, 0};
    return diagram;
}

const Block& blockOf(const Editor& editor, const QString& id)
{
    return editor.diagram().blocks[findBlock(editor.diagram(), id).value()];
}

} // namespace

class DrawingTest : public QObject {
    Q_OBJECT

private slots:
    void opensOnTheSolvedCascade()
    {
        Editor editor;
        QVERIFY(editor.window.windowTitle().endsWith("Scatterflow"));
        QVERIFY(editor.canvas.hasFocus());
        QCOMPARE(editor.matrix().at(2), "0.800 ∠ 90.0°");
    }

    void fromAnEmptyCanvasToTheMatrix_data()
    {
        QTest::addColumn<QString>("drawing");
        QTest::newRow("signal flow") << "Signal flow";
        QTest::newRow("circuit") << "Circuit";
    }

    void fromAnEmptyCanvasToTheMatrix()
    {
        QFETCH(QString, drawing);
        Editor editor;
        editor.keys("Ctrl+N");
        editor.showTab(drawing);
        editor.drag(editor.paletteItem("Port"), editor.grid({-24, 0}));
        editor.drag(editor.paletteItem("Line"), editor.grid({-10, 0}));
        editor.click(editor.paletteItem("Series Z"));
        editor.click(editor.grid({6, 0}));
        editor.click(editor.paletteItem("Port"));
        editor.click(editor.grid({20, 0}));
        editor.drag(editor.pin("P1", 1), editor.pin("TL1", 1));
        editor.drag(editor.pin("TL1", 2), editor.pin("Z1", 1));
        editor.drag(editor.pin("P2", 1), editor.pin("Z1", 2));
        QCOMPARE(editor.wires(), "P1.1-TL1.1 P2.1-Z1.2 TL1.2-Z1.1");
        editor.click(editor.block("Z1"));
        editor.enter("Impedance", "100+j200");
        editor.click(editor.block("TL1"));
        editor.enter("Length", "c0/4e9");
        editor.enter("Cursor frequency", "1 GHz");

        // Behind a quarter wave, S11 = −Z/(Z + 100) = −0.75 − j0.25 and S21 = −j·100/(Z + 100) = −0.25 − j0.25.
        QCOMPARE(editor.matrix(),
                 QStringList({"0.791 ∠ −161.6°", "0.354 ∠ −135.0°", "0.354 ∠ −135.0°", "0.791 ∠ 18.4°"}));
        editor.choose("Number format", 2);
        QCOMPARE(editor.matrix().at(0), "−0.750 − j0.250");
        auto& plot = editor.find<QCustomPlot>();
        QCOMPARE(plot.graphCount(), 2);
        QCOMPARE(plot.graph(1)->dataCount(), 361);
        QCOMPARE(plot.graph(1)->dataMainKey(0), 1e8);
        VERIFY_NEAR(plot.graph(0)->dataMainValue(7), 10 * std::log10(0.625), 1e-12);
        VERIFY_NEAR(plot.graph(1)->dataMainValue(7), 10 * std::log10(0.125), 1e-12);
    }

    void theKeyboardAloneBuildsACircuit()
    {
        Editor editor;
        editor.keys("Ctrl+N");
        for (const char* name : {"po", "li", "ser", "po"}) {
            editor.keys("A");
            editor.type(name);
            editor.keys("Return");
        }
        QCOMPARE(editor.wires(), "P1.1-TL1.1 P2.1-Z1.2 TL1.2-Z1.1");
        editor.keys("Shift+N Return");
        editor.type("300");
        editor.keys("Return");
        QVERIFY(editor.matrix().at(2).startsWith("0.250"));
        QVERIFY(editor.canvas.hasFocus());

        editor.keys("Del W Return");
        QCOMPARE(editor.wires(), "P1.1-TL1.1 P2.1-TL1.2");
    }

    void aWireDroppedOnAWireMakesAJunction()
    {
        Editor editor(resistorBetweenPorts());
        editor.drag(editor.paletteItem("Load"), editor.grid({14, 9}));
        editor.drag(editor.pin("ZL1", 1), editor.grid({8, 0}));
        QCOMPARE(editor.document.routing().tees.size(), 1);
        // 75 Ω beside 150 Ω is a match.
        QCOMPARE(editor.matrix().at(0), "0");
    }

    void aJunctionGetsRoomAndItsLoadTurnsToIt()
    {
        Editor editor(resistorBetweenPorts());
        editor.drag(editor.paletteItem("Load"), editor.grid({9, 9}));
        editor.drag(editor.pin("ZL1", 1), editor.grid({8, 0}));
        const QPoint tee = editor.document.routing().tees.at(0).at;
        const PinPlace load = placeOfPin(blockOf(editor, "ZL1"), 0);
        QCOMPARE(load.outward, QPoint(0, -1));
        QCOMPARE(load.at.x(), tee.x());
        QVERIFY(!bodyOf(blockOf(editor, "Z1")).grown(4).contains(tee) &&
                !bodyOf(blockOf(editor, "P1")).grown(4).contains(tee));
    }

    void aLoadDroppedOnAWireBranchesOff()
    {
        Editor editor(resistorBetweenPorts());
        editor.drag(editor.paletteItem("Load"), editor.grid({9, 0}));
        QCOMPARE(editor.document.routing().tees.size(), 1);
        QCOMPARE(editor.matrix().at(0), "0");
    }

    void theWireBetweenTwoDotsHasWavesAndTakesABlock_data()
    {
        QTest::addColumn<bool>("byKeys");
        QTest::newRow("dropped") << false;
        QTest::newRow("added to the clicked wire") << true;
    }

    void theWireBetweenTwoDotsHasWavesAndTakesABlock()
    {
        QFETCH(bool, byKeys);
        Diagram diagram = twoPort({});
        diagram.blocks.front().at = {0, 0};
        diagram.blocks.back().at = {40, 0};
        diagram.blocks.push_back({"A", "load", {{"z", 100.0}}, QPoint(12, 10), 90});
        diagram.blocks.push_back({"B", "load", {{"z", 50.0}}, QPoint(28, 10), 90});
        join(diagram, "P1.1 A.1");
        join(diagram, "P1.1 B.1");
        Editor editor(diagram);
        editor.moveTo(editor.grid({20, -4}));
        editor.moveTo(editor.grid({20, 0}));
        const Probe probe = editor.canvas.probe().value_or(Probe());
        QCOMPARE(probe.title, "Into P2.1 + B.1, port 1 driven");
        QCOMPARE(probe.rows.at(5).second, "25 Ω");
        if (byKeys) {
            editor.click(editor.grid({20, 0}));
            editor.keys("A");
            editor.type("ser");
            editor.keys("Return");
        } else {
            editor.drag(editor.paletteItem("Series Z"), editor.grid({20, 0}));
        }
        QCOMPARE(editor.wires(), "A.1-Z1.1 B.1-Z1.2 P1.1-Z1.1 P2.1-Z1.2");
        editor.keys("Ctrl+Z");
        QCOMPARE(editor.wires(), "A.1-P1.1 B.1-P1.1 P1.1-P2.1");
    }

    void aDragLeavesNothingBehindOnTheScreen()
    {
        Editor editor("11-wilkinson");
        const QRect area(editor.in(editor.canvas, {}), editor.canvas.size());
        const auto onScreen = [&] {
            return editor.window.screen()->grabWindow(editor.window.winId()).toImage().copy(area);
        };
        const QPoint start = editor.block("P2");
        editor.press(start);
        for (const QPoint offset : {QPoint(10, 10), QPoint(30, 60), QPoint(-40, 90), QPoint(45, -10)}) {
            editor.moveTo(start + offset);
            editor.settle();
            const QImage patched = onScreen();
            editor.canvas.repaint();
            QCOMPARE(patched, onScreen());
        }
        editor.release(start);
    }

    void theFirstProblemLeavesTheViewAlone()
    {
        Editor editor;
        editor.click(editor.block("S1"));
        editor.keys("Ctrl+- Right Esc");
        const double zoom = editor.canvas.viewport().zoom;
        editor.enter("delay", "foo");
        QVERIFY(editor.find<QListWidget>("Problems").count() > 0);
        QCOMPARE(editor.canvas.viewport().zoom, zoom);
    }

    void aCapacitorIsFoundByNameAndGoesIntoTheSelectedWire()
    {
        Editor editor(resistorBetweenPorts());
        editor.click(editor.grid({8, 0}));
        editor.keys("A");
        editor.type("shunt cap");
        editor.keys("Return");
        QCOMPARE(editor.wires(), "C1.1-P1.1 C1.2-Z1.1 P2.1-Z1.2");
        QCOMPARE(blockOf(editor, "C1").type, "shunt");
        QVERIFY(blockOf(editor, "C1").params == decltype(Block::params)({{"c", "2 pF"}}));
        editor.keys("Ctrl+D");
        QCOMPARE(editor.diagram().blocks.back().id, "C2");
    }

    void aCopyAvoidsANoteAndEscTakesBackABadValue()
    {
        Editor editor("02-series-impedance");
        editor.click(editor.block("Z1"));
        editor.keys("Ctrl+D");
        QVERIFY(
            !toScene(footprintOf(editor.diagram().blocks.back())).intersects(boundsOf(editor.diagram().notes.at(0))));
        const Diagram before = editor.diagram();
        editor.keys("F2");
        editor.type("50 pF");
        editor.keys("Return Esc");
        QVERIFY(editor.diagram() == before);
    }

    void droppingSplicesAndDocks()
    {
        Editor editor(resistorBetweenPorts());
        editor.drag(editor.paletteItem("Attenuator"), editor.grid({31, 0}));
        QCOMPARE(editor.wires(), "ATT1.1-Z1.2 ATT1.2-P2.1 P1.1-Z1.1");
        editor.keys("Shift+Del");
        QCOMPARE(editor.wires(), "P1.1-Z1.1 P2.1-Z1.2");
        QCOMPARE(blockOf(editor, "P2").at, QPoint(34, 0));

        editor.click(editor.grid({29, 0}));
        editor.keys("Del");
        QCOMPARE(editor.wires(), "P1.1-Z1.1");
        editor.drag(editor.block("P2"), editor.grid({26, 0}));
        QCOMPARE(editor.wires(), "P1.1-Z1.1 P2.1-Z1.2");
    }

    void aDragIsOneStepAndEscTakesItBack()
    {
        Editor editor(resistorBetweenPorts());
        const Diagram before = editor.diagram();
        editor.press(editor.block("Z1"));
        editor.moveTo(editor.grid({22, 6}));
        QCOMPARE(editor.document.routing().strands.front().path.back(), QPoint(18, 6));
        editor.keys("Esc");
        editor.release(editor.grid({23, 6}));
        QVERIFY(editor.diagram() == before && !editor.document.isModified());

        editor.drag(editor.block("Z1"), editor.grid({22, 6}) + QPoint(3, -2));
        QCOMPARE(blockOf(editor, "Z1").at, QPoint(22, 6));
        QCOMPARE(editor.document.history().count(), 1);
        editor.keys("R M Right Right Shift+Up");
        QCOMPARE(blockOf(editor, "Z1").at, QPoint(24, 2));
        QCOMPARE(blockOf(editor, "Z1").rotation, 270);
        QVERIFY(editor.diagram().wires == before.wires);
        editor.keys("Ctrl+Z Ctrl+Z Ctrl+Z Ctrl+Z");
        QVERIFY(editor.diagram() == before);
        editor.keys("Ctrl+Shift+Z");
        QCOMPARE(blockOf(editor, "Z1").at, QPoint(22, 6));
    }

    void bendsAlignmentAndTidying()
    {
        Editor editor(resistorBetweenPorts());
        editor.drag(editor.grid({6, 0}), editor.grid({6, -7}));
        QVERIFY(editor.diagram().wires[0].bend == Bend({false, -7}));
        editor.drag(editor.block("Z1"), editor.grid({20, 5}));
        editor.click(editor.block("P1"), Qt::ShiftModifier);
        editor.keys("L");
        QCOMPARE(blockOf(editor, "Z1").at->y(), blockOf(editor, "P1").at->y());
        editor.keys("Ctrl+L");
        QCOMPARE(blockOf(editor, "Z1").at, QPoint(10, 0));
        QVERIFY(!editor.diagram().wires[0].bend);
    }

    void rubberBandCopyAndPasteBetweenWindows()
    {
        Editor source(resistorBetweenPorts());
        source.drag(source.grid({10, -7}), source.grid({41, 6}));
        QVERIFY(source.document.selection() == Selection({{"P2", "Z1"}}));
        source.keys("Ctrl+D");
        QCOMPARE(source.wires(), "P1.1-Z1.1 P2.1-Z1.2 P3.1-Z2.2");
        source.keys("Ctrl+X");
        QCOMPARE(source.diagram().blocks.size(), 3);

        Editor target("03-cascade");
        target.keys("Ctrl+V");
        VERIFY_CONTAINS(target.wires(), "P3.1-Z1.2");
        target.keys("Ctrl+A Del");
        QVERIFY(target.diagram().blocks.empty() && target.diagram().notes.empty());
    }

    void doubleClickContextMenuAndNotes()
    {
        Editor editor(resistorBetweenPorts());
        editor.doubleClick(editor.block("Z1"));
        editor.type("900");
        editor.keys("Return");
        QCOMPARE(editor.matrix().at(2), "0.100 ∠ 0.0°");

        editor.moveTo(editor.grid({10, 7}));
        editor.keys("T");
        editor.type("<b>Try</b> r");
        QCOMPARE(editor.diagram().notes.at(0).text, "<b>Try</b> r");

        editor.press(editor.block("P1"), Qt::RightButton);
        auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
        QVERIFY(menu);
        QTest::mouseRelease(menu->windowHandle(), Qt::RightButton, {}, {-5, -5});
        QTest::keyClick(menu, Qt::Key_M);
        QVERIFY(blockOf(editor, "P1").mirrored);
    }

    void aDoubleClickEditsTheValueUnderIt_data() { fromAnEmptyCanvasToTheMatrix_data(); }

    void aDoubleClickEditsTheValueUnderIt()
    {
        QFETCH(QString, drawing);
        Editor editor(twoPort({{"TL1", "line", {{"z0", "75 Ω"}, {"angle", "90°"}, {"f0", "1 GHz"}}},
                               {"Z1", "series", {{"r", "5 Ω"}, {"l", "2 nH"}, {"c", "1 pF"}}}}));
        editor.showTab(drawing);
        // M and R are shortcuts too.
        const std::map<QString, QString> typed{{"z0", "60 Ohm"}, {"angle", "1 rad"}, {"f0", "900 MHz"},
                                               {"r", "7 mOhm"},  {"l", "3 nH"},      {"c", "4 pF"}};
        int edits = 0;
        for (const QString id : {"TL1", "Z1", "TL1"}) {
            for (std::size_t i = 0; i < editor.canvas.valuesShownAt(id).size(); ++i, ++edits) {
                const auto [key, area] = editor.canvas.valuesShownAt(id)[i];
                Diagram expected = editor.diagram();
                expected.blocks[findBlock(expected, id).value()].params[key] = Value(typed.at(key));
                QTest::mouseDClick(editor.window.windowHandle(), Qt::LeftButton, {},
                                   editor.in(editor.canvas, area.center()));
                editor.type(typed.at(key));
                const QWidget* popup = QApplication::focusWidget();
                while (popup->parentWidget() != &editor.canvas)
                    popup = popup->parentWidget();
                QVERIFY(popup->geometry().contains(area.center().toPoint()));
                editor.keys("Return");
                QVERIFY2(editor.diagram() == expected, qPrintable(key));
                editor.keys("Ctrl+Z");
            }
            editor.click(editor.block("TL1"));
            editor.keys("R F");
        }
        QCOMPARE(edits, 9);
    }

    void aValueInPlaceMayChangeTheFormAndABadOneStaysOpen()
    {
        Editor editor(twoPort({{"TL1", "line", {{"length", 0.1}}}}));
        editor.doubleClick(editor.block("TL1"));
        editor.type("50 pF");
        editor.keys("Return Ctrl+A");
        editor.type("0.25 lambda");
        editor.keys("Return");
        QCOMPARE(editor.matrix().at(2), "1.000 ∠ −90.0°");
        QVERIFY(editor.canvas.hasFocus());
    }

    void zoomPanAndFit()
    {
        Editor editor(resistorBetweenPorts());
        const QPoint start = editor.block("Z1");
        const double zoom = editor.canvas.viewport().zoom;
        const auto pointedAt = [&] {
            return editor.canvas.viewport().toScene(editor.canvas.mapFrom(&editor.window, start));
        };
        const QPointF held = pointedAt();
        editor.wheel(start, 2);
        QCOMPARE(editor.canvas.viewport().zoom, zoom * 1.44);
        QVERIFY((pointedAt() - held).manhattanLength() < 1e-9);
        const QPoint zoomed = editor.block("Z1");
        editor.drag(start, start + QPoint(40, 30), Qt::MiddleButton);
        QCOMPARE(editor.block("Z1"), zoomed + QPoint(40, 30));
        editor.keys("F");
        QCOMPARE(editor.block("Z1"), start);
    }

    void aBadValueIsListedAndGreysTheResults()
    {
        Editor editor(resistorBetweenPorts());
        editor.click(editor.block("Z1"));
        editor.enter("Impedance", "50 pF");
        VERIFY_CONTAINS(editor.find<QListWidget>("Problems").item(0)->text(),
                        "Z1, Impedance: \"50 pF\" is a capacitance");
        QVERIFY(editor.find<MatrixView>().isStale());
        QCOMPARE(editor.find<QCustomPlot>().graph(0)->pen().color(), theme().rule);
        editor.keys("Ctrl+Z");
        QVERIFY(!editor.find<MatrixView>().isStale());
        QCOMPARE(editor.find<QLineEdit>("Impedance").text(), "100 Ω");
    }

    void hundredsOfRandomEditsUndoAndRedoExactly()
    {
        Editor editor("11-wilkinson");
        const QByteArray first = printSflow(editor.diagram());
        std::mt19937 random(7);
        const QStringList commands{
            "R",      "M",      "Left",          "Shift+Down",         "Del",      "Shift+Del",
            "Ctrl+D", "Ctrl+L", "A Down Return", "A Down Down Return", "A Return", "Return Up Return"};
        for (int round = 0; round < 330; ++round) {
            const std::vector<Block> blocks = editor.diagram().blocks;
            const auto any = [&] { return blocks[random() % blocks.size()].id; };
            editor.keys("F");
            if (blocks.empty()) {
                editor.keys("A Return");
            } else if (const QString id = any(); round % 6 == 0) {
                editor.drag(editor.pin(id, 1), editor.pin(any(), 1));
            } else if (round % 6 == 1) {
                editor.drag(editor.block(id), editor.block(any()) + QPoint(9, 25));
            } else {
                editor.click(editor.block(id));
                editor.keys(commands[static_cast<qsizetype>(random() % commands.size())]);
            }
            editor.canvas.setFocus();
        }
        const QByteArray last = printSflow(editor.diagram());
        const int steps = editor.document.history().index();
        QVERIFY2(steps > 200, qPrintable(QString::number(steps)));
        for (int step = 0; step < steps; ++step)
            editor.keys("Ctrl+Z");
        QCOMPARE(printSflow(editor.diagram()), first);
        for (int step = 0; step < steps; ++step)
            editor.keys("Ctrl+Shift+Z");
        QCOMPARE(printSflow(editor.diagram()), last);
    }

    void aWiresEndIsDraggedAndTwoClicksWire()
    {
        Diagram diagram = twoPort({{"Z1", "series", {{"r", 50.0}}}});
        diagram.blocks.push_back({"ZL1", "load", {{"r", 75.0}}});
        Editor editor(diagram);
        const QPoint end = editor.pin("P2", 1);
        editor.drag(end + (editor.pin("Z1", 2) - end) * 0.45, editor.pin("ZL1", 1));
        QCOMPARE(editor.wires(), "P1.1-Z1.1 Z1.2-ZL1.1");
        editor.click(editor.pin("P2", 1));
        editor.keys("Esc");
        editor.click(editor.pin("Z1", 2));
        QCOMPARE(editor.wires(), "P1.1-Z1.1 Z1.2-ZL1.1");
        editor.click(editor.pin("P2", 1));
        QCOMPARE(editor.wires(), "P1.1-Z1.1 P2.1-Z1.2 Z1.2-ZL1.1");
    }

    void aBlockDroppedFurtherAlongItsRowChangesPlaces()
    {
        Editor editor("03-cascade");
        const Diagram before = editor.diagram();
        editor.drag(editor.block("S1"), (editor.pin("S2", 2) + editor.pin("P2", 1)) / 2);
        QCOMPARE(editor.wires(), "P1.1-S2.1 P2.1-S1.2 S1.1-S2.2");
        editor.keys("Ctrl+Z");
        QVERIFY(editor.diagram() == before);
    }

    void escapeAtANewBranchsGainTakesTheBranchBack()
    {
        Diagram diagram;
        diagram.nodes = {{"u", QPoint(0, 0)}, {"x", QPoint(16, 0)}};
        Editor editor(diagram);
        editor.drag(editor.grid({0, 0}), editor.grid({16, 0}));
        QCOMPARE(editor.diagram().branches.size(), 1);
        editor.keys("Esc");
        QVERIFY(editor.diagram().branches.empty());
    }
};

QTEST_MAIN(DrawingTest)
#include "drawing_test.moc"
