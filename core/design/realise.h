// Turns ideal lines into printed ones.
#pragma once

#include "core/design/design_results.h"

#include <stop_token>

namespace scatterflow {

/// Whether it is a line, a stub or a pair of coupled lines.
[[nodiscard]] bool isIdealLine(const Block& block);

/// Nothing if a block cannot be printed, which gets an error. The diagram must have none yet. Throws InputError.
[[nodiscard]] std::optional<Realisation> realise(const Diagram& diagram, const RealiseOptions& options,
                                                 const std::stop_token& stop, Problems& problems);

} // namespace scatterflow
