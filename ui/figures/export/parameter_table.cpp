#include "ui/figures/export/parameter_table.h"

#include "core/blocks/registry.h"
#include "core/blocks/subcircuit.h"
#include "core/blocks/substrate.h"
#include "core/circuit/pure_symbols.h"
#include "core/tr.h"
#include "core/values/format.h"
#include <QRegularExpression>

namespace scatterflow {
namespace {

QString shortened(const QString& text)
{
    constexpr qsizetype longest = 120;
    return text.size() > longest ? text.left(longest).simplified() + u'…' : text.simplified();
}

QStringList describe(const Parameter& parameter, const Argument& argument)
{
    if (const auto* embedded = std::get_if<Embedded>(&argument))
        return parameter.key == u"data" ? QStringList{shortened(embedded->data->name()), embedded->data->rangeText()}
                                        : QStringList{parameter.label + u' ' + shortened(embedded->data->name())};
    if (const auto* value = std::get_if<Value>(&argument)) {
        const auto choice = std::ranges::find(parameter.choices, typedText(*value).trimmed().toLower(), &Choice::key);
        return {
            parameter.label + u' ' +
            (choice != parameter.choices.end() ? choice->label : shortened(editableText(*value, parameter.quantity)))};
    }
    const auto& grid = std::get<ValueGrid>(argument);
    if (grid.size() > 4)
        return {parameter.label + QString(" %1 × %1").arg(grid.size())};
    QStringList entries;
    for (std::size_t row = 0; row < grid.size(); ++row) {
        for (std::size_t column = 0; column < std::min(grid[row].size(), grid.size()); ++column)
            entries << withSubscripts(parameter.entryName(row, column)) + " = " +
                           shortened(editableText(grid[row][column], parameter.quantityAt(row, column)));
    }
    return entries;
}

} // namespace

QList<QStringList> parameterTable(const Diagram& diagram, bool onlyGiven)
{
    static const QRegularExpression overBand(R"(\b(max|min|mean|unwrap)\s*\()");
    const Settings& settings = diagram.settings;
    QList<QStringList> rows{{Tr::tr("Name"), Tr::tr("Kind"), Tr::tr("Values")}};
    for (const Block& block : diagram.blocks) {
        const BlockType& type = *typeOf(block);
        QStringList values;
        for (const Parameter& parameter : type.parameters) {
            if (parameter.key == definitionKey ||
                ((parameter.isSwitch || !parameter.fold.isEmpty()) && !block.params.contains(parameter.key)))
                continue;
            if (onlyGiven && parameter.range == Range::Count && type.isPort)
                continue;
            if (const Value* value = isSubcircuit(block) ? givenValueOf(block, parameter.key) : nullptr)
                values << parameter.key + " = " + shortened(typedText(*value));
            else if (const auto given = block.params.find(parameter.key); given != block.params.end())
                values << describe(parameter, given->second);
            else if (parameter.absent == Parameter::Absent::DiagramReference && !(onlyGiven && type.isPort))
                values << describe(parameter, settings.referenceImpedance);
            else if (parameter.absent == Parameter::Absent::Initial && parameter.initial && !parameter.form &&
                     type.applies(parameter, block) && !onlyGiven)
                values << describe(parameter, *parameter.initial);
        }
        if (!values.isEmpty() || !onlyGiven)
            rows << QStringList{shortened(block.id), type.title, values.join("; ")};
    }
    for (const auto& [name, substrate] : settings.substrates) {
        QStringList values;
        for (const Parameter& parameter : substrateType().parameters) {
            if (substrate.contains(parameter.key))
                values << describe(parameter, substrate.at(parameter.key));
        }
        rows << QStringList{shortened(name), substrateType().title, values.join("; ")};
    }
    for (const FreeBranch& branch : diagram.branches)
        rows << QStringList{shortened(branch.from + " → " + branch.to), Tr::tr("Branch"),
                            shortened(typedText(branch.gain))};
    for (const auto& [name, value] : settings.variables) {
        if (!isPureSymbol(value) || !onlyGiven)
            rows << QStringList{shortened(name), isPureSymbol(value) ? Tr::tr("Symbol") : Tr::tr("Variable"),
                                shortened(typedText(value))};
    }
    const auto frequency = [](const Value& value) { return shortened(editableText(value, Quantity::Frequency)); };
    rows << QStringList{
        {}, Tr::tr("Reference"), shortened(editableText(settings.referenceImpedance, Quantity::Impedance))};
    const auto spansSweep = [](const Goal& goal) { return isPureSymbol(goal.from) || isPureSymbol(goal.to); };
    const auto needsSweep = [&](const Task& task) {
        return task.kind == Task::Kind::Design ? std::ranges::any_of(diagram.view.goals, spansSweep)
                                               : task.of.contains(overBand);
    };
    if (!onlyGiven || std::ranges::any_of(diagram.exercise.tasks, needsSweep))
        rows << QStringList{{},
                            Tr::tr("Sweep"),
                            Tr::tr("%1 to %2").arg(frequency(settings.sweep.start), frequency(settings.sweep.stop))};
    return rows;
}

} // namespace scatterflow
