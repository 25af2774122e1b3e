#include "core/blocks/block_type.h"

#include "core/tr.h"

#include <QRegularExpression>

#include <algorithm>

namespace scatterflow {

QString Parameter::entryName(std::size_t row, std::size_t column) const
{
    return entries.empty() || std::max(row, column) > 1
               ? key.left(1).toUpper() + scatterflow::entryName(row, column).mid(1)
               : entries.at(2 * row + column).first;
}

Quantity Parameter::quantityAt(std::size_t row, std::size_t column) const
{
    return entries.empty() || std::max(row, column) > 1 ? quantity : entries.at(2 * row + column).second;
}

Block BlockType::newBlock() const
{
    Block block{{}, name, preset};
    if (!signature.isEmpty())
        block.declaration = {std::make_shared<const BlockType>(*this), signature};
    return preset.empty() ? inForm(block, 0) : block;
}

const Parameter* BlockType::parameter(const QString& key) const
{
    const auto found = std::ranges::find(parameters, key, &Parameter::key);
    return found == parameters.end() ? nullptr : &*found;
}

std::size_t BlockType::formOf(const Block& block) const
{
    std::size_t byChoice = 0;
    for (const Parameter& parameter : parameters) {
        if (!parameter.form || !block.params.contains(parameter.key))
            continue;
        if (parameter.kind != Parameter::Kind::Choice)
            return *parameter.form;
        byChoice = *parameter.form;
    }
    return byChoice;
}

bool BlockType::applies(const Parameter& parameter, const Block& block) const
{
    return (!parameter.form || parameter.form == formOf(block)) &&
           (parameter.replacedBy.isEmpty() || !block.params.contains(parameter.replacedBy));
}

Block BlockType::inForm(Block block, std::size_t form) const
{
    for (const Parameter& parameter : parameters) {
        if (parameter.form.value_or(form) != form)
            block.params.erase(parameter.key);
        else if (parameter.initial && !block.params.contains(parameter.replacedBy) &&
                 (parameter.form || parameter.absent == Parameter::Absent::Error ||
                  parameter.absent == Parameter::Absent::Neighbour))
            block.params.emplace(parameter.key, *parameter.initial);
    }
    return block;
}

Parameter referenceParameter(const QString& label, const QString& help)
{
    return {.key = "z0",
            .label = label,
            .symbol = "Z",
            .quantity = Quantity::Impedance,
            .range = Range::FixedPositive,
            .absent = Parameter::Absent::DiagramReference,
            .help = help};
}

Parameter matchedParameter()
{
    return referenceParameter(Tr::tr("Reference"), Tr::tr("The impedance that it is matched to."));
}

Parameter lossParameter(const QString& initial, Parameter::Absent absent, const QString& help)
{
    return {.key = "loss",
            .label = Tr::tr("Loss"),
            .quantity = Quantity::Level,
            .range = Range::UsuallyPositive,
            .absent = absent,
            .initial = Value(initial),
            .help = help};
}

QString entryName(std::size_t row, std::size_t column)
{
    return u'S' + QString::number(row + 1) + (std::max(row, column) >= 9 ? "," : "") + QString::number(column + 1);
}

std::optional<std::pair<std::size_t, std::size_t>> parseEntryName(const QString& name)
{
    static const QRegularExpression pattern(R"(^[Ss](?|([1-9])([1-9])|([1-9]\d{0,2})[,_]([1-9]\d{0,2}))$)");
    const QRegularExpressionMatch match = pattern.match(name.trimmed());
    if (!match.hasMatch())
        return std::nullopt;
    return std::pair<std::size_t, std::size_t>(match.captured(1).toUInt() - 1, match.captured(2).toUInt() - 1);
}

} // namespace scatterflow
