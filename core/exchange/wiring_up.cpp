#include "core/exchange/wiring_up.h"

#include "core/blocks/floating.h"
#include "core/blocks/registry.h"
#include "core/circuit/nets.h"
#include "core/exchange/foreign_values.h"
#include "core/layout/geometry.h"
#include "core/values/format.h"

#include <QRegularExpression>
#include <QSet>

#include <deque>

namespace scatterflow {
namespace {

Value negatedValue(const Value& value)
{
    static const QRegularExpression plain(R"(^-?[\d.]+(e[-+]?\d+)? \p{L}+$)");
    if (const auto* number = std::get_if<double>(&value))
        return -*number;
    const QString text = typedText(value);
    if (!text.contains(plain))
        return u'-' + asFactorText(text);
    return text.startsWith(u'-') ? text.mid(1) : u'-' + text;
}

class Wirer {
public:
    Wirer(DisjointSets& joined, const std::vector<std::optional<QPoint>>& places) : m_joined(joined), m_places(places)
    {
    }

    WiredCircuit run(std::vector<NodePart> parts)
    {
        std::erase_if(parts, [&](const NodePart& part) {
            return part.block.type == u"series" && netOf(part.ports[0].plus) == netOf(part.ports[0].minus);
        });
        for (NodePart& part : parts)
            part.block.id = freshId(part.block.id);
        for (NodePart& part : parts)
            addPart(std::move(part));
        rankBlocks();
        for (auto& [node, net] : m_nets)
            wire(std::move(net));
        for (const PinIndex pin : m_grounded)
            addEnd(pin, "short", "GND");
        return std::move(m_wired);
    }

private:
    struct Net {
        std::vector<PinIndex> pins;
        std::vector<std::size_t> toGround; ///< Impedances, by block
    };

    /// Nodes that are made here lie beyond those of the circuit.
    [[nodiscard]] Node netOf(Node node) const { return node < m_places.size() ? m_joined.find(node) : node; }
    [[nodiscard]] bool isGround(Node node) const { return netOf(node) == groundNode; }

    QString freshId(const QString& wanted, bool isNumbered = false)
    {
        QString id = wanted;
        for (int& count = m_counts[wanted]; m_ids.contains(id) || (isNumbered && id == wanted);)
            id = isNumbered ? wanted + QString::number(++count) : wanted + u'_' + QString::number(++count + 1);
        m_ids.insert(id);
        return id;
    }

    std::size_t addBlock(Block block, const std::vector<Node>& nodes, std::optional<QPoint> at)
    {
        std::optional<AuthorPlace> place = at ? std::optional(AuthorPlace{*at, {}}) : std::nullopt;
        for (const Node node : place ? nodes : std::vector<Node>())
            place->pins.push_back(node < m_places.size() ? m_places[node].value_or(place->at) : place->at);
        m_wired.blocks.push_back(std::move(block));
        m_wired.places.push_back(std::move(place));
        m_netsOfBlocks.emplace_back();
        return m_wired.blocks.size() - 1;
    }

    void addWithPins(Block block, const std::vector<Node>& nodes, std::optional<QPoint> at)
    {
        const std::size_t index = addBlock(std::move(block), nodes, at);
        for (std::size_t pin = 0; pin < nodes.size(); ++pin) {
            (isGround(nodes[pin]) ? m_grounded : m_nets[netOf(nodes[pin])].pins).push_back({index, pin});
            if (!isGround(nodes[pin]))
                m_netsOfBlocks[index].push_back(netOf(nodes[pin]));
        }
    }

    void addImpedance(NodePart part)
    {
        const auto [a, b] = part.ports.front();
        const Node live = isGround(a) ? b : a;
        if (isGround(a) || isGround(b))
            m_nets[netOf(live)].toGround.push_back(addBlock(std::move(part.block), {live}, part.at));
        else
            addWithPins(std::move(part.block), {a, b}, part.at);
    }

    /// A side that stands upside down is turned round, which changes the sign of the block's ratio.
    void addSided(NodePart part)
    {
        Block& block = part.block;
        for (Terminals& side : part.ports) {
            if (!isGround(side.plus) || isGround(side.minus))
                continue;
            std::swap(side.plus, side.minus);
            for (const char* key : {"n", "k", "gain"}) {
                if (const Value* ratio = findValue(block, key))
                    block.params[key] = negatedValue(*ratio);
            }
        }
        const Terminals first = part.ports[0];
        const Terminals second = part.ports[1];
        if (!isGround(first.minus) || !isGround(second.minus))
            block.params[floatingKey] = Value(isGround(second.minus) ? "first" : "both");
        std::vector nodes{first.plus, second.plus, first.minus, second.minus};
        nodes.resize(2 + floatingSidesOf(block));
        addWithPins(std::move(block), nodes, part.at);
    }

    void addPart(NodePart part)
    {
        const BlockType& type = *findBlockType(part.block.type);
        if (part.block.type == u"series" || type.parameter(floatingKey)) {
            part.block.type == u"series" ? addImpedance(std::move(part)) : addSided(std::move(part));
            return;
        }
        const Node common = part.ports.front().minus;
        const bool takesCommon = type.parameter("common") != nullptr && part.ports.size() <= 2 && !isGround(common) &&
                                 netOf(part.ports.back().minus) == netOf(common);
        const bool hasReturns = takesCommon || part.block.type == u"windings";
        std::vector<Node> nodes;
        for (const Terminals& port : part.ports) {
            nodes.push_back(hasReturns || isGround(port.minus) ? port.plus : m_places.size() + m_madeNodes++);
            if (nodes.back() != port.plus)
                addSided({{freshId("TR", true), "transformer", {{"n", 1.0}}}, {port, {nodes.back()}}});
        }
        for (std::size_t port = 0; hasReturns && port < (takesCommon ? 1 : part.ports.size()); ++port)
            nodes.push_back(part.ports[port].minus);
        if (takesCommon)
            part.block.params["common"] = Value("pin");
        addWithPins(std::move(part.block), nodes, part.at);
    }

    /// By how many nets they lie from port 1.
    void rankBlocks()
    {
        constexpr std::size_t unreached = SIZE_MAX;
        m_ranks.assign(m_wired.blocks.size(), unreached);
        std::vector<std::size_t> starts(m_wired.blocks.size());
        std::iota(starts.begin(), starts.end(), 0);
        std::ranges::stable_sort(starts, {}, [&](std::size_t block) {
            return isPort(m_wired.blocks[block]) ? portNumberOf(m_wired.blocks[block]) : INT_MAX;
        });
        std::set<Node> passed;
        for (const std::size_t start : starts) {
            if (m_ranks[start] != unreached)
                continue;
            m_ranks[start] = 0;
            for (std::deque open{start}; !open.empty(); open.pop_front()) {
                for (const Node net : m_netsOfBlocks[open.front()]) {
                    for (const PinIndex pin : passed.insert(net).second ? m_nets[net].pins : std::vector<PinIndex>()) {
                        if (m_ranks[pin.block] == unreached)
                            m_ranks[open.emplace_back(pin.block)] = m_ranks[open.front()] + 1;
                    }
                }
            }
        }
    }

    [[nodiscard]] QPoint centreOf(std::size_t block) const { return m_wired.places[block].value_or(AuthorPlace()).at; }

    void connect(const std::vector<PinIndex>& pins)
    {
        const auto named = [&](PinIndex pin) {
            return Pin{m_wired.blocks[pin.block].id, static_cast<int>(pin.pin) + 1};
        };
        for (std::size_t next = 1; next < pins.size(); ++next)
            m_wired.wires.push_back({named(pins[next - 1]), named(pins[next])});
    }

    void addEnd(PinIndex pin, const QString& type, const QString& prefix)
    {
        constexpr int lead = 20;
        const std::optional<AuthorPlace> owner = m_wired.places[pin.block];
        const std::size_t end = addBlock({freshId(prefix, true), type}, {}, {});
        if (owner && pin.pin < owner->pins.size()) {
            const QPoint at = owner->pins[pin.pin];
            m_wired.places[end] = {at + lead * directionOf(at - owner->at), {at}};
        }
        connect({pin, {end, 0}});
    }

    /// The parts to ground stand in the way from port 1 as shunt blocks. Where that way ends, the last is a load.
    void wire(Net net)
    {
        if (net.pins.empty()) {
            m_wired.blocks[net.toGround.back()].type = "load";
            net.pins.push_back({net.toGround.back(), 0});
            net.toGround.pop_back();
        }
        const auto rankOf = [&](PinIndex pin) { return m_ranks[pin.block]; };
        std::ranges::stable_sort(net.pins, {}, rankOf);
        if (net.toGround.empty() && net.pins.size() == 1)
            addEnd(net.pins.front(), "open", "O");
        const auto onward = std::ranges::upper_bound(net.pins, rankOf(net.pins.front()), {}, rankOf);
        std::vector<PinIndex> pins(net.pins.begin(), onward);
        const QPoint from = centreOf(pins.front().block);
        std::ranges::stable_sort(net.toGround, {},
                                 [&](std::size_t block) { return std::abs((centreOf(block) - from).x()); });
        for (const std::size_t block : net.toGround) {
            const bool ends = onward == net.pins.end() && block == net.toGround.back();
            m_wired.blocks[block].type = ends ? "load" : "shunt";
            pins.push_back({block, 0});
            if (!ends)
                connect(std::exchange(pins, {{block, 1}}));
        }
        pins.insert(pins.end(), onward, net.pins.end());
        connect(pins);
    }

    DisjointSets& m_joined;
    const std::vector<std::optional<QPoint>>& m_places;
    std::size_t m_madeNodes = 0;
    WiredCircuit m_wired;
    std::map<Node, Net> m_nets;
    std::vector<std::vector<Node>> m_netsOfBlocks;
    std::vector<PinIndex> m_grounded;
    std::vector<std::size_t> m_ranks;
    QSet<QString> m_ids;
    std::map<QString, int> m_counts;
};

} // namespace

WiredCircuit wireUp(std::vector<NodePart> parts, DisjointSets& joined, const std::vector<std::optional<QPoint>>& places)
{
    return Wirer(joined, places).run(std::move(parts));
}

} // namespace scatterflow
