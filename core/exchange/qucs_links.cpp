// The parts of Qucs that name another file: data, a schematic or a SPICE netlist.
#include "core/blocks/subcircuit.h"
#include "core/exchange/qucs_sheet.h"
#include "core/exchange/spice_parts.h"
#include "core/limits.h"
#include "core/tr.h"

#include <QFileInfo>

namespace scatterflow::qucs {
namespace {

using spice::Circuit;
using spice::Fields;
using spice::Library;
using spice::Statement;

bool hasAllNodes(const QStringList& offered, const QStringList& nodes)
{
    return std::ranges::all_of(nodes, [&](const QString& node) { return offered.contains(node, Qt::CaseInsensitive); });
}

/// A SPICE part names nodes: those of the netlist itself, or else the pins of a sub-circuit that no other one uses.
const Circuit& circuitWithNodes(const Library& library, const QStringList& nodes)
{
    QStringList outside;
    for (const Statement& part : library.top().parts)
        outside << (part.line.number > 1 ? Fields(part.text).words.mid(1) : QStringList());
    if (hasAllNodes(outside, nodes))
        return library.top();
    std::set<const Circuit*> used;
    std::vector<const Circuit*> fitting = library.subcircuits();
    for (const Circuit* circuit : fitting) {
        for (const Statement& part : circuit->parts) {
            if (part.text.startsWith(u'x', Qt::CaseInsensitive))
                used.insert(circuit->find(Fields(part.text).words.value(Fields(part.text).words.size() - 1)));
        }
    }
    std::erase_if(fitting,
                  [&](const Circuit* each) { return used.contains(each) || !hasAllNodes(each->pins(), nodes); });
    if (fitting.size() != 1)
        throw InputError(Tr::tr("its file must have one circuit with the nodes %1, but has %2")
                             .arg(nodes.join(", "), QString::number(fitting.size())));
    return *fitting.front();
}

} // namespace

void SheetReader::addDataFile(const Component& component)
{
    // The oldest files have the number of ports in the part's name. In the others it comes last.
    const QStringList& given = component.properties;
    const QString count = component.model == u"SPfile" ? given.value(given.size() - 1) : component.model.mid(6);
    const auto size = static_cast<std::size_t>(std::clamp<int>(count.toInt(), 1, limits::ports - 1));
    if (!takePins(component, pinsOfDataFile(size)))
        return;
    const Node reference = m_pins.back();
    m_pins.pop_back();
    Importing& importing = m_project.importing;
    const std::shared_ptr<const NetworkData> data = importing.dataOf(importing.find(given.value(0), m_schematic.path));
    if (data->ports() != size)
        throw InputError(Tr::tr("it has %1 ports, but %2 has %3")
                             .arg(QString::number(size), data->name(), QString::number(data->ports())));
    std::vector<Terminals> ports = terminals(0);
    for (Terminals& port : ports)
        port.minus = reference;
    m_parts.add({component.name, "touchstone", {{"data", Embedded{data}}}}, ports, component.at);
}

void SheetReader::addSubcircuit(const Component& component)
{
    Importing& importing = m_project.importing;
    const QString named = component.properties.value(0);
    const QString path = importing.find(QFileInfo(named).suffix().isEmpty() ? named + ".sch" : named, m_schematic.path);
    if (!m_project.definitions.contains(path)) {
        const Importing::Visit visit(importing, path, QFileInfo(path).fileName());
        const Schematic schematic(importing.read(path), path);
        SheetReader inner(m_project, schematic, this);
        Subcircuit circuit = inner.read();
        Definition definition{importing.addDefinition(QFileInfo(path).completeBaseName(), std::move(circuit)),
                              pinsOfBox(inner.portNumbers().size(), false),
                              {},
                              std::move(inner.scope())};
        for (std::size_t pin = 0; pin < definition.pins.size() && !schematic.symbolPins.empty(); ++pin) {
            // A port that the symbol lacks has no wire.
            const auto drawn = schematic.symbolPins.find(inner.portNumbers()[pin]);
            definition.pins[pin] =
                drawn == schematic.symbolPins.end() ? QPoint(1, static_cast<int>(pin)) : drawn->second;
        }
        for (const auto& [name, usual] : schematic.parameters)
            definition.parameters << name;
        m_project.definitions.emplace(path, std::move(definition));
    }
    const Definition& definition = m_project.definitions.at(path);
    if (definition.pins.empty() || definition.pins.size() > limits::ports)
        throw InputError(Tr::tr("a sub-circuit needs 1 to %1 pins").arg(limits::ports));
    if (!takePins(component, definition.pins))
        return;
    Assignments given;
    for (qsizetype index = 0; index < definition.parameters.size(); ++index) {
        if (const QString text = component.properties.value(index + 1); !text.isEmpty())
            given.emplace_back(definition.parameters[index], text.section(u'=', -1));
    }
    m_parts.add(definition.scope.blockFor(component.name, definition.name, m_scope, given), terminals(0), component.at);
}

void SheetReader::addSpiceFile(const Component& component)
{
    const QStringList& given = component.properties;
    const bool hasReference = component.model == u"SPICE";
    QStringList nodes = given.value(1).split(u',', Qt::SkipEmptyParts);
    for (QString& node : nodes)
        node = node.startsWith(u"_net") ? node.mid(4) : node;
    Node reference = groundNode;
    if (hasReference) {
        // Without nodes it holds only models or simulations.
        if (nodes.isEmpty() || !takePins(component, pinsOfBox(static_cast<std::size_t>(nodes.size()), true)))
            return;
        // Qucs-S lets that pin be left open.
        const QPoint place = component.at + component.turn.applied(pinsOfBox(m_pins.size() - 1, true).back());
        const bool isWired =
            m_meetings[m_pins.back()] > 1 || std::ranges::count(m_schematic.components, place, &Component::at) > 0;
        reference = isWired ? m_pins.back() : groundNode;
        m_pins.pop_back();
    }
    Importing& importing = m_project.importing;
    const QString path = importing.find(given.value(0), m_schematic.path);
    const QString parameters = given.value(hasReference ? 4 : 3);
    const QString key = QStringList{path, given.value(1), parameters}.join(u'\n');
    if (!m_project.definitions.contains(key)) {
        const Library library(importing.read(path), path, importing);
        const Circuit* circuit = hasReference ? &circuitWithNodes(library, nodes) : library.top().find(given.value(1));
        if (!circuit)
            throw InputError(Tr::tr("there is no sub-circuit %1").arg(inQuotes(given.value(1))));
        nodes = hasReference ? nodes : circuit->pins();
        Subcircuit read = spice::Definitions(library, importing).outermost(*circuit, nodes, parameters);
        const QString name = circuit->parent ? circuit->name : QFileInfo(path).completeBaseName();
        m_project.definitions.emplace(key, Definition{importing.addDefinition(name, std::move(read)),
                                                      pinsOfBox(static_cast<std::size_t>(nodes.size()), false)});
    }
    const Definition& definition = m_project.definitions.at(key);
    if (!hasReference && given.value(2, "auto") != u"auto")
        throw InputError(
            Tr::tr("the file does not say where the symbol %1 has its pins").arg(inQuotes(given.value(2))));
    if (!hasReference && !takePins(component, definition.pins))
        return;
    std::vector<Terminals> ports = terminals(0);
    for (Terminals& port : ports)
        port.minus = reference;
    m_parts.add({component.name, "subcircuit", {{definitionKey, Value(definition.name)}}}, ports, component.at);
}

} // namespace scatterflow::qucs
