#include "core/circuit/pure_symbols.h"

#include "core/blocks/registry.h"
#include "core/blocks/subcircuit.h"
#include "core/blocks/substrate.h"
#include "core/circuit/card_symbols.h"
#include "core/circuit/substitution.h"

#include <QRegularExpression>
#include <QSet>

#include <random>

namespace scatterflow {
namespace {

/// An extreme stand-in could make a part vanish, or look like a resonance.
double ordinarySize(Quantity quantity)
{
    static const std::map<Quantity, double> sizes{{Quantity::Ratio, 0.3},
                                                  {Quantity::Impedance, 55},
                                                  {Quantity::Admittance, 0.02},
                                                  {Quantity::Inductance, 5e-9},
                                                  {Quantity::Capacitance, 2e-12},
                                                  {Quantity::Frequency, 1e9},
                                                  {Quantity::Length, 0.02},
                                                  {Quantity::Angle, 35},
                                                  {Quantity::Level, 3},
                                                  {Quantity::InductancePerLength, 2e-7},
                                                  {Quantity::CapacitancePerLength, 8e-11},
                                                  {Quantity::Conductivity, 4e7},
                                                  {Quantity::Power, 1e-3}};
    const auto found = sizes.find(quantity);
    return found == sizes.end() ? 1.2 : found->second;
}

template <typename Visit>
void forEachValue(const Block& block, Visit visit)
{
    const BlockType* type = typeOf(block);
    for (const auto& [key, argument] : block.params) {
        const Parameter* parameter = type ? type->parameter(key) : nullptr;
        if (!parameter || parameter->kind == Parameter::Kind::Choice)
            continue;
        if (const auto* value = std::get_if<Value>(&argument))
            visit(*value, parameter->quantity, key);
        const auto* grid = std::get_if<ValueGrid>(&argument);
        for (std::size_t row = 0; grid != nullptr && row < grid->size(); ++row) {
            for (std::size_t column = 0; column < (*grid)[row].size(); ++column)
                visit((*grid)[row][column], parameter->quantityAt(row, column), key);
        }
    }
}

/// What a sub-circuit first uses one of its variables for.
Quantity useOf(QString variable, const Block& block, const Subcircuits& definitions)
{
    constexpr int mostLevels = 8;
    Quantity use = Quantity::Any;
    const Subcircuit* definition = definitionOf(block, definitions);
    for (int level = 0; definition != nullptr && level < mostLevels; ++level) {
        const Subcircuit& outer = *std::exchange(definition, nullptr);
        const auto hasIt = [&outer, wanted = variable](const Value& value) {
            return variablesIn(value, outer.variables).contains(wanted);
        };
        for (const Block& inner : outer.blocks) {
            forEachValue(inner, [&](const Value& value, Quantity quantity, const QString& key) {
                if (use != Quantity::Any || definition != nullptr || !hasIt(value))
                    return;
                use = quantity;
                variable = key;
                definition = definitionOf(inner, definitions);
            });
        }
    }
    return use;
}

} // namespace

bool isPureSymbol(const Value& value)
{
    const auto* text = std::get_if<QString>(&value);
    return text != nullptr && QStringView(*text).trimmed().isEmpty();
}

QStringList variablesIn(const Value& value, const Variables& variables)
{
    QStringList used = variablesNamedIn(value, variables);
    QSet<QString> seen(used.begin(), used.end());
    // The list grows while it is read.
    qsizetype next = 0;
    while (next < used.size()) {
        for (const QString& name : variablesNamedIn(variables.at(used.at(next++)), variables)) {
            if (!seen.contains(name)) {
                seen.insert(name);
                used << name;
            }
        }
    }
    return used;
}

QStringList pureSymbolsIn(const Value& value, const Variables& variables)
{
    QStringList names = variablesIn(value, variables);
    names.removeIf([&](const QString& name) { return !isPureSymbol(variables.at(name)); });
    return names;
}

QStringList unknownNamesIn(const QString& text, const Variables& variables)
{
    // In S_21^A, an A that is no variable is a superscript. In e^x or k^n it is an exponent.
    const auto hasSuperscript = [&](const QString& name) {
        const QString stem = name.section(u'^', 0, 0);
        static const QRegularExpression indexed(R"([_\d])");
        return name.contains(u'^') && stem.contains(indexed) && !variables.contains(name.section(u'^', 1)) &&
               !isBuiltInName(name.section(u'^', 1));
    };
    const NameTest isVariable = [&](const QString& name) { return variables.contains(name) || hasSuperscript(name); };
    QStringList names = namesIn(text, isVariable);
    names.removeIf(
        [&](const QString& name) { return variables.contains(name) || isBuiltInName(name) || !isVariableName(name); });
    return names;
}

StandIns standInsFor(const Diagram& diagram, unsigned seed)
{
    const Variables& variables = diagram.settings.variables;
    StandIns result{variables, {}};
    if (std::ranges::none_of(variables, [](const auto& variable) { return isPureSymbol(variable.second); }))
        return result;
    std::map<QString, Quantity> kinds;
    const auto note = [&](const Value& value, Quantity quantity) {
        for (const QString& name : pureSymbolsIn(value, variables))
            kinds.emplace(name, quantity);
    };
    for (const Block& block : diagram.blocks) {
        forEachValue(block, [&](const Value& value, Quantity quantity, const QString& key) {
            const bool handsOn = isSubcircuit(block) && !pureSymbolsIn(value, variables).isEmpty();
            note(value, handsOn ? useOf(key, block, diagram.subcircuits) : quantity);
        });
    }
    for (const auto& [name, substrate] : diagram.settings.substrates) {
        for (const auto& [key, value] : substrate) {
            if (const Parameter* parameter = substrateType().parameter(key))
                note(value, parameter->quantity);
        }
    }
    for (const FreeBranch& branch : diagram.branches)
        note(branch.gain, Quantity::Ratio);
    note(diagram.settings.referenceImpedance, Quantity::Impedance);
    note(diagram.settings.temperature, Quantity::Temperature);
    for (const Value& end : {diagram.settings.sweep.start, diagram.settings.sweep.stop, diagram.settings.sweep.points})
        note(end, Quantity::Frequency);

    if (!diagram.branches.empty()) {
        for (const auto& [name, entry] : cardSymbolsOf(diagram))
            result.variables.erase(name);
    }
    std::minstd_rand random(12'345 + seed); // NOLINT(cert-msc32-c,cert-msc51-cpp): the same in every run
    for (auto& [name, value] : result.variables) {
        if (!isPureSymbol(value))
            continue;
        const bool used = kinds.contains(name);
        value = ordinarySize(used ? kinds.at(name) : Quantity::Number) *
                (1 + 0.6 * static_cast<double>(random()) / std::minstd_rand::modulus);
        if (used)
            result.lacking << name;
    }
    return result;
}

} // namespace scatterflow
