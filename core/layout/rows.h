// The second half of a layout: how far down each hub and each chain lies. Branches fan out evenly about the way in, and
// the lower of two equal parts is the mirror image of the upper.
#pragma once

#include "core/layout/spacing.h"

namespace scatterflow {

struct HubRow {
    int down = 0;            ///< From its parent
    bool flipped = false;    ///< With all that is part of its drawing, top to bottom
    bool upsideDown = false; ///< Its block alone
    int side = 0;            ///< −1 in the upper of two halves, 1 in the lower, and 0 on the axis
};

struct RowPlan {
    std::vector<HubRow> hubs;
    /// By chain: how far down from its first hub. For a hanging one, −1 for up and 1 for down.
    std::vector<int> chains;
};

[[nodiscard]] RowPlan assignRows(const Sketch& sketch, const Spacing& spacing, const std::vector<Block>& blocks);

/// From a junction to the first pin of a hanging chain, which passes the captions of the row.
constexpr int hangingLead = 8;

} // namespace scatterflow
