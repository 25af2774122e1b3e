#include "ui/lesson/step_controls.h"

#include "core/symbolic/commentary.h"
#include "core/tr.h"
#include "ui/figures/drawing/step_figure.h"
#include "ui/look/controls.h"

namespace scatterflow {

StepControls::StepControls(Workspace& workspace, std::function<void(Diagram)> open)
    : m_document(workspace.document), m_lesson(workspace.lesson), m_open(std::move(open)), m_label(plainLabel()),
      m_details(toolButton({}, Tr::tr("Rule by rule"), [this] { m_lesson.setChapterOpen(!m_lesson.isChapterOpen()); })),
      m_solversOrder(toolButton({}, Tr::tr("Solver's order"), [this] { m_lesson.useSolversOrder(); })),
      m_plane(choiceBox(Tr::tr("The plane of symmetry"), {},
                        [this](int plane) { m_lesson.setPlane(static_cast<std::size_t>(plane)); })),
      m_half(toolButton({}, Tr::tr("Open This Half"), [this] { openHalf(); })), m_questionRow(new QWidget),
      m_question(plainLabel()),
      m_answer(new AnswerLine(Tr::tr("Its gain"), [this](const QString& answer) { return judge(answer); }))
{
    const auto stepper = [this](const char* iconName, const QString& name, std::ptrdiff_t distance) {
        return toolButton(iconName, name, [this, distance] { m_lesson.turn(distance); });
    };
    constexpr std::ptrdiff_t all = 1 << 30;
    m_details->setCheckable(true);
    m_label->setAccessibleName(Tr::tr("Step"));
    QToolButton* giveUp = toolButton({}, Tr::tr("Show It"), [this] { m_lesson.reveal(m_asked.value_or(0)); });
    QHBoxLayout* questionRow = rowOf({m_question, {m_answer, 1}, giveUp});
    questionRow->setContentsMargins(4, 0, 0, 0);
    m_question->setFixedHeight(giveUp->sizeHint().height());
    for (QWidget* widget : std::initializer_list<QWidget*>{m_question, giveUp})
        questionRow->setAlignment(widget, Qt::AlignTop);
    m_questionRow->setLayout(questionRow);
    QHBoxLayout* controls =
        rowOf({stepper("first", Tr::tr("First step"), -all), stepper("previous", Tr::tr("Previous step"), -1),
               stepper("next", Tr::tr("Next step"), 1), stepper("last", Tr::tr("Last step"), all), m_label, nullptr,
               m_details, m_solversOrder, m_half, m_plane});
    columnIn(this, 0, {controls, m_questionRow});
}

void StepControls::refresh()
{
    const Derivation* derivation = m_lesson.derivation().get();
    setVisible(derivation != nullptr && m_lesson.showsSteps());
    if (!derivation)
        return;
    const std::size_t step = m_lesson.step();
    const std::size_t number = derivation->chapterOf(step);
    const Chapter& chapter = derivation->chapters[number];
    const bool hasParts = chapter.first < chapter.last;
    const QString part =
        hasParts && m_lesson.isChapterOpen() ? u'.' + QString::number(step - chapter.first + 1) : QString();
    m_label->setText(Tr::tr("Step %1 of %2").arg(QString::number(number) + part).arg(derivation->chapters.size() - 1));
    m_details->setVisible(hasParts && !m_lesson.isByHand());
    m_details->setChecked(m_lesson.isChapterOpen());
    m_solversOrder->setVisible(!m_lesson.request().first.empty() && !derivation->modes);
    const Rule rule = derivation->steps[step].rule;
    m_half->setVisible(rule == Rule::EvenMode || rule == Rule::OddMode);
    QStringList planes;
    for (std::size_t plane = 0; derivation->modes && plane < derivation->modes->planes.size(); ++plane)
        planes << derivation->modes->planes[plane].title;
    setItems(*m_plane, planes, static_cast<int>(m_lesson.request().plane));
    m_plane->setVisible(planes.size() > 1);
    refreshQuestion();
}

void StepControls::refreshQuestion()
{
    const std::set<std::size_t> hiddenGains = m_lesson.hiddenGains();
    const std::optional<std::size_t> asked = hiddenGains.empty() ? std::nullopt : std::optional(*hiddenGains.begin());
    const bool isNext = std::exchange(m_asked, asked) != asked;
    if (isNext)
        m_answer->reset();
    if (!asked && m_questionRow->isAncestorOf(window()->focusWidget()))
        setFocus();
    m_questionRow->setVisible(asked.has_value());
    if (!asked)
        return;
    // A lecturer who only hides the results keeps the keys for the steps.
    if (isNext && (!m_document.diagram().exercise.tasks.empty() || !m_lesson.request().first.empty()))
        m_answer->setFocus();
    const Derivation& derivation = *m_lesson.derivation();
    const StepBranch& branch = derivation.branches[*asked];
    m_question->setText(namesOf(derivation, {branch.from}) + " → " + namesOf(derivation, {branch.to}));
    m_lesson.setHighlight({*asked});
}

void StepControls::openHalf()
{
    if (const Derivation* derivation = m_lesson.derivation().get(); derivation && derivation->modes)
        m_open(arrangedHalf(*derivation->modes,
                            derivation->steps[m_lesson.step()].rule == Rule::EvenMode ? Mode::Even : Mode::Odd));
}

Slip StepControls::judge(const QString& answer)
{
    const std::size_t branch = m_asked.value_or(0);
    emit m_document.remarked({}); // The last "Right." must not stand beside this verdict.
    const Slip slip = checkGain(*m_lesson.derivation(), branch, answer);
    if (slip == Slip::None) {
        emit m_document.remarked(verdictOn(slip));
        m_lesson.reveal(branch);
    }
    return slip;
}

} // namespace scatterflow
