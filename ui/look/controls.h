// Small controls that every panel builds in the same way.
#pragma once

#include <QAction>
#include <QBoxLayout>
#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QEvent>
#include <QLabel>
#include <QMenu>
#include <QToolButton>

class QPlainTextEdit;
class QScrollArea;

namespace scatterflow {

/// Gives a new widget its accessible name.
template <typename Widget>
[[nodiscard]] Widget* named(const QString& name, Widget* widget)
{
    widget->setAccessibleName(name);
    return widget;
}

/// Shows its text as it is, never as rich text.
[[nodiscard]] QLabel* plainLabel(const QString& text = {});
[[nodiscard]] QLabel* headingLabel(const QString& text);
[[nodiscard]] QLabel* wrappedLabel(const QString& text = {});
/// It wraps within the width that its neighbours need, and asks for none itself.
[[nodiscard]] QLabel* hintLabel();
void setTextColour(QWidget& widget, const QColor& colour);
void showInColour(QLabel& label, const QString& text, const QColor& colour);
/// Text for a tool tip, which Qt would otherwise guess to be rich text or not.
[[nodiscard]] QString asToolTip(const QString& text);

/// `name` is the accessible name and the tool tip. Without an icon it is also the text.
[[nodiscard]] QToolButton* toolButton(const QString& iconName, const QString& name, std::function<void()> clicked);
/// Fills the menu anew each time it opens.
void fillWhenShown(QMenu& menu, std::function<void(QMenu&)> fill);
[[nodiscard]] QToolButton* menuButton(const QString& name, std::function<void(QMenu&)> fill);
/// An entry with a tick. Its text stays text, with no & for a key.
QAction* addChoice(QMenu& menu, const QString& text, bool ticked, std::function<void()> chosen);
[[nodiscard]] QComboBox* choiceBox(const QString& name, const QStringList& items, std::function<void(int)> chosen);
/// Keeps the choice if the items are the same.
void setItems(QComboBox& box, const QStringList& items, int current);

/// A field for several lines of text. Use it in place of a QPlainTextEdit, which crashes on an empty paste.
[[nodiscard]] QPlainTextEdit* textArea();

/// A control takes the wheel once it has the focus, or where there is nothing to scroll. A list of choices needs the
/// focus always, since a stray turn would change much.
[[nodiscard]] bool takesWheel(const QWidget& control);
/// Makes one of Qt's controls pass on the wheel that it does not take, and leave Undo and Redo to the document.
void passOnWheelAndUndo(QWidget& control);

/// A widget or a layout in a row or a column, with its share of the spare room. Null stands for empty room.
struct BoxItem {
    BoxItem(QWidget* content, int share = 0) : widget(content), stretch(share) {}
    BoxItem(QLayout* content, int share = 0) : layout(content), stretch(share) {}
    BoxItem(std::nullptr_t) {}

    QWidget* widget = nullptr;
    QLayout* layout = nullptr;
    int stretch = 1;
};

[[nodiscard]] QHBoxLayout* rowOf(std::initializer_list<BoxItem> items);
QVBoxLayout* columnIn(QWidget* parent, int margin, std::initializer_list<BoxItem> items = {});
/// Deletes the content later and silences it now, since it may be in the middle of one of its own signals.
void discardContent(QScrollArea& area);

/// `filter` sees each event before the widget does, and returns true to keep it from the widget.
void filterEvents(QWidget& widget, std::function<bool(QEvent&)> filter);
/// Calls `act` before the widget handles an event of one of these types.
void onEvents(QWidget& widget, const QList<QEvent::Type>& types, std::function<void()> act);

/// Holds controls that set a panel up, and that a presentation does without.
[[nodiscard]] QWidget* settingsRow(QLayout* row);
/// Gives the content of the panels this font, while their buttons keep theirs and their settings hide. Without a font,
/// all is as before.
void showForAudience(QWidget& panels, const std::optional<QFont>& large);

/// Titles the dialog and has it delete itself when it is closed. Returns its buttons, for the caller to place. Without
/// `confirm`, the first button just accepts the dialog.
[[nodiscard]] QDialogButtonBox* setUpDialog(QDialog& dialog, const QString& title, std::function<void()> confirm = {},
                                            QDialogButtonBox::StandardButton first = QDialogButtonBox::Ok);
/// The parent for a dialog that a menu opens. The menu is a window of its own, and may be gone before the dialog is.
[[nodiscard]] QWidget& outermostOf(QWidget& widget);
/// Shows a message as plain text.
void complain(QWidget& window, const QString& title, const QString& message);

/// Makes the field that is being typed in give its text to the document.
void takeTypedText(const QWidget& within);

} // namespace scatterflow
