#include "core/design/realise.h"

#include "core/blocks/copper.h"
#include "core/blocks/registry.h"
#include "core/circuit/hierarchy.h"
#include "core/circuit/overrides.h"
#include "core/circuit/pure_symbols.h"
#include "core/circuit/substitution.h"
#include "core/design/joints.h"
#include "core/design/retuning.h"
#include "core/design/strip_synthesis.h"
#include "core/edit/substrates.h"
#include "core/edit/tuning.h"
#include "core/flow/netlist.h"
#include "core/layout/arrange.h"
#include "core/model/disjoint_sets.h"
#include "core/tr.h"
#include "core/values/format.h"

namespace scatterflow {
namespace {

/// Returns its name. One of the diagram's is changed in place.
QString chooseSubstrate(Diagram& diagram, const RealiseOptions& options)
{
    Substrates& own = diagram.settings.substrates;
    Substrate values = options.values;
    QStringList names;
    for (const auto& [name, substrate] : own) {
        names << name;
        if (name == options.substrate)
            values.insert(substrate.begin(), substrate.end());
    }
    for (const Laminate& laminate : own.contains(options.substrate) ? std::vector<Laminate>() : laminates()) {
        names << laminate.name;
        if (laminate.name.compare(options.substrate, Qt::CaseInsensitive) == 0)
            values.insert(laminate.values.begin(), laminate.values.end());
    }
    if (!options.substrate.isEmpty() && !names.contains(options.substrate, Qt::CaseInsensitive))
        throw InputError(
            Tr::tr("there is no substrate %1; choose one of %2").arg(inQuotes(options.substrate), names.join(", ")));
    if (options.substrate.isEmpty() && values.contains("thickness"))
        values.emplace("conductivity", laminates().front().values.at("conductivity"));
    values.emplace("minimum", laminates().front().values.at("minimum"));
    std::erase_if(values, [](const auto& each) { return isPureSymbol(each.second); });
    if (!own.contains(options.substrate))
        return addSubstrate(diagram, values);
    own[options.substrate] = values;
    return options.substrate;
}

/// Replaces each chosen line by strips of the same impedance and electrical length.
class StripMaker {
public:
    StripMaker(const Diagram& ideal, const RealiseOptions& options, Problems& problems)
        : m_ideal(ideal), m_netlist(compileNetlist(ideal)), m_problems(problems),
          m_frequency(options.frequency.value_or(m_netlist.sweep.orMiddle(ideal.cursor))),
          m_printing{ideal, {}, m_netlist.nets.pins}, m_joined(m_printing.nets.size())
    {
        if (!(m_frequency > 0))
            throw InputError(Tr::tr("a line has no angle at 0 Hz; choose another frequency"));
        m_printing.substrate = chooseSubstrate(m_printing.diagram, options);
        const Scope scope(ideal.settings.variables, m_tape);
        const Term none(m_tape, Tape::zero);
        m_substrate = readSubstrates(m_printing.diagram.settings.substrates, {scope, none, none}, problems)
                          .at(m_printing.substrate);
    }

    [[nodiscard]] double frequency() const { return m_frequency; }

    /// Nothing after an error.
    std::optional<Printing> run(const std::set<QString>& chosen)
    {
        for (std::size_t index = 0; m_substrate && index < m_ideal.blocks.size(); ++index) {
            const Block& block = m_ideal.blocks[index];
            try {
                noteWidths(index);
                if (chosen.empty() || chosen.contains(block.id))
                    print(index);
            } catch (const InputError& error) {
                m_problems.push_back({.blocks = {block.id}, .cause = error.message()});
            }
        }
        if (hasError(m_problems))
            return std::nullopt;
        if (m_printing.strips.empty())
            throw InputError(Tr::tr("there is no ideal line, stub or pair of coupled lines to print"));
        std::vector<std::vector<PinIndex>>& nets = m_printing.nets;
        for (std::size_t net = 0; net < m_netlist.nets.pins.size(); ++net) {
            if (const std::size_t first = m_joined.find(net); first != net)
                std::ranges::move(std::exchange(nets[net], {}), std::back_inserter(nets[first]));
        }
        return std::move(m_printing);
    }

private:
    void noteWidths(std::size_t index)
    {
        const BlockModel& model = *m_netlist.modelAt(index);
        for (std::size_t pin = 0; model.copper && pin < model.copper->ends.size(); ++pin)
            m_printing.widths[{index, pin}] = model.copper->ends[pin].width;
        try {
            if (model.portNumber > 0)
                m_printing.widths[{index, 0}] =
                    stripFor(*m_substrate, model.references.front().ohms, m_frequency).width;
        } catch (const InputError&) {
            return; // A port that no strip can feed sits right at the copper.
        }
    }

    [[nodiscard]] double numberOf(const Block& block, const QString& key) const
    {
        const std::optional<NamedConstant> found = findConstant(m_ideal, block.id + u'.' + key);
        if (!found)
            throw InputError(Tr::tr("its %1 must be a fixed number").arg(key));
        return found->value.real();
    }

    void print(std::size_t index)
    {
        const Block& block = m_ideal.blocks[index];
        const auto leave = [&](const QString& cause) {
            m_problems.push_back({Problem::Severity::Warning, {block.id}, {}, cause});
        };
        if (const Subcircuit* inside = definitionOf(block, m_ideal.subcircuits);
            inside && std::ranges::any_of(inside->blocks, isIdealLine))
            leave(Tr::tr("the lines inside it stay ideal; open it to print them"));
        if (block.type == u"stub" && chooses(block, "connection", u"series"))
            leave(Tr::tr("a series stub cannot be made in microstrip, so it stays ideal"));
        else if (isIdealLine(block))
            printLine(index);
    }

    void printLine(std::size_t index)
    {
        const Block& block = m_ideal.blocks[index];
        const bool byAngle = block.params.contains("angle");
        // For goals, a line is best at the frequency that it was designed for.
        const double frequency = byAngle && !m_ideal.view.goals.empty() ? numberOf(block, "f0") : m_frequency;
        const double delay = byAngle ? numberOf(block, "angle") / 360 / numberOf(block, "f0")
                                     : numberOf(block, "length") * std::sqrt(numberOf(block, "eps_eff")) /
                                           static_cast<double>(speedOfLight);
        if (!(delay > 0))
            throw InputError(Tr::tr("a printed line needs a length above 0"));

        const bool isPair = block.type == u"coupled_lines";
        if (block.params.contains("angle_odd"))
            throw InputError(Tr::tr("on a board, the strips decide the angle of the odd mode; remove it first"));
        const auto modeOf = [&](const QString& key, std::size_t finding) {
            return block.params.contains(key) ? numberOf(block, key)
                                              : m_netlist.modelAt(index)->findings.at(finding).value;
        };
        const StripMeasures strip =
            isPair ? coupledStripsFor(*m_substrate, modeOf("z_even", 0), modeOf("z_odd", 1), frequency)
                   : stripFor(*m_substrate, numberOf(block, "z0"), frequency);
        Block& printed = m_printing.diagram.blocks[index];
        printed.type = isPair ? "coupled_microstrip" : "microstrip";
        printed.params = {{substrateKey, Value(m_printing.substrate)},
                          {"width", typedLength(strip.width)},
                          {"length", typedLength(delay * frequency * strip.wavelength)},
                          {"f0", Value(typeable(frequency, Quantity::Frequency))}};
        if (isPair)
            printed.params["gap"] = typedLength(strip.gap);
        if (const Value* temperature = findValue(block, "temperature"))
            printed.params["temperature"] = *temperature;
        m_printing.strips.insert(block.id);
        for (std::size_t pin = 0; pin < pinCount(block); ++pin)
            m_printing.widths[{index, pin}] = strip.width;
        if (block.type == u"stub")
            branchOffStub(index);
    }

    /// The stub's two pins were one point. The strip begins there, and has its end at pin 2.
    void branchOffStub(std::size_t index)
    {
        const PinIndex far{index, 1};
        m_printing.stubs.insert(index);
        m_joined.join(m_netlist.nets.netOf({index, 0}), m_netlist.nets.netOf(far));
        std::erase(m_printing.nets[m_netlist.nets.netOf(far)], far);
        const std::size_t end =
            m_printing.add(chooses(m_ideal.blocks[index], "end", u"short") ? "via" : "microstrip_open");
        m_printing.nets.push_back({far, {end, 0}});
    }

    const Diagram& m_ideal;
    Netlist m_netlist;
    Problems& m_problems;
    double m_frequency;
    Printing m_printing;
    DisjointSets m_joined; ///< The nets on both sides of each stub
    Tape m_tape;
    std::shared_ptr<const SubstrateModel> m_substrate;
};

QStringList variablesOfBlocks(Diagram diagram)
{
    QStringList names;
    for (Block& block : diagram.blocks)
        forEachTypedValue(block, [&](const Value& value) { names << variablesIn(value, diagram.settings.variables); });
    return names;
}

/// Sliders and tolerances go where they moved nothing but the ideal lines.
void dropIdleTuning(Diagram& printed, const Diagram& ideal, const std::set<QString>& strips)
{
    const QStringList before = variablesOfBlocks(ideal);
    const QStringList now = variablesOfBlocks(printed);
    retarget(printed.view, [&](const QString& target) {
        const bool isIdle = before.contains(nameIn(target)) && !now.contains(nameIn(target));
        return isIdle || strips.contains(blockIn(target)) ? QString() : target;
    });
}

} // namespace

bool isIdealLine(const Block& block)
{
    return block.type == u"line" || block.type == u"stub" || block.type == u"coupled_lines";
}

std::optional<Realisation> realise(const Diagram& diagram, const RealiseOptions& options, const std::stop_token& stop,
                                   Problems& problems)
{
    if (!diagram.branches.empty())
        throw InputError(Tr::tr("a free branch cannot be printed; remove the free branches first"));
    for (const QString& id : options.blocks) {
        if (!findBlock(diagram, id))
            throw InputError(Tr::tr("there is no block %1").arg(inQuotes(id)));
    }
    StripMaker maker(diagram, options, problems);
    std::optional<Printing> printing = maker.run(options.blocks);
    if (!printing)
        return std::nullopt;
    addJoints(*printing);
    bendRings(*printing);
    Diagram& printed = printing->diagram;
    dropIdleTuning(printed, diagram, printing->strips);
    if (const Problems found = compileNetlist(printed).problems; hasError(found)) {
        std::ranges::copy_if(found, std::back_inserter(problems), &Problem::isError);
        return std::nullopt;
    }

    Realisation realisation{printed, printed};
    const Problems unmet = retune(realisation.diagram, diagram, printing->strips, maker.frequency(), stop);
    arrange(realisation.diagram);
    std::ranges::copy(compileNetlist(realisation.diagram).problems, std::back_inserter(problems));
    std::ranges::copy(unmet, std::back_inserter(problems));
    return realisation;
}

} // namespace scatterflow
