// Σ c·e^(jxm) for many whole m at once, from terms at any x.
//
// Each term is spread over a regular grid as a narrow bell curve. One FFT sums the grid, and dividing by the bell's
// own transform takes the spreading away again (Dutt and Rokhlin, 1993).
#pragma once

#include "core/values/fourier_transform.h"

#include <vector>

namespace scatterflow {

/// For x from −1 to 1. A larger `shape` gives lower side lobes and a wider main lobe.
[[nodiscard]] double kaiserWindow(double x, double shape);

class FourierSum {
public:
    /// For m from −`reach` to `reach`.
    explicit FourierSum(std::size_t reach);

    void add(double x, const Complex& c);
    /// From the lowest m, each to about 10⁻⁷ of Σ|c|.
    [[nodiscard]] std::vector<Complex> sums() &&;

private:
    std::size_t m_reach;
    std::vector<Complex> m_grid;
};

} // namespace scatterflow
