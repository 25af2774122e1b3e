// The inspector's pages for the diagram as a whole, and for a note.
#include "core/analysis/noise_budget.h"
#include "core/circuit/pure_symbols.h"
#include "core/edit/blocks.h"
#include "core/tr.h"
#include "ui/inspector/form.h"
#include "ui/look/controls.h"

#include <QPlainTextEdit>

namespace scatterflow {
namespace {

/// `access` gives the setting's place in a Settings, const or not.
template <typename Access>
ValueField::Binding bindSetting(const QString& label, const QString& field, Quantity quantity, Range range,
                                Access access)
{
    const auto read = [access](const Diagram& diagram) { return std::optional<Value>(access(diagram.settings)); };
    const auto write = [access](Diagram& diagram, const std::optional<Value>& value) {
        access(diagram.settings) = value.value_or(QString());
    };
    const auto owns = [field](const Problem& problem) { return problem.blocks.isEmpty() && problem.field == field; };
    return {.label = label, .quantity = quantity, .range = range, .read = read, .write = write, .owns = owns};
}

void addVariables(Form& form)
{
    Document& document = form.document();
    constexpr std::size_t mostShown = 200;
    const Variables& variables = document.diagram().settings.variables;
    form.addHeading(Tr::tr("Variables"), variables.size() > mostShown
                                             ? Tr::tr("The first %1 of %2.").arg(mostShown).arg(variables.size())
                                             : QString());
    std::size_t count = 0;
    for (auto variable = variables.begin(); variable != variables.end() && count++ < mostShown; ++variable)
        addVariableRow(form, variable->first);
    auto* entry = named(Tr::tr("New variable"), new QLineEdit);
    entry->setPlaceholderText(Tr::tr("Add one, such as len = 30 mm"));
    QObject::connect(entry, &QLineEdit::returnPressed, entry, [&document, entry] {
        const QString text = entry->text();
        if (document.edit(Tr::tr("Add Variable"), [&](Diagram& diagram) { defineVariable(diagram, text); }))
            entry->clear();
    });
    form.addRow(entry);
}

void addSweep(Form& form)
{
    Document& document = form.document();
    form.addHeading(Tr::tr("Sweep"));
    const auto addEnd = [&](const QString& label, const QString& field, Value SweepSettings::*end) {
        const auto access = [end](auto& settings) -> auto&
        {
            return settings.sweep.*end;
        };
        form.addValue(bindSetting(label, field, Quantity::Frequency, Range::FixedNonNegative, access));
    };
    addEnd(Tr::tr("Start"), setting::sweepStart, &SweepSettings::start);
    addEnd(Tr::tr("Stop"), setting::sweepStop, &SweepSettings::stop);
    const auto points = [](auto& settings) -> auto&
    {
        return settings.sweep.points;
    };
    if (!document.diagram().settings.sweep.followsData)
        form.addValue(bindSetting(Tr::tr("Points"), setting::sweepPoints, Quantity::Number, Range::Count, points));
    form.addChoice(
        Tr::tr("Spacing"), {Tr::tr("linear"), Tr::tr("logarithmic"), Tr::tr("as in the data")},
        [&document] {
            const SweepSettings& sweep = document.diagram().settings.sweep;
            return sweep.followsData ? 2 : static_cast<int>(sweep.logarithmic);
        },
        [&document](int index) {
            document.edit(Tr::tr("Change Spacing"), [&](Diagram& diagram) {
                diagram.settings.sweep.logarithmic = index == 1;
                diagram.settings.sweep.followsData = index == 2;
            });
        });
}

} // namespace

void addVariableRow(Form& form, const QString& name)
{
    Document& document = form.document();
    ValueField::Binding binding{.label = name, .name = name, .placeholder = Tr::tr("no value")};
    binding.read = [name](const Diagram& diagram) {
        const Variables& variables = diagram.settings.variables;
        return variables.contains(name) ? std::optional(variables.at(name)) : std::nullopt;
    };
    binding.write = [name](Diagram& diagram, const std::optional<Value>& value) {
        diagram.settings.variables[name] = value.value_or(QString());
    };
    binding.owns = [name](const Problem& problem) { return problem.field == setting::variable(name); };
    auto* field = new ValueField(document, binding);
    QToolButton* remove = toolButton("close", Tr::tr("Remove %1").arg(name), [&document, name] {
        document.edit(Tr::tr("Remove Variable"), [&](Diagram& diagram) {
            diagram.settings.variables.erase(name);
            const auto isIts = [&](const auto& each) { return each.target.section(u':', 0, 0) == name; };
            std::erase_if(diagram.view.sliders, isIts);
            std::erase_if(diagram.view.tolerances, isIts);
        });
    });
    auto* row = new QWidget;
    row->setLayout(rowOf({field, remove}));
    row->layout()->setAlignment(remove, Qt::AlignTop);
    form.addRow(name.left(14), row);
    form.onRefresh([field] { field->refresh(); });
}

void fillSettingsForm(Form& form)
{
    Document& document = form.document();
    if (!document.trail().isEmpty()) {
        form.addHeading(
            Tr::tr("Inside %1").arg(document.trail().join(u'/').simplified()),
            Tr::tr("The results are those of this sub-circuit alone, with its pins as ports. Changing a block here "
                   "changes every use of the sub-circuit. Changing a variable may change a value outside."));
        addVariables(form);
        return;
    }
    form.addHeading(Tr::tr("Diagram"));
    form.setMainField(form.addText(
        Tr::tr("Title"), [&document] { return document.diagram().settings.title; },
        [&document](const QString& title) {
            document.edit(Tr::tr("Change Title"), [&](Diagram& diagram) { diagram.settings.title = title; });
        }));
    ValueField::Binding reference = bindSetting(
        Tr::tr("Reference"), setting::referenceImpedance, Quantity::Impedance, Range::FixedPositive,
        [](auto& settings) -> auto& { return settings.referenceImpedance; });
    reference.name = document.diagram().settings.variables.contains("z0") ? QString() : "z0";
    form.addValue(reference, Tr::tr("The reference impedance of every block that has none of its own."));
    form.addSwitch(
        Tr::tr("Local references"),
        [&document] { return static_cast<int>(document.diagram().settings.localReferences); },
        [&document](int isOn) {
            document.edit(Tr::tr("Change References"),
                          [&](Diagram& diagram) { diagram.settings.localReferences = isOn == 1; });
        },
        Tr::tr("Loads and lumped parts take the reference of the line beside them, as in a book. The S-matrix stays "
               "the same."));
    if (document.netlist().waves.hasBalancedPorts()) {
        QLineEdit* pairs = form.addText(
            Tr::tr("Pairs"), [&document] { return pairsText(document.diagram().settings.pairs); },
            [&document](const QString& text) {
                document.edit(Tr::tr("Change Pairs"),
                              [&](Diagram& diagram) { diagram.settings.pairs = parsePairs(text); });
            });
        pairs->setPlaceholderText(
            pairsText(pairsOf(modesOf({}, std::max<std::size_t>(document.netlist().ports.size(), 2)))));
        pairs->setToolTip(
            asToolTip(Tr::tr("The plus and the minus port of each balanced port, for Sdd21 and its kin.")));
    }
    if (usesNoise(document.diagram())) {
        ValueField::Binding temperature = bindSetting(
            Tr::tr("Temperature"), setting::temperature, Quantity::Temperature, Range::FixedNonNegative,
            [](auto& settings) -> auto& { return settings.temperature; });
        temperature.placeholder = "290 K";
        temperature.read = [](const Diagram& diagram) {
            const Value& value = diagram.settings.temperature;
            return isPureSymbol(value) ? std::nullopt : std::optional(value);
        };
        form.addValue(temperature, Tr::tr("The temperature of every block that has none of its own."));
    }

    addSweep(form);
    addSubstrates(form);
    addVariables(form);
}

void fillNoteForm(Form& form, std::size_t note)
{
    Document& document = form.document();
    const auto exists = [&document, note] { return note < document.diagram().notes.size(); };
    QPlainTextEdit* editor = named(Tr::tr("Note"), textArea());
    editor->setTabChangesFocus(true);
    form.addHeading(Tr::tr("Note"));
    form.addRow(editor);
    form.setMainField(editor);
    form.onRefresh([=, &document] {
        const QSignalBlocker quiet(editor);
        if (exists() && editor->toPlainText() != document.diagram().notes[note].text) {
            editor->setPlainText(document.diagram().notes[note].text);
            editor->selectAll();
        }
    });
    QObject::connect(editor, &QPlainTextEdit::textChanged, editor, [=, &document] {
        if (exists())
            document.edit(
                Tr::tr("Edit Note"), [&](Diagram& diagram) { diagram.notes[note].text = editor->toPlainText(); },
                "note " + QString::number(note));
    });
    ValueField::Binding binding{.label = Tr::tr("Width"), .quantity = Quantity::Number, .range = Range::Count};
    binding.read = [=](const Diagram& diagram) {
        return exists() ? std::optional<Value>(1.0 * diagram.notes[note].width) : std::nullopt;
    };
    binding.write = [=](Diagram& diagram, const std::optional<Value>& value) {
        if (const double* width = value ? std::get_if<double>(&*value) : nullptr; width && exists())
            diagram.notes[note].width = qRound(std::clamp(*width, 4.0, 1000.0));
    };
    form.addValue(binding, Tr::tr("In grid steps."));
}

} // namespace scatterflow
