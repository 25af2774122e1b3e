// One entry of the Z or Y matrix over a sweep, and its derivative by frequency.
#pragma once

#include "core/analysis/matrix_forms.h"
#include "core/solve/sweep_result.h"

namespace scatterflow {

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
