#include "ui/look/controls.h"

#include "ui/look/icons.h"

#include <QApplication>
#include <QKeyEvent>
#include <QMessageBox>
#include <QMimeData>
#include <QPlainTextEdit>
#include <QScrollArea>
#include <QScrollBar>

namespace scatterflow {
namespace {

class EventFilter : public QObject {
public:
    EventFilter(QWidget& widget, std::function<bool(QEvent&)> filter) : QObject(&widget), m_filter(std::move(filter)) {}

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override { return m_filter(*event); }

private:
    std::function<bool(QEvent&)> m_filter;
};

void addItems(QBoxLayout& box, std::initializer_list<BoxItem> items)
{
    for (const auto& [widget, layout, stretch] : items) {
        if (widget)
            box.addWidget(widget, stretch);
        else if (layout)
            box.addLayout(layout, stretch);
        else
            box.addStretch(stretch);
    }
}

class TextArea : public QPlainTextEdit {
protected:
    // Qt 6.4 looks at the first of the clipboard's formats without asking whether there is one.
    void insertFromMimeData(const QMimeData* source) override
    {
        if (source && source->hasText())
            insertPlainText(source->text());
        ensureCursorVisible();
    }
};

} // namespace

QPlainTextEdit* textArea()
{
    return new TextArea;
}

bool takesWheel(const QWidget& control)
{
    if (control.hasFocus() || qobject_cast<const QComboBox*>(&control) != nullptr)
        return control.hasFocus();
    for (const QWidget* widget = &control; widget; widget = widget->parentWidget()) {
        if (const auto* area = qobject_cast<const QScrollArea*>(widget))
            return area->verticalScrollBar()->maximum() == 0;
    }
    return true;
}

void passOnWheelAndUndo(QWidget& control)
{
    control.setFocusPolicy(Qt::StrongFocus);
    filterEvents(control, [&control](QEvent& event) {
        const auto* key = event.type() == QEvent::ShortcutOverride ? static_cast<QKeyEvent*>(&event) : nullptr;
        const bool history = key != nullptr && (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo));
        if (!history && (event.type() != QEvent::Wheel || takesWheel(control)))
            return false;
        event.ignore();
        return true;
    });
}

QLabel* plainLabel(const QString& text)
{
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    return label;
}

QLabel* headingLabel(const QString& text)
{
    QLabel* label = plainLabel(text);
    QFont bold;
    bold.setBold(true);
    label->setFont(bold);
    return label;
}

QLabel* wrappedLabel(const QString& text)
{
    QLabel* label = plainLabel(text);
    label->setWordWrap(true);
    return label;
}

QLabel* hintLabel()
{
    QLabel* label = wrappedLabel();
    label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    return label;
}

void setTextColour(QWidget& widget, const QColor& colour)
{
    QPalette palette;
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText})
        palette.setColor(role, colour);
    widget.setPalette(palette);
}

void showInColour(QLabel& label, const QString& text, const QColor& colour)
{
    label.setText(text);
    setTextColour(label, colour);
}

QString asToolTip(const QString& text)
{
    return text.isEmpty() ? text : "<qt>" + text.toHtmlEscaped().replace(u'\n', "<br>") + "</qt>";
}

QToolButton* toolButton(const QString& iconName, const QString& name, std::function<void()> clicked)
{
    auto* button = new QToolButton;
    button->setText(name);
    button->setAccessibleName(name);
    if (!iconName.isEmpty()) {
        button->setIcon(icon(iconName));
        button->setToolTip(asToolTip(name));
        button->setAutoRaise(true);
    }
    if (clicked)
        QObject::connect(button, &QToolButton::clicked, button, std::move(clicked));
    return button;
}

void fillWhenShown(QMenu& menu, std::function<void(QMenu&)> fill)
{
    QObject::connect(&menu, &QMenu::aboutToShow, &menu, [&menu, fill = std::move(fill)] {
        menu.clear();
        qDeleteAll(menu.findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
        fill(menu);
    });
}

QToolButton* menuButton(const QString& name, std::function<void(QMenu&)> fill)
{
    QToolButton* button = toolButton({}, name, {});
    button->setMenu(new QMenu(button));
    button->setText(name + "  ");
    button->setPopupMode(QToolButton::InstantPopup);
    fillWhenShown(*button->menu(), std::move(fill));
    return button;
}

QAction* addChoice(QMenu& menu, const QString& text, bool ticked, std::function<void()> chosen)
{
    QAction* action = menu.addAction(QString(text).replace(u'&', "&&"), std::move(chosen));
    action->setCheckable(true);
    action->setChecked(ticked);
    return action;
}

QComboBox* choiceBox(const QString& name, const QStringList& items, std::function<void(int)> chosen)
{
    auto* box = named(name, new QComboBox);
    box->setToolTip(asToolTip(name));
    box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    box->addItems(items);
    passOnWheelAndUndo(*box);
    if (chosen)
        QObject::connect(box, &QComboBox::activated, box, std::move(chosen));
    return box;
}

void setItems(QComboBox& box, const QStringList& items, int current)
{
    QStringList shown;
    for (int index = 0; index < box.count(); ++index)
        shown << box.itemText(index);
    if (shown != items) {
        box.clear();
        box.addItems(items);
    }
    box.setCurrentIndex(current);
}

QHBoxLayout* rowOf(std::initializer_list<BoxItem> items)
{
    auto* row = new QHBoxLayout;
    row->setContentsMargins({});
    row->setSpacing(4);
    addItems(*row, items);
    return row;
}

QVBoxLayout* columnIn(QWidget* parent, int margin, std::initializer_list<BoxItem> items)
{
    auto* column = new QVBoxLayout(parent);
    column->setContentsMargins(margin, margin, margin, margin);
    column->setSpacing(margin > 0 ? 4 : 0);
    addItems(*column, items);
    return column;
}

void discardContent(QScrollArea& area)
{
    if (!area.widget())
        return;
    for (QObject* child : area.widget()->findChildren<QObject*>())
        child->blockSignals(true);
    area.takeWidget()->deleteLater();
}

void filterEvents(QWidget& widget, std::function<bool(QEvent&)> filter)
{
    widget.installEventFilter(new EventFilter(widget, std::move(filter)));
}

void onEvents(QWidget& widget, const QList<QEvent::Type>& types, std::function<void()> act)
{
    filterEvents(widget, [types, act = std::move(act)](const QEvent& event) {
        if (types.contains(event.type()))
            act();
        return false;
    });
}

QWidget* settingsRow(QLayout* row)
{
    auto* widget = new QWidget;
    widget->setObjectName("settings");
    widget->setLayout(row);
    return widget;
}

void showForAudience(QWidget& panels, const std::optional<QFont>& large)
{
    QFont usual;
    if (large)
        usual.setPointSizeF(QApplication::font().pointSizeF());
    panels.setFont(large.value_or(QFont()));
    for (QWidget* widget : panels.findChildren<QWidget*>()) {
        if (widget->objectName() == u"settings")
            widget->setHidden(large.has_value());
        else if (widget->inherits("QAbstractButton") || widget->inherits("QComboBox") || widget->inherits("QTabBar"))
            widget->setFont(usual);
    }
}

QDialogButtonBox* setUpDialog(QDialog& dialog, const QString& title, std::function<void()> confirm,
                              QDialogButtonBox::StandardButton first)
{
    dialog.setAttribute(Qt::WA_DeleteOnClose);
    dialog.setWindowTitle(title);
    if (!confirm)
        confirm = [&dialog] { dialog.accept(); };
    auto* buttons = new QDialogButtonBox(first | QDialogButtonBox::Cancel);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, std::move(confirm));
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    return buttons;
}

QWidget& outermostOf(QWidget& widget)
{
    return widget.parentWidget() ? outermostOf(*widget.parentWidget()) : widget;
}

void complain(QWidget& window, const QString& title, const QString& message)
{
    QMessageBox box(QMessageBox::Warning, title, message, QMessageBox::Ok, &window);
    box.setTextFormat(Qt::PlainText);
    box.exec();
}

void takeTypedText(const QWidget& within)
{
    if (QWidget* typing = within.window()->focusWidget()) {
        typing->clearFocus();
        if (typing->isVisible())
            typing->setFocus();
    }
}

} // namespace scatterflow
