#include "core/exchange/flat_circuit.h"

#include "core/blocks/registry.h"
#include "core/blocks/subcircuit.h"
#include "core/edit/fold.h"
#include "core/exchange/foreign_numbers.h"
#include "core/model/disjoint_sets.h"
#include "core/tr.h"

#include <QRegularExpression>

namespace scatterflow {
namespace {

double realOf(const std::optional<Precise>& value)
{
    if (!value || std::abs(value->imag()) > 1e-14L * std::abs(value->real()))
        throw NoCounterpart();
    return withoutRoundingNoise(static_cast<double>(value->real()));
}

} // namespace

FlatCircuit::FlatCircuit(Diagram whole) : diagram(std::move(whole)), netlist(compileNetlist(diagram))
{
    requireNoError(netlist.problems);
    if (!diagram.branches.empty() || !diagram.nodes.empty())
        throw InputError(Tr::tr("a schematic has no free nodes or branches; take them away first"));
    if (!diagram.subcircuits.empty()) {
        linkSubcircuits(diagram);
        for (auto next = std::ranges::find_if(diagram.blocks, isSubcircuit); next != diagram.blocks.end();
             next = std::ranges::find_if(diagram.blocks, isSubcircuit))
            unfold(diagram, QString(next->id));
        netlist = compileNetlist(diagram);
        requireNoError(netlist.problems);
    }
    DisjointSets joined(netlist.nets.pins.size());
    for (std::size_t block = 0; block < diagram.blocks.size(); ++block) {
        if (const BlockModel& model = *netlist.modelAt(block); model.impedance && model.connection == Connection::Shunt)
            joined.join(netlist.nets.netOf({block, 0}), netlist.nets.netOf({block, 1}));
    }
    for (std::size_t net = 0; net < netlist.nets.pins.size(); ++net)
        m_joined.push_back(joined.find(net));
}

FlatCircuit::Part FlatCircuit::partAt(std::size_t block) const
{
    Part part{diagram.blocks[block], *netlist.modelAt(block), netlist, {}};
    for (std::size_t pin = 0; pin < netlist.nets.pinCount(block); ++pin)
        part.nets.push_back(m_joined[netlist.nets.netOf({block, pin})]);
    return part;
}

std::vector<double> FlatCircuit::coilsOf(const Block& block) const
{
    Tape tape;
    const Scope scope(diagram.settings.variables, tape);
    const auto& grid = std::get<ValueGrid>(block.params.at("l"));
    const auto entry = [&](std::size_t a, std::size_t b) {
        return realOf(tape.valueIfFixed(scope.read(grid[a][b], Quantity::Inductance, Range::Any).id()));
    };
    std::vector<double> values;
    for (std::size_t coil = 0; coil < grid.size(); ++coil)
        values.push_back(entry(coil, coil));
    for (std::size_t one = 0; one < grid.size(); ++one) {
        for (std::size_t other = one + 1; other < grid.size(); ++other) {
            if (entry(one, other) != entry(other, one) || values[one] <= 0 || values[other] <= 0)
                throw NoCounterpart();
            values.push_back(entry(one, other) / std::sqrt(values[one] * values[other]));
        }
    }
    return values;
}

bool FlatCircuit::Part::has(const QString& key) const
{
    return std::ranges::count(model.fields, key, &FieldTerm::field) > 0;
}

double FlatCircuit::Part::number(const QString& key) const
{
    const auto found = std::ranges::find(model.fields, key, &FieldTerm::field);
    return realOf(found == model.fields.end() ? std::nullopt : netlist.tape.valueIfFixed(found->term));
}

std::optional<std::vector<Complex>> FlatCircuit::Part::fixedMatrix() const
{
    std::vector<Complex> s;
    for (const TermId entry : model.s) {
        const std::optional<Precise> value = netlist.tape.valueIfFixed(entry);
        if (!value)
            return std::nullopt;
        s.emplace_back(*value);
    }
    return s;
}

std::pair<double, double> FlatCircuit::Part::delayAndLoss() const
{
    const double velocity = static_cast<double>(speedOfLight) / std::sqrt(number("eps_eff"));
    const double delay = has("length") ? number("length") / velocity : number("angle") / 360 / number("f0");
    return {delay, number("loss") * delay * velocity};
}

std::pair<double, double> FlatCircuit::Part::modeImpedances() const
{
    const double k = std::pow(10, -number("coupling", 1) / 20);
    const double ratio = std::sqrt((1 + k) / (1 - k));
    return {number("z_even", number("z0") * ratio), number("z_odd", number("z0") / ratio)};
}

QString PlainNames::take(const QString& wanted, const QString& initial)
{
    static const QRegularExpression other("[^A-Za-z0-9_]");
    QString stem = QString(wanted).replace(other, "_").left(60);
    if (initial.isEmpty() ? stem.isEmpty() || !stem.front().isLetter() : !stem.startsWith(initial, Qt::CaseInsensitive))
        stem.prepend(initial.isEmpty() ? "X" : initial);
    QString name = stem;
    for (int number = 2; m_taken.contains(name.toLower()); ++number)
        name = stem + u'_' + QString::number(number);
    m_taken.insert(name.toLower());
    return name;
}

} // namespace scatterflow
