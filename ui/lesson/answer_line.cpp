#include "ui/lesson/answer_line.h"

#include "core/input_error.h"
#include "core/tr.h"
#include "ui/look/controls.h"
#include "ui/look/theme.h"

#include <QLineEdit>

namespace scatterflow {

AnswerLine::AnswerLine(const QString& name, std::function<Slip(const QString&)> judge)
    : m_judge(std::move(judge)), m_line(named(name, new QLineEdit)), m_verdict(named(Tr::tr("Verdict"), wrappedLabel()))
{
    m_line->setPlaceholderText(name);
    m_verdict->hide();
    setFocusProxy(m_line);
    columnIn(this, 0, {rowOf({m_line, toolButton({}, Tr::tr("Check"), [this] { check(); })}), m_verdict});
    connect(m_line, &QLineEdit::returnPressed, this, &AnswerLine::check);
    connect(m_line, &QLineEdit::textEdited, m_verdict, &QWidget::hide);
}

void AnswerLine::reset()
{
    m_line->clear();
    m_verdict->hide();
}

void AnswerLine::check()
{
    try {
        const Slip slip = m_judge(m_line->text());
        showInColour(*m_verdict, verdictOn(slip), slip == Slip::None ? theme().good : theme().error);
    } catch (const InputError& error) {
        showInColour(*m_verdict, Tr::tr("This cannot be read: %1").arg(error.message()), theme().ink);
    }
    m_verdict->show();
}

} // namespace scatterflow
