#include "core/edit/fold.h"

#include "core/blocks/registry.h"
#include "core/circuit/hierarchy.h"
#include "core/circuit/nets.h"
#include "core/circuit/substitution.h"
#include "core/edit/blocks.h"
#include "core/edit/definitions.h"
#include "core/edit/placement.h"
#include "core/edit/tuning.h"
#include "core/flow/netlist.h"
#include "core/input_error.h"
#include "core/limits.h"
#include "core/tr.h"

namespace scatterflow {
namespace {

bool hasNamedWave(const Diagram& diagram, const Block& block)
{
    QStringList texts = diagram.view.traces;
    texts << diagram.view.sensitivity;
    for (const FreeBranch& branch : diagram.branches)
        texts << branch.from << branch.to;
    std::ranges::transform(diagram.view.goals, std::back_inserter(texts), &Goal::trace);
    std::ranges::transform(diagram.exercise.tasks, std::back_inserter(texts), &Task::of);
    return diagram.view.amplifier.block == block.id || std::ranges::any_of(texts, [&](const QString& text) {
               return text.contains(block.id + ".a") || text.contains(block.id + ".b");
           });
}

/// A part looks for its width only on its own side of a sub-circuit's pins. So one that came across them is written
/// down.
void keepWidths(Diagram& diagram, const std::set<QString>& ids)
{
    if (diagram.settings.substrates.empty())
        return;
    Diagram parted = diagram;
    std::erase_if(parted.wires,
                  [&](const Wire& wire) { return ids.contains(wire.from.block) != ids.contains(wire.to.block); });
    const Netlist whole = compileNetlist(diagram);
    const Netlist apart = compileNetlist(parted);
    for (std::size_t index = 0; index < diagram.blocks.size(); ++index) {
        const auto* before = whole.modelAt(index);
        const auto* after = apart.modelAt(index);
        if (!before)
            continue;
        Block& block = diagram.blocks[index];
        for (const Finding& finding : before->findings) {
            const Parameter* width = findBlockType(block.type)->parameter(finding.key);
            const auto isKept = [&](const Finding& each) {
                return each.key == finding.key && each.value == finding.value;
            };
            if (width && width->absent == Parameter::Absent::Neighbour &&
                !(after && std::ranges::any_of(after->findings, isKept)))
                block.params[finding.key] = Value(finding.value);
        }
    }
}

class Folder {
public:
    Folder(Diagram& diagram, std::set<QString> ids)
        : m_diagram(diagram), m_ids(std::move(ids)), m_nets(findNets(diagram))
    {
        std::ranges::copy_if(diagram.blocks, std::back_inserter(m_inside.blocks),
                             [this](const Block& block) { return m_ids.contains(block.id); });
        m_centre = centreOf(m_inside.blocks);
    }

    QString run()
    {
        const std::vector<Cut> cuts = findCuts();
        Block block{{}, subcircuitType().name, handOverVariables(), m_centre, 0};
        const QString name = freshDefinitionName(m_diagram.subcircuits, Tr::tr("Part %1").arg(1));
        block.params[definitionKey] = Value(name);
        int number = 1;
        while (findBlock(m_diagram, subcircuitType().idPrefix + QString::number(number)))
            ++number;
        block.id = subcircuitType().idPrefix + QString::number(number);
        partWires(cuts, block.id);
        retarget(m_diagram.view, [&](const QString& target) {
            const auto isIts = [&](const Block& inner) { return leadsInto(blockIn(target), inner) && !isPort(inner); };
            return std::ranges::any_of(m_inside.blocks, isIts) ? block.id + u'/' + target : target;
        });
        for (const Block& inner : m_inside.blocks) {
            if (m_ids.contains(inner.id))
                m_inside.foreignKeys.insert(m_diagram.foreignKeys.extract(placeOf(inner)));
        }
        std::erase_if(m_diagram.blocks, [this](const Block& each) { return m_ids.contains(each.id); });
        m_diagram.subcircuits[name] = asSubcircuit(std::move(m_inside));
        m_diagram.blocks.push_back(block);
        linkSubcircuits(m_diagram);
        keepClear(m_diagram.blocks.back());
        return block.id;
    }

private:
    struct Cut {
        std::size_t net = 0;
        Pin pin; ///< Inside
        bool onRight = false;
        QPoint at;
    };

    [[nodiscard]] bool isInside(PinIndex pin) const { return m_ids.contains(m_diagram.blocks[pin.block].id); }

    [[nodiscard]] QPoint pointOf(PinIndex pin) const { return placeOfPin(m_diagram.blocks[pin.block], pin.pin).at; }

    /// Down the left side and then down the right.
    [[nodiscard]] std::vector<Cut> findCuts() const
    {
        std::vector<Cut> cuts;
        std::vector<Cut> free;
        for (std::size_t net = 0; net < m_nets.pins.size(); ++net) {
            const std::vector<PinIndex>& pins = m_nets.pins[net];
            const auto inner = std::ranges::find_if(pins, [this](PinIndex pin) { return isInside(pin); });
            const auto outer = std::ranges::find_if_not(pins, [this](PinIndex pin) { return isInside(pin); });
            if (inner == pins.end() || (outer == pins.end() && pins.size() > 1))
                continue;
            const QPoint towards = pointOf(outer == pins.end() ? *inner : *outer);
            (outer == pins.end() ? free : cuts)
                .push_back(
                    {net, pinAt(m_diagram, *inner), towards.x() > m_centre.x(), {towards.x(), pointOf(*inner).y()}});
        }
        if (cuts.empty())
            cuts = free;
        if (cuts.empty() || cuts.size() > limits::ports)
            throw InputError(Tr::tr("this would have %1 pins, but a sub-circuit has from 1 to %2")
                                 .arg(cuts.size())
                                 .arg(limits::ports));
        std::ranges::stable_sort(cuts, {},
                                 [](const Cut& cut) { return std::tuple(cut.onRight, cut.at.y(), cut.at.x()); });
        return cuts;
    }

    /// The definition gets each variable that its blocks name, and the new block hands it the diagram's.
    std::map<QString, Argument> handOverVariables()
    {
        const Variables& variables = m_diagram.settings.variables;
        std::map<QString, Argument> params;
        for (Block& block : m_inside.blocks) {
            forEachTypedValue(block, [&](const Value& value) {
                for (const QString& name : variablesNamedIn(value, variables)) {
                    if (params.emplace(name, Value(name)).second)
                        m_inside.settings.variables[name] = spelledOut(name, variables);
                }
            });
        }
        if (params.contains(definitionKey))
            throw InputError(Tr::tr("its variable %1 needs another name").arg(inQuotes(definitionKey)));
        return params;
    }

    /// Beside all that is inside, at the height of its pin if that is free.
    std::vector<QString> addPorts(const std::vector<Cut>& cuts)
    {
        constexpr int portPitch = 12;
        Box extent = footprintOf(m_inside.blocks.front());
        for (const Block& block : m_inside.blocks)
            extent = extent.united(footprintOf(block));
        std::vector<QString> ports;
        std::array<int, 2> lowest{-limits::coordinate, -limits::coordinate};
        for (const Cut& cut : cuts) {
            ports.push_back(addBlock(m_inside, *findBlockType("port"), {}));
            int& y = lowest.at(cut.onRight ? 1 : 0);
            y = std::max(cut.at.y(), y + portPitch);
            face(m_inside.blocks.back(), 0, {cut.onRight ? -1 : 1, 0});
            putPinAt(m_inside.blocks.back(), 0,
                     {cut.onRight ? extent.right + junctionGap : extent.left - junctionGap, y});
        }
        return ports;
    }

    void partWires(const std::vector<Cut>& cuts, const QString& id)
    {
        const std::vector<QString> ports = addPorts(cuts);
        const auto addOnce = [](std::vector<Wire>& wires, const Wire& wire) {
            const auto isIt = [&](const Wire& each) { return each.from == wire.from && each.to == wire.to; };
            if (std::ranges::none_of(wires, isIt))
                wires.push_back(wire);
        };
        for (std::size_t cut = 0; cut < cuts.size(); ++cut) {
            if (m_nets.pins[cuts[cut].net].size() == 1)
                m_inside.wires.push_back({{ports[cut], 1}, cuts[cut].pin});
        }
        const std::vector<Wire> wires = std::exchange(m_diagram.wires, {});
        for (std::size_t index = 0; index < wires.size(); ++index) {
            const Wire& wire = wires[index];
            const auto& ends = m_nets.wireEnds[index];
            const bool fromInside = m_ids.contains(wire.from.block);
            if (!ends || fromInside == m_ids.contains(wire.to.block)) {
                (fromInside ? m_inside : m_diagram).wires.push_back(wire);
                continue;
            }
            const auto cut = std::ranges::find(cuts, m_nets.netOf(ends->first), &Cut::net) - cuts.begin();
            const Pin port{ports[static_cast<std::size_t>(cut)], 1};
            const Pin pin{id, static_cast<int>(cut) + 1};
            addOnce(m_inside.wires, fromInside ? Wire{wire.from, port} : Wire{port, wire.to});
            addOnce(m_diagram.wires, fromInside ? Wire{pin, wire.to} : Wire{wire.from, pin});
        }
    }

    /// What was folded may have surrounded something else.
    void keepClear(Block& block) const
    {
        const auto isInTheWay = [&](const Block& other) {
            return &other != &block && other.at && footprintOf(other).meets(footprintOf(block));
        };
        while (std::ranges::any_of(m_diagram.blocks, isInTheWay))
            block.at = block.at.value_or(QPoint()) + QPoint(0, 6);
    }

    Diagram& m_diagram;
    std::set<QString> m_ids;
    Nets m_nets;
    Diagram m_inside;
    QPoint m_centre;
};

} // namespace

Folded fold(Diagram& diagram, const Selection& selection)
{
    Folded folded;
    std::set<QString> ids;
    const QStringList standards = standardsOf(diagram);
    for (const Block& block : diagram.blocks) {
        if (!selection.blocks.contains(block.id))
            continue;
        if (isFeed(block) || hasNamedWave(diagram, block) || isCalibration(block) || standards.contains(block.id))
            folded.leftOutside << block.id;
        else
            ids.insert(block.id);
    }
    if (ids.empty())
        throw InputError(Tr::tr("select the blocks to fold; ports, generators, calibrations with their standards, and "
                                "blocks whose waves are named stay outside"));
    Diagram result = diagram;
    keepWidths(result, ids);
    folded.id = Folder(result, std::move(ids)).run();
    diagram = std::move(result);
    return folded;
}

} // namespace scatterflow
