#include "ui/lesson/answer_line.h"

#include "core/input_error.h"
#include "core/tr.h"
#include "ui/look/controls.h"
#include "ui/look/theme.h"

#include <QLineEdit>

namespace scatterflow {

AnswerLine::AnswerLine(const QString& name, std::function<Slip(const QString&)> judge)
    : m_judge(std::move(judge)), m_line(new QLineEdit), m_verdict(plainLabel())
{
    m_line->setAccessibleName(name);
    m_line->setPlaceholderText(name);
    m_verdict->setAccessibleName(Tr::tr("Verdict"));
    m_verdict->setWordWrap(true);
    m_verdict->hide();
    setFocusProxy(m_line);
    QVBoxLayout* column = columnIn(this, 0);
    column->addLayout(rowOf({m_line, toolButton({}, Tr::tr("Check"), [this] { check(); })}));
    column->addWidget(m_verdict);
    connect(m_line, &QLineEdit::returnPressed, this, &AnswerLine::check);
    connect(m_line, &QLineEdit::textEdited, m_verdict, &QWidget::hide);
}

void AnswerLine::reset()
{
    m_line->clear();
    m_verdict->hide();
}

void AnswerLine::showMessage(const QString& text)
{
    m_verdict->setText(text);
    setTextColour(*m_verdict, theme().ink);
    m_verdict->show();
}

void AnswerLine::check()
{
    try {
        const Slip slip = m_judge(m_line->text());
        showMessage(verdictOn(slip));
        setTextColour(*m_verdict, slip == Slip::None ? theme().good : theme().error);
    } catch (const InputError& error) {
        showMessage(Tr::tr("This cannot be read: %1").arg(error.message()));
    }
}

} // namespace scatterflow
