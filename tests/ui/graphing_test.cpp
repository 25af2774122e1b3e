// Free nodes and branches in the real window.
#include "core/io/sflow.h"
#include "tests/support/editor.h"
#include "ui/lesson/page_view.h"

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

QString page(Editor& editor)
{
    return editor.find<PageView>().accessibleDescription();
}

QPoint nodeAt(Editor& editor, std::size_t index)
{
    return editor.grid(editor.diagram().nodes.at(index).at.value());
}

void placeNodes(Editor& editor, int count)
{
    const QPoint middle = editor.in(editor.canvas, editor.canvas.rect().center());
    for (int node = 0; node < count; ++node)
        editor.doubleClick(middle + QPoint(110 * node - 55 * count, 0));
}

void drawBranch(Editor& editor, std::size_t from, std::size_t to, const QString& gain)
{
    editor.drag(nodeAt(editor, from), nodeAt(editor, to));
    Editor::burst(gain + u'\r');
    editor.settle();
}

QString branchesOf(const Editor& editor)
{
    QStringList branches;
    for (const FreeBranch& branch : editor.diagram().branches)
        branches << branch.from + u'>' + branch.to + u':' + typedText(branch.gain);
    return branches.join(u' ');
}

} // namespace

class GraphingTest : public QObject {
    Q_OBJECT

private slots:
    void aFeedbackLoopFromAnEmptyCanvas()
    {
        Editor editor{Diagram()};
        placeNodes(editor, 3);
        drawBranch(editor, 0, 1, "1");
        drawBranch(editor, 1, 2, "G");
        drawBranch(editor, 2, 1, "-H");
        QCOMPARE(branchesOf(editor), "x1>x2:1 x2>x3:G x3>x2:-H");
        editor.click(nodeAt(editor, 0));
        editor.click(nodeAt(editor, 2));
        VERIFY_CONTAINS(page(editor), "x3/x1 = G/(1 + GH)");

        editor.keys("Esc");
        editor.enter("G", "4");
        editor.enter("H", "0.25");
        VERIFY_CONTAINS(page(editor), "G/(1 + GH) = 2.000");
        QVERIFY(parseSflow(printSflow(editor.diagram())) == editor.diagram());
    }

    void aBranchIsBentReversedAndUndone()
    {
        Editor editor("22-error-model");
        const Diagram before = editor.diagram();
        editor.drag(editor.grid({8, 0}), editor.grid({8, -3}));
        QCOMPARE(editor.diagram().branches[0].bend, QPoint(0, -3));
        editor.keys("Shift+R");
        QCOMPARE(editor.diagram().branches[0].to, "a0");
        editor.keys("Ctrl+Z Ctrl+Z");
        QVERIFY(editor.diagram() == before);
    }

    void aDragOutAndBackIsASelfLoop()
    {
        Editor editor{Diagram()};
        placeNodes(editor, 2);
        drawBranch(editor, 0, 1, "2");
        editor.press(nodeAt(editor, 1));
        for (const int height : {20, 60, 20, 0})
            editor.moveTo(nodeAt(editor, 1) - QPoint(0, height));
        editor.release(nodeAt(editor, 1));
        Editor::burst("k = 0.5\r");
        editor.settle();
        QCOMPARE(branchesOf(editor), "x1>x2:2 x2>x2:k");
        editor.showTab("Derivation");
        VERIFY_CONTAINS(page(editor), "2/(1 − k) = 4.000");
    }

    void aGraphIsDrawnWithKeysAlone()
    {
        Editor editor{Diagram()};
        editor.keys("D D B");
        Editor::burst("\r");
        editor.settle();
        Editor::burst("3\r");
        editor.settle();
        QCOMPARE(editor.diagram().nodes.size(), 2);
        QCOMPARE(branchesOf(editor), "x1>x2:3");
    }

    void aCopyHasNodesOfItsOwn()
    {
        Editor editor("20-mason");
        editor.keys("Ctrl+A Ctrl+C Ctrl+V");
        QCOMPARE(editor.diagram().nodes.size(), 12);
        QCOMPARE(editor.diagram().branches.size(), 18);
        QCOMPARE(editor.diagram().branches[9].from, editor.diagram().nodes[6].id);
        QVERIFY(!hasError(editor.document.netlist().problems));
    }

    void deletingABlockTakesItsBranchesInOneStep()
    {
        Editor editor("23-leakage");
        const Diagram before = editor.diagram();
        editor.click(editor.block("P2") + QPoint(8, 0));
        editor.keys("Delete");
        QCOMPARE(branchesOf(editor), "");
        editor.keys("Ctrl+Z");
        QVERIFY(editor.diagram() == before);
    }
};

QTEST_MAIN(GraphingTest)
#include "graphing_test.moc"
