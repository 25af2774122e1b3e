#include "ui/inspector/form.h"

#include "ui/look/controls.h"

#include <QCheckBox>
#include <QTimer>

namespace scatterflow {

Form::Form(Document& document) : m_document(document), m_layout(new QFormLayout)
{
    columnIn(this, 0, {m_layout, nullptr});
    m_layout->setContentsMargins(10, 8, 8, 8);
    m_layout->setVerticalSpacing(5);
    m_layout->setHorizontalSpacing(8);
    m_layout->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
}

void Form::refresh()
{
    for (const std::function<void()>& refresher : m_refreshers)
        refresher();
}

void Form::addHeading(const QString& title, const QString& help)
{
    QLabel* heading = headingLabel(title);
    heading->setContentsMargins(0, m_layout->rowCount() > 0 ? 8 : 0, 0, 0);
    addRow(heading);
    if (help.isEmpty())
        return;
    QLabel* text = wrappedLabel(help);
    text->setForegroundRole(QPalette::PlaceholderText);
    addRow(text);
}

void Form::addRow(const QString& label, QWidget* field, const QString& help)
{
    QLabel* name = plainLabel(label);
    // The label stays level with the field's first line when a hint appears below that.
    name->setAlignment(Qt::AlignLeft | Qt::AlignTop);
    name->setContentsMargins(0, 4, 0, 0);
    name->setToolTip(asToolTip(help));
    field->setToolTip(asToolTip(help));
    m_layout->addRow(name, field);
}

void Form::addFold(const QString& title, bool open, const std::function<void()>& fill)
{
    QToolButton* button = toolButton({}, title, [] {});
    button->setAutoRaise(true);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setIconSize({10, 10});
    addRow(button);
    const int first = m_layout->rowCount();
    fill();
    const auto show = [this, button, first, end = m_layout->rowCount()](bool shown) {
        button->setArrowType(shown ? Qt::DownArrow : Qt::RightArrow);
        for (int row = first; row < end; ++row)
            m_layout->setRowVisible(row, shown);
    };
    connect(button, &QToolButton::clicked, this, [=] { show(button->arrowType() == Qt::RightArrow); });
    show(open);
}

ValueField* Form::addValue(ValueField::Binding binding, const QString& help)
{
    const QString label = binding.label;
    auto* field = new ValueField(m_document, std::move(binding));
    addRow(label, field, help);
    onRefresh([field] { field->refresh(); });
    return field;
}

QLineEdit* Form::addText(const QString& label, std::function<QString()> read, std::function<void(const QString&)> write)
{
    auto* editor = new TypedLine(label, {std::move(read), std::move(write)});
    addRow(label, editor);
    onRefresh([editor] { editor->refresh(); });
    return editor;
}

void Form::addChoice(const QString& label, const QStringList& items, std::function<int()> read,
                     std::function<void(int)> write, const QString& help)
{
    // A choice that the document refuses goes back.
    QComboBox* box = choiceBox(label, items, [this, write = std::move(write)](int index) {
        write(index);
        QTimer::singleShot(0, this, [this] { refresh(); });
    });
    addRow(label, box, help);
    onRefresh([box, read = std::move(read)] { box->setCurrentIndex(read()); });
}

void Form::addSwitch(const QString& label, std::function<int()> read, std::function<void(int)> write,
                     const QString& help)
{
    auto* box = named(label, new QCheckBox(label));
    box->setToolTip(asToolTip(help));
    connect(box, &QCheckBox::clicked, this, [this, write = std::move(write)](bool ticked) {
        write(ticked ? 1 : 0);
        QTimer::singleShot(0, this, [this] { refresh(); });
    });
    addRow(box);
    onRefresh([box, read = std::move(read)] {
        const int choice = read();
        const Qt::CheckState plain = choice == 1 ? Qt::Checked : Qt::Unchecked;
        box->setCheckState(choice < 0 ? Qt::PartiallyChecked : plain);
        box->setTristate(choice < 0);
    });
}

} // namespace scatterflow
