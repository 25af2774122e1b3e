// What each part of Qucs becomes, where its properties are not just those of a block.
#include "core/blocks/registry.h"
#include "core/blocks/substrate.h"
#include "core/exchange/qucs_sheet.h"
#include "core/limits.h"
#include "core/tr.h"
#include "core/values/format.h"

namespace scatterflow::qucs {
namespace {

using Formulas = std::vector<std::pair<QString, QString>>;

/// The block's parameters as formulas of Qucs. A property stands in them as [key].
Formulas formulasOf(const QString& model, const std::map<QString, QString>& values)
{
    const auto is = [&](const char* key, double number) {
        return values.contains(key) && foreignNumber(values.at(key), Syntax::Qucs) == number;
    };
    Formulas formulas;
    const auto add = [&](bool applies, const QString& key, const QString& formula) {
        if (applies)
            formulas.emplace_back(key, formula);
    };
    const bool drifts = model == u"R" && (!is("Tc1", 0) || !is("Tc2", 0)) && values.at("Temp") != values.at("Tnom");
    add(values.contains("Temp") && model != u"Pac", "temperature", "[Temp]+273.15");
    add(drifts, "r", "[r]*(1+([Temp]-[Tnom])*([Tc1]+[Tc2]*([Temp]-[Tnom])))");
    if (values.contains("Q")) {
        const std::map<QString, QString> growth{{"Linear", "*frequency/[f]"}, {"SquareRoot", "*sqrt(frequency/[f])"}};
        const auto mode = growth.find(values.at("Mode"));
        add(!is("Q", 0) && !is("f", 0), model == u"INDQ" ? "q_l" : "q_c",
            "[Q]" + (mode == growth.end() ? QString() : mode->second));
    }
    add(values.contains("Alpha") && !is("Alpha", 1), "loss", "10*log10([Alpha])");
    add(model == u"COAX" && !is("rho", 0), "conductivity", "1/[rho]");
    add(model == u"Attenuator", "loss", "10*log10([L])");
    add(model == u"PShift", "angle", "-[phi]");
    add(model == u"Amp", "gain", "20*log10(abs([G]))");
    add(model == u"Amp" && foreignNumber(values.at("G"), Syntax::Qucs).value_or(-1) < 0, "phase", "phase([G])");
    add(model == u"Amp", "nf", "10*log10([NF])");
    if (model == u"CTLIN") {
        add(true, "f0", "1e9");
        add(true, "angle", "360e9*[L]*sqrt([Ere])/299792458");
        add(values.at("Ero") != values.at("Ere"), "angle_odd", "360e9*[L]*sqrt([Ero])/299792458");
        add(!is("Ae", 1), "loss_even", "10*log10([Ae])*[L]");
        add(!is("Ao", 1), "loss_odd", "10*log10([Ao])*[L]");
    }
    return formulas;
}

/// Each [key] gives way to that value, in brackets.
QString filledIn(const QString& formula, const std::map<QString, QString>& values)
{
    QString text;
    for (const QString& piece : formula.split(u'[')) {
        const qsizetype end = piece.indexOf(u']');
        text += end < 0 ? piece : u'(' + values.at(piece.left(end)) + u')' + piece.mid(end + 1);
    }
    return text;
}

/// The S-matrix in 50 Ω of a two-port that is given by another matrix, whose entries are [1] to [4].
QStringList scatteringFormulas(const QString& kind)
{
    if (kind == u"T")
        return {"[2]/[4]", "[1]-[2]*[3]/[4]", "1/[4]", "-[3]/[4]"};
    const bool isHybrid = kind == u"H";
    const QString first = isHybrid ? "[1]/50" : "[1]*50";
    const QString second = isHybrid ? "[4]*50" : "[4]/50";
    const QString sign = isHybrid ? "" : "-";
    const QString below = QString("/((1+%1)*(1+%2)-[2]*[3])").arg(first, second);
    return {sign + QString("((%1-1)*(1+%2)-[2]*[3])").arg(first, second) + below, sign + "2*[2]" + below,
            sign + "(-2)*[3]" + below, sign + QString("((1+%1)*(1-%2)+[2]*[3])").arg(first, second) + below};
}

} // namespace

Block SheetReader::blockOf(const Component& component, const Model& model, const Values& values)
{
    Block block{component.name, model.type};
    const BlockType& type = *findBlockType(block.type);
    const auto put = [&](const QString& key, const QString& text) {
        block.params[key] = m_scope.value(text, type.parameter(key)->quantity);
    };
    for (const auto& [key, text] : values) {
        if (type.parameter(key) && (key != u"delay" || foreignNumber(text, Syntax::Qucs) != 0))
            put(key, component.model.endsWith(u"_SPICE") ? fromSpiceSpelling(text + u' ' + values.at("More")) : text);
    }
    for (const auto& [key, formula] : formulasOf(model.name, values))
        put(key, filledIn(formula, values));
    for (const auto& [key, usual] : model.defaults()) {
        if (key.startsWith(u'!') && values.at(key) != usual)
            m_project.importing.warn(component.line,
                                     Tr::tr("%1 asks for the formulas of %2, and gets those of %3")
                                         .arg(component.name, inQuotes(values.at(key)), inQuotes(usual)));
    }
    if (values.contains("Subst"))
        block.params[substrateKey] = Value(substrateNamed(values.at("Subst")));
    if (component.model == u"COAX" && !m_schematic.isOurs)
        block.params["losses"] = Value("attenuation");
    if (component.model == u"MCOUPLED" && !m_schematic.isOurs)
        block.params["thick_metal"] = Value("widens");
    if (component.model == u"MMBEND")
        block.params["mitre"] = Value("half");
    if (component.model == u"CLIN" && values.at("Backside") == u"Metal")
        block.params["backing"] = Value("metal");
    if (component.model == u"COAX" && m_scope.fixedNumber(values.at("mur")) != 1)
        throw InputError(Tr::tr("Scatterflow has no coaxial line with a permeability other than 1"));
    return block;
}

void SheetReader::addModelled(const Component& component, const Model& model)
{
    const Values values = model.valuesOf(component);
    const std::vector<Terminals> ports = terminals(model.returns);
    if (component.model == u"MUT2") {
        const QStringList keys{"L1", "L2", "L3", "k12", "k13", "k23"};
        QStringList given;
        for (const QString& key : keys)
            given << values.at(key);
        addCoils(component, given, ports);
    } else if (component.model == u"sTr") {
        for (const std::size_t winding : {0U, 1U}) {
            const Value ratio = m_scope.value(values.at(winding == 0 ? "T1" : "T2"), Quantity::Number);
            m_parts.add({component.name + (winding == 0 ? u'a' : u'b'), "transformer", {{"n", ratio}}},
                        {ports[winding], ports[2]});
        }
    } else if (isOwnPort(component)) {
        Block port = blockOf(component, model, values);
        const auto place = std::ranges::find(m_portNumbers, values.at("number").toInt()) - m_portNumbers.begin();
        port.params["number"] = static_cast<double>(place + 1);
        m_parts.add(std::move(port), ports, component.at);
    } else if (component.model == u"Pac") {
        m_parts.add({component.name, "series", {{"r", m_scope.value(values.at("z0"), Quantity::Impedance)}}}, ports,
                    component.at);
    } else if (component.model != u"Port") {
        addIdeal(component, blockOf(component, model, values), values, ports);
    }
}

void SheetReader::addIdeal(const Component& component, Block block, const Values& values, std::vector<Terminals> ports)
{
    const auto valueOf = [&](const QString& formula, Quantity quantity) {
        return m_scope.value(filledIn(formula, values), quantity);
    };
    if (component.model == u"Gyrator")
        block.params["z"] =
            ValueGrid{{0.0, valueOf("[R]", Quantity::Impedance)}, {valueOf("-[R]", Quantity::Impedance), 0.0}};
    if (block.type == u"coupler") {
        const QString k = component.model == u"Hybrid" ? "sqrt(0.5)" : "[k]";
        const Value t = valueOf("sqrt(1-" + k + "^2)", Quantity::Ratio);
        const Value size = valueOf(k, Quantity::Number);
        if (foreignNumber(values.at("phi"), Syntax::Qucs) == 90) {
            block.params["coupling"] = valueOf("-20*log10(" + k + u')', Quantity::Level);
        } else {
            const Value c = asFactorText(typedText(size)) + u'∠' + typedText(valueOf("[phi]", Quantity::Angle));
            block.type = "smatrix";
            block.params["s"] = ValueGrid{{0.0, t, c, 0.0}, {t, 0.0, 0.0, c}, {c, 0.0, 0.0, t}, {0.0, c, t, 0.0}};
        }
    }
    // Our blocks are matched to one impedance, and a transformer leads to another.
    for (std::size_t port = 1; port < ports.size(); ++port) {
        const QString key = QString("Z%1").arg(port + 1);
        if (!values.contains(key) ||
            valueOf(u'[' + key + u']', Quantity::Impedance) == valueOf("[z0]", Quantity::Impedance))
            continue;
        const Terminals inner{m_parts.addNode()};
        m_parts.add({component.name + u'_' + key,
                     "transformer",
                     {{"n", valueOf("sqrt([z0]/[" + key + "])", Quantity::Number)}}},
                    {inner, std::exchange(ports[port], inner)});
    }
    m_parts.add(std::move(block), ports, component.at);
}

// The values are the inductances, and then the coupling factors row by row.
void SheetReader::addCoils(const Component& component, const QStringList& values, const std::vector<Terminals>& coils)
{
    const std::size_t first = m_parts.parts().size();
    qsizetype next = 0;
    for (const Terminals& coil : coils)
        m_parts.add({component.name, "series", {{"l", m_scope.value(values.value(next++), Quantity::Inductance)}}},
                    {coil}, component.at);
    for (std::size_t one = 0; one < coils.size(); ++one) {
        for (std::size_t other = one + 1; other < coils.size(); ++other)
            m_parts.couple(component.name, first + one, first + other,
                           m_scope.value(values.value(next++), Quantity::Number));
    }
}

void SheetReader::addMatrix(const Component& component)
{
    const bool isTwoPort = component.model == u"RFEDD2P";
    const QString kind = component.properties.value(0);
    const auto size = static_cast<std::size_t>(
        isTwoPort ? 2 : std::clamp<int>(component.properties.value(1).toInt(), 1, limits::ports));
    if (!takePins(component, pinsOfBox(size, false)))
        return;
    Values entries;
    for (std::size_t entry = 0; entry < size * size; ++entry)
        entries[QString::number(entry + 1)] =
            component.properties.value(static_cast<qsizetype>(entry) + (isTwoPort ? 2 : 3), "0");
    const std::map<QString, QString> keys{{"S", "s"}, {"Z", "z"}, {"Y", "y"}, {"A", "abcd"},
                                          {"H", "s"}, {"G", "s"}, {"T", "s"}};
    const bool isConverted = kind == u"H" || kind == u"G" || kind == u"T";
    if (!keys.contains(kind) || (isConverted && size != 2))
        throw InputError(Tr::tr("%1 is not expected here").arg(inQuotes(kind)));
    Block block{component.name, "smatrix"};
    const Parameter& matrix = *typeOf(block)->parameter(keys.at(kind));
    ValueGrid grid(size);
    for (std::size_t entry = 0; entry < size * size; ++entry) {
        const QString text = isConverted ? filledIn(scatteringFormulas(kind)[static_cast<qsizetype>(entry)], entries)
                                         : entries.at(QString::number(entry + 1));
        grid[entry / size].push_back(
            m_scope.value(text, size == 2 ? matrix.quantityAt(entry / 2, entry % 2) : matrix.quantity));
    }
    block.params[matrix.key] = grid;
    if (matrix.key == u"s")
        block.params["z0"] = Value("50 Ω");
    m_parts.add(std::move(block), terminals(0), component.at);
}

} // namespace scatterflow::qucs
