// The frequencies of a sweep.
#pragma once

#include <cstddef>
#include <vector>

namespace scatterflow {

struct FrequencyRange {
    double start = 0;
    double stop = 0;
    std::size_t points = 0;
    bool logarithmic = false;

    bool operator==(const FrequencyRange&) const = default;
    [[nodiscard]] double at(std::size_t index) const;
    [[nodiscard]] std::vector<double> all() const;
    /// Halfway along the sweep's own scale.
    [[nodiscard]] double middle() const;
};

} // namespace scatterflow
