// Seeded random diagrams, with values that are plain numbers.
#pragma once

#include "core/model/diagram.h"

#include <random>

namespace scatterflow::test {

enum class Parts {
    Any, ///< Also active and non-reciprocal ones
    Reciprocal,
    Lossless,
    Degenerate, ///< Ideal parts that are opens, shorts or resonant at multiples of 1 GHz
};

[[nodiscard]] Diagram randomNetwork(std::uint64_t seed, Parts parts, int mostBlocks = 10);

} // namespace scatterflow::test
