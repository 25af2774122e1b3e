#include "core/layout/path_finder.h"

#include "core/layout/room.h"
#include "core/layout/terrain.h"

#include <algorithm>

namespace scatterflow {
namespace {

using Obstacle = PathFinder::Obstacle;

constexpr std::int64_t mostCells = 64;
constexpr std::int64_t mostPoints = 400'000; // In one search
constexpr int farthestZone = 2 * teeRadius + 1;

Box cellsOf(const Box& box)
{
    constexpr int shift = 5;
    return {box.left >> shift, box.top >> shift, box.right >> shift, box.bottom >> shift};
}

std::int64_t countCells(const Box& box)
{
    const Box cells = cellsOf(box);
    return std::int64_t{cells.right - cells.left + 1} * (cells.bottom - cells.top + 1);
}

template <typename Visit>
void forEachCell(const Box& box, Visit visit)
{
    const Box cells = cellsOf(box);
    for (std::int64_t x = cells.left; x <= cells.right; ++x) {
        for (std::int64_t y = cells.top; y <= cells.bottom; ++y)
            visit(x * (1 << 24) + y);
    }
}

Box spanOf(const Errand& errand)
{
    Box area = boxAt(errand.start.at);
    for (const PathEnd& end : errand.ends)
        area = area.united(boxAt(end.at));
    if (const std::optional<Bend>& bend = errand.bend)
        area = area.united(boxAt(bend->vertical ? QPoint(bend->at, area.top) : QPoint(area.left, bend->at)));
    return area;
}

std::vector<Box> wiresToJoin(const Errand& errand, const std::vector<Obstacle>& obstacles)
{
    std::vector<Box> wires;
    for (const Obstacle& obstacle : obstacles) {
        if (errand.joinsNet && obstacle.kind == Obstacle::Kind::Wire && obstacle.net == errand.net)
            wires.push_back(obstacle.box);
    }
    return wires;
}

int detourOf(const Path& path)
{
    int length = 0;
    for (std::size_t i = 1; i < path.size(); ++i)
        length += (path[i] - path[i - 1]).manhattanLength();
    return length - (path.back() - path.front()).manhattanLength();
}

/// Whether a path meets itself, or doubles back so tightly that its arrows would. Only a bend can ask for that.
bool isTangled(const Path& path)
{
    for (std::size_t i = 3; i < path.size(); ++i) {
        for (std::size_t j = 1; j + 2 <= i; ++j) {
            const bool jog = j + 2 == i && QPoint::dotProduct(directionOf(path[i] - path[i - 1]),
                                                              directionOf(path[j] - path[j - 1])) > 0;
            const int reach = jog ? 0 : wireClearance - 1;
            const bool aroundJog = j + 3 == i || j + 4 == i;
            if (Box::between(path[i - 1], path[i])
                    .grown(aroundJog ? 0 : reach)
                    .meets(Box::between(path[j - 1], path[j])))
                return true;
        }
    }
    return false;
}

} // namespace

void PathFinder::addBlock(const Box& footprint)
{
    add({footprint, Obstacle::Kind::Block, 0});
}

void PathFinder::addWire(QPoint from, QPoint to, std::size_t net, bool reserved)
{
    add({Box::between(from, to), reserved ? Obstacle::Kind::Reserved : Obstacle::Kind::Wire, net});
}

void PathFinder::add(const Obstacle& obstacle)
{
    const auto index = static_cast<std::uint32_t>(m_obstacles.size());
    m_obstacles.push_back(obstacle);
    if (countCells(obstacle.box) > mostCells)
        m_large.push_back(index);
    else
        forEachCell(obstacle.box, [&](std::int64_t cell) { m_cells[cell].push_back(index); });
}

std::vector<Obstacle> PathFinder::near(const Box& area) const
{
    std::vector<Obstacle> found;
    if (countCells(area) > std::ssize(m_cells)) {
        std::ranges::copy_if(m_obstacles, std::back_inserter(found),
                             [&](const Obstacle& obstacle) { return obstacle.box.meets(area); });
        return found;
    }
    std::vector<std::uint32_t> indices;
    const auto collect = [&](const std::vector<std::uint32_t>& list) {
        std::ranges::copy_if(list, std::back_inserter(indices),
                             [&](std::uint32_t index) { return m_obstacles[index].box.meets(area); });
    };
    collect(m_large);
    forEachCell(area, [&](std::int64_t cell) {
        if (const auto list = m_cells.find(cell); list != m_cells.end())
            collect(list->second);
    });
    std::ranges::sort(indices);
    indices.erase(std::unique(indices.begin(), indices.end()), indices.end());
    found.reserve(indices.size());
    for (const std::uint32_t index : indices)
        found.push_back(m_obstacles[index]);
    return found;
}

bool PathFinder::isBuried(const PinPlace& pin, std::size_t net) const
{
    const Box beforePin = boxAt(pin.at + pin.outward);
    return std::ranges::any_of(near(beforePin), [&](const Obstacle& obstacle) {
        const bool isPoint = obstacle.box.left == obstacle.box.right && obstacle.box.top == obstacle.box.bottom;
        return obstacle.kind == Obstacle::Kind::Block ||
               (obstacle.kind == Obstacle::Kind::Reserved && isPoint && obstacle.net != net);
    });
}

/// Two pins that face each other, with nothing else near the line between them, need no search.
bool PathFinder::isOpenRoad(const Errand& errand) const
{
    const PinPlace& start = errand.start;
    const PathEnd& end = errand.ends.front();
    const QPoint offset = end.at - start.at;
    if (errand.bend || end.outward != -start.outward || offset != offset.manhattanLength() * start.outward)
        return false;
    const Box road = Box::between(start.at, end.at);
    const QPoint aside = wireClearance * QPoint(std::abs(start.outward.y()), std::abs(start.outward.x()));
    return std::ranges::none_of(near(widened(road, aside.x(), aside.y())), [&](const Obstacle& obstacle) {
        if (obstacle.kind == Obstacle::Kind::Block)
            return overlap(obstacle.box, widened(road, aside.x(), aside.y()));
        return obstacle.kind != Obstacle::Kind::Caption && obstacle.net != errand.net;
    });
}

FoundPath PathFinder::searchNearEnds(const Errand& errand) const
{
    constexpr std::size_t mostAtEachEnd = 60;
    std::vector<Obstacle> obstacles;
    for (const QPoint end : {errand.start.at, errand.ends.front().at}) {
        const std::vector<Obstacle> found = near(boxAt(end).grown(farthestZone));
        std::copy_n(found.begin(), std::min(found.size(), mostAtEachEnd), std::back_inserter(obstacles));
    }
    const std::vector<Zone> zones = zonesFor(errand, obstacles);
    Terrain terrain(errand, zones, wiresToJoin(errand, obstacles), spanOf(errand).grown(2 * farthestZone), true);
    return {terrain.cheapestPath(), Clearance::Crowded};
}

/// Most paths are found close by on a coarse grid. The others get a finer grid and more room for a way round.
FoundPath PathFinder::searchWider(const Errand& errand, std::int64_t& effort) const
{
    const PathEnd& end = errand.ends.front();
    std::optional<FoundPath> best;
    for (const int margin : {14, 40, 600}) {
        if (effort <= 0)
            break;
        const Box window = spanOf(errand).grown(margin);
        const std::vector<Obstacle> obstacles = near(window.grown(farthestZone));
        const std::vector<Zone> zones = zonesFor(errand, obstacles);
        Terrain terrain(errand, zones, wiresToJoin(errand, obstacles), window, !best);
        effort -= std::ssize(zones);
        if (terrain.points() > mostPoints)
            break;
        effort -= terrain.points();
        Path path = terrain.cheapestPath();
        if (path.empty())
            return {};
        const Clearance clearance = clearanceOf(path, zones, errand.joinsNet);
        const Clearance enough = best ? Clearance::Crowded : Clearance::Clear;
        // The coarse grid lacks the lines through narrow gaps.
        const bool mayBeShorter = !best && !errand.bend && detourOf(path) > 2 * wireClearance;
        best = {std::move(path), clearance};
        const bool hopeless = enough == Clearance::Crowded &&
                              (isBuried(errand.start, errand.net) || isBuried({end.at, end.outward}, errand.net));
        if ((clearance <= enough && !mayBeShorter) || hopeless)
            break;
    }
    return best ? *best : searchNearEnds(errand);
}

FoundPath PathFinder::find(const Errand& errand, std::int64_t& effort) const
{
    Q_ASSERT(!errand.ends.empty());
    const QPoint end = errand.ends.front().at;
    if (end == errand.start.at)
        return {{end, end}, Clearance::Touching};
    if (isOpenRoad(errand))
        return {{errand.start.at, end}};
    FoundPath found = searchWider(errand, effort);
    // A wire's bend is ignored if it allows no path, or only one that touches something or itself.
    if (errand.bend && (found.path.empty() || found.clearance == Clearance::Touching || isTangled(found.path))) {
        Errand free = errand;
        free.bend.reset();
        return find(free, effort);
    }
    if (found.path.empty())
        found = {{errand.start.at, {end.x(), errand.start.at.y()}, end}, Clearance::Touching};
    return found;
}

Path PathFinder::find(const PinPlace& start, const std::vector<PathEnd>& ends, std::size_t net,
                      const std::optional<Bend>& bend) const
{
    std::int64_t effort = mostPoints;
    return find({start, ends, net, bend}, effort).path;
}

} // namespace scatterflow
