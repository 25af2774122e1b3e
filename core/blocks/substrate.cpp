#include "core/blocks/substrate.h"

#include "core/blocks/registry.h"
#include "core/blocks/uniform_line.h"
#include "core/translation.h"
#include "core/values/format.h"

namespace scatterflow {

SubstrateModel SubstrateModel::fixedOn(Tape& tape) const
{
    const auto fixed = [&tape](Term term) { return Term(tape, tape.constant(fixedValue(term))); };
    return {fixed(height), fixed(thickness), fixed(permittivity), fixed(lossTangent), {}, fixed(etch), minimum};
}

const BlockType& substrateType()
{
    return perLanguage([] {
        const auto optional = [](const QString& key, const QString& label, Range range, const QString& help) {
            return Parameter{.key = key,
                             .label = label,
                             .quantity = Quantity::Length,
                             .range = range,
                             .absent = Parameter::Absent::Initial,
                             .initial = Value("0 µm"),
                             .help = help,
                             .caption = "-",
                             .sliderEnd = 100e-6};
        };
        BlockType type = withMaterials({.name = substrateKey,
                                        .title = Tr::tr("Substrate"),
                                        .idPrefix = "B",
                                        .help = Tr::tr("The board that printed parts lie on."),
                                        .parameters = {sizeParameter("height", Tr::tr("Height"), "h", "1.6 mm",
                                                                     Tr::tr("The thickness of the substrate.")),
                                                       optional("thickness", Tr::tr("Metal"), Range::FixedNonNegative,
                                                                Tr::tr("The thickness of the strip, such as 35 µm."))}},
                                       4.4);
        type.parameters.push_back(
            optional("roughness", Tr::tr("Roughness"), Range::FixedNonNegative,
                     Tr::tr("The RMS roughness of the metal. It raises the skin loss, up to twofold.")));
        type.parameters.back().sliderEnd = 3e-6;
        type.parameters.push_back(optional("etch", Tr::tr("Over-etch"), Range::FixedReal,
                                           Tr::tr("By how much every strip comes out narrower, and every gap wider, "
                                                  "than it is drawn. Give it a tolerance for the yield.")));
        type.parameters.push_back(
            optional("minimum", Tr::tr("Minimum"), Range::FixedNonNegative,
                     Tr::tr("The narrowest strip or gap that can be made. A part warns below it.")));
        return type;
    });
}

Block asBlock(const QString& name, const Substrate& values)
{
    return {name, substrateKey, {values.begin(), values.end()}};
}

SubstrateModel substrateModelOf(const Arguments& arguments)
{
    const bool isBoard = arguments.has(u"etch");
    return {arguments[u"height"],
            arguments[u"thickness"],
            permittivityOf(arguments),
            arguments[u"tan_delta"],
            arguments.has(u"conductivity") ? std::optional(arguments[u"conductivity"]) : std::nullopt,
            isBoard ? arguments[u"etch"] : arguments.constant(0),
            isBoard ? arguments.number(u"minimum") : 0,
            arguments.has(u"roughness") ? std::optional(arguments[u"roughness"]) : std::nullopt};
}

SubstrateModels readSubstrates(const Substrates& substrates, const BlockContext& context, Problems& problems)
{
    SubstrateModels models;
    for (const auto& [name, values] : substrates) {
        const Block block = asBlock(name, values);
        Problems own;
        const Arguments arguments(substrateType(), block, context, own);
        try {
            models[name] =
                arguments.isComplete() ? std::make_shared<const SubstrateModel>(substrateModelOf(arguments)) : nullptr;
        } catch (const Misfit& misfit) {
            models[name] = nullptr;
            own.push_back({.field = misfit.field, .cause = misfit.cause});
        }
        for (const Problem& problem : own)
            problems.push_back({problem.severity, {}, setting::ofSubstrate(name, problem.field), problem.cause});
    }
    return models;
}

const std::vector<Laminate>& laminates()
{
    const auto clad = [](const char* height, double permittivity, double lossTangent) {
        return Substrate{
            {"height", QString(height)}, {"thickness", QString("35 µm")},      {"eps_r", permittivity},
            {"tan_delta", lossTangent},  {"conductivity", QString("58 MS/m")}, {"minimum", QString("0.1 mm")}};
    };
    static const std::vector<Laminate> all{{"FR-4", clad("1.6 mm", 4.4, 0.02)},
                                           {"RO4003C", clad("0.813 mm", 3.55, 0.0027)},
                                           {"RO4350B", clad("0.762 mm", 3.66, 0.0037)},
                                           {"RT/duroid 5880", clad("0.787 mm", 2.2, 0.0009)},
                                           {"RO3010", clad("0.64 mm", 11.2, 0.0022)}};
    return all;
}

bool canBePrinted(const Block& block)
{
    const BlockType* type = findBlockType(block.type);
    return type != nullptr && type->parameter(substrateKey) != nullptr;
}

QString substrateNameOf(const Block& block)
{
    const Value* name = findValue(block, substrateKey);
    return name && canBePrinted(block) ? typedText(*name) : QString();
}

std::optional<std::pair<QString, QString>> findSubstrateValue(const Diagram& diagram, const QString& name)
{
    if (diagram.settings.substrates.empty())
        return std::nullopt;
    const QString owner = name.section(u'.', 0, -2);
    const QString key = name.section(u'.', -1);
    if (!diagram.settings.substrates.contains(owner))
        return std::nullopt;
    // A block may have the same name. What it has itself is its own.
    const std::optional<std::size_t> block = findBlock(diagram, owner);
    if (block && (diagram.blocks[*block].params.contains(key) || !substrateType().parameter(key)))
        return std::nullopt;
    return std::pair(owner, key);
}

} // namespace scatterflow
