// The real window, driven by real mouse and key events.
#pragma once

#include "tests/support/circuits.h"
#include "ui/canvas/canvas.h"
#include "ui/window/file_commands.h"
#include "ui/window/main_window.h"

namespace scatterflow::test {

class Editor {
public:
    /// Settings and autosaves go to a temporary folder, unless the environment names one in SCATTERFLOW_HOME.
    explicit Editor(const QString& example = {});
    explicit Editor(const Diagram& diagram);

    /// Waits for the solver and the derivation, and lets the window repaint.
    void settle();

    /// A visible one, by its accessible name. Throws if there is none.
    template <typename Widget = QWidget>
    Widget& find(const QString& name = {})
    {
        for (QWidget* widget : window.findChildren<QWidget*>()) {
            if (auto* found = dynamic_cast<Widget*>(widget);
                found && widget->isVisible() && (name.isEmpty() || widget->accessibleName() == name))
                return *found;
        }
        throw std::runtime_error("no widget is called " + name.toStdString());
    }

    // Points are in the window's coordinates.
    [[nodiscard]] QPoint in(const QWidget& widget, QPointF point) const;
    [[nodiscard]] QPoint grid(QPoint point) const;
    [[nodiscard]] QPoint block(const QString& id) const;
    [[nodiscard]] QPoint pin(const QString& id, int number) const;
    /// Opens its group by a click, if that is folded.
    [[nodiscard]] QPoint paletteItem(const QString& title);

    void moveTo(QPoint point);
    void press(QPoint point, Qt::MouseButton button = Qt::LeftButton, Qt::KeyboardModifiers modifiers = {});
    void release(QPoint point, Qt::MouseButton button = Qt::LeftButton);
    void click(QPoint point, Qt::KeyboardModifiers modifiers = {});
    void click(const QString& name);
    void doubleClick(QPoint point);
    void drag(QPoint from, QPoint to, Qt::MouseButton button = Qt::LeftButton);
    /// Sends the events of a drag from a file manager to the widget there, which passes them on to its parents.
    void drop(const QString& path, QPoint at);
    void wheel(QPoint point, int notches);
    void keys(const QString& sequence);
    void type(const QString& text);
    // These wait for nothing, as when a quick person's keys are all in the queue already.
    void tap(QPoint point);
    void doubleTap(QPoint point);
    static void hit(Qt::Key key, Qt::KeyboardModifiers modifiers = {}, const QString& text = {});
    /// "\t" is Tab and "\r" is Enter.
    static void burst(const QString& text);
    /// Clicks the field, replaces its text, and presses Enter.
    void enter(const QString& name, const QString& text);
    /// By the keyboard, as the lists of combo boxes are windows of their own.
    void choose(const QString& name, int index);
    void showTab(const QString& title);

    /// Runs `act` on the next modal dialog, once it is open.
    void onNextDialog(std::function<void(QWidget&)> act);
    /// Clicks this button of the next message box, and keeps the box's text.
    void answerNext(const QString& button);
    QString lastQuestion;

    [[nodiscard]] const Diagram& diagram() const { return document.diagram(); }
    [[nodiscard]] QString wires() const;
    /// The matrix as it is shown, row by row.
    [[nodiscard]] QStringList matrix();

    struct Home {
        Home();
    } home;
    MainWindow window;
    Workspace& workspace = window.workspace();
    Document& document = workspace.document;
    Canvas& canvas = window.canvas();
};

} // namespace scatterflow::test
