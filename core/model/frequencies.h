// The frequencies of a sweep.
#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <vector>

namespace scatterflow {

struct FrequencyRange {
    double start = 0;
    double stop = 0;
    std::size_t points = 0;
    bool logarithmic = false;
    std::shared_ptr<const std::vector<double>> listed{}; ///< The frequencies, if they follow no rule

    bool operator==(const FrequencyRange&) const = default;
    [[nodiscard]] double at(std::size_t index) const;
    [[nodiscard]] std::vector<double> all() const;
    /// Whether one of the frequencies lies between these two, and is neither of them.
    [[nodiscard]] bool hasPointBetween(double low, double high) const;
    /// Halfway along the sweep's own scale.
    [[nodiscard]] double middle() const;
    /// The wanted frequency if it lies within the range, and else the middle.
    [[nodiscard]] double orMiddle(std::optional<double> wanted) const
    {
        return wanted && *wanted >= start && *wanted <= stop ? *wanted : middle();
    }
};

} // namespace scatterflow
