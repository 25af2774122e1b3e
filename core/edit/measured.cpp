#include "core/edit/measured.h"

#include "core/blocks/de_embedding.h"
#include "core/blocks/registry.h"
#include "core/circuit/overrides.h"
#include "core/edit/blocks.h"
#include "core/edit/data.h"
#include "core/edit/wiring.h"
#include "core/input_error.h"
#include "core/tr.h"
#include "core/values/fixture_halves.h"
#include "core/values/format.h"

namespace scatterflow {

void removeFixture(Diagram& diagram, const std::shared_ptr<const NetworkData>& thru)
{
    static_cast<void>(halvesOf(thru));
    const auto ports = std::ranges::count_if(diagram.blocks, isPort);
    for (int number = 1; number <= std::max<std::ptrdiff_t>(ports, 1); ++number) {
        const auto port = std::ranges::find(diagram.blocks, number, portNumberOf);
        if (ports > 2 || port == diagram.blocks.end() || !hasWires(diagram, port->id))
            throw InputError(Tr::tr("a 2x-thru's halves go behind the one or two wired ports of a measurement"));
        const Pin outer{port->id, 1};
        const QString id = addDataBlock(diagram, thru, {});
        insertAt(diagram, id, outer);
        Block& half = blockById(diagram, id);
        half.params["half"] = Value(number == 1 ? "left" : "right");
        half.params["use"] = Value("de-embed");
        // Each half's outer pin has the number of its port.
        const Pin inner{id, 3 - number};
        const auto isWrong = [&](const Wire& wire) { return wire == Wire{outer, inner} || wire == Wire{inner, outer}; };
        if (std::ranges::none_of(diagram.wires, isWrong))
            continue;
        half.mirrored = !half.mirrored;
        for (Wire& wire : diagram.wires) {
            for (Pin* end : {&wire.from, &wire.to})
                end->number = end->block == id ? 3 - end->number : end->number;
        }
    }
    fitSweepToData(diagram);
}

Gate Gate::withEdge(bool isStop, double time) const
{
    // A hair more than the least width, since the edges are rounded as they are written.
    const double width = 1.02 * range.narrowest;
    const double from = start.value_or(range.earliest());
    const double to = stop.value_or(range.latest());
    Gate moved = *this;
    if (isStop)
        moved.stop = std::max(std::min(time, range.latest()), from + width);
    else
        moved.start = std::min(std::max(time, range.earliest()), to - width);
    return moved;
}

std::optional<Gate> gateOf(const Diagram& diagram)
{
    const auto block = std::ranges::find_if_not(diagram.blocks, isPort);
    if (block == diagram.blocks.end() || !std::all_of(block + 1, diagram.blocks.end(), isPort) || !typeOf(*block) ||
        !typeOf(*block)->parameter("gate_start") || !dataOf(*block) || isDeembedded(*block))
        return std::nullopt;
    const auto edge = [&](const char* key) {
        const std::optional<NamedConstant> found = findConstant(diagram, block->id + key);
        return found ? std::optional(found->value.real()) : std::nullopt;
    };
    const std::optional<GateRange> range = gateRangeOf(*dataOf(*block));
    return range ? std::optional(Gate{block->id, *range, edge(".gate_start"), edge(".gate_stop")}) : std::nullopt;
}

void setGate(Diagram& diagram, const Gate& gate)
{
    const Gate before = gateOf(diagram).value_or(Gate());
    const auto write = [&](const char* key, std::optional<double> Gate::*edge) {
        const std::optional<double> time = gate.*edge;
        if (time != before.*edge)
            setByName(diagram, gate.block + key, time ? typeable(*time, Quantity::Time, 5) : QString());
    };
    write(".gate_start", &Gate::start);
    write(".gate_stop", &Gate::stop);
}

} // namespace scatterflow
