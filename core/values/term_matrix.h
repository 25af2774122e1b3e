// Matrices of terms, row by row.
#pragma once

#include "core/values/term.h"

namespace scatterflow {

/// An inverse takes a time of the third power of its size, at each frequency.
constexpr std::size_t mostInvertedRows = 16;

/// Gauss–Jordan elimination. The sweep watches the pivots, and takes more digits where one is small.
[[nodiscard]] std::vector<Term> inverted(std::vector<Term> m, std::size_t size);

} // namespace scatterflow
