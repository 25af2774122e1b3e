// Matrices of terms, row by row.
#pragma once

#include "core/values/term.h"

namespace scatterflow {

/// An inverse takes a time of the third power of its size, at each frequency.
constexpr std::size_t mostInvertedRows = 16;

/// Gauss–Jordan elimination. The sweep watches the pivots, and takes more digits where one is small.
[[nodiscard]] std::vector<Term> inverted(std::vector<Term> m, std::size_t size);
/// Without a division. It takes 2^size steps.
[[nodiscard]] Term determinantOf(const std::vector<Term>& m, std::size_t size);
[[nodiscard]] std::vector<Term> productOf(const std::vector<Term>& a, const std::vector<Term>& b, std::size_t size);

} // namespace scatterflow
