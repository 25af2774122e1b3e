#include "core/exchange/qucs_properties.h"

#include "core/blocks/copper.h"
#include "core/blocks/registry.h"
#include "core/blocks/substrate.h"
#include "core/exchange/foreign_numbers.h"
#include "core/values/format.h"

#include <QRegularExpression>

namespace scatterflow::qucs {
namespace {

using Part = FlatCircuit::Part;

QString inDecibels(double level)
{
    return spelt(level) + " dB";
}

QString resistivityOf(double conductivity)
{
    return exactText(conductivity > 0 ? 1 / conductivity : 0);
}

void require(bool holds)
{
    if (!holds)
        throw NoCounterpart();
}

/// In Qucs, waves on ideal lines travel at the speed of light, and their loss is per metre.
std::map<QString, QString> lineValues(const Part& part)
{
    const auto light = static_cast<double>(speedOfLight);
    if (part.block.type != u"coupled_lines") {
        const auto [delay, loss] = part.delayAndLoss();
        std::map<QString, QString> values{{"Alpha", inDecibels(loss == 0 ? 0 : loss / (delay * light))}};
        if (!part.has("length") || part.number("eps_eff") != 1)
            values["length"] = spelt(delay * light, Quantity::Length);
        return values;
    }
    const auto [evenOhms, oddOhms] = part.modeImpedances();
    const double even = part.number("angle");
    const double odd = part.number("angle_odd", even);
    require(std::min(even, odd) > 0);
    const double length = std::min(even, odd) / 360 * light / part.number("f0");
    return {{"z_even", spelt(evenOhms, Quantity::Impedance)},
            {"z_odd", spelt(oddOhms, Quantity::Impedance)},
            {"L", spelt(length, Quantity::Length)},
            {"Ere", spelt(std::pow(even / std::min(even, odd), 2))},
            {"Ero", spelt(std::pow(odd / std::min(even, odd), 2))},
            {"Ae", inDecibels(part.number("loss_even", 0) / length)},
            {"Ao", inDecibels(part.number("loss_odd", 0) / length)}};
}

std::map<QString, QString> idealValues(const Part& part)
{
    const QString& type = part.block.type;
    require(!part.has("isolation") && !part.has("directivity"));
    const QString ohms = spelt(part.number("z0", 50), Quantity::Impedance);
    std::map<QString, QString> values{{"Z2", ohms}, {"Z3", ohms}};
    if (type == u"attenuator") {
        values["L"] = inDecibels(part.number("loss"));
    } else if (type == u"phase_shifter") {
        values["phi"] = spelt(-part.number("angle"));
    } else if (type == u"amplifier") {
        require(part.number("phase", 0) == 0);
        values.insert({{"G", spelt(std::pow(10, part.number("gain") / 20))}, {"NF", inDecibels(part.number("nf", 0))}});
    } else if (type == u"coupler") {
        values.insert({{"k", spelt(std::pow(10, -part.number("coupling") / 20))}, {"phi", "90"}});
    } else if (type == u"coax") {
        values["rho"] = resistivityOf(part.number("conductivity", 0));
    } else if (type == u"coupled_inductors") {
        // Qucs divides by 1 − k².
        require(std::abs(part.number("k")) != 1);
    } else {
        require(part.number("loss", 0) == 0);
    }
    return values;
}

} // namespace

QString spelt(double number, Quantity quantity)
{
    static const QRegularExpression known(R"(^-?[\d.]+ [fpnumkMGT]?(Ohm|H|F|Hz|S|s)$|^-?[\d.]+ [num]m$)");
    const double rounded = withoutRoundingNoise(number);
    const QString text = editableText(rounded, quantity).replace(u'Ω', "Ohm").replace(u'µ', u'u');
    return text.contains(known) ? text : exactText(rounded);
}

// A variable stays one where a value is just its name.
QString Counterparts::valueOf(const Part& part, const QString& key)
{
    static const QRegularExpression plain(
        R"(^(?!(S|F|[ij]\d*|e|pi|q|kB|frequency|time|yes|no)$)[A-Za-z][A-Za-z0-9_]*$)");
    const QString number = spelt(part.number(key), typeOf(part.block)->parameter(key)->quantity);
    const Value* typed = findValue(part.block, key);
    QString name = typed ? typedText(*typed).trimmed() : QString();
    const bool isVariable = m_flat.diagram.settings.variables.contains(name) && name.contains(plain);
    return isVariable && equations.try_emplace(name, spelt(part.number(key))).first->second == spelt(part.number(key))
               ? name
               : number;
}

Counterpart Counterparts::filled(const QString& model, const Part& part, std::map<QString, QString> values)
{
    constexpr double freezing = 273.15;
    values["Temp"] = values["Tnom"] = QString::number(
        static_cast<double>(part.netlist.tape.valueIfFixed(part.model.temperature).value_or(0).real()) - freezing, 'g',
        12);
    Counterpart counterpart{modelNamed(model), {}};
    for (const auto& [key, usual] : counterpart.model->defaults()) {
        if (values.contains(key))
            counterpart.properties << values.at(key);
        else
            counterpart.properties << (part.has(key) ? valueOf(part, key) : usual);
    }
    return counterpart;
}

std::map<QString, QString> Counterparts::printedValues(const Part& part)
{
    const QString own = substrateNameOf(part.block);
    const Block board = own.isEmpty() ? part.block : asBlock(own, m_flat.diagram.settings.substrates.at(own));
    Tape tape;
    const Scope scope(m_flat.diagram.settings.variables, tape);
    const auto number = [&](const QString& key) {
        const Value* typed = findValue(board, key);
        const Term term = scope.read(typed ? *typed : Value(0.0), substrateType().parameter(key)->quantity, Range::Any);
        require(term.isConstant());
        return fixedValue(term);
    };
    require(number("etch") == 0);
    const QStringList properties{spelt(number("eps_r")),
                                 spelt(number("height"), Quantity::Length),
                                 spelt(number("thickness"), Quantity::Length),
                                 spelt(number("tan_delta")),
                                 resistivityOf(number("conductivity")),
                                 spelt(number("roughness"), Quantity::Length)};
    const QString stem = PlainNames().take(own.isEmpty() ? "Subst" : own);
    QString name = stem;
    for (int count = 2; substrates.try_emplace(name, properties).first->second != properties; ++count)
        name = stem + QString::number(count);
    std::map<QString, QString> values{{"Subst", name},
                                      {"Backside", chooses(part.block, "backing", u"metal") ? "Metal" : "Air"}};
    const std::vector<Copper::End>& ends = part.model.copper->ends;
    for (const Parameter& parameter : typeOf(part.block)->parameters) {
        if (!parameter.widthAt.empty() && !part.has(parameter.key))
            values[parameter.key] = spelt(ends[parameter.widthAt.front()].width, Quantity::Length);
    }
    if (!part.has("length") && ends.size() > 1)
        values["length"] = spelt(std::abs(ends[1].at - ends[0].at), Quantity::Length);
    values["Wf"] = spelt(ends.front().width, Quantity::Length);
    return values;
}

Counterpart Counterparts::of(const Part& part)
{
    const QString& type = part.block.type;
    const Model* model = modelForType(type == u"stub" ? "line" : type);
    require(model != nullptr && type != u"smatrix" && !part.model.impedance.has_value() == (type != u"stub"));
    if (part.model.copper)
        return filled(chooses(part.block, "mitre", u"half") ? "MMBEND" : model->name, part, printedValues(part));
    const bool isLine = type == u"line" || type == u"stub" || type == u"coupled_lines";
    return filled(model->name, part, isLine ? lineValues(part) : idealValues(part));
}

std::vector<std::pair<QString, Counterpart>> Counterparts::ofImpedance(const Part& part)
{
    std::vector<std::pair<QString, Counterpart>> parts;
    if (part.has("z") || part.block.type == u"match")
        parts.emplace_back("R", filled("R", part, {{"r", valueOf(part, part.has("z") ? "z" : "z0")}}));
    for (const QString key : {"r", "l", "c"}) {
        if (part.has("q_" + key))
            parts.emplace_back(key.toUpper(), filled(key == u"l" ? "INDQ" : "CAPQ", part,
                                                     {{"Q", valueOf(part, "q_" + key)}, {"Mode", "Constant"}}));
        else if (part.has(key))
            parts.emplace_back(key.toUpper(), filled(key.toUpper(), part));
    }
    require(!parts.empty());
    return parts;
}

} // namespace scatterflow::qucs
