#include "ui/figures/drawing/matrix_cells.h"

#include "core/blocks/block_type.h"

namespace scatterflow {

QStringList matrixFormNames()
{
    return {"S", "Z", "Y", "ABCD", "T"};
}

MatrixCell cellOf(const Complex& value, std::size_t row, std::size_t column, MatrixForm form, ComplexStyle style)
{
    const bool chain = form == MatrixForm::ABCD;
    MatrixCell cell{chain ? QString("ABCD").mid(2 * static_cast<qsizetype>(row) + static_cast<qsizetype>(column), 1)
                          : matrixFormNames()[static_cast<int>(form)],
                    chain ? QString() : entryName(row, column).mid(1),
                    {}};
    const bool ohms = form == MatrixForm::Z || (chain && row < column);
    const bool siemens = form == MatrixForm::Y || (chain && row > column);
    QString suffix;
    if (ohms || siemens)
        suffix = ohms ? " Ω" : " mS";
    cell.value =
        formatRatio(siemens ? 1000.0 * value : value,
                    style == ComplexStyle::DecibelAngle && !suffix.isEmpty() ? ComplexStyle::MagnitudeAngle : style);
    // The unit belongs to the magnitude, not to the angle.
    const qsizetype angle = cell.value.indexOf(" ∠");
    cell.value.insert(angle < 0 ? cell.value.size() : angle, suffix);
    return cell;
}

} // namespace scatterflow
