#include "ui/figures/drawing/matrix_cells.h"

#include "core/blocks/block_type.h"
#include "core/tr.h"

namespace scatterflow {
namespace {

MatrixCell cellOf(const Complex& value, std::size_t row, std::size_t column, MatrixForm form, ComplexStyle style)
{
    const bool chain = form == MatrixForm::ABCD;
    MatrixCell cell{chain ? QString("ABCD").mid(2 * static_cast<qsizetype>(row) + static_cast<qsizetype>(column), 1)
                          : symbolOf(form).left(1),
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

} // namespace

QStringList matrixFormNames()
{
    return {"S", "Z", "Y", "ABCD", "T", Tr::tr("Mixed")};
}

QString symbolOf(MatrixForm form)
{
    return form == MatrixForm::MixedMode ? "Smm" : matrixFormNames()[static_cast<int>(form)];
}

std::vector<MatrixCell> cellsOf(const ConvertedMatrix& matrix, MatrixForm form, ComplexStyle style)
{
    const auto size = static_cast<std::size_t>(std::lround(std::sqrt(matrix.entries.size())));
    std::vector<MatrixCell> cells;
    for (std::size_t entry = 0; entry < size * size; ++entry) {
        MatrixCell& cell = cells.emplace_back(cellOf(matrix.entries[entry], entry / size, entry % size, form, style));
        if (!matrix.modes.empty())
            cell.subscript = modeEntryName(matrix.modes[entry / size], matrix.modes[entry % size]).mid(1);
    }
    return cells;
}

} // namespace scatterflow
