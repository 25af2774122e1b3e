#include "core/board/wired_rings.h"

#include "core/model/breadth_first.h"

#include <algorithm>

namespace scatterflow {

// Blocks and nets are the nodes of a graph, and pins are its edges. Each pin that a spanning tree leaves out closes a
// ring.
std::vector<WiredRing> wiredRingsOf(const std::vector<std::vector<PinIndex>>& nets, std::size_t blocks)
{
    struct Edge {
        std::size_t to = 0;
        PinIndex pin;
    };
    std::vector<std::vector<Edge>> edges(blocks + nets.size());
    for (std::size_t net = 0; net < nets.size(); ++net) {
        for (const PinIndex pin : nets[net]) {
            edges[pin.block].push_back({blocks + net, pin});
            edges[blocks + net].push_back({pin.block, pin});
        }
    }
    BreadthFirst walk(edges.size());
    std::vector<Edge> upwards(edges.size(), {0, {blocks, 0}});
    for (std::size_t root = 0; root < blocks; ++root) {
        walk.meet(root);
        walk.spread([&](std::size_t node) {
            for (const Edge& edge : edges[node]) {
                if (walk.meet(edge.to))
                    upwards[edge.to] = {node, edge.pin};
            }
        });
    }

    std::vector<WiredRing> rings;
    std::map<PinIndex, int> uses;
    for (std::size_t block = 0; block < blocks; ++block) {
        for (const Edge& closing : edges[block]) {
            if (upwards[block].pin == closing.pin || upwards[closing.to].pin == closing.pin)
                continue;
            std::vector<PinIndex> pins{closing.pin};
            std::vector<PinIndex> back;
            for (std::size_t a = block, b = closing.to; a != b;) {
                const bool climbsA = walk.ranks()[a] > walk.ranks()[b];
                std::size_t& lower = climbsA ? a : b;
                (climbsA ? pins : back).push_back(upwards[lower].pin);
                lower = upwards[lower].to;
            }
            pins.insert(pins.end(), back.rbegin(), back.rend());
            WiredRing& ring = rings.emplace_back();
            for (std::size_t in = 0; in < pins.size(); in += 2) {
                ring.steps.push_back({pins[in].block, pins[in].pin, pins[in + 1].pin});
                ++uses[pins[in]];
                ++uses[pins[in + 1]];
            }
        }
    }
    for (WiredRing& ring : rings)
        ring.standsAlone = std::ranges::all_of(ring.steps, [&](const WiredRing::Step& step) {
            return uses[{step.block, step.in}] == 1 && uses[{step.block, step.out}] == 1;
        });
    return rings;
}

} // namespace scatterflow
