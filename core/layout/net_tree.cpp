#include "core/layout/net_tree.h"

#include "core/layout/room.h"

#include <algorithm>
#include <set>
#include <span>

namespace scatterflow {
namespace {

using WiresAtPins = std::multimap<PinIndex, NetWire>;

/// Pins that face each other come first, and then near ones.
auto joiningRank(const NetWire& wire)
{
    const QPoint from = wire.from.place.at;
    const QPoint to = wire.to.place.at;
    const bool facing = wire.from.place.outward == -wire.to.place.outward;
    return std::tuple(!facing, (to - from).manhattanLength(), from.x(), from.y(), to.x(), to.y());
}

WiresAtPins bothWays(const std::vector<NetWire>& wires)
{
    WiresAtPins atPin;
    for (const NetWire& wire : wires) {
        if (wire.from.index == wire.to.index)
            continue;
        atPin.emplace(wire.from.index, wire);
        atPin.emplace(wire.to.index, NetWire{wire.wire, wire.to, wire.from, wire.bend});
    }
    return atPin;
}

/// Of a huge net, only the pairs that are wired.
WiresAtPins everyPair(const WiresAtPins& wired)
{
    constexpr std::size_t mostPins = 16;
    std::map<PinIndex, NetPin> pins;
    for (const auto& [index, wire] : wired)
        pins.emplace(index, wire.from);
    if (pins.size() > mostPins)
        return wired;
    WiresAtPins pairs;
    for (const auto& [index, from] : pins) {
        for (const auto& [other, to] : pins) {
            if (other != index)
                pairs.emplace(index, NetWire{0, from, to, {}});
        }
    }
    return pairs;
}

/// Prim's algorithm, from the pins of these steps on.
std::vector<NetWire> spanningTree(const WiresAtPins& candidates, PinIndex root, std::vector<NetWire> steps = {})
{
    std::multimap<decltype(joiningRank(NetWire())), const NetWire*> open;
    std::set<PinIndex> reached;
    const auto reach = [&](PinIndex pin) {
        reached.insert(pin);
        for (auto [entry, last] = candidates.equal_range(pin); entry != last; ++entry)
            open.emplace(joiningRank(entry->second), &entry->second);
    };
    reach(root);
    for (const NetWire& step : steps)
        reach(step.to.index);
    while (!open.empty()) {
        const NetWire& wire = *open.extract(open.begin()).mapped();
        if (!reached.contains(wire.to.index)) {
            steps.push_back(wire);
            reach(wire.to.index);
        }
    }
    return steps;
}

NetWire firstPair(const WiresAtPins& candidates, std::size_t variant)
{
    std::vector<NetWire> pairs;
    for (const auto& [pin, wire] : candidates) {
        if (joiningRank(wire) <= joiningRank({0, wire.to, wire.from, {}}))
            pairs.push_back(wire);
    }
    const auto chosen = pairs.begin() + static_cast<std::ptrdiff_t>(variant % pairs.size());
    std::ranges::nth_element(pairs, chosen, {}, joiningRank);
    return *chosen;
}

/// One step for each pin but the first, with the wire that stands for it. The order goes by where the pins lie, and not
/// by how they were wired, so that equal parts of a diagram are drawn alike. Each `variant` starts with another pair.
std::vector<NetWire> joiningOrder(const std::vector<NetWire>& wires, std::size_t variant)
{
    const WiresAtPins wired = bothWays(wires);
    if (wired.empty())
        return {};
    if (wires.size() == 1)
        return {firstPair(wired, 0)};
    const WiresAtPins candidates = everyPair(wired);
    const NetWire first = firstPair(candidates, variant);
    std::vector<NetWire> steps = spanningTree(candidates, first.from.index, {first});
    std::map<PinIndex, NetWire> leadingTo;
    for (const NetWire& wire : spanningTree(wired, first.from.index))
        leadingTo.emplace(wire.to.index, wire);
    for (NetWire& step : steps) {
        step.wire = leadingTo.at(step.to.index).wire;
        step.bend = leadingTo.at(step.to.index).bend;
    }
    return steps;
}

Box cardOn(const Box& seat)
{
    const Box middle{(seat.left + seat.right) >> 1, (seat.top + seat.bottom) >> 1, (seat.left + seat.right + 1) >> 1,
                     (seat.top + seat.bottom + 1) >> 1};
    return seat.top == seat.bottom ? widened(middle, stepHalfLength, stepHalfWidth)
                                   : widened(middle, stepHalfWidth, stepHalfLength);
}

bool isFreeSeat(const PathFinder& finder, const Box& seat, std::size_t net)
{
    using Kind = PathFinder::Obstacle::Kind;
    const Box card = cardOn(seat);
    return std::ranges::none_of(finder.near(card.grown(teeRadius)), [&](const PathFinder::Obstacle& obstacle) {
        if (obstacle.kind == Kind::Wire || obstacle.kind == Kind::Reserved)
            return obstacle.kind == Kind::Wire && obstacle.net != net && overlap(card.grown(1), obstacle.box);
        return overlap(card, obstacle.box.grown(obstacle.kind == Kind::Tee ? teeRadius : 0));
    });
}

/// The places for a step, the best first: the middles of the stretches from the longest down, then places beside those.
std::vector<Box> seatsOn(const Path& path)
{
    constexpr int shortest = 6;
    constexpr int farthest = 40;
    std::vector<Box> seats;
    for (std::size_t i = 1; i < path.size(); ++i) {
        if (path.size() == 2 || (path[i] - path[i - 1]).manhattanLength() >= shortest)
            seats.push_back(Box::between(path[i - 1], path[i]));
    }
    const auto lengthOf = [](const Box& seat) { return seat.right - seat.left + seat.bottom - seat.top; };
    std::ranges::stable_sort(seats, std::greater<>(), lengthOf);
    for (const Box& whole : std::vector(seats)) {
        for (int cut = 2; cut <= std::min(lengthOf(whole) - shortest, farthest); cut += 2) {
            const QPoint along = whole.top == whole.bottom ? QPoint(cut, 0) : QPoint(0, cut);
            seats.push_back({whole.left + along.x(), whole.top + along.y(), whole.right, whole.bottom});
            seats.push_back({whole.left, whole.top, whole.right - along.x(), whole.bottom - along.y()});
        }
    }
    return seats;
}

/// The lines between pins that face each other, on which their wires should gather: the middle, or in line with the
/// pins that point along them, or else just before a row of pins.
void addSpines(std::vector<Bend>& spines, const std::vector<PinPlace>& pins, bool vertical)
{
    const auto along = [&](QPoint point) { return vertical ? point.x() : point.y(); };
    std::vector<int> before;
    std::vector<int> beyond;
    std::set<int> lines;
    for (const PinPlace& pin : pins) {
        if (along(pin.outward) == 0)
            lines.insert(along(pin.at));
        else
            (along(pin.outward) > 0 ? before : beyond).push_back(along(pin.at));
    }
    if (before.empty() || beyond.empty())
        return;
    const int low = std::ranges::max(before);
    const int high = std::ranges::min(beyond);
    if (high - low < 2)
        return;
    const int lead = std::min(teeLead, (high - low) / 2);
    if (beyond.size() > 1)
        lines.insert(high - lead);
    if (before.size() > 1 && (beyond.size() == 1 || !lines.contains(high - lead) || lines.size() > 1))
        lines.insert(low + lead);
    if (lines.empty())
        lines.insert(low + (high - low) / 2);
    for (const int line : lines)
        spines.push_back({vertical, line});
}

class TreeGrower {
public:
    TreeGrower(std::size_t net, PathFinder& finder, std::int64_t& effort)
        : m_net(net), m_finder(finder), m_effort(effort)
    {
    }

    NetTree grow(const std::vector<NetWire>& order)
    {
        if (order.empty())
            return {};
        std::vector<PinPlace> pins{order.front().from.place};
        for (const NetWire& wire : order)
            pins.push_back(wire.to.place);
        for (const bool vertical : {true, false})
            addSpines(m_spines, pins, vertical);
        joinPins(order.front(), order.size() == 1);
        for (const NetWire& wire : std::span(order).subspan(1))
            joinTree(wire);
        return std::move(m_tree);
    }

private:
    Path search(const Errand& errand)
    {
        FoundPath found = m_finder.find(errand, m_effort);
        m_tree.clearance = std::max(m_tree.clearance, found.clearance);
        return std::move(found.path);
    }

    void add(Strand strand)
    {
        addObstacles(m_finder, strand);
        m_tree.strands.push_back(std::move(strand));
    }

    void joinPins(const NetWire& wire, bool isWholeNet)
    {
        const PinPlace& end = wire.to.place;
        Strand strand{search({wire.from.place, {{end.at, end.outward}}, m_net, wire.bend, false, m_spines}), wire.wire,
                      m_net, wire.from.index, wire.to.index};
        if (isWholeNet)
            strand.seat = chooseSeat(strand.path);
        add(std::move(strand));
    }

    std::optional<Box> chooseSeat(const Path& path)
    {
        if (path.size() == 2 && (path.back() - path.front()).manhattanLength() <= pinGap)
            return Box::between(path.front(), path.back());
        const std::vector<Box> seats = seatsOn(path);
        const auto free = std::ranges::find_if(
            seats, [&](const Box& seat) { return m_effort <= 0 || isFreeSeat(m_finder, seat, m_net); });
        if (free != seats.end())
            return *free;
        m_tree.clearance = std::max(m_tree.clearance, Clearance::Crowded);
        return seats.empty() ? std::nullopt : std::optional(seats.front());
    }

    /// Of a huge net, only the latest strands are looked at.
    [[nodiscard]] QPoint nearestOnTree(QPoint point) const
    {
        constexpr std::size_t mostStrands = 64;
        QPoint nearest = m_tree.strands.back().path.back();
        for (const Strand& strand : std::span(m_tree.strands).last(std::min(m_tree.strands.size(), mostStrands))) {
            for (std::size_t i = 1; i < strand.path.size(); ++i) {
                const QPoint foot = nearestIn(Box::between(strand.path[i - 1], strand.path[i]), point);
                if ((foot - point).manhattanLength() < (nearest - point).manhattanLength())
                    nearest = foot;
            }
        }
        return nearest;
    }

    void joinTree(const NetWire& wire)
    {
        const PinPlace& pin = wire.to.place;
        const Path path = search({pin, {{nearestOnTree(pin.at), {}}}, m_net, wire.bend, true, m_spines});
        Tee& tee = teeAt(path.back());
        if (path.front() != path.back())
            tee.arms.push_back(directionOf(path[path.size() - 2] - path.back()));
        add({path, wire.wire, m_net, wire.to.index, std::nullopt});
    }

    Tee& teeAt(QPoint point)
    {
        if (const auto found = std::ranges::find(m_tree.tees, point, &Tee::at); found != m_tree.tees.end())
            return *found;
        Tee& tee = m_tree.tees.emplace_back(Tee{point, m_net, {}});
        addObstacles(m_finder, tee);
        for (auto strand = m_tree.strands.rbegin(); strand != m_tree.strands.rend(); ++strand) {
            for (std::size_t i = 1; i < strand->path.size(); ++i) {
                if (Box::between(strand->path[i - 1], strand->path[i]).contains(point)) {
                    split(*strand, i, tee);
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
        m_tree.strands.push_back(std::move(rest));
    }

    std::size_t m_net;
    PathFinder& m_finder;
    std::int64_t& m_effort;
    std::vector<Bend> m_spines;
    NetTree m_tree;
};

} // namespace

NetTree growTree(std::size_t net, const std::vector<NetWire>& wires, std::size_t variant, PathFinder& finder,
                 std::int64_t& effort)
{
    return TreeGrower(net, finder, effort).grow(joiningOrder(wires, variant));
}

void addObstacles(PathFinder& finder, const Strand& strand)
{
    for (std::size_t i = 1; i < strand.path.size(); ++i)
        finder.addWire(strand.path[i - 1], strand.path[i], strand.net);
    if (strand.seat)
        finder.add({cardOn(*strand.seat), PathFinder::Obstacle::Kind::Seat, strand.net});
}

void addObstacles(PathFinder& finder, const Tee& tee)
{
    finder.add({boxAt(tee.at), PathFinder::Obstacle::Kind::Tee, tee.net});
}

} // namespace scatterflow
