// Sampled data between two listed frequencies, as a formula that the lanes can work out for many frequencies at once.
#pragma once

#include "core/values/network_data.h"

namespace scatterflow {

/// From `start` to `stop` the value is (from + s·step)·e^(j·s·turn), with s = (f − origin)·perHertz.
struct DataArc {
    double start = 0;
    double stop = -1;
    double origin = 0;
    double perHertz = 0;
    Complex from{};
    Complex step{};
    double turn = 0;

    [[nodiscard]] bool holds(double frequency) const { return frequency >= start && frequency <= stop; }
};

/// The arc of NetworkData::at() that holds the frequency. On or next to a listed frequency, and outside the data, it
/// holds no other.
[[nodiscard]] DataArc arcAt(const NetworkData& data, std::size_t entry, double frequency);
/// Likewise for NetworkData::slopeAt().
[[nodiscard]] DataArc slopeArcAt(const NetworkData& data, std::size_t entry, double frequency);

} // namespace scatterflow
