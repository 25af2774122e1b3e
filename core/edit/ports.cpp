#include "core/edit/ports.h"

#include "core/blocks/registry.h"
#include "core/circuit/wave_names.h"
#include "core/edit/blocks.h"
#include "core/model/disjoint_sets.h"

namespace scatterflow {

namespace {

void swapNumbers(Diagram& diagram, const QString& id, const Value& number)
{
    Block& port = blockById(diagram, id);
    const int old = portNumberOf(port);
    port.params["number"] = number;
    const int wanted = portNumberOf(port);
    const auto holder = std::ranges::find_if(
        diagram.blocks, [&](const Block& other) { return other.id != id && portNumberOf(other) == wanted; });
    if (wanted == 0 || holder == diagram.blocks.end())
        return;
    // After a slip such as "x" or "22", the old number is no use, but the one that it replaced is free.
    const auto isTaken = [&](int each) { return std::ranges::count(diagram.blocks, each, portNumberOf) > 0; };
    int free = 1;
    while (isTaken(free))
        ++free;
    const bool oldFits = old > 0 && old <= std::ranges::count_if(diagram.blocks, isPort) && !isTaken(old);
    holder->params["number"] = static_cast<double>(oldFits ? old : free);
}

} // namespace

// The names of a port's waves change with its number, so the branches at them are renamed too.
void renumberPort(Diagram& diagram, const QString& id, const Value& number)
{
    const WaveNames before(diagram);
    swapNumbers(diagram, id, number);
    const WaveNames after(diagram);
    for (FreeBranch& branch : diagram.branches) {
        for (QString* end : {&branch.from, &branch.to}) {
            if (const std::optional<Wave> wave = before.find(*end))
                *end = after.nameOf(*wave);
        }
    }
}

std::optional<Pin> freePinForPort(const Diagram& diagram, const Block& port, const QString& afterId)
{
    const std::optional<std::size_t> after = findBlock(diagram, afterId);
    if (!after)
        return std::nullopt;
    const Nets nets = findNets(diagram);
    DisjointSets wired(diagram.blocks.size());
    for (const std::vector<PinIndex>& net : nets.pins) {
        for (const PinIndex pin : net)
            wired.join(net.front().block, pin.block);
    }
    std::vector<PinIndex> free;
    for (const std::vector<PinIndex>& net : nets.pins) {
        if (net.size() == 1 && wired.find(net.front().block) == wired.find(*after))
            free.push_back(net.front());
    }
    if (free.empty())
        return std::nullopt;
    const auto remoteness = [&, isInput = portNumberOf(port) == 1 || !isPort(port)](PinIndex pin) {
        const int x = diagram.blocks[pin.block].at.value_or(QPoint()).x();
        const bool fits = isInput ? pin.pin == 0 : pin.block == *after;
        const bool isTwoPortsInput = nets.pinCount(pin.block) == 2 && pin.pin == 0;
        return std::tuple(!fits, !isInput && isTwoPortsInput, isInput ? x : -x, pin);
    };
    return pinAt(diagram, *std::ranges::min_element(free, {}, remoteness));
}

} // namespace scatterflow
