#include "core/exchange/node_circuit.h"

#include "core/blocks/missing_part.h"
#include "core/exchange/foreign_values.h"
#include "core/exchange/wiring_up.h"
#include "core/input_error.h"
#include "core/limits.h"
#include "core/tr.h"
#include "core/values/format.h"

namespace scatterflow {
namespace {

/// The inductances that the readers make are numbers with a unit, or expressions without.
Value mutualInductance(const Value& factor, const Value& a, const Value& b)
{
    const QString own = asFactorText(typedText(a));
    const QString mean =
        a == b && typedText(a).front().isDigit() ? own : "sqrt(" + own + u'*' + asFactorText(typedText(b)) + u')';
    return factor == Value(1.0) ? mean : asFactorText(typedText(factor)) + u'*' + mean;
}

} // namespace

Node NodeCircuit::addNode(std::optional<QPoint> at)
{
    m_places.push_back(at);
    return m_places.size() - 1;
}

void NodeCircuit::add(Block block, std::vector<Terminals> ports, std::optional<QPoint> at)
{
    if (m_parts.size() >= limits::blocks)
        throw InputError(Tr::tr("the diagram would pass the limit of %1 blocks").arg(limits::blocks));
    m_parts.push_back({std::move(block), std::move(ports), at});
}

void NodeCircuit::giveUp(std::size_t first, const QString& id, const std::vector<Node>& nodes, const QString& cause,
                         std::optional<QPoint> at)
{
    m_parts.resize(first);
    std::erase_if(m_couplings, [&](const Coupling& each) { return std::max(each.coil, each.other) >= first; });
    std::vector<Terminals> ports(std::clamp<std::size_t>(nodes.size(), 1, limits::ports));
    for (std::size_t pin = 0; pin < ports.size(); ++pin)
        ports[pin].plus = nodes.empty() ? addNode(at) : nodes[pin];
    add(missingPart(id, ports.size(), cause), ports, at);
}

void NodeCircuit::couple(const QString& id, std::size_t coil, std::size_t other, const Value& factor)
{
    if (coil == other)
        throw InputError(Tr::tr("it couples %1 with itself").arg(m_parts[coil].block.id));
    m_couplings.push_back({id, std::min(coil, other), std::max(coil, other), factor});
}

void NodeCircuit::addCoils(const std::vector<Coupling>& couplings)
{
    std::map<std::size_t, std::size_t> rows;
    for (const Coupling& coupling : couplings)
        rows.insert({{coupling.coil, 0}, {coupling.other, 0}});
    if (rows.size() > limits::ports / 2)
        throw InputError(couplings.front().id + ": " +
                         Tr::tr("%1 coils pass the limit of %2").arg(rows.size()).arg(limits::ports / 2));
    NodePart all{{couplings.front().id, "windings"}, {}, m_parts[couplings.front().coil].at};
    ValueGrid matrix(rows.size(), std::vector<Value>(rows.size(), 0.0));
    for (auto& [index, row] : rows) {
        // What else the inductor's block holds stays in series with the coil.
        NodePart& rest = m_parts[index];
        row = all.ports.size();
        matrix[row][row] = std::get<Value>(rest.block.params.extract("l").mapped());
        all.ports.push_back(rest.ports.front());
        if (!rest.block.params.empty())
            all.ports.back().plus = addNode();
        rest.ports.front().minus = all.ports.back().plus;
    }
    for (const Coupling& coupling : couplings) {
        const std::size_t a = rows[coupling.coil];
        const std::size_t b = rows[coupling.other];
        if (matrix[a][b] != Value(0.0))
            throw InputError(Tr::tr("%1 couples %2 and %3 a second time")
                                 .arg(coupling.id, m_parts[coupling.coil].block.id, m_parts[coupling.other].block.id));
        matrix[a][b] = matrix[b][a] = mutualInductance(coupling.factor, matrix[a][a], matrix[b][b]);
    }
    if (rows.size() == 2)
        all.block = {all.block.id,
                     "coupled_inductors",
                     {{"l1", matrix[0][0]}, {"l2", matrix[1][1]}, {"k", couplings.front().factor}}};
    else
        all.block.params["l"] = matrix;
    m_parts.push_back(std::move(all));
}

void NodeCircuit::gatherCoils()
{
    DisjointSets coupled(m_parts.size());
    for (const Coupling& coupling : m_couplings)
        coupled.join(coupling.coil, coupling.other);
    std::map<std::size_t, std::vector<Coupling>> groups;
    for (const Coupling& coupling : m_couplings)
        groups[coupled.find(coupling.coil)].push_back(coupling);
    for (const auto& [first, couplings] : groups)
        addCoils(couplings);
}

WiredCircuit NodeCircuit::wired() &&
{
    gatherCoils();
    DisjointSets joined(m_places.size());
    for (const auto& [a, b] : m_joins)
        joined.join(a, b);
    // A section that only transformers and sources link to the rest has no potential of its own. With one node on
    // ground, it has the same currents, fewer pins, and no wave that is arbitrary.
    DisjointSets conducting = joined;
    for (const NodePart& part : m_parts) {
        for (const Terminals& port : part.ports)
            conducting.join(port.plus, port.minus);
    }
    for (const bool isImpedance : {false, true}) {
        for (const NodePart& part : m_parts) {
            for (const Terminals& port : part.ports) {
                if ((part.block.type == u"series") == isImpedance && conducting.join(port.minus, groundNode))
                    joined.join(port.minus, groundNode);
            }
        }
    }
    return wireUp(std::move(m_parts), joined, m_places);
}

} // namespace scatterflow
