#include "core/derivation/node_names.h"

#include "core/tr.h"

#include <QSet>

namespace scatterflow {

Name nameOfWave(const WaveNames& waves, Wave wave)
{
    const QString text = waves.nameOf(wave);
    if (const QString given = waves.givenNameOf(wave); !given.isEmpty() || wave.kind == Wave::Kind::Free)
        return nameAsTyped(given.isEmpty() ? text : given);
    const QString own = text.section(u'.', -1);
    const QString block = text.section(u'.', 0, -2);
    const auto isGenerated = [](Wave source) { return source.kind == Wave::Kind::Generated; };
    const bool isOnlyOne = isGenerated(wave) && std::ranges::count_if(waves.sources(), isGenerated) == 1;
    return {block.isEmpty() ? own : own + u'_' + asAscii(block), own.left(1), own.mid(1),
            isOnlyOne || waves.isMainBlock(wave.owner) ? QString() : block};
}

std::vector<DerivationNode> nameNodes(const FlowGraph& graph, const Naming& naming, const std::vector<Wave>& asked,
                                      const QStringList& taken)
{
    const Netlist& netlist = graph.netlist;
    std::vector<DerivationNode> nodes(graph.nodeCount);
    for (std::size_t port = 0; port < netlist.ports.size(); ++port) {
        const Terminal& pin = graph.elements[netlist.ports[port]].terminals.front();
        nodes[pin.outgoing] = {numberedName("a", port + 1),
                               Tr::tr("the wave into the network at port %1").arg(port + 1)};
        nodes[pin.incident] = {numberedName("b", port + 1),
                               Tr::tr("the wave out of the network at port %1").arg(port + 1)};
    }
    QSet<QString> used(taken.begin(), taken.end());
    for (std::size_t index = 0; index < netlist.waves.nodeCount(); ++index) {
        const Wave wave{Wave::Kind::Free, index};
        nodes[graph.nodeOf(wave)] = {nameOfWave(netlist.waves, wave),
                                     netlist.waves.isSource(wave) ? Tr::tr("a source") : Tr::tr("a free node")};
        used.insert(netlist.waves.nameOf(wave).remove(u'_'));
    }
    for (const Wave wave : netlist.waves.sources()) {
        if (wave.kind == Wave::Kind::Generated)
            nodes[graph.nodeOf(wave)] = {nameOfWave(netlist.waves, wave),
                                         Tr::tr("the source wave of %1").arg(netlist.ids[wave.owner])};
    }
    const auto meaningAt = [&](std::size_t element, std::size_t pin, bool incident) {
        return (incident ? Tr::tr("the wave into %1") : Tr::tr("the wave out of %1"))
            .arg(Pin{naming.titleOf(element), static_cast<int>(pin) + 1}.text());
    };
    for (const Wave wave : asked) {
        if (DerivationNode& node = nodes[graph.nodeOf(wave)]; node.meaning.isEmpty())
            node = {nameOfWave(netlist.waves, wave),
                    meaningAt(wave.owner, wave.pin, wave.kind == Wave::Kind::Incident)};
    }
    for (const Wave wave : netlist.waves.all()) {
        if (const QString given = netlist.waves.givenNameOf(wave); !given.isEmpty()) {
            DerivationNode& node = nodes[graph.nodeOf(wave)];
            node.name = nameAsTyped(given);
            if (node.meaning.isEmpty())
                node.meaning = meaningAt(wave.owner, wave.pin, wave.kind == Wave::Kind::Incident);
            used.insert(QString(given).remove(u'_'));
        }
    }
    std::size_t count = 0;
    const auto nextName = [&] {
        for (++count; used.contains(u'x' + QString::number(count));)
            ++count;
        return numberedName("x", count);
    };
    for (std::size_t element = 0; element < graph.elements.size(); ++element) {
        const std::vector<Terminal>& terminals = graph.elements[element].terminals;
        for (std::size_t pin = 0; pin < terminals.size(); ++pin) {
            if (DerivationNode& node = nodes[terminals[pin].outgoing]; node.meaning.isEmpty())
                node = {nextName(), meaningAt(element, pin, false)};
            if (DerivationNode& node = nodes[terminals[pin].incident]; node.meaning.isEmpty())
                node = {nextName(), meaningAt(element, pin, true)};
        }
    }
    for (const NodeId sink : graph.ports.sinks) {
        if (!nodes[sink].meaning.isEmpty())
            continue;
        nodes[sink] = {nodes[graph.untapped(sink)].name, Tr::tr("a copy of that wave, from which no branch leads on")};
        nodes[sink].name.identifier += sink == graph.ports.sinks.front() || !graph.isPosed ? "_out" : "_divisor";
        nodes[sink].name.primes = 1;
    }
    return nodes;
}

} // namespace scatterflow
