#include "ui/inspector/value_field.h"

#include "core/edit/tuning.h"
#include "core/input_error.h"
#include "core/tr.h"
#include "core/values/format.h"
#include "ui/look/controls.h"
#include "ui/look/theme.h"

#include <QKeyEvent>

namespace scatterflow {

Reading understand(const Diagram& diagram, const QString& text, Quantity quantity, Range range)
{
    try {
        Tape tape;
        Variables variables = diagram.settings.variables;
        // A variable has no kind but its own, which shows once it is defined.
        const QString trial = "_typed";
        if (quantity == Quantity::Any)
            variables[trial] = text;
        const Scope scope(variables, tape);
        const Term term = scope.read(text, quantity, range);
        if (const auto typed = scope.variables().find(trial); typed != scope.variables().end())
            quantity = quantityOf(typed->second.dimension).value_or(Quantity::Number);
        if (!term.isConstant())
            return {Tr::tr("depends on the frequency")};
        const Complex value(term.value());
        const bool polarToo = quantity == Quantity::Ratio && value.imag() != 0;
        return {"= " + formatQuantity(value, quantity, polarToo ? 3 : 6) +
                (polarToo ? " = " + formatRatio(value, ComplexStyle::MagnitudeAngle) : QString())};
    } catch (const InputError& error) {
        return {error.message(), false};
    }
}

ValueField::ValueField(Document& document, Binding binding)
    : m_document(document), m_binding(std::move(binding)), m_editor(new QLineEdit), m_hint(plainLabel())
{
    m_editor->setAccessibleName(m_binding.label);
    m_editor->setPlaceholderText(m_binding.placeholder);
    m_editor->installEventFilter(this);
    m_hint->setWordWrap(true);
    m_hint->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    setFocusProxy(m_editor);

    QHBoxLayout* row = rowOf({m_editor});
    if (!m_binding.name.isEmpty()) {
        m_slider = toolButton("slider", Tr::tr("Slider for %1").arg(m_binding.label), [this] {
            commit();
            m_document.edit(Tr::tr("Slider"), [this](Diagram& diagram) { toggleSlider(diagram, m_binding.name); });
            refresh();
        });
        m_slider->setCheckable(true);
        row->addWidget(m_slider);
    }
    QVBoxLayout* column = columnIn(this, 0);
    column->addLayout(row);
    column->addWidget(m_hint);
    connect(m_editor, &QLineEdit::editingFinished, this, [this] { commit(); });
    connect(m_editor, &QLineEdit::textEdited, this, &ValueField::explain);
    refresh();
}

void ValueField::refresh()
{
    const std::optional<Value> value = m_binding.read(m_document.diagram());
    if (const QString text = value ? editableText(*value, m_binding.quantity) : QString();
        !m_editor->isModified() && text != m_editor->text()) {
        m_editor->setText(text);
        m_editor->setCursorPosition(m_editor->hasFocus() ? static_cast<int>(text.size()) : 0);
    }
    if (m_slider)
        m_slider->setChecked(hasSlider(m_document.diagram(), m_binding.name));
    explain();
}

void ValueField::explain()
{
    const QString text = m_editor->text().trimmed();
    Reading reading =
        text.isEmpty() ? Reading() : understand(m_document.diagram(), text, m_binding.quantity, m_binding.range);
    QColor colour = reading.valid ? theme().faint : theme().error;
    const Problems& problems = m_document.netlist().problems;
    if (const auto own = m_binding.owns ? std::ranges::find_if(problems, m_binding.owns) : problems.end();
        own != problems.end() && !m_editor->isModified()) {
        reading.text = own->cause;
        colour = own->isError() ? theme().error : theme().warning;
    }
    // Nothing needs saying about a value that is typed as it would be printed.
    const bool obvious = reading.text.mid(2).remove(u' ') == QString(text).remove(u' ');
    m_hint->setText(reading.text);
    setTextColour(*m_hint, colour);
    m_hint->setHidden(obvious);
}

void ValueField::commit(const QString& mergeKey)
{
    if (!m_editor->isModified())
        return;
    m_editor->setModified(false);
    const QString text = m_editor->text().trimmed();
    std::optional<Value> value = text;
    if (text.isEmpty() && !m_binding.placeholder.isEmpty())
        value.reset();
    else if (const double number = text.toDouble(); std::isfinite(number) && exactText(number) == text)
        value = number;
    m_document.edit(
        Tr::tr("Change %1").arg(m_binding.label), [&](Diagram& diagram) { m_binding.write(diagram, value); }, mergeKey);
    refresh();
}

bool ValueField::nudge(double steps)
{
    const QString present = m_editor->text().isEmpty() ? m_binding.placeholder : m_editor->text();
    std::optional<QString> text = nudged(present, m_binding.quantity, steps);
    if (m_binding.range == Range::Count)
        text = present.toInt() > 0 ? std::optional(exactText(std::max(1.0, present.toInt() + steps))) : std::nullopt;
    if (!text)
        return false;
    m_editor->setText(*text);
    m_editor->setModified(true);
    commit("nudge " + m_binding.name + m_binding.label);
    return true;
}

bool ValueField::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() == QEvent::Wheel && takesWheel(*m_editor)) {
        m_wheel += static_cast<QWheelEvent*>(event)->angleDelta().y();
        const int notches = m_wheel / 120;
        m_wheel %= 120;
        return notches == 0 || nudge(notches);
    }
    if (event->type() != QEvent::KeyPress && event->type() != QEvent::ShortcutOverride)
        return false;
    auto* key = static_cast<QKeyEvent*>(event);
    // Once its text is committed, Undo in a field is the document's.
    if (event->type() == QEvent::ShortcutOverride)
        return !m_editor->isModified() && (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo));
    const double size = key->modifiers().testFlag(Qt::ShiftModifier) ? 10 : 1;
    if (key->key() == Qt::Key_Up || key->key() == Qt::Key_Down)
        return nudge(key->key() == Qt::Key_Up ? size : -size);
    if (key->key() != Qt::Key_Escape || !m_editor->isModified())
        return false;
    m_editor->setModified(false);
    refresh();
    return true;
}

void ValueField::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange)
        explain();
}

} // namespace scatterflow
