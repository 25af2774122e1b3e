// A derivation as slides: one for each of its chapters, all of one size, and with each node at one place.
#pragma once

#include "ui/figures/export/pieces.h"
#include "ui/figures/paint/colours.h"

namespace scatterflow {

/// Each says what its step does, and what its labels stand for. Throws InputError for a graph too large for a slide.
[[nodiscard]] Pieces slidesOf(const Diagram& diagram, const Derivation& derivation, const Theme& colours);

} // namespace scatterflow
