#include "core/layout/path_finder.h"

#include <algorithm>
#include <limits>

namespace scatterflow {
namespace {

using Obstacle = PathFinder::Obstacle;

constexpr int escape = 4;       // A wire leaves its pin straight for this long
constexpr int laneDistance = 4; // Between parallel wires, each of which is drawn as a pair of arrows
constexpr std::size_t mostObstacles = 160;
constexpr std::int64_t mostCells = 64;
constexpr double never = std::numeric_limits<double>::infinity();

Box cellsOf(const Box& box)
{
    constexpr int shift = 5;
    return {box.left >> shift, box.top >> shift, box.right >> shift, box.bottom >> shift};
}

/// Returns false, without a call, if there are too many.
template <typename Visit>
bool forEachCell(const Box& box, Visit visit)
{
    const Box cells = cellsOf(box);
    if (std::int64_t{cells.right - cells.left + 1} * (cells.bottom - cells.top + 1) > mostCells)
        return false;
    for (std::int64_t x = cells.left; x <= cells.right; ++x) {
        for (std::int64_t y = cells.top; y <= cells.bottom; ++y)
            visit(x * (1 << 24) + y);
    }
    return true;
}

Box transposed(const Box& box)
{
    return {box.top, box.left, box.bottom, box.right};
}

/// The cost of a horizontal stretch passing an obstacle.
double hindrance(const Box& stretch, const Box& box, const Obstacle& obstacle, std::size_t net)
{
    const int y = stretch.top;
    if (obstacle.kind == Obstacle::Kind::Block) {
        const auto inside = [&](const Box& area) {
            return y > area.top && y < area.bottom
                       ? std::max(0, std::min(stretch.right, area.right) - std::max(stretch.left, area.left))
                       : 0;
        };
        return 20.0 * inside(box) + 4.0 * inside(box.grown(2));
    }
    const bool own = obstacle.net == net;
    if (own && obstacle.kind == Obstacle::Kind::Reserved)
        return 0;
    const int overlap = std::min(stretch.right, box.right) - std::max(stretch.left, box.left);
    if (box.top == box.bottom) {
        const int distance = std::abs(y - box.top);
        if (distance == 0 && overlap >= (own ? 1 : 0))
            return 40 + 10.0 * overlap;
        return distance < laneDistance && overlap > 0 ? 5.0 * overlap : 0;
    }
    if (own)
        return box.left > stretch.left && box.left < stretch.right && y >= box.top && y <= box.bottom ? 40 : 0;
    if (overlap < 0 || y < box.top || y > box.bottom)
        return 0;
    const bool cleanCrossing =
        std::min({y - box.top, box.bottom - y, box.left - stretch.left, stretch.right - box.left}) >= 3;
    return cleanCrossing ? 8 : 30;
}

/// Drops repeated points and those in the middle of a straight stretch.
void simplify(Path& path)
{
    std::size_t kept = 0;
    for (const QPoint point : path) {
        while (kept >= 2 && ((path[kept - 2].x() == path[kept - 1].x() && path[kept - 1].x() == point.x()) ||
                             (path[kept - 2].y() == path[kept - 1].y() && path[kept - 1].y() == point.y())))
            --kept;
        if (kept == 0 || path[kept - 1] != point)
            path[kept++] = point;
    }
    path.resize(kept);
}

class Search {
public:
    Search(const PinPlace& start, std::vector<Obstacle> obstacles, std::size_t net)
        : m_start(start), m_obstacles(std::move(obstacles)), m_net(net)
    {
    }

    void tryEnd(const PathEnd& end, const std::optional<Bend>& bend)
    {
        if (bend) {
            tryAlong(end, *bend, 0);
            return;
        }
        const QPoint from = m_start.at + escape * m_start.outward;
        const QPoint to = end.at + escape * end.outward;
        for (const bool vertical : {true, false}) {
            const int a = vertical ? from.x() : from.y();
            const int b = vertical ? to.x() : to.y();
            const int middle = (a + b) / 2;
            // Of equal paths, the one through the middle looks best.
            const auto along = [&](int at) {
                tryAlong(end, {vertical, at}, std::min(0.5, 0.01 * std::abs(at - middle)));
            };
            for (const int at : {middle, a, b})
                along(at);
            if (m_bestIsClear)
                continue;
            for (const Obstacle& obstacle : m_obstacles) {
                const Box box = obstacle.box.grown(obstacle.kind == Obstacle::Kind::Block ? 3 : laneDistance + 1);
                along(vertical ? box.left : box.top);
                along(vertical ? box.right : box.bottom);
            }
        }
    }

    [[nodiscard]] Path best() const { return m_best; }

private:
    void tryAlong(const PathEnd& end, const Bend& line, double cost)
    {
        const QPoint from = m_start.at + escape * m_start.outward;
        const QPoint to = end.at + escape * end.outward;
        const auto onLine = [&](QPoint point) {
            return line.vertical ? QPoint(line.at, point.y()) : QPoint(point.x(), line.at);
        };
        m_trial.assign({m_start.at, from, onLine(from), onLine(to), to, end.at});
        simplify(m_trial);
        cost += end.cost + shapeCost(end);
        if (cost >= m_bestCost)
            return;
        const double hindered = obstacleCost(m_bestCost - cost);
        if (cost + hindered < m_bestCost) {
            m_bestCost = cost + hindered;
            m_best = m_trial;
            // Leaving a block's margin costs 8 at each pin, whatever the path.
            m_bestIsClear = hindered <= (end.outward.isNull() ? 8 : 16) && m_best.size() <= 4;
        }
    }

    [[nodiscard]] double shapeCost(const PathEnd& end) const
    {
        if (m_trial.size() < 2)
            return 0;
        constexpr double wrongWay = 500;
        double cost = 5.0 * static_cast<double>(m_trial.size() - 2);
        if (directionOf(m_trial[1] - m_trial[0]) != m_start.outward)
            cost += wrongWay;
        if (!end.outward.isNull() && directionOf(m_trial[m_trial.size() - 2] - m_trial.back()) != end.outward)
            cost += wrongWay;
        for (std::size_t i = 1; i < m_trial.size(); ++i) {
            const int length = (m_trial[i] - m_trial[i - 1]).manhattanLength();
            const int wanted = i + 1 == m_trial.size() && end.outward.isNull() ? escape + 1 : escape;
            cost += length + (m_trial.size() > 2 || end.outward.isNull() ? 4 * std::max(0, wanted - length) : 0);
        }
        return cost;
    }

    [[nodiscard]] double obstacleCost(double enough) const
    {
        double cost = 0;
        for (std::size_t i = 1; i < m_trial.size() && cost < enough; ++i) {
            const Box stretch = Box::between(m_trial[i - 1], m_trial[i]);
            const Box reach = stretch.grown(laneDistance);
            const bool horizontal = stretch.top == stretch.bottom;
            for (const Obstacle& obstacle : m_obstacles) {
                if (reach.meets(obstacle.box))
                    cost += horizontal ? hindrance(stretch, obstacle.box, obstacle, m_net)
                                       : hindrance(transposed(stretch), transposed(obstacle.box), obstacle, m_net);
            }
        }
        return cost;
    }

    PinPlace m_start;
    std::vector<Obstacle> m_obstacles;
    std::size_t m_net;
    Path m_trial;
    Path m_best;
    double m_bestCost = never;
    bool m_bestIsClear = false;
};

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
    if (!forEachCell(obstacle.box, [&](std::int64_t cell) { m_cells[cell].push_back(index); }) &&
        m_large.size() < mostObstacles)
        m_large.push_back(index);
}

// A wire across a great part of a large diagram is routed without regard to what it passes.
std::vector<Obstacle> PathFinder::near(const Box& area) const
{
    std::vector<std::uint32_t> indices;
    const auto collect = [&](const std::vector<std::uint32_t>& list) {
        for (auto index = list.begin(); index != list.end() && indices.size() < 4 * mostObstacles; ++index) {
            if (m_obstacles[*index].box.meets(area))
                indices.push_back(*index);
        }
    };
    collect(m_large);
    forEachCell(area, [&](std::int64_t cell) {
        if (const auto found = m_cells.find(cell); found != m_cells.end())
            collect(found->second);
    });
    std::ranges::sort(indices);
    indices.erase(std::unique(indices.begin(), indices.end()), indices.end());
    std::vector<Obstacle> found;
    for (std::size_t i = 0; i < indices.size() && i < mostObstacles; ++i)
        found.push_back(m_obstacles[indices[i]]);
    return found;
}

Path PathFinder::find(const PinPlace& start, const std::vector<PathEnd>& ends, std::size_t net,
                      const std::optional<Bend>& bend) const
{
    // Neighbours that face each other with no room for a block between them need no search.
    const QPoint offset = ends.front().at - start.at;
    if (!bend && ends.front().outward == -start.outward && offset.manhattanLength() <= pinGap &&
        offset == offset.manhattanLength() * start.outward)
        return {start.at, ends.front().at};

    Box area = Box::between(start.at, start.at);
    for (const PathEnd& end : ends)
        area = area.united(Box::between(end.at, end.at));
    Search search(start, near(area.grown(14)), net);
    for (const PathEnd& end : ends)
        search.tryEnd(end, bend);
    return search.best();
}

} // namespace scatterflow
