#include "ui/state/field_labels.h"

#include "core/blocks/registry.h"
#include "core/blocks/substrate.h"
#include "core/circuit/hierarchy.h"
#include "core/tr.h"

namespace scatterflow {
namespace {

QString labelOfSetting(const QString& field)
{
    if (const QString prefix = setting::variable({}); field.startsWith(prefix))
        return Tr::tr("Variable %1").arg(field.mid(prefix.size()));
    if (const QString prefix = setting::ofSubstrate({}, {}).chopped(1); field.startsWith(prefix)) {
        const Parameter* parameter = substrateType().parameter(field.section(u'.', -1));
        return substrateType().title + u' ' +
               (parameter ? field.mid(prefix.size()).section(u'.', 0, -2) + ", " + parameter->label
                          : field.mid(prefix.size()));
    }
    const QHash<QString, QString> labels{{setting::referenceImpedance, Tr::tr("Reference")},
                                         {setting::temperature, Tr::tr("Temperature")},
                                         {setting::sweepStart, Tr::tr("Sweep") + ", " + Tr::tr("Start")},
                                         {setting::sweepStop, Tr::tr("Sweep") + ", " + Tr::tr("Stop")},
                                         {setting::sweepPoints, Tr::tr("Sweep") + ", " + Tr::tr("Points")}};
    return labels.value(field, field);
}

QString labelOfParameter(const Block& block, const QString& key)
{
    const BlockType* type = typeOf(block);
    const Parameter* parameter = type ? type->parameter(key) : nullptr;
    return parameter ? parameter->label : key;
}

} // namespace

Problems withFieldLabels(const Diagram& diagram, Problems problems)
{
    QHash<QString, std::size_t> indices;
    for (Problem& problem : problems) {
        if (problem.field.isEmpty())
            continue;
        if (problem.blocks.isEmpty()) {
            problem.field = labelOfSetting(problem.field);
            continue;
        }
        if (indices.isEmpty())
            indices = indexBlocks(diagram);
        const QString& path = problem.blocks.front();
        if (indices.contains(path))
            problem.field = labelOfParameter(diagram.blocks[indices.value(path)], problem.field);
        else if (const std::vector<const Block*> along = blocksAlong(diagram, path); !along.empty())
            problem.field = labelOfParameter(*along.back(), problem.field);
    }
    return problems;
}

} // namespace scatterflow
