#include "core/layout/terrain.h"

#include "core/layout/room.h"

#include <algorithm>
#include <limits>
#include <queue>

namespace scatterflow {
namespace {

constexpr std::array<QPoint, 4> headings{QPoint(1, 0), QPoint(0, 1), QPoint(-1, 0), QPoint(0, -1)};
constexpr std::uint8_t anyHeading = 0b1111;
constexpr std::int64_t cornerToll = 6 * toll::step;

std::size_t headingOf(QPoint direction)
{
    return static_cast<std::size_t>(std::ranges::find(headings, directionOf(direction)) - headings.begin());
}

void keepDistinctWithin(std::vector<int>& lines, int low, int high)
{
    std::erase_if(lines, [&](int line) { return line < low || line > high; });
    std::ranges::sort(lines);
    lines.erase(std::unique(lines.begin(), lines.end()), lines.end());
}

std::size_t firstFrom(const std::vector<int>& lines, int at)
{
    return static_cast<std::size_t>(std::ranges::lower_bound(lines, at) - lines.begin());
}

} // namespace

Terrain::Terrain(const Errand& errand, const std::vector<Zone>& zones, std::vector<Box> ownWires, const Box& window,
                 bool coarse)
    : m_errand(errand), m_zones(zones), m_ownWires(std::move(ownWires))
{
    const auto addEdges = [this](const Box& box) {
        m_xs.insert(m_xs.end(), {box.left, box.right});
        m_ys.insert(m_ys.end(), {box.top, box.bottom});
    };
    addEdges(window);
    addEdges(Box::between(errand.start.at, errand.start.at + errand.start.outward));
    for (const PathEnd& end : errand.ends)
        addEdges(Box::between(end.at, end.at + end.outward));
    std::ranges::for_each(m_ownWires, addEdges);
    for (const Bend& line : errand.spines)
        (line.vertical ? m_xs : m_ys).push_back(line.at);
    if (errand.bend)
        (errand.bend->vertical ? m_xs : m_ys).push_back(errand.bend->at);
    for (const Zone& zone : zones) {
        if (coarse && (zone.toll < 0 || zone.toll >= toll::overprinted))
            continue;
        if (zone.hinders != Zone::Hinders::Horizontal)
            m_xs.insert(m_xs.end(), {zone.area.left, zone.area.right});
        if (zone.hinders != Zone::Hinders::Vertical)
            m_ys.insert(m_ys.end(), {zone.area.top, zone.area.bottom});
    }
    keepDistinctWithin(m_xs, window.left, window.right);
    keepDistinctWithin(m_ys, window.top, window.bottom);
}

QPoint Terrain::placeOf(std::size_t point) const
{
    return {m_xs[point % m_xs.size()], m_ys[point / m_xs.size()]};
}

std::size_t Terrain::pointAt(QPoint place) const
{
    return firstFrom(m_ys, place.y()) * m_xs.size() + firstFrom(m_xs, place.x());
}

void Terrain::levy(const Zone& zone)
{
    // The lines within the zone; and along its direction, the edge that enters it.
    const auto span = [](const std::vector<int>& lines, int low, int high, bool along) {
        const std::size_t first = firstFrom(lines, low + 1);
        const std::size_t end = firstFrom(lines, high);
        return along ? std::pair(std::max<std::size_t>(first, 1) - 1, std::min(end, lines.size() - 1))
                     : std::pair(first, end);
    };
    const Box& area = zone.area;
    const bool horizontal = zone.hinders == Zone::Hinders::Horizontal;
    const bool vertical = zone.hinders == Zone::Hinders::Vertical;
    const auto [firstColumn, endColumn] = span(m_xs, area.left, area.right, horizontal);
    const auto [firstRow, endRow] = span(m_ys, area.top, area.bottom, vertical);
    std::vector<std::int64_t>& tolls = m_tolls[static_cast<std::size_t>(zone.hinders)];
    for (std::size_t row = firstRow; row < endRow; ++row) {
        const int height = vertical ? std::min(m_ys[row + 1], area.bottom) - std::max(m_ys[row], area.top) : 1;
        for (std::size_t column = firstColumn; column < endColumn; ++column) {
            const int width =
                horizontal ? std::min(m_xs[column + 1], area.right) - std::max(m_xs[column], area.left) : 1;
            tolls[row * m_xs.size() + column] += zone.toll * width * height;
        }
    }
}

void Terrain::markGoals()
{
    std::vector<std::int64_t>& endTolls = m_tolls[static_cast<std::size_t>(Zone::Hinders::Tees)];
    m_goalArea = boxAt(m_errand.ends.front().at);
    for (const PathEnd& end : m_errand.ends) {
        m_goals[pointAt(end.at)] |=
            end.outward.isNull() ? anyHeading : static_cast<std::uint8_t>(1U << headingOf(-end.outward));
        endTolls[pointAt(end.at)] += std::llround(std::max(0.0, end.cost) * toll::step);
        m_goalArea = m_goalArea.united(boxAt(end.at));
    }
    for (const Box& wire : m_ownWires) {
        m_goalArea = m_goalArea.united(wire);
        for (std::size_t row = firstFrom(m_ys, wire.top); row < firstFrom(m_ys, wire.bottom + 1); ++row) {
            for (std::size_t column = firstFrom(m_xs, wire.left); column < firstFrom(m_xs, wire.right + 1); ++column)
                m_goals[row * m_xs.size() + column] = anyHeading;
        }
    }
}

std::int64_t Terrain::rateAlong(const Bend& line) const
{
    if (m_errand.bend && m_errand.bend->vertical == line.vertical)
        return line == m_errand.bend ? toll::step : 8 * toll::step;
    const std::vector<Bend>& spines = m_errand.spines;
    const bool besideSpine = std::ranges::count(spines, line.vertical, &Bend::vertical) > 0 &&
                             std::ranges::find(spines, line) == spines.end();
    return besideSpine ? 2 * toll::step : toll::step;
}

std::optional<Terrain::Stride> Terrain::stride(const Walker& from, std::size_t heading) const
{
    const bool vertical = heading % 2 == 1;
    const bool forward = heading < 2;
    const std::size_t line = vertical ? from.point / m_xs.size() : from.point % m_xs.size();
    const std::vector<int>& lines = vertical ? m_ys : m_xs;
    if (heading == (from.heading + 2) % 4 || line == (forward ? lines.size() - 1 : 0))
        return std::nullopt;
    const std::size_t pitch = vertical ? m_xs.size() : 1;
    const std::size_t point = forward ? from.point + pitch : from.point - pitch;
    const QPoint place = placeOf(point);
    const Bend along{vertical, vertical ? place.x() : place.y()};
    const int length = std::abs((vertical ? place.y() : place.x()) - lines[line]);
    Stride next{{point, heading, from.ranAlongBend || along == m_errand.bend},
                length * rateAlong(along) + (heading == from.heading ? 0 : cornerToll) +
                    std::max<std::int64_t>(0, m_tolls[vertical ? 1 : 0][std::min(point, from.point)])};
    if (m_goals[point] == 0)
        return next;
    if ((m_goals[point] & (1U << heading)) == 0 || !next.to.ranAlongBend)
        return std::nullopt;
    next.cost += m_tolls[static_cast<std::size_t>(Zone::Hinders::Tees)][point];
    return next;
}

Path Terrain::trace(std::size_t code, const std::vector<std::uint32_t>& before) const
{
    Path path{placeOf(Walker::decode(code).point)};
    for (; before[code] != code; code = before[code]) {
        const Walker earlier = Walker::decode(before[code]);
        if (earlier.heading != Walker::decode(code).heading)
            path.push_back(placeOf(earlier.point));
    }
    path.push_back(m_errand.start.at);
    std::ranges::reverse(path);
    return path;
}

Path Terrain::cheapestPath()
{
    const auto count = static_cast<std::size_t>(points());
    for (std::vector<std::int64_t>& tolls : m_tolls)
        tolls.assign(count, 0);
    m_goals.assign(count, 0);
    for (const Zone& zone : m_zones)
        levy(zone);
    markGoals();

    const auto estimate = [this](std::size_t point) {
        const QPoint place = placeOf(point);
        return toll::step * (nearestIn(m_goalArea, place) - place).manhattanLength();
    };
    const Walker start{pointAt(m_errand.start.at), headingOf(m_errand.start.outward), !m_errand.bend};
    std::vector<std::int64_t> costs(8 * count, std::numeric_limits<std::int64_t>::max());
    std::vector<std::uint32_t> before(8 * count);
    using Open = std::pair<std::int64_t, std::size_t>;
    std::priority_queue<Open, std::vector<Open>, std::greater<>> open;
    costs[start.code()] = 0;
    before[start.code()] = static_cast<std::uint32_t>(start.code());
    open.emplace(estimate(start.point), start.code());
    while (!open.empty()) {
        const auto [bound, code] = open.top();
        open.pop();
        const Walker walker = Walker::decode(code);
        const bool atStart = code == start.code();
        if (bound > costs[code] + estimate(walker.point))
            continue;
        if (!atStart && m_goals[walker.point] != 0)
            return trace(code, before);
        for (std::size_t heading = 0; heading < headings.size(); ++heading) {
            const std::optional<Stride> next =
                atStart && heading != start.heading ? std::nullopt : stride(walker, heading);
            if (!next || costs[code] + next->cost >= costs[next->to.code()])
                continue;
            costs[next->to.code()] = costs[code] + next->cost;
            before[next->to.code()] = static_cast<std::uint32_t>(code);
            open.emplace(costs[next->to.code()] + estimate(next->to.point), next->to.code());
        }
    }
    return {};
}

} // namespace scatterflow
