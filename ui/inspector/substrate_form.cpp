// The inspector's rows for a substrate, and for the choice of one.
#include "core/blocks/registry.h"
#include "core/blocks/substrate.h"
#include "core/circuit/overrides.h"
#include "core/edit/substrates.h"
#include "core/tr.h"
#include "core/values/format.h"
#include "ui/inspector/form.h"
#include "ui/look/controls.h"

#include <QPushButton>

namespace scatterflow {
namespace {

/// Null if it is gone.
const Substrate* substrateIn(const Diagram& diagram, const QString& name)
{
    const auto found = diagram.settings.substrates.find(name);
    return found == diagram.settings.substrates.end() ? nullptr : &found->second;
}

/// A laminate comes in many heights, so its dielectric alone tells it.
void addLaminateChoice(Form& form, const QString& name)
{
    Document& document = form.document();
    QStringList names;
    std::ranges::transform(laminates(), std::back_inserter(names), &Laminate::name);
    const auto read = [&document, name] {
        Substrate own = substrateIn(document.diagram(), name) ? *substrateIn(document.diagram(), name) : Substrate();
        const auto same = std::ranges::find_if(laminates(), [&own](const Laminate& each) {
            return typedText(own["eps_r"]) == typedText(each.values.at("eps_r")) &&
                   typedText(own["tan_delta"]) == typedText(each.values.at("tan_delta"));
        });
        return same == laminates().end() ? -1 : static_cast<int>(same - laminates().begin());
    };
    const auto write = [&document, name](int index) {
        document.edit(Tr::tr("Change %1").arg(Tr::tr("Laminate")), [&](Diagram& diagram) {
            Substrate& own = diagram.settings.substrates[name];
            for (const auto& [key, value] : laminates()[static_cast<std::size_t>(index)].values) {
                if (key != u"minimum" || !own.contains(key))
                    own[key] = value;
            }
        });
    };
    form.addChoice(Tr::tr("Laminate"), names, read, write, Tr::tr("Takes the values of a common laminate."));
}

void addSubstrateValue(Form& form, const QString& name, const QString& key)
{
    const Parameter stray{.key = key, .label = key.left(16), .absent = Parameter::Absent::Unused};
    const Parameter& parameter = substrateType().parameter(key) ? *substrateType().parameter(key) : stray;
    ValueField::Binding binding = bindParameter(form.document().diagram(), name, parameter);
    binding.read = [name, key](const Diagram& diagram) {
        const Substrate* substrate = substrateIn(diagram, name);
        return substrate && substrate->contains(key) ? std::optional(substrate->at(key)) : std::nullopt;
    };
    binding.write = [name, key](Diagram& diagram, const std::optional<Value>& value) {
        if (value)
            diagram.settings.substrates[name][key] = *value;
        else
            diagram.settings.substrates[name].erase(key);
    };
    binding.owns = [field = setting::ofSubstrate(name, key)](const Problem& problem) { return problem.field == field; };
    form.addValue(binding, parameter.help);
}

} // namespace

void addSubstrateRows(Form& form, const QString& name)
{
    const Substrate* substrate = substrateIn(form.document().diagram(), name);
    if (!substrate)
        return;
    addLaminateChoice(form, name);
    for (const Parameter& parameter : substrateType().parameters)
        addSubstrateValue(form, name, parameter.key);
    for (const auto& [key, value] : *substrate) {
        if (!substrateType().parameter(key))
            addSubstrateValue(form, name, key);
    }
}

void addSubstrates(Form& form)
{
    Document& document = form.document();
    for (const auto& entry : document.diagram().settings.substrates) {
        const QString name = entry.first;
        form.addFold(Tr::tr("Substrate %1").arg(name.simplified().left(20)), false, [&] {
            form.addText(
                Tr::tr("Name"), [name] { return QString(name); },
                [&document, name](const QString& newName) {
                    document.editWhole(Tr::tr("Rename"),
                                       [&](Diagram& diagram) { renameSubstrate(diagram, name, newName); });
                });
            addSubstrateRows(form, name);
            auto* remove = named(Tr::tr("Remove %1").arg(name), new QPushButton(Tr::tr("Remove")));
            QObject::connect(remove, &QPushButton::clicked, &document, [&document, name] {
                document.editWhole(Tr::tr("Remove %1").arg(name),
                                   [&](Diagram& diagram) { removeSubstrate(diagram, name); });
            });
            form.addRow(remove);
        });
    }
}

void addSubstrateChoice(Form& form, const QStringList& ids, const Parameter& parameter)
{
    Document& document = form.document();
    QStringList names;
    for (const auto& [name, values] : document.diagram().settings.substrates)
        names << name;
    QStringList labels = names;
    if (parameter.absent == Parameter::Absent::Unused && ids.size() == 1) {
        names << QString();
        labels << Tr::tr("its own measures");
    }
    for (const Laminate& laminate : laminates())
        labels << Tr::tr("new: %1").arg(laminate.name);
    const auto read = [&document, ids, names] {
        std::set<qsizetype> chosen;
        for (const Block& block : document.diagram().blocks) {
            if (ids.contains(block.id))
                chosen.insert(names.indexOf(substrateNameOf(block)));
        }
        return chosen.size() == 1 ? static_cast<int>(*chosen.begin()) : -1;
    };
    const auto write = [&document, ids, names](int index) {
        document.edit(Tr::tr("Change %1").arg(Tr::tr("Substrate")), [&](Diagram& diagram) {
            const QString name =
                index < names.size()
                    ? names[index]
                    : addSubstrate(diagram, laminates()[static_cast<std::size_t>(index - names.size())].values);
            for (const QString& id : ids)
                putOnSubstrate(diagram, id, name);
        });
    };
    form.addChoice(parameter.label, labels, read, write, parameter.help);
}

} // namespace scatterflow
