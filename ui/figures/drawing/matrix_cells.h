// The entries of a matrix as they are shown, with their names and units.
#pragma once

#include "core/analysis/matrix_forms.h"
#include "core/values/format.h"

#include <QStringList>

namespace scatterflow {

struct MatrixCell {
    QString letter;
    QString subscript;
    QString value;
};

/// In the order of MatrixForm.
[[nodiscard]] QStringList matrixFormNames();
/// The same as a formula or a program names the matrix.
[[nodiscard]] QString symbolOf(MatrixForm form);
[[nodiscard]] std::vector<MatrixCell> cellsOf(const ConvertedMatrix& matrix, MatrixForm form, ComplexStyle style);

} // namespace scatterflow
