// What a newcomer finds and reads: the palette, the context menu, and the words of problems, fields and badges.
#include "core/blocks/de_embedding.h"
#include "tests/support/editor.h"
#include "ui/look/theme.h"

#include <QCheckBox>
#include <QListWidget>
#include <QMenu>
#include <QToolBar>

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

QStringList shownIn(const QListWidget& list)
{
    QStringList texts;
    for (int row = 0; row < list.count(); ++row) {
        if (!list.isRowHidden(row))
            texts << list.item(row)->text();
    }
    return texts;
}

QString contextMenuAt(Editor& editor, QPoint point)
{
    editor.press(point, Qt::RightButton);
    auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
    if (!menu)
        return {};
    QTest::mouseRelease(menu->windowHandle(), Qt::RightButton, {}, {-5, -5});
    QStringList texts;
    for (const QAction* action : menu->actions()) {
        if (!action->isSeparator())
            texts << action->text().remove(u'&');
    }
    QTest::keyClick(menu, Qt::Key_Escape);
    editor.settle();
    return texts.join(", ");
}

} // namespace

class FindingTest : public QObject {
    Q_OBJECT

private slots:
    void thePaletteOpensOnTheBasicBlocksAndUnfoldsByMouseAndKeys()
    {
        Editor editor;
        auto& list = editor.find<QListWidget>("Blocks");
        const QStringList first = shownIn(list);
        QVERIFY(first.contains("Line") && !first.contains("Attenuator") && !first.contains("Inductor, series"));
        QVERIFY(first.last().endsWith("Terminations"));
        editor.click(editor.paletteItem(first.last()));
        QVERIFY(shownIn(list).contains("Short"));
        editor.keys("Left");
        QCOMPARE(shownIn(list), first);
        const std::size_t blocks = editor.diagram().blocks.size();
        editor.keys("Return Down Return");
        QCOMPARE(editor.diagram().blocks.size(), blocks + 1);
        QCOMPARE(editor.diagram().blocks.back().type, "generator");
    }

    void theSearchKnowsSynonymsInBothLanguages()
    {
        Editor editor;
        const auto found = [&](const QString& text) {
            editor.click("Search blocks");
            editor.keys("Ctrl+A");
            editor.type(text);
            return shownIn(editor.find<QListWidget>("Blocks"));
        };
        for (const char* word : {"ground", "GND", "Masse"})
            QCOMPARE(found(word).value(0), "Short");
        QCOMPARE(found("source").mid(0, 2), QStringList({"Port", "Generator"}));
        QCOMPARE(found("Serienwiderstand"), QStringList{"Resistor, series"});
        QCOMPARE(found("Vierpol").value(0), "S-matrix");
        QCOMPARE(found("Zweitor").value(0), "S-matrix");
        QCOMPARE(found("parallel kondensator"), QStringList{"Capacitor, shunt"});
        QCOMPARE(found("xyzzy"), QStringList{"Nothing found"});
        const Diagram before = editor.diagram();
        editor.keys("Down Return");
        QVERIFY(editor.diagram() == before);
    }

    void theContextMenuFitsWhatWasClicked()
    {
        Editor editor(twoPort({{"Z1", "series", {{"z", "50 Ω"}}}}));
        QCOMPARE(contextMenuAt(editor, editor.block("Z1")),
                 "Add Block…, Edit Value, Cut, Copy, Duplicate, Delete, Delete and Close the Gap, Rotate, Mirror, Fold "
                 "the Selection");
        QCOMPARE(contextMenuAt(editor, (editor.pin("P1", 1) + editor.pin("Z1", 1)) / 2),
                 "Add Block…, Delete, Straighten Wires");
        QCOMPARE(contextMenuAt(editor, editor.in(editor.canvas, {5, 5})),
                 "Add Block…, Add Note, Add Node, Paste, Tidy Layout, Copy a View, Select All");
        editor.document.select({{"P1", "Z1"}});
        const QString several = contextMenuAt(editor, editor.block("Z1"));
        QVERIFY(several.contains("Align in a Row") && !several.contains("Edit Value"));

        for (const QAction* tool : editor.find<QToolBar>().actions())
            QVERIFY(!QStringList({"Rotate", "Mirror", "Delete", "Add Note"}).contains(tool->iconText()));
    }

    void freePinsShareOneQuietLineAndGetNoBadge()
    {
        Diagram diagram = twoPort({{"Z1", "series", {{"z", "50 Ω"}}}, {"Z2", "shunt", {{"z", "50 Ω"}}}});
        diagram.wires.clear();
        Editor editor(diagram);
        auto& list = editor.find<QListWidget>("Problems");
        QCOMPARE(list.count(), 1);
        VERIFY_CONTAINS(list.item(0)->text(), "Z2");
        VERIFY_CONTAINS(list.item(0)->text(), ": 6 pins are not wired yet");
        QVERIFY(!list.item(0)->text().contains("Warning"));
        QCOMPARE(list.item(0)->foreground().color(), theme().faint);
        const QPointF corner =
            editor.canvas.viewport().toWidget(cardOf(editor.diagram().blocks[1]).topRight() + QPointF(5, 0));
        QVERIFY(editor.canvas.grab().toImage().pixelColor(corner.toPoint()) != theme().warning);
        editor.click(editor.in(*list.viewport(), list.visualItemRect(list.item(0)).center()));
        QCOMPARE(editor.document.selection().blocks.size(), 4);
    }

    void problemsNameAFieldByItsLabel()
    {
        Diagram diagram = twoPort({{"TL1", "line", {{"length", "1 pF"}}}});
        diagram.settings.sweep.stop = QString("1 Hz");
        Editor editor(diagram);
        const QString shown = shownIn(editor.find<QListWidget>("Problems")).join(u'\n');
        VERIFY_CONTAINS(shown, "TL1, Length: ");
        VERIFY_CONTAINS(shown, "Sweep, Stop: ");
        VERIFY_CONTAINS(messagesOf(diagram), "TL1, length: ");
    }

    void deEmbeddingIsABoxToTick()
    {
        const ValueGrid pad{{"0", "0.5"}, {"0.5", "0"}};
        Editor editor(twoPort({matrixBlock("S1", pad), matrixBlock("S2", pad)}));
        editor.click(editor.block("S1"));
        editor.find<QCheckBox>("De-embed").setFocus();
        editor.keys("Space");
        QCOMPARE(editor.matrix().at(2), "1.000 ∠ 0.0°");
        editor.document.select({{"S1", "S2"}});
        editor.settle();
        auto& box = editor.find<QCheckBox>("De-embed");
        QCOMPARE(box.checkState(), Qt::PartiallyChecked);
        box.setFocus();
        editor.keys("Space");
        QCOMPARE(std::ranges::count_if(editor.diagram().blocks, isDeembedded), 2);
        editor.keys("Space");
        QCOMPARE(box.checkState(), Qt::Unchecked);
        QCOMPARE(editor.matrix().at(2), "0.250 ∠ 0.0°");
    }

    void aMatchedOnePortShowsNearlyZeroAndNoBadgesThatComparePorts()
    {
        Editor editor(chain({port(1), {"ZL1", "load", {{"z", "50.0000014 Ω"}}}}));
        QCOMPARE(editor.matrix(), QStringList{"≈ 0"});
        QCOMPARE(editor.find("matched").property("holds"), "sweep");
        QVERIFY_THROWS_EXCEPTION(std::runtime_error, editor.find("reciprocal"));
        QVERIFY_THROWS_EXCEPTION(std::runtime_error, editor.find("symmetric"));
    }
};

QTEST_MAIN(FindingTest)
#include "finding_test.moc"
