#include "core/layout/zones.h"

#include "core/layout/room.h"

namespace scatterflow {
namespace {

class Zoning {
public:
    using Obstacle = PathFinder::Obstacle;

    explicit Zoning(const Errand& errand) : m_errand(errand)
    {
        m_pins.push_back(errand.start);
        for (const PathEnd& end : errand.ends) {
            if (!end.outward.isNull())
                m_pins.push_back({end.at, end.outward});
        }
    }

    void add(const Obstacle& obstacle)
    {
        const bool own = obstacle.net == m_errand.net;
        switch (obstacle.kind) {
        case Obstacle::Kind::Block:
            block(obstacle.box);
            break;
        case Obstacle::Kind::Wire:
            wire(obstacle.box, own);
            break;
        case Obstacle::Kind::Reserved:
            reserved(obstacle.box, own);
            break;
        case Obstacle::Kind::Caption:
            forWires(obstacle.box, toll::caption);
            forWires(obstacle.box.grown(2), toll::captionMargin);
            forTees(obstacle.box.grown(teeRadius), toll::crowded);
            break;
        case Obstacle::Kind::Tee:
            tee(obstacle.box, own);
            break;
        case Obstacle::Kind::Seat:
            forWires(obstacle.box.grown(1), toll::crowded);
            forTees(obstacle.box.grown(teeRadius), 4 * toll::crowded);
            break;
        }
    }

    std::vector<Zone> zones;

private:
    /// Hinders the wires that run like `stretch`, or across it. `area` is given as if the stretch were horizontal.
    void oriented(const Box& stretch, const Box& area, bool across, std::int64_t cost)
    {
        const bool horizontal = stretch.top == stretch.bottom;
        zones.push_back({horizontal ? area : transposed(area),
                         horizontal != across ? Zone::Hinders::Horizontal : Zone::Hinders::Vertical, cost});
    }

    [[nodiscard]] static Box laidFlat(const Box& stretch)
    {
        return stretch.top == stretch.bottom ? stretch : transposed(stretch);
    }

    void forWires(const Box& area, std::int64_t cost)
    {
        zones.push_back({area, Zone::Hinders::Horizontal, cost});
        zones.push_back({area, Zone::Hinders::Vertical, cost});
    }

    void forTees(const Box& area, std::int64_t cost)
    {
        if (m_errand.joinsNet)
            zones.push_back({area, Zone::Hinders::Tees, cost});
    }

    /// A tee may lie on the point, but not just beside it.
    void forTeesBeside(const Box& point, int reach, std::int64_t cost)
    {
        forTees(point.grown(reach), cost);
        forTees(point.grown(1), -cost);
    }

    void waive(const Box& stretch, std::int64_t cost)
    {
        oriented(stretch, widened(laidFlat(stretch), 0, 1), false, -cost);
    }

    void block(const Box& body)
    {
        for (const auto& [reach, cost] :
             {std::pair(1, toll::touching), std::pair(2, toll::overprinted), std::pair(blockClearance, toll::close)}) {
            forWires(body.grown(reach), cost);
            for (const PinPlace& pin : m_pins) {
                if (body.contains(pin.at) && !body.contains(pin.at + pin.outward))
                    waive(Box::between(pin.at, pin.at + reach * pin.outward), cost);
            }
        }
        forTees(body.grown(teeRadius + 1), 8 * toll::crowded);
    }

    void wire(const Box& stretch, bool own)
    {
        const Box flat = laidFlat(stretch);
        oriented(stretch, widened(flat, 0, 1), false, toll::touching);
        // Arrows run on round a corner, so they reach past its point. A net's own wire may be met head-on, though.
        oriented(stretch, widened(flat, wireClearance, wireClearance), false, toll::crowded);
        if (own)
            oriented(stretch, widened(flat, wireClearance, 1), false, -toll::crowded);
        for (const int side : {-1, 1})
            oriented(stretch, shifted(widened(flat, wireClearance, 1), {0, side * (wireClearance - 1)}), false,
                     toll::overprinted);
        for (const QPoint end : {QPoint(stretch.left, stretch.top), QPoint(stretch.right, stretch.bottom)}) {
            if (own)
                forTeesBeside(boxAt(end), wireClearance, 4 * toll::crowded);
            else
                forWires(boxAt(end).grown(1), toll::touching);
        }
        if (!own) {
            oriented(stretch, widened(flat, 0, 1), true, toll::crossing);
            forTees(stretch.grown(teeRadius + 2), 4 * toll::overprinted);
        }
    }

    void reserved(const Box& stretch, bool own)
    {
        if (stretch.left == stretch.right && stretch.top == stretch.bottom) {
            if (!own) {
                forWires(stretch.grown(1), toll::touching);
                forTees(stretch.grown(1), toll::touching);
            }
        } else if (!own) {
            oriented(stretch, widened(laidFlat(stretch), 0, wireClearance), false, toll::reserved);
            oriented(stretch, widened(laidFlat(stretch), 0, 1), false, 2 * toll::reserved);
            oriented(stretch, widened(laidFlat(stretch), 0, 1), true, toll::crossing);
        }
    }

    void tee(const Box& point, bool own)
    {
        constexpr int reach = teeRadius + 2;
        forWires(point.grown(reach), toll::crowded);
        if (own) {
            waive(widened(point, reach, 0), toll::crowded);
            waive(widened(point, 0, reach), toll::crowded);
        }
        forTeesBeside(point, 2 * teeRadius, 8 * toll::crowded);
        forTeesBeside(point, 2 * teeRadius + 1, toll::crossing);
    }

    const Errand& m_errand;
    std::vector<PinPlace> m_pins;
};

/// How much of a horizontal stretch lies in the area.
int lengthWithin(const Box& stretch, const Box& area)
{
    if (stretch.top <= area.top || stretch.top >= area.bottom)
        return 0;
    return std::max(0, std::min(stretch.right, area.right) - std::max(stretch.left, area.left));
}

int exposureTo(const Zone& zone, const Path& path, bool endsInTee)
{
    if (zone.hinders == Zone::Hinders::Tees)
        return endsInTee && overlap(zone.area, boxAt(path.back())) ? 1 : 0;
    int length = 0;
    for (std::size_t i = 1; i < path.size(); ++i) {
        const Box stretch = Box::between(path[i - 1], path[i]);
        length += zone.hinders == Zone::Hinders::Horizontal ? lengthWithin(stretch, zone.area)
                                                            : lengthWithin(transposed(stretch), transposed(zone.area));
    }
    return length;
}

} // namespace

std::vector<Zone> zonesFor(const Errand& errand, const std::vector<PathFinder::Obstacle>& obstacles)
{
    Zoning zoning(errand);
    for (const PathFinder::Obstacle& obstacle : obstacles)
        zoning.add(obstacle);
    return std::move(zoning.zones);
}

Clearance clearanceOf(const Path& path, const std::vector<Zone>& zones, bool endsInTee)
{
    std::int64_t touching = 0;
    std::int64_t crowded = 0;
    for (const Zone& zone : zones) {
        if (std::abs(zone.toll) >= toll::crowded)
            (std::abs(zone.toll) == toll::touching ? touching : crowded) +=
                zone.toll * exposureTo(zone, path, endsInTee);
    }
    if (touching > 0)
        return Clearance::Touching;
    return crowded > 0 ? Clearance::Crowded : Clearance::Clear;
}

} // namespace scatterflow
