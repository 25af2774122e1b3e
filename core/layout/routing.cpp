#include "core/layout/routing.h"

#include <algorithm>
#include <set>
#include <span>

namespace scatterflow {
namespace {

constexpr int teeRoom = 5;              // From a tee to a pin or a corner
constexpr std::size_t mostStrands = 48; // Of a huge net, only the latest are looked at

QPoint nearestOn(QPoint a, QPoint b, QPoint point)
{
    const Box box = Box::between(a, b);
    return {std::clamp(point.x(), box.left, box.right), std::clamp(point.y(), box.top, box.bottom)};
}

class Router {
public:
    Router(const Diagram& diagram, const Nets& nets) : m_diagram(diagram), m_nets(nets), m_wiresOfNet(nets.pins.size())
    {
        m_places.reserve(nets.netOfPin.size());
        for (std::size_t block = 0; block < diagram.blocks.size(); ++block) {
            m_finder.addBlock(footprintOf(diagram.blocks[block]));
            for (std::size_t pin = 0; pin < nets.pinCount(block); ++pin) {
                const PinPlace& place = m_places.emplace_back(placeOfPin(diagram.blocks[block], pin));
                m_finder.addWire(place.at, place.at + 4 * place.outward, nets.netOf({block, pin}), true);
            }
        }
        for (std::size_t wire = 0; wire < diagram.wires.size(); ++wire) {
            if (const auto& ends = nets.wireEnds[wire])
                m_wiresOfNet[nets.netOf(ends->first)].push_back({wire, ends->first, ends->second});
        }
    }

    void keepUnmoved(const Routing& earlier)
    {
        std::vector<bool> moved(m_nets.pins.size());
        for (const Strand& strand : earlier.strands) {
            if ((strand.firstPin && placeOf(*strand.firstPin).at != strand.path.front()) ||
                (strand.lastPin && placeOf(*strand.lastPin).at != strand.path.back()) ||
                m_diagram.wires[strand.wire].bend)
                moved[strand.net] = true;
        }
        for (const Strand& strand : earlier.strands) {
            if (!moved[strand.net]) {
                add(strand);
                m_wiresOfNet[strand.net].clear();
            }
        }
        std::ranges::copy_if(earlier.tees, std::back_inserter(m_routing.tees),
                             [&](const Tee& tee) { return !moved[tee.net]; });
    }

    Routing route()
    {
        for (std::size_t net = 0; net < m_wiresOfNet.size(); ++net) {
            if (!m_wiresOfNet[net].empty())
                routeNet(net);
        }
        return std::move(m_routing);
    }

private:
    struct Link {
        std::size_t wire;
        PinIndex from;
        PinIndex to;
    };

    [[nodiscard]] const PinPlace& placeOf(PinIndex pin) const
    {
        return m_places[m_nets.firstPinOfBlock[pin.block] + pin.pin];
    }

    void add(Strand strand)
    {
        for (std::size_t i = 1; i < strand.path.size(); ++i)
            m_finder.addWire(strand.path[i - 1], strand.path[i], strand.net);
        m_routing.strands.push_back(std::move(strand));
    }

    /// The first wire runs from pin to pin, and each later one from its new pin to the best place on the tree.
    void routeNet(std::size_t net)
    {
        m_firstStrand = m_routing.strands.size();
        m_firstTee = m_routing.tees.size();
        std::multimap<PinIndex, Link> links;
        for (const Link& link : m_wiresOfNet[net]) {
            links.emplace(link.from, link);
            links.emplace(link.to, Link{link.wire, link.to, link.from});
        }
        std::vector<PinIndex> reached{m_wiresOfNet[net].front().from};
        std::set<PinIndex> seen{reached.front()};
        for (std::size_t next = 0; next < reached.size(); ++next) {
            for (auto [entry, last] = links.equal_range(reached[next]); entry != last; ++entry) {
                const Link& link = entry->second;
                if (!seen.insert(link.to).second)
                    continue;
                reached.push_back(link.to);
                routeLink(link, net, reached.size() == 2);
            }
        }
    }

    void routeLink(const Link& link, std::size_t net, bool isFirst)
    {
        const std::optional<Bend>& bend = m_diagram.wires[link.wire].bend;
        if (isFirst) {
            const PinPlace& end = placeOf(link.to);
            add({m_finder.find(placeOf(link.from), {{end.at, end.outward}}, net, bend), link.wire, net, link.from,
                 link.to});
            return;
        }
        const Path path = m_finder.find(placeOf(link.to), placesForTee(placeOf(link.to), bend), net, bend);
        Tee& tee = teeAt(path.back(), net);
        if (path.size() > 1)
            tee.arms.push_back(directionOf(path[path.size() - 2] - path.back()));
        add({path, link.wire, net, link.to, std::nullopt});
    }

    std::span<Strand> strandsOfNet()
    {
        const std::span all = std::span(m_routing.strands).subspan(m_firstStrand);
        return all.last(std::min(all.size(), mostStrands));
    }

    std::vector<PathEnd> placesForTee(const PinPlace& pin, const std::optional<Bend>& bend)
    {
        QPoint aim = pin.at + teeRoom * pin.outward;
        if (bend)
            (bend->vertical ? aim.rx() : aim.ry()) = bend->at;
        std::vector<PathEnd> places;
        for (const Strand& strand : strandsOfNet()) {
            places.push_back({strand.path.back(), {}});
            for (std::size_t i = 1; i < strand.path.size(); ++i) {
                const QPoint a = strand.path[i - 1];
                const QPoint b = strand.path[i];
                const QPoint inward = teeRoom * directionOf(b - a);
                for (const QPoint point : {aim, a, a + inward, b - inward, (a + b) / 2})
                    places.push_back({nearestOn(a, b, point), {}});
            }
        }
        for (PathEnd& place : places)
            place.cost = crowding(place.at);
        std::ranges::stable_sort(places, {},
                                 [&](const PathEnd& place) { return place.cost + (place.at - aim).manhattanLength(); });
        places.resize(std::min<std::size_t>(places.size(), 10));
        return places;
    }

    /// A tee may lie on a corner or on another tee, but not just beside one, and not at a pin.
    double crowding(QPoint point)
    {
        double cost = 0;
        for (const Strand& strand : strandsOfNet()) {
            for (std::size_t i = 0; i < strand.path.size(); ++i) {
                const bool isEnd = i == 0 || i + 1 == strand.path.size();
                const bool isPin = isEnd && (i == 0 ? strand.firstPin : strand.lastPin);
                const int distance = (strand.path[i] - point).manhattanLength();
                if (distance > 0 || isPin)
                    cost += 12 * std::max(0, (isEnd && !isPin ? teeRoom + 2 : teeRoom) - distance);
            }
        }
        return cost;
    }

    Tee& teeAt(QPoint point, std::size_t net)
    {
        const std::span tees = std::span(m_routing.tees).subspan(m_firstTee);
        if (const auto found = std::ranges::find(tees, point, &Tee::at); found != tees.end())
            return *found;
        Tee& tee = m_routing.tees.emplace_back(Tee{point, net, {}});
        for (Strand& strand : strandsOfNet()) {
            for (std::size_t i = 1; i < strand.path.size(); ++i) {
                if (Box::between(strand.path[i - 1], strand.path[i]).contains(point)) {
                    split(strand, i, tee);
                    return tee;
                }
            }
        }
        return tee;
    }

    /// Cuts a strand in two at a tee that lies on the stretch before its point number `index`.
    void split(Strand& strand, std::size_t index, Tee& tee)
    {
        Strand rest = strand;
        rest.path.erase(rest.path.begin(), rest.path.begin() + static_cast<std::ptrdiff_t>(index));
        if (rest.path.front() != tee.at)
            rest.path.insert(rest.path.begin(), tee.at);
        rest.firstPin.reset();
        strand.path.resize(index);
        if (strand.path.back() != tee.at)
            strand.path.push_back(tee.at);
        strand.lastPin.reset();
        if (strand.path.size() > 1)
            tee.arms.push_back(directionOf(strand.path[strand.path.size() - 2] - tee.at));
        if (rest.path.size() > 1)
            tee.arms.push_back(directionOf(rest.path[1] - tee.at));
        m_routing.strands.push_back(std::move(rest));
    }

    const Diagram& m_diagram;
    const Nets& m_nets;
    std::vector<PinPlace> m_places;
    std::vector<std::vector<Link>> m_wiresOfNet;
    PathFinder m_finder;
    Routing m_routing;
    std::size_t m_firstStrand = 0;
    std::size_t m_firstTee = 0;
};

} // namespace

Routing routeWires(const Diagram& diagram, const Nets& nets, const Routing* earlier)
{
    Router router(diagram, nets);
    if (earlier)
        router.keepUnmoved(*earlier);
    return router.route();
}

} // namespace scatterflow
