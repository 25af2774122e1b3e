#include "core/blocks/subcircuit.h"

#include "core/blocks/registry.h"
#include "core/input_error.h"
#include "core/limits.h"
#include "core/translation.h"
#include "core/values/format.h"

#include <numeric>

namespace scatterflow {
namespace {

/// Each pin is on the side on which its port is drawn, and they follow each other as the ports do.
void placePins(BlockType& type, const Subcircuit& definition)
{
    std::vector<std::optional<QPoint>> ports(type.pins);
    int left = limits::coordinate;
    int right = -limits::coordinate;
    for (const Block& block : definition.blocks) {
        if (!block.at)
            return;
        left = std::min(left, block.at->x());
        right = std::max(right, block.at->x());
        if (const int number = portNumberOf(block); number > 0 && number <= std::ssize(ports))
            ports[static_cast<std::size_t>(number - 1)] = block.at;
    }
    const auto sideAndHeight = [&](std::size_t pin) {
        const QPoint at = ports[pin].value_or(QPoint());
        return std::pair(2 * at.x() > left + right, at.y());
    };
    std::vector<std::size_t> order(type.pins);
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, sideAndHeight);
    type.pinPlaces.resize(type.pins);
    for (std::size_t place = 0; place < order.size(); ++place)
        type.pinPlaces[order[place]] = static_cast<int>(place);
    type.placesOnLeft = std::ranges::count_if(order, [&](std::size_t pin) { return !sideAndHeight(pin).first; });
}

std::map<QString, Declaration> declarationsOf(const Subcircuits& definitions)
{
    std::map<QString, Declaration> declarations;
    for (const auto& [name, definition] : definitions) {
        const auto type = std::make_shared<const BlockType>(subcircuitType(name, definition));
        declarations[name] = {type, type->signature};
    }
    return declarations;
}

Declaration declarationOf(const Block& block, const std::map<QString, Declaration>& declarations)
{
    const auto found = isSubcircuit(block) ? declarations.find(definitionNameOf(block)) : declarations.end();
    return found == declarations.end() ? Declaration() : found->second;
}

} // namespace

const BlockType& subcircuitType()
{
    return perLanguage([] {
        return BlockType{.name = "subcircuit",
                         .title = Tr::tr("Sub-circuit"),
                         .idPrefix = "U",
                         .help = Tr::tr("Several blocks as one. Double-click it to look inside."),
                         .family = Tr::tr("Sub-circuits"),
                         .parameters = {{.key = definitionKey,
                                         .label = Tr::tr("Definition"),
                                         .kind = Parameter::Kind::Choice,
                                         .help = Tr::tr("Its name. All blocks that use it change with it.")}},
                         .formatVersion = 2};
    });
}

BlockType subcircuitType(const QString& name, const Subcircuit& definition)
{
    BlockType type = subcircuitType();
    type.title = name.simplified();
    type.preset = {{definitionKey, Value(name)}};
    type.pins = 1;
    for (const Block& block : definition.blocks)
        type.pins =
            std::max(type.pins, static_cast<std::size_t>(std::clamp<int>(portNumberOf(block), 0, limits::ports)));
    if (type.pins > 2)
        placePins(type, definition);
    QStringList signature{name, QString::number(type.pins), QString::number(type.placesOnLeft.value_or(-1))};
    for (const int place : type.pinPlaces)
        signature << QString::number(place);
    for (const auto& [variable, value] : definition.variables) {
        signature << variable << typedText(value);
        if (variable != definitionKey)
            type.parameters.push_back({.key = variable,
                                       .label = variable,
                                       .quantity = Quantity::Any,
                                       .range = Range::Any,
                                       .absent = Parameter::Absent::Initial,
                                       .initial = value,
                                       .help = Tr::tr("A variable of the definition, for this block alone."),
                                       .caption = variable});
    }
    type.signature = signature.join(u'\n');
    return type;
}

bool isSubcircuit(const Block& block)
{
    return block.type == u"subcircuit";
}

QString definitionNameOf(const Block& block)
{
    const Value* name = isSubcircuit(block) ? findValue(block, definitionKey) : nullptr;
    return name ? typedText(*name) : QString();
}

const Subcircuit* definitionOf(const Block& block, const Subcircuits& definitions)
{
    const auto found = isSubcircuit(block) ? definitions.find(definitionNameOf(block)) : definitions.end();
    return found == definitions.end() ? nullptr : &found->second;
}

const Value* givenValueOf(const Block& block, const QString& variable)
{
    const Value* value = findValue(block, variable);
    return value && !typedText(*value).trimmed().isEmpty() ? value : nullptr;
}

QString describeUnknownDefinition(const Block& block, const Subcircuits& definitions)
{
    constexpr qsizetype mostNamed = 12;
    QStringList names;
    for (auto each = definitions.begin(); each != definitions.end() && names.size() < mostNamed; ++each)
        names << each->first;
    const QString wanted = inQuotes(definitionNameOf(block));
    return names.isEmpty() ? Tr::tr("there is no definition %1; the diagram has none").arg(wanted)
                           : Tr::tr("there is no definition %1; the diagram has %2").arg(wanted, names.join(", "));
}

void linkSubcircuits(Diagram& diagram)
{
    const std::map<QString, Declaration> declarations = declarationsOf(diagram.subcircuits);
    forEachBlockList(diagram, [&](std::vector<Block>& blocks) {
        for (Block& block : blocks) {
            if (Declaration declaration = declarationOf(block, declarations); declaration != block.declaration)
                block.declaration = std::move(declaration);
        }
    });
}

bool isLinked(const Diagram& diagram)
{
    const std::map<QString, Declaration> declarations = declarationsOf(diagram.subcircuits);
    bool linked = true;
    forEachBlockList(diagram, [&](const std::vector<Block>& blocks) {
        for (const Block& block : blocks)
            linked = linked && block.declaration == declarationOf(block, declarations);
    });
    return linked;
}

} // namespace scatterflow
