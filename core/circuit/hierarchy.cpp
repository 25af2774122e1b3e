#include "core/circuit/hierarchy.h"

#include "core/blocks/registry.h"
#include "core/circuit/pure_symbols.h"
#include "core/input_error.h"
#include "core/limits.h"
#include "core/tr.h"

namespace scatterflow {
namespace {

/// A long expression takes as much memory as several parts.
double partsOf(const Value& value)
{
    constexpr qsizetype charactersPerPart = 16;
    const auto* text = std::get_if<QString>(&value);
    const qsizetype parts = text ? text->size() / charactersPerPart : 0;
    return static_cast<double>(parts);
}

double partsOf(const Block& block)
{
    double parts = 1;
    for (const auto& [key, argument] : block.params) {
        if (const auto* value = std::get_if<Value>(&argument)) {
            parts += partsOf(*value);
        } else if (const auto* grid = std::get_if<ValueGrid>(&argument)) {
            for (const std::vector<Value>& row : *grid) {
                for (const Value& entry : row)
                    parts += 0.125 + partsOf(entry);
            }
        }
    }
    return std::floor(parts);
}

/// Counts in doubles, which no nesting within the limit overflows.
class NestingCount {
public:
    struct Size {
        double blocks = 0;
        double parts = 0;
        int depth = 0;
    };

    explicit NestingCount(const Subcircuits& definitions) : m_definitions(definitions) {}

    /// Throws InputError for a circle, and for too many levels.
    Size of(const QString& name)
    {
        if (const auto known = m_sizes.find(name); known != m_sizes.end())
            return known->second;
        if (m_path.contains(name))
            throw InputError(Tr::tr("the definitions use each other in a circle: %1")
                                 .arg((m_path.mid(m_path.indexOf(name)) << name).join(" → ")));
        m_path << name;
        requireDepth(m_path.size());
        const Subcircuit& definition = m_definitions.at(name);
        Size size{0, static_cast<double>(definition.variables.size() + definition.wires.size()), 1};
        for (const auto& [variable, value] : definition.variables)
            size.parts += partsOf(value);
        for (const Block& block : definition.blocks) {
            const Size part = of(block);
            size = {size.blocks + (isPort(block) ? 0 : part.blocks), size.parts + part.parts,
                    std::max(size.depth, part.depth + 1)};
        }
        requireDepth(size.depth);
        m_path.removeLast();
        return m_sizes[name] = size;
    }

    Size of(const Block& block)
    {
        if (!definitionOf(block, m_definitions))
            return {1, partsOf(block), 0};
        Size size = of(definitionNameOf(block));
        size.parts += partsOf(block);
        return size;
    }

private:
    void requireDepth(qsizetype depth) const
    {
        if (depth > limits::nesting)
            throw InputError(Tr::tr("the sub-circuits in %1 pass the nesting limit of %2 levels")
                                 .arg(inQuotes(m_path.front()), QString::number(limits::nesting)));
    }

    const Subcircuits& m_definitions;
    std::map<QString, Size> m_sizes;
    QStringList m_path;
};

} // namespace

std::optional<QString> objectionToNesting(const Diagram& diagram)
{
    if (diagram.subcircuits.empty())
        return std::nullopt;
    NestingCount count(diagram.subcircuits);
    try {
        for (const auto& [name, definition] : diagram.subcircuits)
            count.of(name);
    } catch (const InputError& error) {
        return error.message();
    }
    NestingCount::Size total;
    const Block* largest = nullptr;
    for (const Block& block : diagram.blocks) {
        const NestingCount::Size size = count.of(block);
        total = {total.blocks + size.blocks, total.parts + (isSubcircuit(block) ? size.parts : 1)};
        if (isSubcircuit(block) && (!largest || size.parts > count.of(*largest).parts))
            largest = &block;
    }
    if (!largest || (total.blocks <= limits::blocks && total.parts <= limits::unfoldedParts))
        return std::nullopt;
    const bool byBlocks = total.blocks > limits::blocks;
    const QString message =
        byBlocks ? Tr::tr("unfolded, %1 blocks pass the limit of %2 blocks; the largest sub-circuit is %3, a %4")
                 : Tr::tr("unfolded, %1 blocks, ports, wires and values pass the limit of %2; the largest "
                          "sub-circuit is %3, a %4");
    return message.arg(QString::number(byBlocks ? total.blocks : total.parts, 'g', 15),
                       QString::number(byBlocks ? limits::blocks : limits::unfoldedParts), largest->id,
                       inQuotes(definitionNameOf(*largest)));
}

std::set<QString> definitionsUsedBy(const std::vector<Block>& blocks, const Subcircuits& definitions)
{
    std::set<QString> used;
    for (std::vector open{&blocks}; !open.empty() && !definitions.empty();) {
        const std::vector<Block>& list = *open.back();
        open.pop_back();
        for (const Block& block : list) {
            const Subcircuit* definition = definitionOf(block, definitions);
            if (definition && used.insert(definitionNameOf(block)).second)
                open.push_back(&definition->blocks);
        }
    }
    return used;
}

QStringList innermostFirst(const Subcircuits& definitions)
{
    QStringList names;
    for (const auto& [name, definition] : definitions)
        names << name;
    NestingCount count(definitions);
    try {
        for (const QString& name : names)
            count.of(name);
    } catch (const InputError&) {
        return names;
    }
    std::ranges::stable_sort(names, {}, [&](const QString& name) { return count.of(name).depth; });
    return names;
}

std::vector<const Block*> blocksInUse(const Diagram& diagram)
{
    std::vector<const Block*> all;
    const auto add = [&](const std::vector<Block>& blocks) {
        for (const Block& block : blocks)
            all.push_back(&block);
    };
    add(diagram.blocks);
    for (const QString& name : definitionsUsedBy(diagram.blocks, diagram.subcircuits))
        add(diagram.subcircuits.at(name).blocks);
    return all;
}

bool leadsInto(const QString& path, const Block& block)
{
    return path.startsWith(block.id) &&
           (path.size() == block.id.size() || (path[block.id.size()] == u'/' && isSubcircuit(block)));
}

std::vector<const Block*> blocksAlong(const Diagram& diagram, const QString& path)
{
    std::vector<const Block*> along;
    QString rest = path;
    for (const std::vector<Block>* blocks = &diagram.blocks;;) {
        // An id may have a slash in it too.
        if (const auto named = std::ranges::find(*blocks, rest, &Block::id); named != blocks->end()) {
            along.push_back(&*named);
            return along;
        }
        const auto outer = std::ranges::find_if(*blocks, [&](const Block& block) { return leadsInto(rest, block); });
        const Subcircuit* definition = outer == blocks->end() ? nullptr : definitionOf(*outer, diagram.subcircuits);
        if (!definition)
            return {};
        along.push_back(&*outer);
        rest.remove(0, outer->id.size() + 1);
        blocks = &definition->blocks;
    }
}

QString sharedName(const QString& definition, const QString& nameWithin)
{
    return definition + u'\n' + nameWithin;
}

QString sharedName(const Diagram& diagram, const QString& name)
{
    const std::vector<const Block*> along = blocksAlong(diagram, name.section(u'.', 0, -2));
    if (along.size() < 2)
        return name;
    return sharedName(definitionNameOf(*along[along.size() - 2]), along.back()->id + u'.' + name.section(u'.', -1));
}

Scope scopeInside(const Block& block, const Subcircuit& definition, const Scope& outside, Tape& tape,
                  const Adjustment& adjust, const std::function<void(const QString&, const QString&)>& fail)
{
    std::map<QString, Measure> given;
    for (const auto& [key, argument] : block.params) {
        if (key == definitionKey)
            continue;
        try {
            if (!definition.variables.contains(key))
                throw InputError(
                    Tr::tr("the definition %1 has no such variable").arg(inQuotes(definitionNameOf(block))));
            if (!std::holds_alternative<Value>(argument))
                throw InputError(Tr::tr("this takes one value, not a matrix"));
            if (!isPureSymbol(std::get<Value>(argument)))
                given.emplace(key, outside.measureOf(std::get<Value>(argument)));
        } catch (const InputError& error) {
            if (fail)
                fail(key, error.message());
        }
    }
    Scope inside(definition.variables, tape, adjust, given);
    for (const auto& [name, cause] : inside.errors()) {
        const bool isLeft = givenValueOf(block, name) == nullptr;
        const bool isOpen = isLeft && isPureSymbol(definition.variables.at(name));
        if (fail && (given.contains(name) || isLeft))
            fail(name, isOpen ? Tr::tr("the definition gives it no value, so the block must") : cause);
    }
    return inside;
}

} // namespace scatterflow
