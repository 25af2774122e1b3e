#include "core/layout/routing.h"

#include "core/layout/net_tree.h"
#include "core/layout/room.h"

#include <algorithm>

namespace scatterflow {
namespace {

/// Grid points that one routing may search, which bounds its time on a large tangle.
constexpr std::int64_t mostEffort = 4'000'000;
/// A routing that has taken less than this is tried again if it is not clear.
constexpr std::int64_t effortForRetries = 300'000;
constexpr int mostAttempts = 8;

class Router {
public:
    Router(const Diagram& diagram, const Nets& nets)
        : m_diagram(diagram), m_nets(nets), m_wiresOfNet(nets.pins.size()), m_variants(nets.pins.size())
    {
        m_places.reserve(nets.netOfPin.size());
        for (std::size_t block = 0; block < diagram.blocks.size(); ++block) {
            m_bodies.push_back(bodyOf(diagram.blocks[block]));
            for (std::size_t pin = 0; pin < nets.pinCount(block); ++pin)
                m_places.push_back(placeOfPin(diagram.blocks[block], pin));
        }
        for (std::size_t wire = 0; wire < diagram.wires.size(); ++wire) {
            if (const auto& ends = nets.wireEnds[wire])
                m_wiresOfNet[nets.netOf(ends->first)].push_back({wire,
                                                                 {ends->first, placeOf(ends->first)},
                                                                 {ends->second, placeOf(ends->second)},
                                                                 diagram.wires[wire].bend});
        }
    }

    /// The nets that were in trouble go first in the next attempt, and so get the room that others had taken. Where
    /// that has not helped, their trees start with other pins.
    Routing routeAll()
    {
        std::vector<std::size_t> order = smallestFirst(std::vector<bool>(m_nets.pins.size(), true));
        Routing latest = route(order, {});
        Routing best = latest;
        for (int attempt = 1; attempt < mostAttempts && troubleOf(best) > 0; ++attempt) {
            const std::vector<std::size_t> tried = order;
            std::ranges::stable_sort(order, std::greater<>(), [&](std::size_t net) { return latest.clearances[net]; });
            const std::vector<std::size_t> variants = m_variants;
            if (order == tried || attempt % 2 == 0)
                varyTroubledTrees(latest);
            if ((order == tried && m_variants == variants) ||
                mostEffort - m_effort > effortForRetries * (touches(best) ? 4 : 1))
                break;
            latest = route(order, {});
            if (troubleOf(latest) < troubleOf(best))
                best = latest;
        }
        return best;
    }

    Routing routeDisturbed(const Routing& earlier)
    {
        if (earlier.bodies.size() != m_bodies.size() || earlier.clearances.size() != m_nets.pins.size())
            return routeAll();
        const std::vector<bool> disturbed = findDisturbed(earlier);
        Routing kept{{}, {}, {}, earlier.clearances};
        std::ranges::copy_if(earlier.strands, std::back_inserter(kept.strands),
                             [&](const Strand& strand) { return !disturbed[strand.net]; });
        std::ranges::copy_if(earlier.tees, std::back_inserter(kept.tees),
                             [&](const Tee& tee) { return !disturbed[tee.net]; });
        Routing routing = route(smallestFirst(disturbed), std::move(kept));
        if (touches(routing) && !touches(earlier))
            return routeAll();
        // A small diagram is routed anew within a frame.
        constexpr std::size_t mostNetsToRedo = 24;
        if (troubleOf(routing) == 0 || m_nets.pins.size() > mostNetsToRedo)
            return routing;
        Routing anew = routeAll();
        return troubleOf(anew) < troubleOf(routing) ? anew : routing;
    }

private:
    [[nodiscard]] const PinPlace& placeOf(PinIndex pin) const
    {
        return m_places[m_nets.firstPinOfBlock[pin.block] + pin.pin];
    }

    void varyTroubledTrees(const Routing& routing)
    {
        for (std::size_t net = 0; net < m_variants.size(); ++net) {
            if (routing.clearances[net] != Clearance::Clear && m_nets.pins[net].size() > 2)
                ++m_variants[net];
        }
    }

    [[nodiscard]] static std::size_t troubleOf(const Routing& routing)
    {
        const auto count = [&](Clearance clearance) {
            return static_cast<std::size_t>(std::ranges::count(routing.clearances, clearance));
        };
        return count(Clearance::Touching) * routing.clearances.size() + count(Clearance::Crowded);
    }

    [[nodiscard]] static bool touches(const Routing& routing)
    {
        return std::ranges::count(routing.clearances, Clearance::Touching) > 0;
    }

    /// Nets whose pins have moved or turned, that a moved block has come near, or that may have a way out of trouble.
    [[nodiscard]] std::vector<bool> findDisturbed(const Routing& earlier) const
    {
        std::vector<bool> disturbed(m_nets.pins.size());
        PathFinder moved;
        for (std::size_t block = 0; block < m_bodies.size(); ++block) {
            const Box& now = m_bodies[block];
            const Box& then = earlier.bodies[block];
            if (std::tie(now.left, now.top, now.right, now.bottom) !=
                std::tie(then.left, then.top, then.right, then.bottom)) {
                moved.addBlock(now);
                moved.addBlock(then);
            }
        }
        for (const Strand& strand : earlier.strands) {
            const Path& path = strand.path;
            bool stale = (strand.firstPin && placeOf(*strand.firstPin).at != path.front()) ||
                         (strand.lastPin && placeOf(*strand.lastPin).at != path.back()) ||
                         m_diagram.wires[strand.wire].bend;
            for (std::size_t i = 1; i < path.size() && !stale; ++i)
                stale = !moved.near(Box::between(path[i - 1], path[i]).grown(wireClearance)).empty();
            if (stale)
                disturbed[strand.net] = true;
        }
        return disturbed;
    }

    /// Short nets are routed first, since they have the fewest ways to choose from.
    [[nodiscard]] std::vector<std::size_t> smallestFirst(const std::vector<bool>& wanted) const
    {
        std::vector<std::tuple<int, int, int, std::size_t>> sizes;
        for (std::size_t net = 0; net < wanted.size(); ++net) {
            if (!wanted[net] || m_wiresOfNet[net].empty())
                continue;
            const auto beforePin = [&](PinIndex pin) { return boxAt(placeOf(pin).at + placeOf(pin).outward); };
            Box extent = beforePin(m_nets.pins[net].front());
            for (const PinIndex pin : m_nets.pins[net])
                extent = extent.united(beforePin(pin));
            sizes.emplace_back(extent.right - extent.left + extent.bottom - extent.top, extent.left, extent.top, net);
        }
        std::ranges::sort(sizes);
        std::vector<std::size_t> order;
        for (const auto& size : sizes)
            order.push_back(std::get<std::size_t>(size));
        return order;
    }

    [[nodiscard]] PathFinder blocksAndPins() const
    {
        PathFinder finder;
        for (std::size_t block = 0; block < m_bodies.size(); ++block) {
            finder.addBlock(m_bodies[block]);
            for (const Box& caption : captionRoomOf(m_diagram.blocks[block]))
                finder.add({caption, PathFinder::Obstacle::Kind::Caption, 0});
        }
        for (const Note& note : m_diagram.notes)
            finder.add({roomOf(note), PathFinder::Obstacle::Kind::Caption, 0});
        for (std::size_t pin = 0; pin < m_places.size(); ++pin) {
            const auto& [at, outward] = m_places[pin];
            const std::size_t net = m_nets.netOfPin[pin];
            finder.addWire(at + outward, at + outward, net, true);
            if (const std::size_t pins = m_nets.pins[net].size(); pins > 1)
                finder.addWire(at, at + (pins > 2 ? teeLead : wireClearance) * outward, net, true);
        }
        return finder;
    }

    /// Adds these nets to those that are drawn already.
    Routing route(const std::vector<std::size_t>& order, Routing routing)
    {
        routing.bodies = m_bodies;
        routing.clearances.resize(m_nets.pins.size());
        PathFinder finder = blocksAndPins();
        for (const Strand& strand : routing.strands)
            addObstacles(finder, strand);
        for (const Tee& tee : routing.tees)
            addObstacles(finder, tee);
        for (const std::size_t net : order) {
            NetTree tree = growTree(net, m_wiresOfNet[net], m_variants[net], finder, m_effort);
            std::ranges::move(tree.strands, std::back_inserter(routing.strands));
            std::ranges::move(tree.tees, std::back_inserter(routing.tees));
            // No other order would help a buried pin.
            const auto isBuried = [&](PinIndex pin) { return finder.isBuried(placeOf(pin), net); };
            const bool excused =
                tree.clearance == Clearance::Touching && std::ranges::any_of(m_nets.pins[net], isBuried);
            routing.clearances[net] = excused ? Clearance::Crowded : tree.clearance;
        }
        std::ranges::stable_sort(routing.strands, {}, &Strand::net);
        std::ranges::stable_sort(routing.tees, {}, &Tee::net);
        return routing;
    }

    const Diagram& m_diagram;
    const Nets& m_nets;
    std::vector<Box> m_bodies;
    std::vector<PinPlace> m_places;
    std::vector<std::vector<NetWire>> m_wiresOfNet;
    std::vector<std::size_t> m_variants; ///< By net
    std::int64_t m_effort = mostEffort;
};

} // namespace

Routing routeWires(const Diagram& diagram, const Nets& nets, const Routing* earlier)
{
    Router router(diagram, nets);
    return earlier ? router.routeDisturbed(*earlier) : router.routeAll();
}

} // namespace scatterflow
