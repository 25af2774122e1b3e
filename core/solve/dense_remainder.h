// Solves the few node equations that elimination could not, with a rank-revealing decomposition.
#pragma once

#include "core/values/complex.h"

#include <optional>
#include <vector>

namespace scatterflow {

/// Row by row.
struct PreciseMatrix {
    std::size_t rows = 0;
    std::size_t columns = 0;
    std::vector<Precise> entries = std::vector<Precise>(rows * columns);

    Precise& operator()(std::size_t row, std::size_t column) { return entries[row * columns + column]; }
    const Precise& operator()(std::size_t row, std::size_t column) const { return entries[row * columns + column]; }
};

/// A pivot this small is 0 within the rounding of values that were given as doubles.
constexpr Extended vanishingPivot = 1e-13L;
/// A resonance that is coupled more weakly than this is neither excited nor seen.
constexpr Extended vanishingCoupling = 1e-10L;
/// But where the pivot is far smaller still, a coupling above this is no rounding error.
constexpr Extended faintestCoupling = 1e-14L;

/// Why node equations have no answer.
enum class Failure {
    Excited,      ///< The ports drive a loop of gain 1
    Ambiguous,    ///< A loop of gain 1 can carry any wave, and the ports would see it
    BlockValue,   ///< A block's S-matrix is not finite
    NoData,       ///< The frequency lies outside a block's data
    Overflow,     ///< The result is too large for a double
    TooManyNodes, ///< The dense part passes its limit
    Precision,    ///< A loop gain is not 1, but too near it for the digits that the values have
};

struct DenseSolution {
    PreciseMatrix waves; ///< x, with a column for each source
    bool unique = true;  ///< False if a wave that no port sees may be added
    std::optional<Failure> failure;
    std::size_t culprit = 0; ///< On failure, a node of the loop
};

/// Solves x = G·x + B·a. The ports see C·x.
[[nodiscard]] DenseSolution solveRemainder(const PreciseMatrix& g, const PreciseMatrix& b, const PreciseMatrix& c);

} // namespace scatterflow
