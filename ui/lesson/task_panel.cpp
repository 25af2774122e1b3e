#include "ui/lesson/task_panel.h"

#include "core/exercise/design_tasks.h"
#include "core/exercise/variants.h"
#include "core/symbolic/marked_text.h"
#include "core/tr.h"
#include "core/values/format.h"
#include "ui/files/waiting.h"
#include "ui/look/controls.h"

#include <QScrollArea>
#include <QSpinBox>

namespace scatterflow {
namespace {

void showMarked(QLabel& label, const QString& text)
{
    const MarkedText marked = readMarkedText(text);
    const bool isPlain =
        std::ranges::all_of(marked, [](const TextRun& run) { return run.kind == TextRun::Kind::Plain; });
    label.setTextFormat(isPlain ? Qt::PlainText : Qt::RichText);
    label.setText(isPlain ? text : htmlOf(marked));
}

} // namespace

TaskPanel::TaskPanel(Workspace& workspace)
    : m_document(workspace.document), m_heading(headingLabel({})),
      m_previous(toolButton("previous", Tr::tr("Previous task"), [this] { turn(-1); })),
      m_next(toolButton("next", Tr::tr("Next task"), [this] { turn(1); })), m_variant(new QSpinBox),
      m_wording(named(Tr::tr("Task"), wrappedLabel())), m_wanted(wrappedLabel()),
      m_points(named(Tr::tr("Points", "of a task"), wrappedLabel())),
      m_answer(new AnswerLine(Tr::tr("Your answer"), [this](const QString& answer) { return judge(answer); })),
      m_describing([this](const Result<QString>& wanted) {
          showMarked(*m_wanted,
                     wanted ? *wanted : Tr::tr("This task has no solution: %1").arg(whyNot(wanted.problems)));
          m_answer->setEnabled(wanted.value != nullptr);
      })
{
    setObjectName("tasks");
    m_variant->setAccessibleName(Tr::tr("Variant"));
    m_variant->setToolTip(asToolTip(Tr::tr("Each variant has other values. Its number is on its worksheet.")));
    m_variant->setRange(0, 9999);
    m_variant->setPrefix(Tr::tr("Variant") + u' ');
    m_variant->setSpecialValueText(Tr::tr("Variant") + u'…');
    m_variant->setKeyboardTracking(false);
    m_wanted->setForegroundRole(QPalette::PlaceholderText);
    m_points->setForegroundRole(QPalette::PlaceholderText);
    auto* words = new QWidget;
    columnIn(words, 0, {m_wording, m_wanted, m_points, nullptr})->setSpacing(6);
    for (QLabel* label : {m_wording, m_wanted})
        label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto* scroll = new QScrollArea;
    scroll->setWidget(words);
    scroll->setWidgetResizable(true);
    scroll->setFrameShape(QFrame::NoFrame);
    scroll->setFocusPolicy(Qt::NoFocus);
    columnIn(this, 6, {rowOf({m_previous, m_next, m_heading, nullptr, m_variant}), {scroll, 1}, m_answer});
    connect(m_variant, &QSpinBox::valueChanged, this, &TaskPanel::takeVariant);
    connect(&m_document, &Document::changed, this, &TaskPanel::onChanged);
    connect(&workspace.display, &DisplayOptions::changed, this, &TaskPanel::refresh);
}

void TaskPanel::onChanged(Changes changes)
{
    if (changes.testFlag(Change::Opened))
        m_task = 0;
    const Exercise& exercise = m_document.diagram().exercise;
    if (std::exchange(m_exercise, exercise) != exercise || changes.testFlag(Change::Values)) {
        const QSignalBlocker quiet(m_variant);
        m_variant->setValue(0);
        m_solved.clear();
        m_answer->reset();
    }
    if (changes != Change::Geometry)
        refresh();
}

void TaskPanel::turn(std::ptrdiff_t distance)
{
    m_task += static_cast<std::size_t>(distance);
    m_answer->reset();
    m_answer->setEnabled(true);
    m_wanted->clear();
    refresh();
    m_answer->setFocus();
}

void TaskPanel::takeVariant(int seed)
{
    if (seed == 0 ||
        !m_document.edit(
            Tr::tr("Choose Variant"), [seed](Diagram& diagram) { diagram = variantOf(diagram, seed); }, "variant"))
        return;
    const QSignalBlocker quiet(m_variant);
    m_variant->setValue(seed);
}

Slip TaskPanel::judge(const QString& answer)
{
    Result<Slip> judged;
    m_solved.erase(m_task); // Its tick must not stand beside another verdict.
    refresh();
    waitFor(*this, [&, study = m_document.study(), task = tasks().at(m_task)](const Control& control) {
        judged = judgeAnswer(study, task, answer, control);
    });
    const Slip slip = *judged.required();
    if (slip == Slip::None)
        m_solved.insert(m_task);
    refresh();
    return slip;
}

void TaskPanel::refresh()
{
    if (!isVisible() || tasks().empty())
        return;
    m_task = std::min(m_task, tasks().size() - 1);
    const Diagram& diagram = m_document.diagram();
    m_heading->setText(Tr::tr("Task %1").arg(m_task + 1) + u'/' + QString::number(tasks().size()) +
                       (m_solved.contains(m_task) ? " ✓" : ""));
    double won = 0;
    double all = 0;
    for (std::size_t task = 0; task < tasks().size(); ++task) {
        all += tasks()[task].points;
        won += m_solved.contains(task) ? tasks()[task].points : 0;
    }
    m_points->setVisible(all > 0);
    m_points->setText(Tr::tr("%1. So far: %2 of %3.")
                          .arg(describePoints(tasks()[m_task].points), formatQuantity(won, Quantity::Number),
                               formatQuantity(all, Quantity::Number)));
    m_previous->setEnabled(m_task > 0);
    m_next->setEnabled(m_task + 1 < tasks().size());
    m_variant->setVisible(!diagram.exercise.variations.empty());
    showMarked(*m_wording, wordingOf(diagram, tasks()[m_task]));
    m_describing.cancel();
    m_describing.start([study = m_document.study(), task = tasks()[m_task]](const Control& control) {
        return describeTask(study, task, control);
    });
}

QWidget* withTasks(QWidget* matrix, Workspace& workspace)
{
    auto* both = new QWidget;
    auto* panel = new TaskPanel(workspace);
    columnIn(both, 0, {matrix, panel});
    const auto follow = [=, &workspace] {
        const bool asks = workspace.display->resultsHidden && !workspace.document.diagram().exercise.tasks.empty();
        workspace.document.hideVariables(asks ? hiddenVariablesOf(workspace.document.diagram()) : QStringList());
        (asks ? matrix : panel)->hide();
        (asks ? panel : matrix)->show();
    };
    QObject::connect(&workspace.display, &DisplayOptions::changed, both, follow);
    QObject::connect(&workspace.document, &Document::changed, both, follow);
    follow();
    return both;
}

} // namespace scatterflow
