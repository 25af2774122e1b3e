// The Z or Y matrix in numbers: all of it at one frequency, or one entry over a sweep with its derivative.
#pragma once

#include "core/analysis/matrix_forms.h"
#include "core/solve/sweep_result.h"

namespace scatterflow {

/// Row by row, and empty if the network has no such matrix. Without reactances, the ports are real.
[[nodiscard]] std::vector<Complex> immittanceMatrix(std::span<const Complex> s, MatrixForm form,
                                                    std::span<const double> references,
                                                    std::span<const double> reactances);

struct ImmittanceEntry {
    MatrixForm form = MatrixForm::Z;
    std::size_t row = 0;
    std::size_t column = 0;

    /// NaN where the network has no such matrix.
    [[nodiscard]] std::vector<Complex> over(const SweepResult& result) const;
    /// The result must have derivatives.
    [[nodiscard]] std::vector<Complex> slopeOver(const SweepResult& result) const;
};

} // namespace scatterflow
