// Groups a diagram's pins into nets: the sets that wires join.
#pragma once

#include "core/model/diagram.h"

namespace scatterflow {

/// A pin by position in the diagram, both counted from 0.
struct PinIndex {
    std::size_t block = 0;
    std::size_t pin = 0;

    auto operator<=>(const PinIndex&) const = default;
};

struct Nets {
    /// The pins of each net, in block order. A pin without wires is a net of its own.
    std::vector<std::vector<PinIndex>> pins;
    /// Both ends of each wire, or nothing if it leads to a pin that does not exist.
    std::vector<std::optional<std::pair<PinIndex, PinIndex>>> wireEnds;

    std::vector<std::size_t> firstPinOfBlock; ///< Into netOfPin, with one entry past the last block
    std::vector<std::size_t> netOfPin;

    [[nodiscard]] std::size_t netOf(PinIndex pin) const { return netOfPin[firstPinOfBlock[pin.block] + pin.pin]; }
    [[nodiscard]] std::size_t pinCount(std::size_t block) const
    {
        return firstPinOfBlock[block + 1] - firstPinOfBlock[block];
    }
    [[nodiscard]] bool isWired(PinIndex pin) const { return pins[netOf(pin)].size() > 1; }
};

[[nodiscard]] Nets findNets(const Diagram& diagram);
/// Each block's place, from 0, on a breadth-first walk along the wires from the first of `starts`. What that does not
/// reach follows, from the other starts and then in the diagram's order.
[[nodiscard]] std::vector<std::size_t> rankAlongWires(const Nets& nets, const std::vector<std::size_t>& starts);
[[nodiscard]] Pin pinAt(const Diagram& diagram, PinIndex index);
/// Why a wire leads nowhere, for a wire whose ends were not found.
[[nodiscard]] QString describeLooseWire(const Diagram& diagram, const Wire& wire);

} // namespace scatterflow
