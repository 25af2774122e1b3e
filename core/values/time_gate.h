// Keeps of measured data only what arrives between two times.
#pragma once

#include "core/values/network_data.h"

#include <optional>

namespace scatterflow {

/// What the band and the spacing of some data allow a gate.
struct GateRange {
    double period = 0;    ///< Times that lie so far apart cannot be told from each other
    double narrowest = 0; ///< The least width

    /// Where a gate without a start begins, and where one without a stop ends.
    [[nodiscard]] double earliest() const { return -1.5 * narrowest; }
    [[nodiscard]] double latest() const { return period + earliest(); }
};

/// Nothing unless the data have enough frequencies, evenly spaced.
[[nodiscard]] std::optional<GateRange> gateRangeOf(const NetworkData& data);

/// The data at the same frequencies, without noise rows. Throws InputError, which names the file, for a gate that they
/// do not allow.
[[nodiscard]] std::shared_ptr<const NetworkData> gated(const std::shared_ptr<const NetworkData>& data,
                                                       std::optional<double> start, std::optional<double> stop);

/// The same frequencies and references with other entries, and without the file's text and its noise rows.
[[nodiscard]] NetworkData withEntries(const NetworkData& data, std::vector<Complex> s);

} // namespace scatterflow
