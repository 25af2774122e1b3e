#include "ui/look/typed_line.h"

#include <QApplication>
#include <QKeyEvent>

namespace scatterflow {

TypedLine::TypedLine(const QString& name, Link link) : m_link(std::move(link))
{
    setAccessibleName(name);
    connect(this, &QLineEdit::editingFinished, this, &TypedLine::commit);
}

void TypedLine::refresh()
{
    const QString shown = m_link.read();
    if (isModified() || shown == text())
        return;
    // Text that was selected whole stays so, to be typed over.
    const bool allSelected = hasSelectedText() && selectedText() == text();
    setText(shown);
    if (allSelected)
        selectAll();
    else
        setCursorPosition(hasFocus() ? static_cast<int>(shown.size()) : 0);
}

QString TypedLine::meant() const
{
    const QString typed = text().trimmed();
    return isModified() && m_link.complete ? m_link.complete(typed) : typed;
}

void TypedLine::commit()
{
    if (!isModified())
        return;
    const QString typed = meant();
    setModified(false);
    if (typed != m_link.read())
        m_link.write(typed);
    refresh();
    // The next number replaces this one, and is not appended to its unit.
    if (hasFocus())
        selectAll();
}

bool TypedLine::event(QEvent* event)
{
    const auto* key = event->type() == QEvent::ShortcutOverride ? static_cast<QKeyEvent*>(event) : nullptr;
    if (key && !isModified() && (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo))) {
        event->ignore();
        return true;
    }
    return QLineEdit::event(event);
}

void TypedLine::keyPressEvent(QKeyEvent* event)
{
    // With nothing to undo in the document, these keys arrive here, and would bring back text that it does not hold.
    if (!isModified() && (event->matches(QKeySequence::Undo) || event->matches(QKeySequence::Redo)))
        return;
    if (event->key() != Qt::Key_Escape || !isModified()) {
        QLineEdit::keyPressEvent(event);
        return;
    }
    setModified(false);
    refresh();
    selectAll();
    emit textEdited(text());
}

void commitTypedLine()
{
    if (auto* line = dynamic_cast<TypedLine*>(QApplication::focusWidget()))
        line->commit();
}

} // namespace scatterflow
