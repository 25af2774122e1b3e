// How each block of a chain moves the reflection factor on its way from the load to the port.
#pragma once

#include "core/analysis/waves.h"

namespace scatterflow {

struct ChainArc {
    QString block;
    std::vector<Complex> reflections; ///< Referred to the driven port, from the block's far side to its near side
};

/// The block next to the load comes first. Empty unless two-ports lead from the driven port to one load or port.
[[nodiscard]] std::vector<ChainArc> traceChain(const WaveField& field, std::size_t drive);

} // namespace scatterflow
