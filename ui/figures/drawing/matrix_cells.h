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
[[nodiscard]] MatrixCell cellOf(const Complex& value, std::size_t row, std::size_t column, MatrixForm form,
                                ComplexStyle style);

} // namespace scatterflow
