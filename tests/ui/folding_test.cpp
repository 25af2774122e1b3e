// Sub-circuits in the window: folding, looking inside, the palette and the clipboard.
#include "core/blocks/subcircuit.h"
#include "tests/support/editor.h"

using namespace scatterflow;
using namespace scatterflow::test;

class FoldingTest : public QObject {
    Q_OBJECT

private slots:
    void foldingAndUnfoldingAreOneStepEach()
    {
        Editor editor("11-wilkinson");
        const Diagram before = editor.diagram();
        const QStringList matrix = editor.matrix();
        editor.canvas.setFocus();
        editor.keys("Ctrl+A Ctrl+G");
        const Diagram folded = editor.diagram();
        QCOMPARE(folded.blocks.size(), 4);
        QCOMPARE(editor.matrix(), matrix);
        editor.keys("Ctrl+Down Ctrl+Up Ctrl+Up");
        QVERIFY(editor.diagram() == folded);
        editor.keys("Ctrl+Shift+G");
        QCOMPARE(editor.diagram().blocks.size(), before.blocks.size());
        QCOMPARE(editor.matrix(), matrix);
        editor.keys("Ctrl+Z");
        QVERIFY(editor.diagram() == folded);
        editor.keys("Ctrl+Z");
        QVERIFY(editor.diagram() == before);
    }

    void anEditInsideHoldsForEveryUseAndIsUndone()
    {
        Editor editor("33-feed");
        const Diagram before = editor.diagram();
        editor.doubleClick(editor.block("U4"));
        QCOMPARE(editor.document.trail(), QStringList("U4"));
        QCOMPARE(editor.matrix().size(), 9);
        editor.click(editor.block("R1"));
        editor.keys("Delete");
        editor.click("Whole diagram");
        QVERIFY(editor.document.trail().isEmpty());
        QVERIFY(std::abs(matrixAt(editor.diagram(), 1e9)[8 * 9 + 7]) > 0.4);
        editor.canvas.setFocus();
        editor.keys("Ctrl+Z");
        QVERIFY(editor.document.whole() == before);
    }

    void aNoteThatIsTooSmallToReadHasAToolTip()
    {
        Editor editor("33-feed");
        // The blocks below leave it no room to grow.
        editor.canvas.zoomBy(0.6);
        editor.document.edit("Move", [](Diagram& diagram) {
            diagram.notes.front() = {diagram.notes.front().text, {-64, -25}, 56};
        });
        editor.settle();
        editor.moveTo(editor.grid(editor.diagram().notes.front().at + QPoint(10, 2)));
        VERIFY_CONTAINS(editor.canvas.toolTip(), "Seven blocks share one definition");
    }

    void aDefinitionIsInThePaletteAndTravelsByTheClipboard()
    {
        {
            Editor editor("33-feed");
            editor.canvas.setFocus();
            editor.keys("A");
            editor.type("Wilkinson");
            editor.keys("Return");
            QCOMPARE(std::ranges::count_if(editor.diagram().blocks, isSubcircuit), 8);
            editor.keys("Ctrl+C");
        }
        Editor other;
        other.canvas.setFocus();
        other.keys("Ctrl+V");
        QVERIFY(other.diagram().subcircuits.contains("Wilkinson"));
        other.keys("Ctrl+Z");
        QVERIFY(other.diagram().subcircuits.empty());
    }
};

QTEST_MAIN(FoldingTest)
#include "folding_test.moc"
