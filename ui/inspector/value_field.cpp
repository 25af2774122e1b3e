#include "ui/inspector/value_field.h"

#include "core/circuit/card_symbols.h"
#include "core/circuit/pure_symbols.h"
#include "core/edit/slider_steps.h"
#include "core/edit/tuning.h"
#include "core/edit/typed_over.h"
#include "core/exercise/design_tasks.h"
#include "core/input_error.h"
#include "core/tr.h"
#include "core/values/format.h"
#include "ui/look/controls.h"
#include "ui/look/theme.h"

#include <QKeyEvent>

namespace scatterflow {
namespace {

/// Nothing unless the gain uses a card's symbol.
std::optional<Reading> readCardSymbols(const Diagram& diagram, const QString& gain)
{
    const std::map<QString, CardEntry> cards = cardSymbolsOf(diagram);
    QStringList owners;
    for (const QString& name : unknownNamesIn(gain, standInsFor(diagram).variables)) {
        if (cards.contains(name))
            owners << Tr::tr("%1 of %2").arg(name, diagram.blocks[cards.at(name).block].id);
    }
    return owners.isEmpty() ? std::nullopt : std::optional(Reading{Tr::tr("with %1").arg(owners.join(", "))});
}

} // namespace

Reading understand(const Diagram& diagram, const QString& text, Quantity quantity, Range range)
{
    if (const QStringList symbols = pureSymbolsIn(text, diagram.settings.variables); !symbols.isEmpty())
        return {Tr::tr("no value yet for %1").arg(symbols.join(", "))};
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
                (polarToo ? " = " + formatRatio(value, ComplexStyle::MagnitudeAngle, 0) : QString())};
    } catch (const InputError& error) {
        return {error.message(), false};
    }
}

std::optional<Reading> offerSymbols(const Diagram& diagram, const QString& text, SymbolPlace place)
{
    if (const auto definition = asDefinition(text))
        return Reading{Tr::tr("Enter gives %1 this value.").arg(definition->first)};
    const QStringList names = newSymbolsIn(diagram, text, place);
    if (names.isEmpty())
        return std::nullopt;
    return Reading{
        Tr::tr("Enter makes a symbol of %1. %2 = 0.5 would give it a value.").arg(names.join(", "), names.front())};
}

Value valueOfText(const QString& text)
{
    const double number = text.toDouble();
    return std::isfinite(number) && exactText(number) == text ? Value(number) : Value(text);
}

ValueField::ValueField(Document& document, Binding binding)
    : m_document(document), m_binding(std::move(binding)),
      m_editor(new TypedLine(m_binding.label, {[this] { return shown(); }, [this](const QString& text) { store(text); },
                                               [this](const QString& typed) { return completed(typed); }})),
      m_hint(hintLabel())
{
    m_editor->installEventFilter(this);
    setFocusProxy(m_editor);

    QHBoxLayout* row = rowOf({m_editor});
    if (!m_binding.name.isEmpty()) {
        m_slider = toolButton("slider", Tr::tr("Slider for %1").arg(m_binding.label), [this] {
            m_editor->commit();
            m_document.edit(Tr::tr("Slider"), [this](Diagram& diagram) { toggleSlider(diagram, m_binding.name); });
            refresh();
        });
        m_slider->setCheckable(true);
        row->addWidget(m_slider);
    }
    columnIn(this, 0, {row, m_hint});
    connect(m_editor, &QLineEdit::editingFinished, this, &ValueField::explain);
    connect(m_editor, &QLineEdit::textEdited, this, &ValueField::explain);
    onEvents(*this, {QEvent::PaletteChange}, [this] { explain(); });
    refresh();
}

QString ValueField::shown() const
{
    const std::optional<Value> value = m_binding.read(m_document.diagram());
    return value ? editableText(*value, m_binding.quantity) : QString();
}

std::optional<Value> ValueField::oneOfMixed() const
{
    return m_binding.oneOfMixed ? m_binding.oneOfMixed(m_document.diagram()) : std::nullopt;
}

QString ValueField::completed(const QString& typed) const
{
    const Value before = m_binding.read(m_document.diagram()).value_or(oneOfMixed().value_or(m_binding.placeholder));
    return typedOver(typed, editableText(before, m_binding.quantity), m_binding.quantity,
                     m_document.diagram().settings.variables);
}

void ValueField::refresh()
{
    m_editor->setPlaceholderText(oneOfMixed() ? Tr::tr("mixed") : m_binding.placeholder);
    m_editor->refresh();
    if (m_slider)
        m_slider->setChecked(hasSlider(m_document.diagram(), m_binding.name));
    explain();
}

void ValueField::explain()
{
    const QString text = m_editor->meant();
    const auto readIn = [&](const Diagram& diagram) {
        return text.isEmpty() ? Reading() : understand(diagram, text, m_binding.quantity, m_binding.range);
    };
    Reading reading = m_document.sheet().hidden.isEmpty() ? readIn(m_document.diagram())
                                                          : readIn(withoutUnknowns(m_document.diagram()));
    if (m_binding.makesSymbols == SymbolPlace::Branch)
        reading = readCardSymbols(m_document.diagram(), text).value_or(reading);
    if (m_binding.makesSymbols && m_editor->isModified())
        reading = offerSymbols(m_document.diagram(), text, *m_binding.makesSymbols).value_or(reading);
    QColor colour = reading.valid ? theme().faint : theme().error;
    const Problems& problems = m_document.netlist().problems;
    if (const auto own = m_binding.owns ? std::ranges::find_if(problems, m_binding.owns) : problems.end();
        own != problems.end() && !m_editor->isModified()) {
        reading.text = own->cause;
        colour = own->isError() ? theme().error : theme().warning;
    }
    // Nothing needs saying about a value that is typed as it would be printed.
    const bool obvious = reading.text.mid(2).remove(u' ') == m_editor->text().remove(u' ');
    showInColour(*m_hint, reading.text, colour);
    m_hint->setHidden(obvious);
}

void ValueField::store(const QString& text, const QString& mergeKey)
{
    const bool removes = text.isEmpty() && !m_binding.placeholder.isEmpty();
    const auto change = [&](Diagram& diagram) {
        const auto write = [&](const QString& stored) {
            m_binding.write(diagram, removes ? std::nullopt : std::optional(valueOfText(stored)));
        };
        if (m_binding.makesSymbols)
            storeWithSymbols(diagram, text, write, *m_binding.makesSymbols);
        else
            write(text);
    };
    m_document.edit(Tr::tr("Change %1").arg(m_binding.label), change, mergeKey);
    refresh();
}

std::optional<QString> ValueField::stepped(const QString& text, double steps) const
{
    if (m_binding.range == Range::Count)
        return text.toInt() > 0 ? std::optional(exactText(std::max(1.0, text.toInt() + steps))) : std::nullopt;
    const Diagram& diagram = m_document.diagram();
    std::optional<QString> next = nudged(text, m_binding.quantity, steps);
    const auto slider = std::ranges::find(diagram.view.sliders, m_binding.name, &Tuning::target);
    if (!next || slider == diagram.view.sliders.end() || !hasStops(*slider))
        return next;
    const std::optional<NamedConstant> present = tunedValue(diagram, slider->target);
    if (!present || present->value == 0.0)
        return next;
    double value = present->value.real();
    for (int step = 0; step < std::abs(steps); ++step)
        value = nextStop(*slider, value, steps > 0);
    return typeable(value, present->quantity);
}

bool ValueField::nudge(double steps)
{
    m_editor->commit();
    if (oneOfMixed())
        return false;
    const std::optional<QString> text = stepped(shown().isEmpty() ? m_binding.placeholder : shown(), steps);
    if (text)
        store(*text, "nudge " + m_binding.name + m_binding.label);
    return text.has_value();
}

bool ValueField::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() == QEvent::Wheel && takesWheel(*m_editor)) {
        m_wheel += static_cast<QWheelEvent*>(event)->angleDelta().y();
        const int notches = m_wheel / 120;
        m_wheel %= 120;
        return notches == 0 || nudge(notches);
    }
    const auto* key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event) : nullptr;
    if (!key || (key->key() != Qt::Key_Up && key->key() != Qt::Key_Down))
        return false;
    const double size = key->modifiers().testFlag(Qt::ShiftModifier) ? 10 : 1;
    return nudge(key->key() == Qt::Key_Up ? size : -size);
}

} // namespace scatterflow
