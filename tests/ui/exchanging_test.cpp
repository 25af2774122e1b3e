// Other programs' circuits in the window: opened, dropped, mended and exported.
#include "core/blocks/subcircuit.h"
#include "tests/exchange/folder.h"
#include "tests/support/editor.h"
#include "ui/window/file_commands.h"

#include <QDialog>
#include <QLineEdit>
#include <QMenu>
#include <QToolButton>

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

const QByteArray library = "* 10 ohms\n.subckt R10 1 2\nR1 1 2 10\n.ends\n.subckt R100 1 2\nR1 1 2 100\n.ends\n"
                           ".subckt clamp 1 2\nDx 1 2 fast\n.ends\n";

Complex through(Editor& editor)
{
    editor.settle();
    return editor.workspace.results.sweep()->trace(1, 0).front();
}

void typeIntoNextDialog(Editor& editor, const QString& text)
{
    editor.onNextDialog([text](QWidget& dialog) {
        auto* field = dialog.findChild<QLineEdit*>();
        QTest::keyClicks(field, text);
        QTest::keyClick(field, Qt::Key_Return);
    });
}

} // namespace

class ExchangingTest : public QObject {
    Q_OBJECT

private slots:
    void aDroppedLibraryGivesOneBlock()
    {
        const Folder folder;
        Editor editor(twoPort({}));
        typeIntoNextDialog(editor, "r100");
        editor.drop(folder.put("parts.lib", library),
                    (editor.pin("P1", 1) + editor.pin("P2", 1)) / 2 -
                        QPoint(0, qRound(1.6 * unit * editor.canvas.viewport().zoom)));
        QCOMPARE(definitionNameOf(editor.diagram().blocks.back()), "R100");
        VERIFY_NEAR(through(editor), 0.5, 1e-14);
        editor.document.undo();
        QVERIFY(editor.diagram().subcircuits.empty());
    }

    void aMissingPartIsReplaced()
    {
        const Folder folder;
        Editor editor;
        typeIntoNextDialog(editor, "clamp");
        QVERIFY(editor.window.files().open(folder.put("parts.lib", library)));
        editor.settle();
        QVERIFY(editor.document.path().isEmpty());
        VERIFY_CONTAINS(editor.workspace.results.problems().at(0).text(), "Dx: parts.lib, line 9");
        editor.click(editor.block("Dx"));
        QMenu& menu = *editor.find<QToolButton>("Replace with a Block").menu();
        emit menu.aboutToShow();
        const QList<QAction*> actions = menu.findChildren<QAction*>();
        (*std::ranges::find(actions, QString("Resistor, series"), &QAction::text))->trigger();
        QTRY_COMPARE(typesOf(editor.diagram()), "P1:port P2:port Dx:series");
        VERIFY_NEAR(through(editor), 2.0 / 3, 1e-14);
    }

    void aMissingFileIsNamed()
    {
        const Folder folder;
        Editor editor;
        editor.answerNext("Open Without It");
        QVERIFY(editor.window.files().open(
            folder.put("a.cir", ".include C:\\models\\lost.lib\n.subckt a 1 2\nX1 1 2 lost\n.ends")));
        VERIFY_CONTAINS(editor.lastQuestion, "C:\\models\\lost.lib");
        VERIFY_CONTAINS(typesOf(editor.diagram()), "X1:missing");
    }

    void aCircuitIsExported()
    {
        const Folder folder;
        Editor editor(twoPort({{"R1", "series", {{"r", 100.0}}}}));
        const QList<QAction*> actions = editor.window.findChildren<QAction*>();
        editor.onNextDialog([&](QWidget& dialog) {
            dialog.findChild<QLineEdit*>("fileNameEdit")->setText(folder.path("out.cir"));
            static_cast<QDialog&>(dialog).accept();
        });
        (*std::ranges::find(actions, QString("Export the Circuit for Qucs-S or SPICE…"), &QAction::text))->trigger();
        VERIFY_CONTAINS(readFile(folder.path("out.cir")), ".subckt out p1 p2\nR1 p1 p2 100\n.ends");
    }
};

QTEST_MAIN(ExchangingTest)
#include "exchanging_test.moc"
