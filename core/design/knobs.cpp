#include "core/design/knobs.h"

#include "core/analysis/goals.h"
#include "core/circuit/hierarchy.h"
#include "core/edit/tuning.h"

#include <QRegularExpression>

namespace scatterflow {
namespace {

/// A matrix entry may be spelt in either case.
QString foldedName(const QString& name)
{
    const qsizetype dot = name.lastIndexOf(u'.');
    return dot < 0 ? name : name.left(dot) + name.mid(dot).toLower();
}

struct Turned {
    QString part;
    Term setting;
    bool scales = false;
    bool shifts = false;
};

Term turnedValue(Term value, const std::vector<Turned>& turned)
{
    const auto has = [&](QStringView part) { return std::ranges::count(turned, part, &Turned::part) > 0; };
    const auto set = [&](QStringView part, Term present) {
        for (const Turned& each : turned) {
            if (each.part == part && each.shifts)
                present = present + each.setting;
            else if (each.part == part)
                present = each.scales ? present * each.setting : each.setting;
        }
        return present;
    };
    // A slider writes a number over whatever was typed.
    if (!turned.front().scales && !turned.front().shifts)
        value = value.constant(value.tape().valueIfFixed(value.id()).value_or(undefined));
    if (has(u"re") || has(u"im"))
        value = set(u"re", call(Function::Real, value)) + imaginaryUnit * set(u"im", call(Function::Imag, value));
    if (has(u"abs") || has(u"arg"))
        value = set(u"abs", call(Function::Abs, value)) *
                exp(imaginaryUnit * (pi / 180) * set(u"arg", call(Function::Arg, value) * (180 / pi)));
    return set(u"", value);
}

} // namespace

Knobs::Knobs(Diagram diagram, std::vector<Knob> knobs)
    : m_diagram(std::move(diagram)), m_knobs(std::move(knobs)), m_symbols(m_knobs.size(), Tape::zero)
{
    for (std::size_t knob = 0; knob < m_knobs.size(); ++knob) {
        const QString own = nameIn(m_knobs[knob].target);
        const QString name = m_knobs[knob].isOwn ? own : sharedName(m_diagram, own);
        const std::vector<const Block*> along = blocksAlong(m_diagram, blockIn(own));
        (!along.empty() && isSubcircuit(*along.back()) ? m_byVariable[name] : m_byName[foldedName(name)])
            .push_back(knob);
    }
    const KnobTerm symbolOf = [this](Tape& tape, std::size_t knob) {
        if (m_symbols[knob] == Tape::zero)
            m_symbols[knob] = tape.symbol({m_knobs[knob].target, {}}, tape.constant(m_knobs[knob].present));
        return Term(tape, m_symbols[knob]);
    };
    Netlist netlist = compileNetlist(m_diagram, Quantities::Numbers, adjustment(symbolOf));
    for (std::size_t knob = 0; knob < m_knobs.size(); ++knob)
        symbolOf(netlist.tape, knob);
    Problems problems;
    m_open = prepareNetwork(std::move(netlist), problems);
    if (m_open)
        return;
    problems.clear();
    if (!prepareNetwork(compileNetlist(m_diagram), problems))
        requireNoError(problems);
}

Setting Knobs::present() const
{
    Setting setting(m_knobs.size());
    std::ranges::transform(m_knobs, setting.begin(), &Knob::present);
    return setting;
}

Adjustment Knobs::adjustment(KnobTerm termOf) const
{
    return [this, termOf = std::move(termOf)](const QString& name, Term read) {
        const bool isVariable = m_byVariable.contains(name);
        const auto found = isVariable ? m_byVariable.find(name) : m_byName.find(foldedName(name));
        if (!isVariable && found == m_byName.end())
            return read;
        std::vector<Turned> turned;
        for (const std::size_t knob : found->second) {
            const QString part = partIn(m_knobs[knob].target);
            const bool scales = m_knobs[knob].scales;
            const bool shifts = m_knobs[knob].shifts;
            turned.push_back(
                {part.isEmpty() && !scales && !shifts ? "re" : part, termOf(read.tape(), knob), scales, shifts});
        }
        return turnedValue(read, turned);
    };
}

Adjustment Knobs::adjustment(const Setting& setting) const
{
    return adjustment([&setting](Tape& tape, std::size_t knob) { return Term(tape, tape.constant(setting[knob])); });
}

bool Knobs::reachInto(const Trace& trace) const
{
    const Variables& variables = m_diagram.settings.variables;
    const auto isVariable = [&](const Knob& knob) { return variables.contains(nameIn(knob.target)); };
    const auto isNamed = [&](const auto& variable) {
        const QString word = R"((?<![\p{L}_]))" + QRegularExpression::escape(variable.first) + R"((?![\p{L}\d_]))";
        return trace.text().contains(QRegularExpression(word));
    };
    return std::ranges::any_of(m_knobs, isVariable) && std::ranges::any_of(variables, isNamed);
}

std::shared_ptr<const Network> Knobs::networkAt(const Setting& setting) const
{
    Problems problems;
    return prepareNetwork(compileNetlist(m_diagram, Quantities::Numbers, adjustment(setting)), problems);
}

std::vector<Complex> Knobs::solve(const Trace& trace, const Setting& setting, std::span<const double> frequencies) const
{
    if (const std::shared_ptr<const Network> network = networkAt(setting)) {
        const Netlist& netlist = network->graph.netlist;
        const std::variant<Trace, TraceError> read =
            reachInto(trace) ? Trace::read(trace.text(), m_diagram.settings.variables, netlist.ports.size(),
                                           netlist.waves, adjustment(setting))
                             : trace;
        if (const auto* adjusted = std::get_if<Trace>(&read))
            return valuesAt(*adjusted, *network, frequencies);
    }
    return std::vector(frequencies.size(), Complex(std::nan(""), std::nan("")));
}

} // namespace scatterflow
