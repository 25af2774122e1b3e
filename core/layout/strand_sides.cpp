#include "core/layout/strand_sides.h"

#include "core/model/disjoint_sets.h"

#include <algorithm>

namespace scatterflow {

StrandSides sidesOf(const Routing& routing, std::size_t strand)
{
    const Strand& cut = routing.strands[strand];
    // End 2i is the first point of strand i, and 2i + 1 its last.
    DisjointSets ends(2 * routing.strands.size());
    std::map<std::pair<int, int>, std::size_t> endAtTee;
    std::vector<std::pair<PinIndex, std::size_t>> endAtPin;
    const auto attach = [&](std::size_t end, std::optional<PinIndex> pin, QPoint at) {
        if (pin)
            endAtPin.emplace_back(*pin, end);
        else
            ends.join(end, endAtTee.try_emplace({at.x(), at.y()}, end).first->second);
    };
    for (std::size_t index = 0; index < routing.strands.size(); ++index) {
        const Strand& each = routing.strands[index];
        if (each.net != cut.net)
            continue;
        attach(2 * index, each.firstPin, each.path.front());
        attach(2 * index + 1, each.lastPin, each.path.back());
        if (index != strand)
            ends.join(2 * index, 2 * index + 1);
    }
    std::ranges::sort(endAtPin);
    StrandSides sides;
    for (const auto& [pin, end] : endAtPin)
        (ends.find(end) == ends.find(2 * strand) ? sides.before : sides.beyond).push_back(pin);
    return sides;
}

} // namespace scatterflow
