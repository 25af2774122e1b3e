#include "core/analysis/half_circuit.h"

#include "core/analysis/waves.h"
#include "core/blocks/registry.h"
#include "core/blocks/subcircuit.h"
#include "core/circuit/pure_symbols.h"
#include "core/tr.h"
#include "core/values/format.h"

#include <QRegularExpression>
#include <QSet>

namespace scatterflow {
namespace {

using PlaneSide = MirrorPlane::Side;

Value scaledValue(const Value& value, bool doubles)
{
    static const QRegularExpression plain(R"(^(\d+(?:\.\d+)?)(\s*[^\d\s*/+()^.,∠<@−-]*)$)");
    const double factor = doubles ? 2 : 0.5;
    if (const auto* number = std::get_if<double>(&value))
        return *number * factor;
    const QString text = typedText(value).trimmed();
    if (const QRegularExpressionMatch match = plain.match(text); match.hasMatch())
        return exactText(match.captured(1).toDouble() * factor) + match.captured(2);
    const QString whole = isName(text) ? text : u'(' + text + u')';
    return doubles ? "2*" + whole : whole + "/2";
}

enum class Cut { DoubledImpedance, HalvedLength, HalvedImpedance };

Block withCut(Block block, Cut cut, const Value& reference)
{
    const bool doubles = cut == Cut::DoubledImpedance;
    for (const Parameter& parameter : findBlockType(block.type)->parameters) {
        if (cut != Cut::HalvedLength && parameter.absent == Parameter::Absent::DiagramReference)
            block.params.try_emplace(parameter.key, reference);
        const auto given = block.params.find(parameter.key);
        auto* value = given == block.params.end() ? nullptr : std::get_if<Value>(&given->second);
        const Dimension dimension = dimensionOf(parameter.quantity);
        const bool addsUp = parameter.key == u"length" || parameter.quantity == Quantity::Angle ||
                            parameter.quantity == Quantity::Level;
        if (value && cut == Cut::HalvedLength && addsUp)
            *value = scaledValue(*value, false);
        else if (value && cut != Cut::HalvedLength && dimension.ohm != 0)
            *value = scaledValue(*value, doubles == (dimension.ohm > 0));
    }
    return block;
}

/// Blocks that stand in for one in the plane, with a pin for each of its terminals.
struct StandIn {
    std::vector<Block> blocks;
    std::vector<Wire> wires{};
    std::vector<Pin> pins{};
};

/// A pin of a block in the plane, with its image.
struct ModeTerminal {
    std::size_t pin = 0;
    std::size_t image = 0;
};

class HalfBuilder {
public:
    HalfBuilder(const Diagram& diagram, const MirrorPlane& plane, Mode mode)
        : m_diagram(diagram), m_plane(plane), m_mode(mode), m_netlist(compileNetlist(diagram)),
          m_members(plane.netSides.size()), m_ids(m_netlist.ids.begin(), m_netlist.ids.end())
    {
    }

    HalfCircuit build()
    {
        Diagram& half = m_half.diagram;
        half.settings = m_diagram.settings;
        half.subcircuits = m_diagram.subcircuits;
        half.cursor = m_diagram.cursor;
        const QString name = m_mode == Mode::Even ? Tr::tr("Even mode") : Tr::tr("Odd mode");
        half.settings.title = half.settings.title.isEmpty() ? name : half.settings.title + ": " + name;
        for (std::size_t port = 0; port < m_netlist.ports.size(); ++port)
            addPort(port);
        for (std::size_t block = 0; block < m_diagram.blocks.size(); ++block) {
            if (isPort(m_diagram.blocks[block]) || m_plane.blockSides[block] == PlaneSide::Image)
                continue;
            if (m_plane.blockSides[block] == PlaneSide::Kept)
                addWhole(m_diagram.blocks[block], block);
            else
                addCut(block);
        }
        for (std::size_t net = 0; net < m_members.size(); ++net)
            wire(net);
        for (Block& block : half.blocks)
            block = {.id = block.id, .type = block.type, .params = block.params, .declaration = block.declaration};
        return std::move(m_half);
    }

private:
    Block freshBlock(const char* type, std::map<QString, Argument> params = {})
    {
        const QString& prefix = findBlockType(type)->idPrefix;
        int number = 1;
        while (m_ids.contains(prefix + QString::number(number)))
            ++number;
        m_ids << prefix + QString::number(number);
        return {prefix + QString::number(number), type, std::move(params)};
    }

    void addWhole(const Block& block, std::size_t index)
    {
        m_half.diagram.blocks.push_back(block);
        for (std::size_t pin = 0; pin < m_netlist.nets.pinCount(index); ++pin)
            m_members[m_netlist.nets.netOf({index, pin})].push_back({block.id, static_cast<int>(pin) + 1});
    }

    void addPort(std::size_t port)
    {
        const PlaneSide side = m_plane.portSides[port];
        if (side == PlaneSide::Image || (side == PlaneSide::Plane && m_mode == Mode::Odd))
            return;
        Block block = m_diagram.blocks[m_netlist.ports[port]];
        if (side == PlaneSide::Plane)
            block = withCut(block, Cut::DoubledImpedance, m_diagram.settings.referenceImpedance);
        m_half.ports.push_back(port);
        block.params["number"] = Value(static_cast<double>(m_half.ports.size()));
        addWhole(block, m_netlist.ports[port]);
    }

    [[nodiscard]] std::vector<ModeTerminal> terminalsOf(std::size_t block, Mode mode) const
    {
        std::vector<ModeTerminal> terminals;
        for (std::size_t pin = 0; pin < m_netlist.nets.pinCount(block); ++pin) {
            const std::size_t image = m_plane.pinImages[block][pin];
            const PlaneSide side = m_plane.netSides[m_netlist.nets.netOf({block, pin})];
            if (pin == image ? mode == Mode::Even
                             : side == PlaneSide::Kept || (side == PlaneSide::Plane && pin < image))
                terminals.push_back({pin, image});
        }
        return terminals;
    }

    /// With ports of these references at its pins. Empty if it cannot be solved.
    [[nodiscard]] std::vector<Complex> measured(const StandIn& part, const std::vector<double>& references) const
    {
        Diagram bench{m_diagram.settings, {}, part.blocks, part.wires, {}, {}};
        bench.subcircuits = m_diagram.subcircuits;
        bench.settings.variables = standInsFor(m_diagram).variables;
        for (std::size_t port = 0; port < part.pins.size(); ++port) {
            const QString id = QString("probe %1").arg(port);
            bench.blocks.push_back(
                {id, "port", {{"number", static_cast<double>(port + 1)}, {"z0", Value(references[port])}}});
            bench.wires.push_back({{id, 1}, part.pins[port]});
        }
        Problems problems;
        const std::shared_ptr<const Network> network = prepareNetwork(compileNetlist(bench), problems);
        if (!network)
            return {};
        const WaveField field(network, m_netlist.ordinaryFrequency(std::numbers::inv_sqrtpi));
        return field.isSolved() ? field.matrix() : std::vector<Complex>();
    }

    /// Whether the replacement acts on this mode as the original block does.
    [[nodiscard]] bool standsIn(const StandIn& part, std::size_t block, Mode mode) const
    {
        const std::size_t pins = m_netlist.nets.pinCount(block);
        StandIn original{{m_diagram.blocks[block]}};
        for (std::size_t pin = 0; pin < pins; ++pin)
            original.pins.push_back({m_netlist.ids[block], static_cast<int>(pin) + 1});
        const std::vector<ModeTerminal> terminals = terminalsOf(block, mode);
        std::vector<double> references;
        std::vector<std::vector<double>> weights;
        for (const auto [pin, image] : terminals) {
            references.push_back(pin == image ? 100 : 50);
            weights.emplace_back(pins)[image] = (mode == Mode::Even ? 1 : -1) * std::sqrt(0.5);
            weights.back()[pin] = pin == image ? 1 : std::sqrt(0.5);
        }
        const std::vector<Complex> whole = measured(original, std::vector<double>(pins, 50));
        const std::vector<Complex> half = measured(part, references);
        bool same = !whole.empty() && !half.empty();
        for (std::size_t entry = 0; same && entry < half.size(); ++entry) {
            Complex wanted;
            for (std::size_t each = 0; each < whole.size(); ++each)
                wanted += weights[entry / terminals.size()][each / pins] * whole[each] *
                          weights[entry % terminals.size()][each % pins];
            same = std::abs(half[entry] - wanted) < 1e-10;
        }
        return same;
    }

    /// The same block with other values: whole in the plane, or ending at the cut.
    [[nodiscard]] StandIn scaledPart(std::size_t block, Cut cut, Mode mode, const QString& endId) const
    {
        StandIn part{{withCut(m_diagram.blocks[block], cut, m_diagram.settings.referenceImpedance)}};
        for (const auto [pin, image] : terminalsOf(block, mode)) {
            part.pins.push_back({m_netlist.ids[block], static_cast<int>(pin) + 1});
            if (pin == image)
                continue;
            part.blocks.push_back({endId, mode == Mode::Even ? "open" : "short"});
            part.wires.push_back({{m_netlist.ids[block], static_cast<int>(image) + 1}, {endId, 1}});
        }
        return part;
    }

    /// S11 ± S12 of a typed matrix, or the line of one mode of coupled lines.
    [[nodiscard]] std::optional<StandIn> modalPart(std::size_t index) const
    {
        Block block = m_diagram.blocks[index];
        const std::vector<ModeTerminal> terminals = terminalsOf(index, m_mode);
        const QString impedance = m_mode == Mode::Even ? "z_even" : "z_odd";
        if (!isSubcircuit(block) && block.params.contains(impedance)) {
            block = {block.id,
                     "line",
                     {{"z0", block.params[impedance]}, {"angle", block.params["angle"]}, {"f0", block.params["f0"]}}};
        } else if (const auto* whole =
                       block.params.contains("s") ? std::get_if<ValueGrid>(&block.params["s"]) : nullptr) {
            ValueGrid half;
            for (const ModeTerminal row : terminals) {
                half.emplace_back();
                for (const ModeTerminal column : terminals)
                    half.back().emplace_back(
                        QString(m_mode == Mode::Even ? "(%1) + (%2)" : "(%1) - (%2)")
                            .arg(typedText((*whole)[row.pin][column.pin]), typedText((*whole)[row.pin][column.image])));
            }
            block.params["s"] = half;
        }
        StandIn part{{block}};
        while (part.pins.size() < terminals.size())
            part.pins.push_back({block.id, static_cast<int>(part.pins.size()) + 1});
        const bool fits = pinCount(block) == terminals.size() && standsIn(part, index, m_mode);
        return fits ? std::optional(part) : std::nullopt;
    }

    StandIn wrappedPart(std::size_t block)
    {
        const auto pinOf = [&](std::size_t pin) { return Pin{m_netlist.ids[block], static_cast<int>(pin) + 1}; };
        const Value in = QString("1/sqrt(2)");
        const Value against = m_mode == Mode::Even ? in : QString("-1/sqrt(2)");
        StandIn part{{m_diagram.blocks[block]}};
        for (const auto [pin, image] : terminalsOf(block, Mode::Even)) {
            if (pin != image)
                part.blocks.push_back(
                    freshBlock("smatrix", {{"s", ValueGrid{{0.0, in, against}, {in, 0.0, 0.0}, {against, 0.0, 0.0}}}}));
            else if (m_mode == Mode::Even)
                part.blocks.push_back(freshBlock("transformer", {{"n", Value(QString("sqrt(2)"))}}));
            else
                part.blocks.push_back(freshBlock("match"));
            const QString id = part.blocks.back().id;
            const bool isTerminal = pin != image || m_mode == Mode::Even;
            if (isTerminal)
                part.pins.push_back({id, 1});
            part.wires.push_back({{id, isTerminal ? 2 : 1}, pinOf(pin)});
            if (pin != image)
                part.wires.push_back({{id, 3}, pinOf(image)});
        }
        return part;
    }

    StandIn partFor(std::size_t block)
    {
        const bool liesInPlane = terminalsOf(block, Mode::Odd).empty();
        for (const Cut cut : {Cut::DoubledImpedance, Cut::HalvedLength, Cut::HalvedImpedance}) {
            const auto fits = [&](Mode mode) { return standsIn(scaledPart(block, cut, mode, "the cut"), block, mode); };
            if (liesInPlane && fits(Mode::Even))
                return scaledPart(block, cut, m_mode, {});
            if (!liesInPlane && m_netlist.nets.pinCount(block) == 2 && fits(Mode::Even) && fits(Mode::Odd))
                return scaledPart(block, cut, m_mode, freshBlock(m_mode == Mode::Even ? "open" : "short").id);
        }
        const std::optional<StandIn> modal = modalPart(block);
        return modal ? *modal : wrappedPart(block);
    }

    void addCut(std::size_t block)
    {
        const std::vector<ModeTerminal> terminals = terminalsOf(block, m_mode);
        if (terminals.empty())
            return;
        const StandIn part = partFor(block);
        Diagram& half = m_half.diagram;
        half.blocks.insert(half.blocks.end(), part.blocks.begin(), part.blocks.end());
        half.wires.insert(half.wires.end(), part.wires.begin(), part.wires.end());
        for (std::size_t terminal = 0; terminal < terminals.size(); ++terminal)
            m_members[m_netlist.nets.netOf({block, terminals[terminal].pin})].push_back(part.pins[terminal]);
    }

    void wire(std::size_t net)
    {
        const std::vector<Pin>& pins = m_members[net];
        Diagram& half = m_half.diagram;
        const bool shorted = m_plane.netSides[net] == PlaneSide::Plane && m_mode == Mode::Odd;
        for (const Pin& pin : pins) {
            if (shorted || pins.size() == 1)
                half.wires.push_back({pin, {half.blocks.emplace_back(freshBlock(shorted ? "short" : "open")).id, 1}});
            else if (&pin != &pins.front())
                half.wires.push_back({pins.front(), pin});
        }
    }

    const Diagram& m_diagram;
    const MirrorPlane& m_plane;
    Mode m_mode;
    Netlist m_netlist;
    std::vector<std::vector<Pin>> m_members; ///< By net of the whole network: its pins in the half
    QSet<QString> m_ids;
    HalfCircuit m_half;
};

} // namespace

std::optional<std::size_t> HalfCircuit::portFor(const MirrorPlane& plane, std::size_t port) const
{
    const auto found =
        std::ranges::find(ports, plane.portSides[port] == PlaneSide::Image ? plane.portImages[port] : port);
    return found == ports.end() ? std::nullopt : std::optional(static_cast<std::size_t>(found - ports.begin()));
}

HalfCircuit halfCircuitOf(const Diagram& diagram, const MirrorPlane& plane, Mode mode)
{
    return HalfBuilder(diagram, plane, mode).build();
}

double squaredWeightOf(const MirrorPlane& plane, std::size_t port, Mode mode)
{
    if (plane.portSides[port] == PlaneSide::Plane)
        return mode == Mode::Even ? 1 : 0;
    return mode == Mode::Odd && plane.portSides[port] == PlaneSide::Image ? -0.5 : 0.5;
}

} // namespace scatterflow
