// Tests an S-matrix for the properties that a course names.
#pragma once

#include "core/solve/sweep_result.h"

#include <array>
#include <optional>
#include <stop_token>

namespace scatterflow {

enum class Property { Reciprocal, Symmetric, Lossless, Passive, Matched };
constexpr std::array allProperties{Property::Reciprocal, Property::Symmetric, Property::Lossless, Property::Passive,
                                   Property::Matched};

/// A property holds where its deviation is below this, which forgives values typed to seven digits.
constexpr double propertyTolerance = 1e-6;

/// By how much a matrix misses each property.
struct Deviations {
    std::array<double, allProperties.size()> values{};

    [[nodiscard]] double of(Property property) const { return values.at(static_cast<std::size_t>(property)); }
    [[nodiscard]] bool holds(Property property) const { return of(property) <= propertyTolerance; }
};

[[nodiscard]] Deviations deviationsOf(std::span<const Complex> matrix, std::size_t ports);
/// The worst over the sweep; a frequency without a solution has none of the properties.
[[nodiscard]] Deviations deviationsOf(const SweepResult& result, const std::stop_token& stop = {});

[[nodiscard]] QString nameOf(Property property);
/// What the property means, and which number is its deviation.
[[nodiscard]] QString testOf(Property property);

/// "Stability: K = 1.250, μ = 2.000" for a two-port, and nothing for any other.
[[nodiscard]] QString describeStability(std::span<const Complex> matrix);
/// Lines that say which properties hold over the sweep, which only for this matrix, and which not; then the stability.
[[nodiscard]] QString describeProperties(std::span<const Complex> matrix, std::size_t ports, const Deviations& sweep);

} // namespace scatterflow
