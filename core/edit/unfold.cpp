#include "core/blocks/registry.h"
#include "core/circuit/hierarchy.h"
#include "core/circuit/substitution.h"
#include "core/edit/blocks.h"
#include "core/edit/definitions.h"
#include "core/edit/fold.h"
#include "core/edit/free_graph.h"
#include "core/edit/placement.h"
#include "core/edit/tuning.h"
#include "core/edit/wiring.h"
#include "core/input_error.h"
#include "core/tr.h"
#include "core/values/format.h"

#include <QRegularExpression>
#include <QSet>

namespace scatterflow {
namespace {

class Unfolder {
public:
    Unfolder(Diagram& diagram, Block block, Subcircuit definition)
        : m_diagram(diagram), m_block(std::move(block)), m_inside(asDiagram(std::move(definition)))
    {
    }

    Selection run()
    {
        bringOutVariables();
        std::erase_if(m_diagram.blocks, [this](const Block& each) { return each.id == m_block.id; });
        nameBlocks();
        Selection added;
        for (const Block& block : m_inside.blocks)
            added.blocks.insert(block.id);
        place(added);
        m_diagram.blocks.insert(m_diagram.blocks.end(), m_inside.blocks.begin(), m_inside.blocks.end());
        m_diagram.wires.insert(m_diagram.wires.end(), m_inside.wires.begin(), m_inside.wires.end());
        for (const Block& port : m_inside.blocks) {
            if (isPort(port)) {
                joinAt(port);
                added.blocks.erase(port.id);
            }
        }
        return added;
    }

private:
    [[nodiscard]] bool isTuned(const QString& name) const
    {
        const auto isIts = [&](const Tolerance& each) { return nameIn(each.target) == name; };
        return hasSlider(m_diagram, name) || std::ranges::any_of(m_diagram.view.tolerances, isIts);
    }

    [[nodiscard]] QString freshVariable(const QString& wanted) const
    {
        QString name = wanted;
        const auto isTaken = [&] {
            return m_diagram.settings.variables.contains(name) || isBuiltInName(name) || name == u"z0" ||
                   hasNode(m_diagram, name);
        };
        for (int number = 2; isTaken(); ++number)
            name = QString(wanted).replace(u'^', u'_') + u'_' + QString::number(number);
        return name;
    }

    /// An inner variable that the block sets to an outer one is replaced by that. Any other in use becomes an outer
    /// one.
    void bringOutVariables()
    {
        const Variables& inner = m_inside.settings.variables;
        Variables& outer = m_diagram.settings.variables;
        QStringList open;
        for (Block& block : m_inside.blocks)
            forEachTypedValue(block, [&](const Value& value) { open << variablesNamedIn(value, inner); });
        QStringList defaulted;
        while (!open.isEmpty()) {
            const QString name = open.takeFirst();
            if (m_variables.contains(name))
                continue;
            const Value* given = givenValueOf(m_block, name);
            const QString handed = given ? typedText(*given).trimmed() : QString();
            const bool isHanded = outer.contains(handed) && !isTuned(m_block.id + u'.' + name);
            m_variables[name] = isHanded ? handed : freshVariable(name);
            outer.emplace(m_variables[name], given ? *given : Value(QString()));
            if (!given) {
                defaulted << name;
                open << variablesNamedIn(inner.at(name), inner);
            }
        }
        for (const QString& name : defaulted)
            outer[m_variables[name]] = movedValue(inner.at(name), inner, m_variables, outer);
        for (Block& block : m_inside.blocks)
            forEachTypedValue(block, [&](Value& value) { value = movedValue(value, inner, m_variables, outer); });
    }

    /// Each keeps its id if that is free.
    void nameBlocks()
    {
        static const QRegularExpression number(R"(\d+$)");
        QSet<QString> outer{m_block.id};
        for (const Block& block : m_diagram.blocks)
            outer << block.id;
        QSet<QString> taken = outer;
        for (const Block& block : m_inside.blocks)
            taken << block.id;
        std::map<QString, QString> ids;
        std::map<QString, int> last;
        const std::vector<Block> originals = m_inside.blocks;
        for (Block& block : m_inside.blocks) {
            QString id = block.id;
            const QString stem = QString(id).remove(number);
            while (outer.contains(block.id) && taken.contains(id))
                id = stem + QString::number(++last[stem]);
            taken << id;
            const auto keys = m_inside.foreignKeys.find(placeOf(block));
            ids[block.id] = id;
            block.id = id;
            if (keys != m_inside.foreignKeys.end() && !isPort(block))
                m_diagram.foreignKeys[placeOf(block)] = keys->second;
        }
        for (Wire& wire : m_inside.wires)
            wire = {{ids[wire.from.block], wire.from.number}, {ids[wire.to.block], wire.to.number}, wire.bend};
        retarget(m_diagram.view, [&](const QString& target) {
            if (!leadsInto(blockIn(target), m_block))
                return target;
            QString rest = target.mid(m_block.id.size() + 1);
            if (blockIn(target) == m_block.id)
                return m_variables.contains(nameIn(rest)) ? m_variables.at(nameIn(rest)) + rest.mid(nameIn(rest).size())
                                                          : QString();
            const auto inner =
                std::ranges::find_if(originals, [&](const Block& each) { return leadsInto(blockIn(rest), each); });
            return inner == originals.end() ? QString() : rest.replace(0, inner->id.size(), ids[inner->id]);
        });
    }

    /// Where the block was, and turned as it was. The diagram makes room if it has to.
    void place(const Selection& all)
    {
        if (m_block.mirrored)
            mirror(m_inside, all);
        for (int turned = 0; turned < m_block.rotation.value_or(0); turned += 90)
            rotate(m_inside, all);
        const QPoint at = m_block.at.value_or(QPoint());
        moveBy(m_inside, all, at - centreOf(m_inside.blocks));
        const Box before = footprintOf(m_block);
        Box extent = Box::between(at, at);
        for (const Block& block : m_inside.blocks)
            extent = isPort(block) ? extent : extent.united(footprintOf(block));
        const auto isCovered = [&](const Block& other) { return other.at && footprintOf(other).meets(extent); };
        if (std::ranges::none_of(m_diagram.blocks, isCovered))
            return;
        extent = extent.grown(pinGap / 2);
        pushAlong(m_diagram, at, {1, 0}, std::max(0, extent.right - before.right));
        pushAlong(m_diagram, at, {-1, 0}, std::max(0, before.left - extent.left));
        if (std::ranges::none_of(m_diagram.blocks, isCovered))
            return;
        pushAlong(m_diagram, at, {0, 1}, std::max(0, extent.bottom - before.bottom));
        pushAlong(m_diagram, at, {0, -1}, std::max(0, before.top - extent.top));
    }

    /// What was wired to the port is joined to what was wired to its pin.
    void joinAt(const Block& port)
    {
        const Pin inner{port.id, 1};
        const Pin outer{m_block.id, portNumberOf(port)};
        for (Wire& wire : m_diagram.wires) {
            for (Pin* end : {&wire.from, &wire.to})
                *end = *end == outer ? inner : *end;
            if (wire.from == inner || wire.to == inner)
                wire.bend.reset();
        }
        detach(m_diagram, inner);
        std::erase_if(m_diagram.blocks, [&](const Block& each) { return each.id == port.id; });
    }

    Diagram& m_diagram;
    Block m_block;
    Diagram m_inside;
    std::map<QString, QString> m_variables; ///< The name that each of the definition's has outside
};

} // namespace

Selection unfold(Diagram& diagram, const QString& id)
{
    const Block block = blockById(diagram, id);
    const Subcircuit* definition = definitionOf(block, diagram.subcircuits);
    if (!definition)
        throw InputError(Tr::tr("%1 is not a sub-circuit").arg(id));
    const auto isAtIt = [&](const FreeBranch& branch) {
        return blockIn(branch.from) == id || blockIn(branch.to) == id;
    };
    if (std::ranges::any_of(diagram.branches, isAtIt))
        throw InputError(Tr::tr("a branch ends at a pin of %1; take it away first").arg(id));
    if (static_cast<std::size_t>(std::ranges::count_if(definition->blocks, isPort)) != pinCount(block))
        throw InputError(id + ": " +
                         Tr::tr("its ports are its pins, so it needs some, numbered 1, 2, 3 and so on without gaps"));
    Selection added = Unfolder(diagram, block, *definition).run();
    if (diagram.view.amplifier.block == id)
        diagram.view.amplifier.block.clear();
    if (!isDefinitionUsed(diagram, definitionNameOf(block)))
        diagram.subcircuits.erase(definitionNameOf(block));
    return added;
}

} // namespace scatterflow
