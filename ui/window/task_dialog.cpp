// The dialog in which a lecturer writes a diagram's tasks, and says which values differ between students.
#include "core/exercise/tasks.h"
#include "core/exercise/variants.h"
#include "core/input_error.h"
#include "core/study/displays.h"
#include "core/tr.h"
#include "core/values/format.h"
#include "ui/look/controls.h"
#include "ui/look/theme.h"
#include "ui/state/document.h"
#include "ui/window/dialogs.h"
#include <QDoubleSpinBox>
#include <QRegularExpression>

#include <QFormLayout>
#include <QLineEdit>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QScrollArea>

namespace scatterflow {
namespace {

/// Takes a decimal point and a decimal comma alike, and neither for a separator of thousands.
class DecimalBox : public QDoubleSpinBox {
protected:
    QValidator::State validate(QString& text, int& position) const override
    {
        text.replace(QRegularExpression("[.,]"), locale().decimalPoint());
        return QDoubleSpinBox::validate(text, position);
    }
};

class TaskDialog : public QDialog {
public:
    TaskDialog(QWidget& window, Document& document)
        : QDialog(&window), m_document(document), m_tasks(document.diagram().exercise.tasks)
    {
        QDialogButtonBox* buttons = setUpDialog(*this, Tr::tr("Tasks"), [this] { finish(); });
        QLabel* heading = headingLabel(Tr::tr("Values that differ between students"));
        columnIn(this, 12, {{makeTaskRow(), 3}, heading, {makeVariations(), 2}, m_message, buttons})->setSpacing(8);
        if (m_tasks.empty())
            add();
        else
            relist(0);
        resize(QSize(780, 540).boundedTo(window.size() - QSize(20, 40)));
    }

private:
    QHBoxLayout* makeTaskRow()
    {
        m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        m_text->setPlaceholderText(
            Tr::tr("Your own words. {R} stands for the value of the variable R. Z_in and $|\\Gamma|^2$ are typeset."));
        m_text->setTabChangesFocus(true);
        m_at->setPlaceholderText(Tr::tr("the middle of the sweep"));
        auto* left = new QWidget;
        QHBoxLayout* controls = rowOf({toolButton({}, Tr::tr("Add"), [this] { add(); }),
                                       toolButton({}, Tr::tr("Remove"), [this] { remove(); }),
                                       toolButton({}, Tr::tr("Move Up"), [this] { moveUp(); }), nullptr});
        columnIn(left, 0, {{m_list, 1}, controls});
        auto* form = new QFormLayout(m_fields);
        form->setContentsMargins(8, 0, 0, 0);
        for (QWidget* field : std::initializer_list<QWidget*>{m_text, m_kind, m_of, m_at, m_points})
            form->addRow(field->accessibleName(), field);
        m_ofLabel = qobject_cast<QLabel*>(form->labelForField(m_of));
        m_points->setRange(0, 1000);
        m_points->setDecimals(1);
        m_points->setSpecialValueText(Tr::tr("none"));
        connect(m_points, &QDoubleSpinBox::valueChanged, this, &TaskDialog::take);
        connect(m_list, &QListWidget::currentRowChanged, this, &TaskDialog::showTask);
        connect(m_text, &QPlainTextEdit::textChanged, this, &TaskDialog::take);
        connect(m_of, &QLineEdit::textEdited, this, &TaskDialog::take);
        connect(m_at, &QLineEdit::textEdited, this, &TaskDialog::take);
        return rowOf({{left, 1}, {m_fields, 2}});
    }

    QWidget* makeVariations()
    {
        const Diagram& diagram = m_document.diagram();
        auto* content = new QWidget;
        auto* form = new QFormLayout(content);
        std::map<QString, QString> texts;
        for (const auto& [name, value] : diagram.settings.variables)
            texts[name] = {};
        for (const Variation& variation : diagram.exercise.variations)
            texts[variation.variable] = textOf(variation);
        for (const auto& [name, text] : texts) {
            auto* line = m_variations.emplace_back(named(name, new QLineEdit(text)));
            line->setPlaceholderText(Tr::tr("The same for all, or a range 10 .. 100 .. 5, or a list 25; 50; 75"));
            form->addRow(plainLabel(name), line);
        }
        if (texts.empty())
            form->addRow(plainLabel(Tr::tr("Make a value a variable, and it can be given a range here.")));
        auto* scroll = new QScrollArea;
        scroll->setWidget(content);
        scroll->setWidgetResizable(true);
        scroll->setFocusPolicy(Qt::NoFocus);
        return scroll;
    }

    [[nodiscard]] Task* current()
    {
        const int row = m_list->currentRow();
        return row >= 0 && row < std::ssize(m_tasks) ? &m_tasks[static_cast<std::size_t>(row)] : nullptr;
    }

    [[nodiscard]] QString titleOfRow(int row) const
    {
        return QString::number(row + 1) + ". " + m_tasks[static_cast<std::size_t>(row)].text.simplified();
    }

    void relist(int chosen)
    {
        m_list->clear();
        while (m_list->count() < std::ssize(m_tasks))
            m_list->addItem(titleOfRow(m_list->count()));
        m_list->setCurrentRow(std::min(chosen, m_list->count() - 1));
        showTask();
    }

    void add()
    {
        m_tasks.push_back({{}, Task::Kind::Number, usualRequest(m_document.netlist(), Level::Textbook).text()});
        relist(static_cast<int>(m_tasks.size()));
        m_text->setFocus();
    }

    void remove()
    {
        if (const int row = m_list->currentRow(); current()) {
            m_tasks.erase(m_tasks.begin() + row);
            relist(row);
        }
    }

    void moveUp()
    {
        if (const int row = m_list->currentRow(); row > 0) {
            std::iter_swap(m_tasks.begin() + row, m_tasks.begin() + row - 1);
            relist(row - 1);
        }
    }

    void showTask()
    {
        const Task task = current() ? *current() : Task();
        const QSignalBlocker quiet(m_text);
        m_fields->setEnabled(current() != nullptr);
        m_text->setPlainText(task.text);
        m_kind->setCurrentIndex(static_cast<int>(task.kind));
        m_of->setText(task.kind == Task::Kind::Design ? task.unknowns.join(", ") : task.of);
        const QSignalBlocker quietPoints(m_points);
        m_points->setValue(task.points);
        m_at->setText(typedText(task.at));
        showSolution();
    }

    [[nodiscard]] QString usualSubjectOf(Task::Kind kind) const
    {
        if (kind == Task::Kind::Design)
            return {};
        return kind == Task::Kind::Matrix ? "S" : usualRequest(m_document.netlist(), Level::Textbook).text();
    }

    void take()
    {
        Task* task = current();
        if (!task)
            return;
        const auto kind = static_cast<Task::Kind>(m_kind->currentIndex());
        if (usualSubjectOf(kind) != usualSubjectOf(task->kind))
            m_of->setText(usualSubjectOf(kind));
        static const QRegularExpression between(R"([,;\s]+)");
        const bool isDesign = kind == Task::Kind::Design;
        *task = {m_text->toPlainText(),
                 kind,
                 isDesign ? QString() : m_of->text().trimmed(),
                 isDesign ? QString() : m_at->text().trimmed(),
                 isDesign ? m_of->text().split(between, Qt::SkipEmptyParts) : QStringList(),
                 m_points->value()};
        m_list->currentItem()->setText(titleOfRow(m_list->currentRow()));
        showSolution();
    }

    void showSolution()
    {
        const Task* task = current();
        const bool isDesign = task != nullptr && task->kind == Task::Kind::Design;
        m_at->setEnabled(task != nullptr && task->kind != Task::Kind::Formula && !isDesign);
        m_ofLabel->setText(isDesign ? Tr::tr("Unknowns") : m_of->accessibleName());
        try {
            const QString value = task ? solutionOf(m_document.study(), *task).required()->text() : QString();
            const QString subject = task ? subjectOf(m_document.diagram(), *task) : QString();
            const QString solved = task && task->kind == Task::Kind::Number ? subject + ": " + value : subject;
            const QString design = value.isEmpty()
                                       ? Tr::tr("Any values that meet the goals are right. The diagram's own do not.")
                                       : Tr::tr("Any values that meet the goals are right, such as %1.").arg(value);
            showInColour(*m_message, isDesign ? design : solved, theme().faint);
        } catch (const InputError& error) {
            const bool lacksGoals = isDesign && m_document.diagram().view.goals.empty();
            showInColour(*m_message,
                         lacksGoals ? Tr::tr("A design is judged by the diagram's goals. Set them first, with Design > "
                                             "Add a Goal.")
                                    : error.message(),
                         theme().error);
        }
    }

    void finish()
    {
        Diagram trial = m_document.diagram();
        trial.exercise = {m_tasks};
        for (const QLineEdit* line : m_variations) {
            if (!line->text().trimmed().isEmpty())
                trial.exercise.variations.push_back(readVariation(line->accessibleName(), line->text()));
        }
        try {
            if (trial.exercise != Exercise())
                static_cast<void>(variantOf(trial, 1));
        } catch (const InputError& error) {
            showInColour(*m_message, error.message(), theme().error);
            return;
        }
        m_document.edit(Tr::tr("Edit Tasks"), [&](Diagram& diagram) { diagram.exercise = trial.exercise; });
        if (!m_tasks.empty())
            emit m_document.remarked(Tr::tr("H switches between the tasks and the results."));
        accept();
    }

    Document& m_document;
    std::vector<Task> m_tasks;
    QListWidget* m_list = named(Tr::tr("Tasks"), new QListWidget);
    QWidget* m_fields = new QWidget;
    QPlainTextEdit* m_text = named(Tr::tr("Text"), textArea());
    QComboBox* m_kind =
        choiceBox(Tr::tr("Asked for"), {Tr::tr("A value"), Tr::tr("A matrix"), Tr::tr("A formula"), Tr::tr("A design")},
                  [this](int) { take(); });
    QLineEdit* m_of = named(Tr::tr("Of"), new QLineEdit);
    QLineEdit* m_at = named(Tr::tr("At frequency"), new QLineEdit);
    QLabel* m_ofLabel = nullptr;
    QDoubleSpinBox* m_points = named(Tr::tr("Points", "of a task"), new DecimalBox);
    QLabel* m_message = named(Tr::tr("Solution"), wrappedLabel());
    std::vector<QLineEdit*> m_variations;
};

} // namespace

void editTasks(QWidget& window, Document& document)
{
    takeTypedText(window);
    (new TaskDialog(window, document))->open();
}

} // namespace scatterflow
