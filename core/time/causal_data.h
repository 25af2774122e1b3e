// Measured data as a response in time needs them: from 0 Hz on, and between their points as a causal device has them.
#pragma once

#include "core/time/data_echoes.h"

namespace scatterflow {

struct CausalData {
    std::shared_ptr<const NetworkData> data; ///< With points so close that plain interpolation is right
    std::optional<DataEchoes> echoes{};      ///< Of evenly spaced data
    double sureUntil = 0;                    ///< After that, a step's level rests on what lies below the first point
    /// How far plain interpolation may be off around each of the original points. Empty where it is not relied on.
    std::vector<double> misfits{};
};

/// The data must have two points or more. The result is kept for as long as they live, since it takes a while.
[[nodiscard]] std::shared_ptr<const CausalData> asCausal(const std::shared_ptr<const NetworkData>& data);

} // namespace scatterflow
