// A ring closes as a rectangle if each of its four corners lies half of the way round from another.
#include "core/board/board.h"
#include "core/board/wired_rings.h"
#include "core/circuit/overrides.h"
#include "core/design/joints.h"
#include "core/values/format.h"

namespace scatterflow {
namespace {

/// A part of a ring, measured along the middle of its copper.
struct RingStretch {
    std::size_t block = 0;
    double start = 0;
    double length = 0;
    double width = 0;
    bool isNewStrip = false;
    bool isBackwards = false;
    bool turns = false;

    [[nodiscard]] double middle() const { return start + length / 2; }
};

using Stretches = std::vector<RingStretch>;

double perimeterOf(const Stretches& ring)
{
    return ring.back().start + ring.back().length;
}

/// Those that stand alone.
std::vector<Stretches> measuredRings(const Diagram& diagram, const std::set<QString>& strips)
{
    const Netlist netlist = compileNetlist(diagram);
    std::vector<Stretches> rings;
    for (const WiredRing& ring : hasError(netlist.problems) ? std::vector<WiredRing>()
                                                            : wiredRingsOf(netlist.nets.pins, diagram.blocks.size())) {
        if (!ring.standsAlone)
            continue;
        Stretches& stretches = rings.emplace_back();
        for (const auto& [block, in, out] : ring.steps) {
            const std::vector<Copper::End> ends = boardPartOf(*netlist.modelAt(block), 0).copper.ends;
            const Complex way = ends[out].at - ends[in].at;
            stretches.push_back({block, stretches.empty() ? 0 : perimeterOf(stretches),
                                 std::abs(way.real()) + std::abs(way.imag()), ends[in].width,
                                 ends.size() == 2 && strips.contains(diagram.blocks[block].id), in > out,
                                 ends[in].outward != -ends[out].outward || (way / ends[out].outward).imag() != 0});
        }
    }
    return rings;
}

/// The shortest strip that these corners would leave. It is negative if one does not fit into a new strip.
double roomLeftBy(const Stretches& ring, const std::vector<double>& corners)
{
    double room = perimeterOf(ring);
    for (double before = corners.back() - perimeterOf(ring); const double corner : corners) {
        const auto in = std::ranges::upper_bound(ring, corner, {}, &RingStretch::start) - 1;
        const double within = in->isNewStrip ? in->length / 2 - std::abs(corner - in->middle()) - in->width / 2 : -1;
        // The sides count for less, so that the ring is not squeezed.
        room = std::min({room, within, (corner - std::exchange(before, corner) - in->width) / 2});
    }
    return room;
}

/// They lie symmetric about the middle of one of the ring's parts. None if there is no room.
std::vector<double> cornersFor(const Stretches& ring)
{
    constexpr int tries = 200;
    const double perimeter = perimeterOf(ring);
    std::vector<double> best;
    double most = 50e-6;
    for (const RingStretch& axis : ring) {
        for (int step = 1; step < tries; ++step) {
            const double reach = perimeter / 4 * step / tries;
            std::vector<double> corners;
            for (const double offset : {reach, perimeter / 2 - reach, perimeter / 2 + reach, perimeter - reach})
                corners.push_back(std::fmod(axis.middle() + offset, perimeter));
            std::ranges::sort(corners);
            if (const double room = roomLeftBy(ring, corners); room > most * (1 + 1e-9))
                std::tie(most, best) = std::pair(room, corners);
        }
    }
    return best;
}

/// `corners` are the distances from the strip's pin 1, in rising order.
void bendStrip(Printing& printing, const RingStretch& strip, const std::vector<double>& corners)
{
    Diagram& diagram = printing.diagram;
    std::size_t last = strip.block;
    double start = 0;
    for (const double corner : corners) {
        const std::size_t bend = printing.add("microstrip_bend", {{"mitre", Value("half")}});
        const std::size_t next = printing.add("microstrip", diagram.blocks[last].params);
        const Pin end{diagram.blocks[last].id, 2};
        for (Wire& wire : diagram.wires) {
            for (Pin* pin : {&wire.from, &wire.to})
                pin->block = *pin == end ? diagram.blocks[next].id : pin->block;
        }
        diagram.wires.push_back({end, {diagram.blocks[bend].id, 1}});
        diagram.wires.push_back({{diagram.blocks[bend].id, 2}, {diagram.blocks[next].id, 1}});
        diagram.blocks[last].params["length"] = typedLength(corner - strip.width / 2 - start);
        start = corner + strip.width / 2;
        diagram.blocks[next].params["length"] = typedLength(strip.length - start);
        printing.strips.insert(diagram.blocks[next].id);
        last = next;
    }
}

} // namespace

void bendRings(Printing& printing)
{
    for (const Stretches& ring : measuredRings(printing.diagram, printing.strips)) {
        if (std::ranges::any_of(ring, &RingStretch::turns))
            continue;
        const std::vector<double> corners = cornersFor(ring);
        for (const RingStretch& stretch : ring) {
            std::vector<double> own;
            for (const double corner : corners) {
                if (const double along = corner - stretch.start; along > 0 && along < stretch.length)
                    own.push_back(stretch.isBackwards ? stretch.length - along : along);
            }
            std::ranges::sort(own);
            bendStrip(printing, stretch, own);
        }
    }
}

void closeRings(Diagram& diagram, const std::set<QString>& strips)
{
    for (Stretches ring : measuredRings(diagram, strips)) {
        const auto beside = [&](std::size_t place, int way) -> RingStretch& {
            return ring[(place + (way > 0 ? 1 : ring.size() - 1)) % ring.size()];
        };
        std::vector<std::size_t> bends;
        for (std::size_t place = 0; place < ring.size(); ++place) {
            if (ring[place].turns)
                bends.push_back(place);
        }
        const auto canMove = [&](std::size_t bend) {
            return beside(bend, -1).isNewStrip && beside(bend, 1).isNewStrip;
        };
        if (bends.size() != 4 || !std::ranges::all_of(bends, canMove))
            continue;
        const Stretches before = ring;
        for (std::size_t corner = 0; corner < 4; ++corner) {
            const double apart = before[bends[corner % 2 + 2]].middle() - before[bends[corner % 2]].middle();
            const double shift = (perimeterOf(before) / 2 - apart) / (corner < 2 ? -2 : 2);
            beside(bends[corner], -1).length += shift;
            beside(bends[corner], 1).length -= shift;
        }
        if (std::ranges::any_of(ring, [](const RingStretch& each) { return each.isNewStrip && each.length <= 0; }))
            continue;
        for (const RingStretch& stretch : ring) {
            const Block& block = diagram.blocks[stretch.block];
            const QString typed = stretch.isNewStrip ? typedText(*findValue(block, "length")) : QString();
            if (stretch.isNewStrip)
                setByName(diagram, diagram.settings.variables.contains(typed) ? typed : block.id + ".length",
                          typedLength(stretch.length));
        }
    }
}

} // namespace scatterflow
