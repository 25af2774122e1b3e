#include "core/circuit/card_symbols.h"

#include "core/blocks/registry.h"
#include "core/circuit/pure_symbols.h"
#include "core/circuit/substitution.h"

#include <QRegularExpression>

namespace scatterflow {
namespace {

/// The variables that blocks and other variables name.
QStringList usedBesideBranches(const Diagram& diagram)
{
    const Variables& variables = diagram.settings.variables;
    QStringList used;
    for (const auto& [name, value] : variables)
        used << variablesNamedIn(value, variables);
    for (Block block : diagram.blocks)
        forEachTypedValue(block, [&](const Value& value) { used << variablesNamedIn(value, variables); });
    return used;
}

} // namespace

std::map<QString, CardEntry> cardSymbolsOf(const Diagram& diagram)
{
    static const QRegularExpression digits("[1-9][0-9]*$");
    std::map<QString, CardEntry> entries;
    std::set<QString> ambiguous;
    const auto offer = [&](const QString& name, const CardEntry& entry) {
        const Block& first = diagram.blocks[entries.try_emplace(name, entry).first->second.block];
        if (first.type != diagram.blocks[entry.block].type || first.params != diagram.blocks[entry.block].params)
            ambiguous.insert(name);
    };
    for (std::size_t block = 0; block < diagram.blocks.size(); ++block) {
        const BlockType* type = findBlockType(diagram.blocks[block].type);
        std::vector<CardSymbol> symbols = type ? type->cardSymbols : std::vector<CardSymbol>();
        for (const BlockTerm& term : termsOf(diagram.blocks[block]))
            symbols.push_back({.name = term.name, .term = term.name});
        for (const CardSymbol& symbol : symbols) {
            offer(symbol.name, {block, symbol});
            if (const QString number = digits.match(diagram.blocks[block].id).captured(); !number.isEmpty())
                offer(symbol.name + (symbol.name.contains(u'_') ? "" : "_") + number, {block, symbol});
        }
    }
    const Variables& variables = diagram.settings.variables;
    const auto isVariable = [&](const auto& entry) { return variables.contains(entry.first); };
    const QStringList used = std::ranges::any_of(entries, isVariable) ? usedBesideBranches(diagram) : QStringList();
    std::erase_if(entries, [&](const auto& entry) {
        const QString& name = entry.first;
        return ambiguous.contains(name) || used.contains(name) ||
               (isVariable(entry) && !isPureSymbol(variables.at(name)));
    });
    return entries;
}

} // namespace scatterflow
