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

class Guard : public QObject {
public:
    explicit Guard(QWidget& control) : QObject(&control), m_control(control) {}

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override
    {
        const auto* key = event->type() == QEvent::ShortcutOverride ? static_cast<QKeyEvent*>(event) : nullptr;
        const bool history = key != nullptr && (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo));
        if (!history && (event->type() != QEvent::Wheel || takesWheel(m_control)))
            return false;
        event->ignore();
        return true;
    }

private:
    QWidget& m_control;
};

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

void makeModest(QWidget& control)
{
    control.setFocusPolicy(Qt::StrongFocus);
    control.installEventFilter(new Guard(control));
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

void setTextColour(QWidget& widget, const QColor& colour)
{
    QPalette palette;
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText})
        palette.setColor(role, colour);
    widget.setPalette(palette);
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
    auto* box = new QComboBox;
    box->setAccessibleName(name);
    box->setToolTip(asToolTip(name));
    box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    box->addItems(items);
    makeModest(*box);
    if (chosen)
        QObject::connect(box, &QComboBox::activated, box, std::move(chosen));
    return box;
}

void setItems(QComboBox& box, const QStringList& items, int current)
{
    if (box.count() != items.size() || box.itemText(box.count() - 1) != items.value(items.size() - 1)) {
        box.clear();
        box.addItems(items);
    }
    box.setCurrentIndex(current);
}

QHBoxLayout* rowOf(std::initializer_list<QWidget*> widgets)
{
    auto* row = new QHBoxLayout;
    row->setContentsMargins({});
    row->setSpacing(4);
    for (QWidget* widget : widgets) {
        if (widget)
            row->addWidget(widget);
        else
            row->addStretch(1);
    }
    return row;
}

QVBoxLayout* columnIn(QWidget* parent, int margin)
{
    auto* column = new QVBoxLayout(parent);
    column->setContentsMargins(margin, margin, margin, margin);
    column->setSpacing(margin > 0 ? 4 : 0);
    return column;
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
