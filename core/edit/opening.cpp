#include "core/edit/opening.h"

#include "core/blocks/registry.h"
#include "core/blocks/subcircuit.h"
#include "core/blocks/substrate.h"
#include "core/circuit/substitution.h"
#include "core/edit/blocks.h"
#include "core/edit/definitions.h"
#include "core/edit/free_graph.h"
#include "core/edit/tuning.h"
#include "core/edit/wiring.h"
#include "core/input_error.h"
#include "core/tr.h"
#include "core/values/format.h"

namespace scatterflow {
namespace {

std::array<Value*, 5> typedSettingsOf(Settings& settings)
{
    return {&settings.referenceImpedance, &settings.temperature, &settings.sweep.start, &settings.sweep.stop,
            &settings.sweep.points};
}

/// A sub-circuit's block in a diagram. It gives its inside as a diagram, and takes an edit of that back.
class OpenedBlock {
public:
    OpenedBlock(const Diagram& outer, const QString& id) : m_outer(outer)
    {
        const std::optional<std::size_t> index = findBlock(outer, id);
        const Subcircuit* definition = index ? definitionOf(outer.blocks[*index], outer.subcircuits) : nullptr;
        if (!index || !definition)
            throw InputError(Tr::tr("%1 is not a sub-circuit").arg(id));
        m_block = outer.blocks[*index];
        m_definition = *definition;
    }

    [[nodiscard]] Diagram inside() const
    {
        Diagram inner = asDiagram(m_definition);
        inner.settings = m_outer.settings;
        inner.settings.names.clear();
        for (Value* value : typedSettingsOf(inner.settings))
            *value = spelledOut(*value, m_outer.settings.variables);
        for (auto& [name, substrate] : inner.settings.substrates) {
            for (auto& [key, value] : substrate)
                value = spelledOut(value, m_outer.settings.variables);
        }
        inner.settings.variables = m_definition.variables;
        for (auto& [name, value] : inner.settings.variables) {
            if (const Value* given = givenValueOf(m_block, name))
                value = spelledOut(*given, m_outer.settings.variables);
        }
        inner.subcircuits = m_outer.subcircuits;
        inner.cursor = m_outer.cursor;
        inner.view.sliders = m_outer.view.sliders;
        inner.view.tolerances = m_outer.view.tolerances;
        retarget(inner.view, [this](const QString& target) { return inward(target); });
        return inner;
    }

    [[nodiscard]] Diagram outside(Diagram edited) const
    {
        Diagram before = inside();
        Diagram outer = m_outer;
        takeSettings(outer.settings, before.settings, edited.settings);
        takeTuning(outer, before.view, edited.view);
        edited.settings.variables = takeVariables(outer, before.settings.variables, edited.settings.variables);
        outer.subcircuits = std::move(edited.subcircuits);
        outer.cursor = edited.cursor;
        outer.subcircuits[definitionNameOf(m_block)] = asSubcircuit(std::move(edited));
        // From inside, a definition may look unused that is not.
        for (const auto& [name, definition] : m_outer.subcircuits) {
            if (!outer.subcircuits.contains(name) && isDefinitionUsed(outer, name))
                outer.subcircuits.emplace(name, definition);
        }
        return outer;
    }

    [[nodiscard]] QString definitionName() const { return definitionNameOf(m_block); }

private:
    /// As setByName() takes it outside.
    [[nodiscard]] QString outerNameOf(const QString& variable) const
    {
        const Value* given = givenValueOf(m_block, variable);
        const QString handed = given ? typedText(*given).trimmed() : QString();
        return m_outer.settings.variables.contains(handed) ? handed : m_block.id + u'.' + variable;
    }

    /// Empty for a target that does not reach inside.
    [[nodiscard]] QString inward(const QString& target) const
    {
        if (target.startsWith(m_block.id + u'/'))
            return target.mid(m_block.id.size() + 1);
        if (findSubstrateValue(m_outer, nameIn(target)))
            return target;
        for (const auto& [name, value] : m_definition.variables) {
            if (nameIn(target) == outerNameOf(name))
                return name + target.mid(nameIn(target).size());
        }
        return target == u"z0" && !m_outer.settings.variables.contains(target) ? target : QString();
    }

    static void takeSettings(Settings& outer, Settings& before, Settings& edited)
    {
        for (std::size_t index = 0; index < typedSettingsOf(outer).size(); ++index) {
            if (const Value& value = *typedSettingsOf(edited).at(index); value != *typedSettingsOf(before).at(index))
                *typedSettingsOf(outer).at(index) = spelledOut(value, edited.variables);
        }
        Substrates substrates = edited.substrates;
        for (auto& [name, substrate] : substrates) {
            for (auto& [key, value] : substrate) {
                const Substrate& shown = before.substrates[name];
                const bool isSame = shown.contains(key) && shown.at(key) == value;
                value = isSame ? outer.substrates[name][key] : spelledOut(value, edited.variables);
            }
        }
        outer.substrates = std::move(substrates);
        outer.title = edited.title;
        outer.sweep.logarithmic = edited.sweep.logarithmic;
        outer.sweep.followsData = edited.sweep.followsData;
    }

    void takeTuning(Diagram& outer, const ViewSettings& before, ViewSettings& edited) const
    {
        if (before.sliders != edited.sliders || before.tolerances != edited.tolerances) {
            retarget(outer.view,
                     [this](const QString& target) { return inward(target).isEmpty() ? target : QString(); });
            retarget(edited, [&](const QString& target) {
                if (findSubstrateValue(outer, nameIn(target)))
                    return target;
                if (!blockIn(target).isEmpty())
                    return m_block.id + u'/' + target;
                return inward(target) == u"z0" ? target
                                               : outerNameOf(nameIn(target)) + target.mid(nameIn(target).size());
            });
            std::ranges::copy(edited.sliders, std::back_inserter(outer.view.sliders));
            std::ranges::copy(edited.tolerances, std::back_inserter(outer.view.tolerances));
        }
        edited.sliders.clear();
        edited.tolerances.clear();
    }

    /// Returns the definition's own.
    Variables takeVariables(Diagram& outer, const Variables& before, const Variables& edited) const
    {
        Variables own = edited;
        for (const auto& [name, value] : edited) {
            if (!before.contains(name) || !givenValueOf(m_block, name))
                continue;
            const bool isChanged = value != before.at(name);
            if (isChanged && !variablesNamedIn(value, edited).isEmpty()) {
                blockById(outer, m_block.id).params.erase(name);
                continue;
            }
            own[name] = m_definition.variables.at(name);
            if (isChanged)
                setByName(outer, outerNameOf(name), value);
        }
        return own;
    }

    const Diagram& m_outer;
    Block m_block;
    Subcircuit m_definition;
};

/// The blocks that use the definition lose the values and the wires for which it has no variable or pin any more.
void fitUses(Diagram& diagram, const QString& name, const Subcircuit& before, const Subcircuit& now)
{
    const std::size_t pins = subcircuitType(name, now).pins;
    for (std::size_t index = 0; index < diagram.blocks.size(); ++index) {
        Block& block = diagram.blocks[index];
        if (!isSubcircuit(block) || definitionNameOf(block) != name)
            continue;
        std::erase_if(block.params, [&](const auto& parameter) {
            return before.variables.contains(parameter.first) && !now.variables.contains(parameter.first);
        });
        for (std::size_t pin = pins; pin < subcircuitType(name, before).pins; ++pin)
            detach(diagram, {block.id, static_cast<int>(pin) + 1});
    }
}

} // namespace

Diagram insideOf(const Diagram& whole, const QStringList& trail)
{
    Diagram diagram = whole;
    for (const QString& id : trail)
        diagram = OpenedBlock(diagram, id).inside();
    return diagram;
}

void putBack(Diagram& whole, const QStringList& trail, Diagram edited)
{
    const auto generates = [](const Block& block) { return isFeed(block) && !isPort(block); };
    if (!edited.nodes.empty() || !edited.branches.empty() || edited.exercise != Exercise() ||
        std::ranges::any_of(edited.blocks, generates))
        throw InputError(Tr::tr("generators, free nodes and branches, and tasks stand outside of sub-circuits"));
    std::vector<Diagram> levels{whole};
    for (const QString& id : trail.first(trail.size() - 1))
        levels.push_back(OpenedBlock(levels.back(), id).inside());
    const QString name = OpenedBlock(levels.back(), trail.back()).definitionName();
    for (std::size_t level = levels.size(); level-- > 0;)
        edited = OpenedBlock(levels[level], trail[static_cast<qsizetype>(level)]).outside(std::move(edited));

    const Subcircuit before = whole.subcircuits.at(name);
    const Subcircuit now = edited.subcircuits.at(name);
    fitUses(edited, name, before, now);
    for (auto& [other, definition] : edited.subcircuits) {
        Diagram alone = asDiagram(std::move(definition));
        fitUses(alone, name, before, now);
        definition = asSubcircuit(std::move(alone));
    }
    whole = std::move(edited);
    linkSubcircuits(whole);
    dropLooseBranches(whole);
}

} // namespace scatterflow
