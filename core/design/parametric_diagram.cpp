#include "core/design/parametric_diagram.h"

#include "core/analysis/goals.h"
#include "core/circuit/hierarchy.h"
#include "core/edit/tuning.h"

#include <QRegularExpression>

namespace scatterflow {
namespace {

/// A matrix entry may be spelt in either case.
QString lookupName(const QString& name)
{
    const qsizetype dot = name.lastIndexOf(u'.');
    return dot < 0 ? name : name.left(dot) + name.mid(dot).toLower();
}

struct Change {
    QString part;
    Term setting;
    bool scales = false;
    bool shifts = false;
};

Term changedValue(Term value, const std::vector<Change>& changes)
{
    const auto has = [&](QStringView part) { return std::ranges::count(changes, part, &Change::part) > 0; };
    const auto set = [&](QStringView part, Term present) {
        for (const Change& each : changes) {
            if (each.part == part && each.shifts)
                present = present + each.setting;
            else if (each.part == part)
                present = each.scales ? present * each.setting : each.setting;
        }
        return present;
    };
    // A slider writes a number over whatever was typed.
    if (!changes.front().scales && !changes.front().shifts)
        value = value.constant(value.tape().valueIfFixed(value.id()).value_or(undefined));
    if (has(u"re") || has(u"im"))
        value = set(u"re", call(Function::Real, value)) + imaginaryUnit * set(u"im", call(Function::Imag, value));
    if (has(u"abs") || has(u"arg"))
        value = set(u"abs", call(Function::Abs, value)) *
                exp(imaginaryUnit * (pi / 180) * set(u"arg", call(Function::Arg, value) * (180 / pi)));
    return set(u"", value);
}

} // namespace

ParametricDiagram::ParametricDiagram(Diagram diagram, std::vector<DesignParameter> parameters)
    : m_diagram(std::move(diagram)), m_parameters(std::move(parameters)), m_symbols(m_parameters.size(), Tape::zero)
{
    for (std::size_t parameter = 0; parameter < m_parameters.size(); ++parameter) {
        const QString own = nameIn(m_parameters[parameter].target);
        const QString name = m_parameters[parameter].isOwn ? own : sharedName(m_diagram, own);
        const std::vector<const Block*> along = blocksAlong(m_diagram, blockIn(own));
        (!along.empty() && isSubcircuit(*along.back()) ? m_byVariable[name] : m_byName[lookupName(name)])
            .push_back(parameter);
    }
    const ParameterTerm symbolOf = [this](Tape& tape, std::size_t parameter) {
        if (m_symbols[parameter] == Tape::zero)
            m_symbols[parameter] =
                tape.symbol({m_parameters[parameter].target, {}}, tape.constant(m_parameters[parameter].present));
        return Term(tape, m_symbols[parameter]);
    };
    Netlist netlist = compileNetlist(m_diagram, Quantities::Numbers, adjustment(symbolOf));
    for (std::size_t parameter = 0; parameter < m_parameters.size(); ++parameter)
        symbolOf(netlist.tape, parameter);
    Problems problems;
    m_open = prepareNetwork(std::move(netlist), problems);
    if (m_open)
        return;
    problems.clear();
    if (!prepareNetwork(compileNetlist(m_diagram), problems))
        requireNoError(problems);
}

Setting ParametricDiagram::present() const
{
    Setting setting(m_parameters.size());
    std::ranges::transform(m_parameters, setting.begin(), &DesignParameter::present);
    return setting;
}

Adjustment ParametricDiagram::adjustment(ParameterTerm termOf) const
{
    return [this, termOf = std::move(termOf)](const QString& name, Term read) {
        const bool isVariable = m_byVariable.contains(name);
        const auto found = isVariable ? m_byVariable.find(name) : m_byName.find(lookupName(name));
        if (!isVariable && found == m_byName.end())
            return read;
        std::vector<Change> changes;
        for (const std::size_t parameter : found->second) {
            const QString part = partIn(m_parameters[parameter].target);
            const bool scales = m_parameters[parameter].scales;
            const bool shifts = m_parameters[parameter].shifts;
            changes.push_back(
                {part.isEmpty() && !scales && !shifts ? "re" : part, termOf(read.tape(), parameter), scales, shifts});
        }
        return changedValue(read, changes);
    };
}

Adjustment ParametricDiagram::adjustment(const Setting& setting) const
{
    return adjustment(
        [&setting](Tape& tape, std::size_t parameter) { return Term(tape, tape.constant(setting[parameter])); });
}

bool ParametricDiagram::changesFormulaOf(const Trace& trace) const
{
    const Variables& variables = m_diagram.settings.variables;
    const auto isVariable = [&](const DesignParameter& parameter) {
        return variables.contains(nameIn(parameter.target));
    };
    const auto isNamed = [&](const auto& variable) {
        const QString word = R"((?<![\p{L}_]))" + QRegularExpression::escape(variable.first) + R"((?![\p{L}\d_]))";
        return trace.text().contains(QRegularExpression(word));
    };
    return std::ranges::any_of(m_parameters, isVariable) && std::ranges::any_of(variables, isNamed);
}

std::shared_ptr<const Network> ParametricDiagram::networkAt(const Setting& setting) const
{
    Problems problems;
    return prepareNetwork(compileNetlist(m_diagram, Quantities::Numbers, adjustment(setting)), problems);
}

std::vector<Complex> ParametricDiagram::solve(const Trace& trace, const Setting& setting,
                                              std::span<const double> frequencies) const
{
    if (const std::shared_ptr<const Network> network = networkAt(setting)) {
        const Netlist& netlist = network->graph.netlist;
        const std::variant<Trace, TraceError> read =
            changesFormulaOf(trace) ? Trace::read(trace.text(), m_diagram.settings.variables, netlist.ports.size(),
                                                  netlist.waves, adjustment(setting))
                                    : trace;
        if (const auto* adjusted = std::get_if<Trace>(&read))
            return valuesAt(*adjusted, *network, frequencies);
    }
    return std::vector(frequencies.size(), Complex(std::nan(""), std::nan("")));
}

} // namespace scatterflow
