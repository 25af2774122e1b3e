// Seeded random keys, clicks and drags over every example. Nothing may crash, and Undo must bring the example back.
#include "core/io/sflow.h"
#include "tests/support/editor.h"

#include <QClipboard>
#include <QLineEdit>
#include <QMimeData>
#include <QPlainTextEdit>
#include <QTabBar>

#include <random>

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

class Monkey {
public:
    Monkey(Editor& editor, unsigned seed) : m_editor(editor), m_random(seed)
    {
        // Dialogs and menus wait for an answer, and the answer is always Esc.
        QObject::connect(&m_closer, &QTimer::timeout, [] {
            if (QWidget* popup = QApplication::activePopupWidget())
                popup->close();
            else if (QWidget* dialog = QApplication::activeModalWidget())
                dialog->close();
        });
        m_closer.start(5);
    }

    void act()
    {
        static const QStringList keys =
            QString(
                "Ctrl+V Ctrl+V Ctrl+C Ctrl+X Ctrl+A Ctrl+D Ctrl+Z Ctrl+Z Ctrl+Shift+Z Ctrl+L Ctrl+G Del Backspace Esc "
                "Return Tab Left Right Up Down PgDown PgUp Home End F2 Space A R M N V W 1 2")
                .split(u' ');
        static const QStringList texts{"75", "1 nH", "-", "j50\r", "1/0\r", "x\t", "line\r", "0\r"};
        const QPoint at = somewhere();
        const qsizetype deed = below(12);
        if (deed < 3)
            m_editor.tap(at);
        else if (deed == 3)
            m_editor.doubleTap(at);
        else if (deed < 6)
            drag(at);
        else if (deed == 6)
            QApplication::clipboard()->clear();
        else if (deed == 7 && hasKeyboard())
            Editor::burst(texts[below(texts.size())]);
        else
            press(keys[below(keys.size())]);
        QApplication::processEvents();
    }

    void press(const QString& key)
    {
        const QKeyCombination combination = QKeySequence(key)[0];
        if (hasKeyboard())
            QTest::keyClick(QApplication::focusWindow(), combination.key(), combination.keyboardModifiers());
    }

private:
    qsizetype below(qsizetype limit) { return static_cast<qsizetype>(m_random() % static_cast<std::size_t>(limit)); }

    bool hasKeyboard()
    {
        if (!QApplication::focusWindow()) {
            m_editor.window.activateWindow();
            QApplication::processEvents();
        }
        return QApplication::focusWindow() != nullptr;
    }

    /// A block, a pin, or a place in any control, so that small ones get their share.
    QPoint somewhere()
    {
        const std::vector<Block>& blocks = m_editor.diagram().blocks;
        const qsizetype kind = below(5);
        if (kind < 2 && !blocks.empty()) {
            const QString id = blocks[below(std::ssize(blocks))].id;
            return kind == 0 ? m_editor.block(id) : m_editor.pin(id, 1);
        }
        QWidgetList controls = m_editor.window.centralWidget()->findChildren<QWidget*>();
        controls.removeIf([this](const QWidget* widget) {
            return widget->visibleRegion().isEmpty() || widget->window() != &m_editor.window;
        });
        const QWidget& control = kind == 2 || controls.isEmpty() ? m_editor.canvas : *controls[below(controls.size())];
        const qsizetype x = below(std::max(control.width(), 1));
        return m_editor.in(control, QPointF(x, below(std::max(control.height(), 1))));
    }

    void drag(QPoint from)
    {
        const QPoint to = somewhere();
        m_editor.press(from);
        m_editor.moveTo((from + to) / 2);
        if (below(3) == 0)
            press(QStringList{"Esc", "Ctrl+Z", "Del", "R"}[below(4)]);
        m_editor.moveTo(to);
        QTest::mouseRelease(m_editor.window.windowHandle(), Qt::LeftButton, {}, to);
    }

    Editor& m_editor;
    std::mt19937 m_random;
    QTimer m_closer;
};

} // namespace

class MonkeyTest : public QObject {
    Q_OBJECT

private slots:
    void pastingNothingIntoANoteChangesNothing()
    {
        Editor editor("03-cascade");
        const Diagram before = editor.diagram();
        editor.doubleClick(editor.grid(before.notes.at(0).at + QPoint(2, 1)));
        QVERIFY(editor.find<QPlainTextEdit>("Note").hasFocus());
        QApplication::clipboard()->setMimeData(new QMimeData);
        editor.keys("Ctrl+V");
        QVERIFY(editor.diagram() == before);
        QApplication::clipboard()->setText("pasted");
        editor.keys("Ctrl+V");
        QCOMPARE(editor.diagram().notes.at(0).text, "pasted");
    }

    void everyExampleSurvives_data()
    {
        QTest::addColumn<QString>("example");
        for (const QFileInfo& file : QDir(sourceFile("resources/examples")).entryInfoList({"*.sflow"}))
            QTest::newRow(qPrintable(file.baseName())) << file.baseName();
    }

    /// SCATTERFLOW_MONKEY_SEED gives other runs.
    void everyExampleSurvives()
    {
        QFETCH(QString, example);
        Editor editor(example);
        const Diagram before = editor.document.whole();
        Monkey monkey(editor, example.left(2).toUInt() + 100 * qEnvironmentVariableIntValue("SCATTERFLOW_MONKEY_SEED"));
        for (int step = 0; step < 60; ++step)
            monkey.act();
        monkey.press("Esc");
        editor.canvas.setFocus();
        monkey.press("Esc");
        const QByteArray saved = printSflow(editor.document.whole());
        QCOMPARE(printSflow(parseSflow(saved)), saved);
        for (int step = 0; step < 200; ++step)
            editor.document.undo();
        const Diagram after = editor.document.whole();
        QVERIFY(after.blocks == before.blocks && after.wires == before.wires && after.notes == before.notes);
        QVERIFY(after.settings == before.settings && after.branches == before.branches);
    }
};

QTEST_MAIN(MonkeyTest)
#include "monkey_test.moc"
