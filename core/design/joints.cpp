#include "core/design/joints.h"

#include "core/blocks/registry.h"
#include "core/board/wired_rings.h"
#include "core/values/format.h"

namespace scatterflow {
namespace {

class Joiner {
public:
    explicit Joiner(Printing& printing) : m_printing(printing)
    {
        for (const WiredRing& ring : wiredRingsOf(printing.nets, printing.diagram.blocks.size())) {
            const bool isSquare = ring.standsAlone && noteRungs(ring);
            for (const auto& [block, in, out] : ring.steps)
                (ring.standsAlone && !isSquare ? m_runsThrough : m_turns).insert({{block, in}, {block, out}});
        }
    }

    void join(std::vector<PinIndex> net)
    {
        const auto isNew = [&](PinIndex pin) { return m_printing.strips.contains(blockAt(pin).id); };
        if (std::ranges::none_of(net, isNew)) {
            for (std::size_t other = 1; other < net.size(); ++other)
                wire(net.front(), net[other]);
            return;
        }
        for (const PinIndex pin : net)
            printEnd(pin, net.size());
        // More than three arms meet in a row of tees.
        while (net.size() > 3) {
            const PinIndex branch = takeBranch(net);
            const PinIndex main = net.front();
            const double width = widthOr(main, widthOr(branch, 0));
            const PinIndex onwards{addTee({main, {}, branch}, width), 1};
            m_printing.widths[onwards] = width;
            net.front() = onwards;
            for (std::set<PinIndex>* set : {&m_runsThrough, &m_turns}) {
                if (set->contains(main))
                    set->insert(onwards);
            }
        }
        if (net.size() == 3) {
            const PinIndex branch = takeBranch(net);
            addTee({net[0], net[1], branch}, widthOr(net[0], widthOr(net[1], widthOr(branch, 0))));
        } else if (net.size() == 2) {
            joinTwo(net[0], net[1]);
        } else {
            wire(net.front(), {m_printing.add("microstrip_open"), 0});
        }
    }

private:
    [[nodiscard]] Block& blockAt(PinIndex pin) const { return m_printing.diagram.blocks[pin.block]; }

    [[nodiscard]] double widthOr(PinIndex pin, double otherwise) const
    {
        return m_printing.widths.contains(pin) ? m_printing.widths.at(pin) : otherwise;
    }

    [[nodiscard]] bool isStrip(PinIndex pin) const
    {
        return blockAt(pin).type == u"microstrip" || blockAt(pin).type == u"coupled_microstrip";
    }

    /// Four strips whose opposite sides are alike make a square with a tee in each corner, as a branch-line coupler
    /// has.
    bool noteRungs(const WiredRing& ring)
    {
        const auto sideAt = [&](std::size_t step) { return PinIndex{ring.steps[step].block, 0}; };
        const auto isLikeOpposite = [&](std::size_t step) {
            return isStrip(sideAt(step)) && blockAt(sideAt(step)).params == blockAt(sideAt(step + 2)).params;
        };
        const auto isCorner = [&](const WiredRing::Step& step) {
            return std::ranges::any_of(m_printing.nets, [&](const std::vector<PinIndex>& net) {
                return net.size() > 2 && std::ranges::count(net, PinIndex{step.block, step.out}) > 0;
            });
        };
        if (ring.steps.size() != 4 || !isLikeOpposite(0) || !isLikeOpposite(1) ||
            !std::ranges::all_of(ring.steps, isCorner))
            return false;
        const std::size_t first = widthOr(sideAt(0), 0) < widthOr(sideAt(1), 0) ? 0 : 1;
        m_rungs.insert({sideAt(first).block, sideAt(first + 2).block});
        return true;
    }

    void wire(PinIndex from, PinIndex to) const
    {
        m_printing.diagram.wires.push_back({pinAt(m_printing.diagram, from), pinAt(m_printing.diagram, to)});
    }

    /// An ideal short becomes a via, and an ideal open end the end of the strip.
    void printEnd(PinIndex pin, std::size_t arms) const
    {
        Block& block = blockAt(pin);
        if (block.type != u"short" && (block.type != u"open" || arms != 2))
            return;
        block.type = block.type == u"short" ? "via" : "microstrip_open";
        block.params.merge(typeOf(block)->newBlock().params);
        block.params[substrateKey] = Value(m_printing.substrate);
    }

    /// The arm that is best off to the side. The others keep their order.
    PinIndex takeBranch(std::vector<PinIndex>& net) const
    {
        const auto hasTwin = [&](PinIndex pin) {
            return std::ranges::any_of(net, [&](PinIndex other) {
                return other != pin && m_turns.contains(other) == m_turns.contains(pin) && isStrip(other) &&
                       isStrip(pin) && widthOr(other, 0) == widthOr(pin, 0);
            });
        };
        const auto sideways = [&](PinIndex pin) {
            return std::tuple(m_printing.stubs.contains(pin.block), m_rungs.contains(pin.block),
                              !m_runsThrough.contains(pin), !hasTwin(pin), m_turns.contains(pin), !isPort(blockAt(pin)),
                              -widthOr(pin, 0), pin);
        };
        const PinIndex branch = std::ranges::max(net, {}, sideways);
        std::erase(net, branch);
        return branch;
    }

    /// It has a pin for each arm. One that leads to no strip has the width of its port's feed, or else this one.
    std::size_t addJoint(const QString& type, const std::vector<std::optional<PinIndex>>& arms, double width) const
    {
        const std::size_t joint = m_printing.add(type);
        for (std::size_t pin = 0; pin < arms.size(); ++pin) {
            const std::optional<PinIndex> arm = arms[pin];
            if (!arm || !isStrip(*arm))
                blockAt({joint, pin}).params["width" + QString::number(pin + 1)] =
                    typedLength(arm ? widthOr(*arm, width) : width);
            if (arm)
                wire(*arm, {joint, pin});
        }
        return joint;
    }

    std::size_t addTee(const std::vector<std::optional<PinIndex>>& arms, double width) const
    {
        return addJoint("microstrip_tee", arms, width);
    }

    void joinTwo(PinIndex first, PinIndex second) const
    {
        constexpr double noticeable = 0.02;
        const auto hasWidth = [&](PinIndex pin) {
            return isStrip(pin) || (isPort(blockAt(pin)) && widthOr(pin, 0) > 0);
        };
        if (hasWidth(first) && hasWidth(second) && std::abs(widthOr(first, 1) / widthOr(second, 1) - 1) > noticeable)
            addJoint("microstrip_step", {first, second}, 0);
        else
            wire(first, second);
    }

    Printing& m_printing;
    std::set<PinIndex> m_runsThrough; ///< The pins on rings that get bends
    std::set<PinIndex> m_turns;       ///< Those on rings that turn in their tees
    std::set<std::size_t> m_rungs;    ///< The blocks of such rings that are the tees' branches
};

} // namespace

std::size_t Printing::add(const QString& type, std::map<QString, Argument> params)
{
    const BlockType& declared = *findBlockType(type);
    int number = 1;
    while (findBlock(diagram, declared.idPrefix + QString::number(number)))
        ++number;
    if (params.empty())
        params = declared.newBlock().params;
    params[substrateKey] = Value(substrate);
    diagram.blocks.push_back({declared.idPrefix + QString::number(number), type, std::move(params)});
    return diagram.blocks.size() - 1;
}

Value typedLength(double metres)
{
    return metres < 0.1e-3 || metres >= 1 ? typeable(metres, Quantity::Length, 4)
                                          : QString::number(std::round(metres * 1e6) / 1e3) + " mm";
}

void addJoints(Printing& printing)
{
    printing.diagram.wires.clear();
    Joiner joiner(printing);
    for (const std::vector<PinIndex>& net : printing.nets) {
        if (!net.empty())
            joiner.join(net);
    }
}

} // namespace scatterflow
