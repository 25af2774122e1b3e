// The inspector's page for one block, generated from its type's declaration.
#include "core/blocks/registry.h"
#include "core/blocks/subcircuit.h"
#include "core/blocks/substrate.h"
#include "core/edit/blocks.h"
#include "core/edit/definitions.h"
#include "core/edit/forms.h"
#include "core/edit/ports.h"
#include "core/edit/substrates.h"
#include "core/tr.h"
#include "core/values/format.h"
#include "ui/files/data_files.h"
#include "ui/inspector/form.h"
#include "ui/look/controls.h"
#include "ui/look/theme.h"

#include <QPushButton>
#include <QTimer>

namespace scatterflow {
namespace {

std::optional<Value> valueOf(const Diagram& diagram, const QString& id, const QString& key)
{
    const auto index = findBlock(diagram, id);
    if (!index || !diagram.blocks[*index].params.contains(key))
        return std::nullopt;
    const Value* value = std::get_if<Value>(&diagram.blocks[*index].params.at(key));
    return value ? *value : Value("[…]");
}

void setValue(Diagram& diagram, const QString& id, const QString& key, const std::optional<Value>& value)
{
    if (value && key == u"number" && isPort(blockById(diagram, id)))
        renumberPort(diagram, id, *value);
    else if (value)
        blockById(diagram, id).params[key] = *value;
    else
        blockById(diagram, id).params.erase(key);
}

/// An angle typed as a line's length, or a length as its angle, means the other form.
void setInFittingForm(Diagram& diagram, const QString& id, const Parameter& parameter,
                      const std::optional<Value>& value)
{
    const auto fits = [&](const Parameter& candidate) {
        return value && understand(diagram, typedText(*value), candidate.quantity, candidate.range).valid;
    };
    const BlockType& type = *typeOf(blockById(diagram, id));
    if (const Parameter* twin = type.parameter(parameter.replacedBy); twin && twin->kind == Parameter::Kind::Number) {
        const bool isTwin = !fits(parameter) && fits(*twin);
        if (isTwin)
            changeLengthTo(diagram, id, twin->key);
        setValue(diagram, id, isTwin ? twin->key : parameter.key, value);
        return;
    }
    const auto leads = [&](const Parameter& candidate) {
        return candidate.form &&
               (candidate.absent == Parameter::Absent::Error || candidate.absent == Parameter::Absent::Neighbour) &&
               std::ranges::find(type.parameters, candidate.form, &Parameter::form)->key == candidate.key;
    };
    const auto other = std::ranges::find_if(
        type.parameters, [&](const Parameter& candidate) { return leads(candidate) && fits(candidate); });
    const bool switches = leads(parameter) && !fits(parameter) && other != type.parameters.end();
    if (switches)
        changeForm(diagram, id, other->form.value_or(0));
    setValue(diagram, id, switches ? other->key : parameter.key, value);
}

QString placeholderOf(const Diagram& diagram, const Parameter& parameter)
{
    switch (parameter.absent) {
    case Parameter::Absent::Initial:
        return parameter.initial ? editableText(std::get<Value>(*parameter.initial), parameter.quantity) : QString();
    case Parameter::Absent::DiagramReference:
        return editableText(diagram.settings.referenceImpedance, parameter.quantity);
    case Parameter::Absent::Neighbour:
        return Tr::tr("as its neighbour");
    case Parameter::Absent::Unused:
        if (parameter.key == u"f0")
            return Tr::tr("mid-sweep");
        return parameter.quantity == Quantity::Temperature ? Tr::tr("as the diagram") : Tr::tr("none");
    default:
        return {};
    }
}

/// A parameter from a file that the type does not know, or that belongs to another form.
void addStray(Form& form, const QString& id, const QString& key)
{
    Document& document = form.document();
    QToolButton* remove = toolButton({}, Tr::tr("Remove"), [&document, id, key] {
        document.edit(Tr::tr("Remove Parameter"), [&](Diagram& diagram) { setValue(diagram, id, key, std::nullopt); });
    });
    setTextColour(*remove, theme().error);
    form.addRow(key.left(16), remove, Tr::tr("This parameter does not belong here."));
}

QString describe(const NetworkData& data)
{
    QStringList references;
    for (const double ohms : data.references)
        references << formatQuantity(ohms, Quantity::Impedance);
    references.removeDuplicates();
    QStringList lines{data.name(),
                      Tr::tr("%1-port, referred to %2").arg(data.ports()).arg(references.mid(0, 8).join(", ")),
                      data.rangeText(), Tr::tr("Points: %1").arg(data.frequencies.size())};
    if (!data.noise.empty())
        lines << Tr::tr("With noise data");
    return lines.join(u'\n');
}

void addData(Form& form, const QString& id, const Parameter& parameter)
{
    Document& document = form.document();
    QLabel* summary = named(parameter.label, hintLabel());
    form.addRow(summary);
    // The form may be replaced while a dialog is open, so the work is queued on the document.
    const auto addButton = [&](const QString& text, void (*act)(QWidget&, Document&, const QString&)) {
        auto* button = named(text, new QPushButton(text));
        QObject::connect(button, &QPushButton::clicked, &document, [=, &document] {
            QTimer::singleShot(0, &document, [=, &document, window = button->window()] { act(*window, document, id); });
        });
        form.addRow(button);
        return button;
    };
    QPushButton* reload = addButton(Tr::tr("Reload from File"), reloadData);
    form.setMainField(addButton(Tr::tr("Choose a File…"), chooseDataOf));
    form.onRefresh([=, &document, help = parameter.help] {
        const auto index = findBlock(document.diagram(), id);
        const NetworkData* data = index ? dataOf(document.diagram().blocks[*index]) : nullptr;
        summary->setText(data ? describe(*data) : help);
        reload->setToolTip(asToolTip(data ? data->file : QString()));
        reload->setEnabled(data != nullptr);
    });
}

/// What follows from the values, such as a microstrip's width.
void addFindings(Form& form, const QString& id)
{
    QLabel* label = named(Tr::tr("Resulting values"), wrappedLabel());
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    form.addRow(label);
    form.onRefresh([label, id, &document = form.document()] {
        const auto index = findBlock(document.diagram(), id);
        const std::optional<BlockModel> model = index ? document.netlist().models[*index] : std::nullopt;
        QStringList lines;
        for (const Finding& finding : model ? model->findings : std::vector<Finding>())
            lines << "→ " + finding.label + ": " + formatQuantity(finding.value, finding.quantity);
        label->setText(lines.join(u'\n'));
        label->setHidden(lines.isEmpty());
    });
}

/// "1 gate, 2 drain", for the ports that have more of a name than their number.
QString namedPinsOf(const Subcircuit* definition)
{
    constexpr qsizetype longest = 200;
    std::map<int, QString> names;
    for (const Block& block : definition ? definition->blocks : std::vector<Block>()) {
        if (isPort(block) && block.id != QString("P%1").arg(portNumberOf(block)))
            names[portNumberOf(block)] = block.id.simplified();
    }
    QStringList pins;
    for (const auto& [number, name] : names)
        pins << QString::number(number) + u'\u00a0' + name;
    return pins.join(", ").left(longest);
}

void addDefinition(Form& form, const Block& block, const Parameter& parameter)
{
    Document& document = form.document();
    const QString name = definitionNameOf(block);
    form.addText(
            parameter.label, [name] { return QString(name); },
            [&document, name](const QString& newName) {
                document.editWhole(Tr::tr("Rename"),
                                   [&](Diagram& diagram) { renameDefinition(diagram, name, newName); });
            })
        ->setToolTip(asToolTip(parameter.help));
    if (const QString pins = namedPinsOf(definitionOf(block, document.diagram().subcircuits)); !pins.isEmpty()) {
        QLabel* label = named(Tr::tr("Pins"), hintLabel());
        label->setText(Tr::tr("Pins") + ": " + pins);
        form.addRow(label);
    }
    auto* open = named(Tr::tr("Look Inside"), new QPushButton(Tr::tr("Look Inside")));
    QObject::connect(open, &QPushButton::clicked, &document,
                     [&document, id = block.id] { document.goTo(document.trail() + QStringList{id}); });
    form.addRow(open);
}

/// A standard's reading: a button with the file's name, whose menu replaces or removes it.
void addReading(Form& form, const QString& id, const Parameter& parameter)
{
    Document& document = form.document();
    QToolButton* button = menuButton(parameter.label, [&document, id, &parameter](QMenu& menu) {
        const auto choose = [&document, id, &parameter, window = &outermostOf(menu)] {
            if (const SharedData data = chooseData(*window, document))
                document.edit(Tr::tr("Load Data"),
                              [&](Diagram& diagram) { blockById(diagram, id).params[parameter.key] = Embedded{data}; });
        };
        // The form may be replaced while the dialog is open, so the work is queued on the document.
        menu.addAction(Tr::tr("Choose a File…"), &document,
                       [&document, choose] { QTimer::singleShot(0, &document, choose); });
        const auto remove = [&document, id, &parameter] {
            document.edit(Tr::tr("Remove Data"),
                          [&](Diagram& diagram) { setValue(diagram, id, parameter.key, std::nullopt); });
        };
        menu.addAction(Tr::tr("Remove"), remove)
            ->setEnabled(parameter.absent == Parameter::Absent::Unused &&
                         valueOf(document.diagram(), id, parameter.key));
    });
    button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    form.addRow(parameter.label, button, parameter.help);
    form.onRefresh([button, id, &parameter, &document] {
        const auto index = findBlock(document.diagram(), id);
        const NetworkData* data = index ? dataIn(document.diagram().blocks[*index], parameter.key) : nullptr;
        const QString name = data ? data->name().simplified() : Tr::tr("none");
        const QFontMetrics metrics = button->fontMetrics();
        button->setText(metrics.elidedText(name, Qt::ElideMiddle, 15 * metrics.averageCharWidth()).replace(u'&', "&&"));
    });
}

/// The block that says what a standard truly is.
void addModelChoice(Form& form, const QString& id, const Parameter& parameter)
{
    Document& document = form.document();
    const auto offered = [&document] {
        QStringList ids{QString()};
        for (const Block& block : document.diagram().blocks) {
            if (!isFeed(block) && !isCalibration(block) && pinCount(block) <= 2)
                ids << block.id;
        }
        return ids;
    };
    QComboBox* box = choiceBox(parameter.label, {}, [=, &document, &parameter](int index) {
        const std::optional<Value> chosen = index > 0 ? std::optional<Value>(offered().value(index)) : std::nullopt;
        document.edit(Tr::tr("Change %1").arg(parameter.label),
                      [&](Diagram& diagram) { setValue(diagram, id, parameter.key, chosen); });
    });
    form.addRow(parameter.label, box, parameter.help);
    form.onRefresh([=, &document, &parameter] {
        QStringList labels = offered();
        const qsizetype chosen =
            labels.indexOf(typedText(valueOf(document.diagram(), id, parameter.key).value_or(QString())));
        labels.front() = Tr::tr("ideal");
        setItems(*box, labels, static_cast<int>(chosen));
    });
}

void addParameter(Form& form, const Block& block, const Parameter& parameter)
{
    const QString& id = block.id;
    if (isSubcircuit(block) && parameter.key == definitionKey) {
        addDefinition(form, block, parameter);
    } else if (parameter.namesBlock) {
        addModelChoice(form, id, parameter);
    } else if (parameter.kind == Parameter::Kind::Choice) {
        addParameterChoice(form, {id}, parameter);
    } else if (parameter.kind == Parameter::Kind::Data) {
        (parameter.key == u"data" ? addData : addReading)(form, id, parameter);
    } else if (parameter.kind == Parameter::Kind::Matrix) {
        addMatrixGrid(form, id, parameter);
    } else if (ValueField* field =
                   form.addValue(bindParameter(form.document().diagram(), id, parameter), parameter.help);
               &parameter == mainParameter(block)) {
        form.setMainField(field);
    }
}

/// It is open from the start if the block has any of its parameters.
void addFold(Form& form, const Block& block, const QString& title)
{
    const std::vector<Parameter>& parameters = typeOf(block)->parameters;
    const auto isGiven = [&](const Parameter& each) { return each.fold == title && block.params.contains(each.key); };
    form.addFold(title, std::ranges::any_of(parameters, isGiven), [&] {
        for (const Parameter& parameter : parameters) {
            if (parameter.fold == title)
                addParameter(form, block, parameter);
        }
    });
}

} // namespace

ValueField::Binding bindParameter(const Diagram& diagram, const QString& id, const Parameter& parameter)
{
    const QString key = parameter.key;
    const SymbolPlace place = parameter.quantity == Quantity::Ratio ? SymbolPlace::Ratio : SymbolPlace::Quantity;
    return {parameter.label,
            parameter.quantity,
            parameter.range,
            parameter.range == Range::Count ? QString() : id + u'.' + key,
            placeholderOf(diagram, parameter),
            [=](const Diagram& from) { return valueOf(from, id, key); },
            [id, parameter](Diagram& into, const std::optional<Value>& value) {
                setInFittingForm(into, id, parameter, value);
            },
            [=](const Problem& problem) { return problem.field == key && problem.blocks.contains(id); },
            {},
            parameter.range == Range::Count ? std::nullopt : std::optional(place)};
}

void addParameterChoice(Form& form, const QStringList& ids, const Parameter& parameter)
{
    if (parameter.key == substrateKey) {
        addSubstrateChoice(form, ids, parameter);
        return;
    }
    Document& document = form.document();
    QStringList labels;
    for (const Choice& choice : parameter.choices)
        labels << choice.label;
    const auto read = [&document, ids, &parameter] {
        const Diagram& diagram = document.diagram();
        QStringList keys;
        for (const QString& id : ids)
            keys << typedText(valueOf(diagram, id, parameter.key).value_or(placeholderOf(diagram, parameter)))
                        .trimmed()
                        .toLower();
        keys.removeDuplicates();
        const auto found = std::ranges::find(parameter.choices, keys.front(), &Choice::key);
        return keys.size() > 1 || found == parameter.choices.end()
                   ? -1
                   : static_cast<int>(found - parameter.choices.begin());
    };
    const auto write = [&document, ids, &parameter](int index) {
        document.edit(Tr::tr("Change %1").arg(parameter.label), [&](Diagram& diagram) {
            for (const QString& id : ids) {
                Block block = blockById(diagram, id);
                block.params[parameter.key] = Value(parameter.choices[static_cast<std::size_t>(index)].key);
                replaceBlock(diagram, block);
            }
        });
    };
    if (parameter.isSwitch)
        form.addSwitch(parameter.label, read, write, parameter.help);
    else
        form.addChoice(parameter.label, labels, read, write, parameter.help);
}

const Parameter* mainParameter(const Block& block)
{
    const BlockType& type = *typeOf(block);
    const auto found = std::ranges::find_if(type.parameters, [&](const Parameter& parameter) {
        return parameter.absent != Parameter::Absent::DiagramReference && !parameter.ofNoise &&
               parameter.key != substrateKey && block.params.contains(parameter.key);
    });
    return found != type.parameters.end() && found->kind == Parameter::Kind::Number ? &*found : nullptr;
}

void fillBlockForm(Form& form, const Block& block)
{
    Document& document = form.document();
    const BlockType& type = *typeOf(block);
    const QString id = block.id;
    const std::size_t shape = type.formOf(block);
    form.addHeading(type.title, type.help);
    form.setMainField(form.addText(
        Tr::tr("Name"), [name = block.id] { return name; },
        [&document, id](const QString& newId) {
            const bool selected = document.selection().onlyBlock() == id;
            if (document.edit(Tr::tr("Rename"), [&](Diagram& diagram) { renameBlock(diagram, id, newId); }) && selected)
                document.select({{newId}});
        }));
    if (!type.forms.isEmpty()) {
        form.addChoice(
            Tr::tr("Given as"), type.forms, [shape] { return static_cast<int>(shape); },
            [&document, id](int index) {
                document.edit(Tr::tr("Change Form"),
                              [&](Diagram& diagram) { changeForm(diagram, id, static_cast<std::size_t>(index)); });
            });
    }
    QStringList folds;
    for (const Parameter& parameter : type.parameters) {
        if (!parameter.fold.isEmpty())
            folds << parameter.fold;
        else if (type.applies(parameter, block))
            addParameter(form, block, parameter);
    }
    addFindings(form, id);
    if (const QString name = substrateNameOf(block); document.diagram().settings.substrates.contains(name))
        form.addFold(Tr::tr("Substrate %1").arg(name.simplified().left(20)), false,
                     [&] { addSubstrateRows(form, name); });
    folds.removeDuplicates();
    for (const QString& title : folds)
        addFold(form, block, title);
    for (const auto& [key, argument] : block.params) {
        if (const Parameter* parameter = type.parameter(key); !parameter || !type.applies(*parameter, block))
            addStray(form, id, key);
    }
}

} // namespace scatterflow
