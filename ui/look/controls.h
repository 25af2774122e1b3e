// Small controls that every panel builds in the same way.
#pragma once

#include <QAction>
#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QMenu>
#include <QToolButton>

class QPlainTextEdit;

namespace scatterflow {

/// Shows its text as it is, never as rich text.
[[nodiscard]] QLabel* plainLabel(const QString& text = {});
[[nodiscard]] QLabel* headingLabel(const QString& text);
void setTextColour(QWidget& widget, const QColor& colour);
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
void makeModest(QWidget& control);

/// A null widget stands for a stretch.
[[nodiscard]] QHBoxLayout* rowOf(std::initializer_list<QWidget*> widgets);
[[nodiscard]] QVBoxLayout* columnIn(QWidget* parent, int margin);

/// Holds controls that set a panel up, and that a presentation does without.
[[nodiscard]] QWidget* settingsRow(QLayout* row);
/// Gives the content of the panels this font, while their buttons keep theirs and their settings hide. Without a font,
/// all is as before.
void showForAudience(QWidget& panels, const std::optional<QFont>& large);

/// Shows a message as plain text.
void complain(QWidget& window, const QString& title, const QString& message);

/// Makes the field that is being typed in give its text to the document.
void takeTypedText(const QWidget& within);

} // namespace scatterflow
