// The first half of a layout: how far to the right each hub of a sketch stands, and how long each chain is.
#pragma once

#include "core/flow/netlist.h"
#include "core/layout/sketch.h"

namespace scatterflow {

constexpr int twoPortLength = 8;

/// Within the hub's frame.
struct HubSpan {
    int x = 0;
    int left = 0;  ///< From `x` to where chains arrive
    int right = 0; ///< From `x` to where they leave

    [[nodiscard]] int leftEdge() const { return x - left; }
    [[nodiscard]] int rightEdge() const { return x + right; }
};

struct Spacing {
    std::vector<HubSpan> hubs;
    std::vector<std::vector<int>> gaps; ///< By chain: before, between and after its two-ports
    int slack = 0;

    [[nodiscard]] int lengthOf(std::size_t chain) const;
};

/// `slack` is added wherever wires meet or turn.
[[nodiscard]] Spacing spaceOut(const Sketch& sketch, const std::vector<Block>& blocks, const Netlist& netlist,
                               int slack);

} // namespace scatterflow
