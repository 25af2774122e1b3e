#include "tests/support/editor.h"

#include "ui/lesson/task_panel.h"

#include "core/tr.h"
#include "ui/look/theme.h"
#include "ui/panels/matrix_view.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QListWidget>
#include <QMessageBox>
#include <QMimeData>
#include <QSettings>
#include <QTabBar>
#include <QTemporaryDir>
#include <QWindow>

namespace scatterflow::test {

Editor::Home::Home()
{
    static const QTemporaryDir folder;
    const QByteArray path = qEnvironmentVariable("SCATTERFLOW_HOME", folder.path()).toLocal8Bit();
    qputenv("XDG_CONFIG_HOME", path);
    qputenv("XDG_DATA_HOME", path);
    qunsetenv("DBUS_SESSION_BUS_ADDRESS");
    QApplication::setOrganizationName("scatterflow");
    QApplication::setApplicationName("scatterflow");
    chooseTheme(ThemeChoice::Light);
    QSettings().remove("window/circuit");
}

Editor::Editor(const QString& example)
{
    window.resize(1400, 880);
    window.resetLayout();
    window.show();
    window.activateWindow();
    static_cast<void>(QTest::qWaitForWindowActive(&window));
    if (!example.isEmpty())
        window.files().openExample(":/examples/" + example + ".sflow");
    settle();
}

Editor::Editor(const Diagram& diagram) : Editor()
{
    document.open(diagram, {});
    settle();
}

void Editor::settle()
{
    const auto idle = [this] {
        const auto isDescribing = [](const QWidget* widget) {
            const auto* tasks = dynamic_cast<const TaskPanel*>(widget);
            return tasks != nullptr && tasks->isBusy();
        };
        return workspace.results.isSettled() && !workspace.lesson.isBusy() && !workspace.timeAnalysis.isBusy() &&
               std::ranges::none_of(window.findChildren<QWidget*>("tasks"), isDescribing);
    };
    const QDeadlineTimer deadline(60'000);
    do {
        QCoreApplication::processEvents();
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        QThread::yieldCurrentThread();
    } while (!idle() && !deadline.hasExpired());
    QCoreApplication::processEvents();
    QCoreApplication::processEvents();
}

QPoint Editor::in(const QWidget& widget, QPointF point) const
{
    return widget.mapTo(&window, point).toPoint();
}

QPoint Editor::grid(QPoint point) const
{
    return in(canvas, canvas.viewport().toWidget(toScene(point)));
}

QPoint Editor::block(const QString& id) const
{
    return grid(diagram().blocks[findBlock(diagram(), id).value()].at.value());
}

QPoint Editor::pin(const QString& id, int number) const
{
    return grid(placeOfPin(diagram().blocks[findBlock(diagram(), id).value()], number - 1).at);
}

QPoint Editor::paletteItem(const QString& title)
{
    auto& list = find<QListWidget>(Tr::tr("Blocks"));
    const auto placeOf = [&](int row) {
        list.scrollToItem(list.item(row));
        return in(*list.viewport(), list.visualItemRect(list.item(row)).center());
    };
    const int row = list.row(list.findItems(title, Qt::MatchExactly).at(0));
    int shown = row;
    while (list.isRowHidden(shown))
        --shown;
    if (shown != row)
        click(placeOf(shown));
    return placeOf(row);
}

void Editor::moveTo(QPoint point)
{
    QTest::mouseMove(window.windowHandle(), point);
}

void Editor::press(QPoint point, Qt::MouseButton button, Qt::KeyboardModifiers modifiers)
{
    moveTo(point);
    QTest::mousePress(window.windowHandle(), button, modifiers, point);
}

void Editor::release(QPoint point, Qt::MouseButton button)
{
    moveTo(point);
    QTest::mouseRelease(window.windowHandle(), button, {}, point);
    settle();
}

void Editor::click(QPoint point, Qt::KeyboardModifiers modifiers)
{
    press(point, Qt::LeftButton, modifiers);
    release(point);
}

void Editor::click(const QString& name)
{
    const QWidget& widget = find(name);
    click(in(widget, QPoint(std::min(widget.width() / 2, 12), widget.height() / 2)));
}

void Editor::doubleClick(QPoint point)
{
    QTest::mouseDClick(window.windowHandle(), Qt::LeftButton, {}, point);
    settle();
}

void Editor::drag(QPoint from, QPoint to, Qt::MouseButton button)
{
    press(from, button);
    moveTo((from + to) / 2);
    release(to, button);
}

void Editor::drop(const QString& path, QPoint at)
{
    QMimeData data;
    data.setUrls({QUrl::fromLocalFile(path)});
    QDragEnterEvent enter(at, Qt::CopyAction, &data, Qt::LeftButton, {});
    QDropEvent release(at, Qt::CopyAction, &data, Qt::LeftButton, {});
    QApplication::sendEvent(window.windowHandle(), &enter);
    QApplication::sendEvent(window.windowHandle(), &release);
    QApplication::processEvents();
    settle();
}

void Editor::wheel(QPoint point, int notches)
{
    QWheelEvent event(point, window.mapToGlobal(point), {}, {0, 120 * notches}, {}, {}, Qt::NoScrollPhase, false);
    QApplication::sendEvent(window.windowHandle(), &event);
    settle();
}

void Editor::keys(const QString& sequence)
{
    for (const QString& key : sequence.split(u' ')) {
        const QKeyCombination combination = QKeySequence(key)[0];
        QTest::keyClick(QApplication::focusWindow(), combination.key(), combination.keyboardModifiers());
        settle();
    }
}

void Editor::type(const QString& text)
{
    for (const QChar c : text)
        QTest::keyClick(QApplication::focusWindow(), c.toLatin1());
}

void Editor::tap(QPoint point)
{
    QTest::mouseClick(window.windowHandle(), Qt::LeftButton, {}, point);
}

void Editor::doubleTap(QPoint point)
{
    QTest::mouseDClick(window.windowHandle(), Qt::LeftButton, {}, point);
}

// QTest's own keys run the event loop after each one.
void Editor::hit(Qt::Key key, Qt::KeyboardModifiers modifiers, const QString& text)
{
    for (const QEvent::Type type : {QEvent::KeyPress, QEvent::KeyRelease})
        qt_handleKeyEvent(QApplication::focusWindow(), type, key, modifiers, text);
}

void Editor::burst(const QString& text)
{
    for (const QChar c : text)
        hit(QTest::asciiToKey(c.toLatin1()), c.isUpper() ? Qt::ShiftModifier : Qt::NoModifier, c);
}

void Editor::enter(const QString& name, const QString& text)
{
    click(name);
    keys("Ctrl+A");
    type(text);
    keys("Return");
}

void Editor::choose(const QString& name, int index)
{
    auto& box = find<QComboBox>(name);
    box.setFocus();
    for (int steps = index - box.currentIndex(); steps != 0; steps += steps > 0 ? -1 : 1)
        keys(steps > 0 ? "Down" : "Up");
}

void Editor::showTab(const QString& title)
{
    for (const QTabBar* bar : window.findChildren<QTabBar*>()) {
        for (int tab = 0; tab < bar->count(); ++tab) {
            if (bar->tabText(tab) == title)
                click(in(*bar, bar->tabRect(tab).center()));
        }
    }
}

void Editor::onNextDialog(std::function<void(QWidget&)> act)
{
    auto* timer = new QTimer(&window);
    QObject::connect(timer, &QTimer::timeout, timer, [this, timer, act = std::move(act)] {
        if (QWidget* dialog = QApplication::activeModalWidget(); dialog && dialog->objectName() != u"waiting") {
            timer->stop();
            act(*dialog);
            window.activateWindow();
        }
    });
    timer->start(5);
}

void Editor::answerNext(const QString& button)
{
    lastQuestion.clear();
    onNextDialog([this, button](QWidget& dialog) {
        auto& box = dynamic_cast<QMessageBox&>(dialog);
        lastQuestion = box.text();
        for (QAbstractButton* candidate : box.buttons()) {
            if (candidate->text().remove(u'&') == button)
                QTest::mouseClick(candidate, Qt::LeftButton);
        }
        if (box.isVisible())
            qFatal("the message box has no button %s", qPrintable(button));
    });
}

QString Editor::wires() const
{
    QStringList list;
    for (const Wire& wire : diagram().wires)
        list << std::min(wire.from.text(), wire.to.text()) + u'-' + std::max(wire.from.text(), wire.to.text());
    list.sort();
    return list.join(u' ');
}

QStringList Editor::matrix()
{
    QStringList values;
    for (const MatrixCell& cell : find<MatrixView>().cells())
        values << cell.value;
    return values;
}

} // namespace scatterflow::test
