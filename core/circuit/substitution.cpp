#include "core/circuit/substitution.h"

#include "core/blocks/registry.h"
#include "core/circuit/pure_symbols.h"
#include "core/tr.h"
#include "core/values/format.h"

namespace scatterflow {
namespace {

NameTest isAmong(const Variables& variables)
{
    return [&variables](const QString& name) { return variables.contains(name); };
}

/// Empty for a number, and for a text with a fault, which is reported where the value is read.
Expression stepsOf(const Value& value, const NameTest& isVariable)
{
    const auto* text = std::get_if<QString>(&value);
    try {
        return text ? parseExpression(*text, Quantity::Any, isVariable) : Expression();
    } catch (const InputError&) {
        return {};
    }
}

bool namesVariable(const ExpressionStep& step, const Variables& variables)
{
    return step.kind == ExpressionStep::Kind::Name && variables.contains(step.name);
}

QString withNamesReplaced(const Value& value, const Variables& variables,
                          const std::function<QString(const QString&)>& replacement)
{
    QString text = typedText(value);
    Expression steps = stepsOf(value, isAmong(variables));
    std::erase_if(steps, [&](const ExpressionStep& step) { return !namesVariable(step, variables); });
    std::ranges::sort(steps, std::greater<>(), &ExpressionStep::position);
    for (const ExpressionStep& step : steps) {
        if (const qsizetype at = text.indexOf(step.name, step.position); at >= 0)
            text.replace(at, step.name.size(), replacement(step.name));
    }
    return text;
}

} // namespace

QStringList namesIn(const Value& value, const NameTest& isVariable)
{
    QStringList names;
    for (const ExpressionStep& step : stepsOf(value, isVariable)) {
        if (step.kind == ExpressionStep::Kind::Name)
            names << step.name;
    }
    names.removeDuplicates();
    return names;
}

QStringList variablesNamedIn(const Value& value, const Variables& variables)
{
    QStringList names = namesIn(value, isAmong(variables));
    names.removeIf([&](const QString& name) { return !variables.contains(name); });
    return names;
}

Value spelledOut(const Value& value, const Variables& variables)
{
    constexpr int mostLevels = 32;
    constexpr qsizetype longest = 2'000;
    Value spelt = value;
    for (int level = 0; !variablesNamedIn(spelt, variables).isEmpty(); ++level) {
        const QString text = typedText(spelt).trimmed();
        if (level == mostLevels || text.size() > longest || !pureSymbolsIn(spelt, variables).isEmpty())
            return QString();
        spelt = variables.contains(text) ? variables.at(text)
                                         : withNamesReplaced(spelt, variables, [&](const QString& name) {
                                               return u'(' + typedText(variables.at(name)) + u')';
                                           });
    }
    return spelt;
}

Value movedValue(const Value& value, const Variables& from, const std::map<QString, QString>& names,
                 const Variables& to)
{
    const Expression before = stepsOf(value, isAmong(from));
    if (before.empty())
        return value;
    const auto isSame = [&](const ExpressionStep& old, const ExpressionStep& now) {
        const bool isVariable = namesVariable(old, from);
        return old.kind == now.kind && old.number == now.number && isVariable == namesVariable(now, to) &&
               now.name == (isVariable ? names.at(old.name) : old.name);
    };
    // In a word such as jωL, a longer name needs brackets.
    for (const char* shape : {"%1", "(%1)"}) {
        Value moved =
            withNamesReplaced(value, from, [&](const QString& name) { return QString(shape).arg(names.at(name)); });
        if (std::ranges::equal(before, stepsOf(moved, isAmong(to)), isSame))
            return moved;
    }
    throw InputError(Tr::tr("%1 would mean something else beside the diagram's variables; write it with * between its "
                            "factors, or rename the variable")
                         .arg(inQuotes(typedText(value))));
}

void forEachTypedValue(Block& block, const std::function<void(Value&)>& visit)
{
    const BlockType* type = typeOf(block);
    for (auto& [key, argument] : block.params) {
        if (const Parameter* parameter = type ? type->parameter(key) : nullptr;
            parameter && parameter->kind == Parameter::Kind::Choice)
            continue;
        if (auto* value = std::get_if<Value>(&argument))
            visit(*value);
        if (auto* grid = std::get_if<ValueGrid>(&argument)) {
            for (std::vector<Value>& row : *grid)
                std::ranges::for_each(row, visit);
        }
    }
}

} // namespace scatterflow
