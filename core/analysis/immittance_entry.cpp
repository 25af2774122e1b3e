#include "core/analysis/immittance_entry.h"

#include "core/solve/dense_remainder.h"

namespace scatterflow {
namespace {

/// A column or a row of M = (1 − σS)⁻¹, with σ = 1 for Z and −1 for Y. Normalised, either matrix is 2M − 1.
/// For Y, a complex port has Z*/Z in place of its 1.
/// Unlike convertMatrix(), it works in double and allocates once, since it runs at every point of a plot.
class InverseLine {
public:
    enum class Along { Column, Row };

    InverseLine(const SweepResult& result, double sign, std::size_t index, Along along)
        : m_size(result.ports()), m_sign(sign), m_index(index), m_rows(m_size * (m_size + 1))
    {
        for (std::size_t port = 0; port < m_size; ++port)
            m_diagonal.push_back(sign > 0 ? 1 : std::conj(result.impedance(port)) / result.impedance(port));
        for (std::size_t entry = 0; entry < m_size * m_size; ++entry) {
            const std::size_t row = entry / m_size;
            const std::size_t column = entry % m_size;
            m_s.push_back(along == Along::Column
                              ? result.trace(row, column)
                              : result.trace(column, row)); // NOLINT(readability-suspicious-call-argument)
        }
    }

    /// False if there is no inverse.
    bool solveAt(std::size_t point)
    {
        for (std::size_t row = 0; row < m_size; ++row) {
            for (std::size_t column = 0; column < m_size; ++column)
                at(row, column) = -m_sign * m_s[row * m_size + column][point];
            at(row, row) += m_diagonal[row];
            at(row, m_size) = row == m_index ? 1 : 0;
        }
        for (std::size_t step = 0; step < m_size; ++step) {
            if (!clearBelow(step))
                return false;
        }
        for (std::size_t row = m_size; row-- > 0;) {
            for (std::size_t column = row + 1; column < m_size; ++column)
                at(row, m_size) -= at(row, column) * at(column, m_size);
        }
        return true;
    }

    [[nodiscard]] Complex operator[](std::size_t index) const { return m_rows[index * (m_size + 1) + m_size]; }

private:
    Complex& at(std::size_t row, std::size_t column) { return m_rows[row * (m_size + 1) + column]; }

    bool clearBelow(std::size_t step)
    {
        std::size_t best = step;
        for (std::size_t row = step + 1; row < m_size; ++row)
            best = std::norm(at(row, step)) > std::norm(at(best, step)) ? row : best;
        const double square = std::norm(at(best, step));
        if (!(square > static_cast<double>(vanishingPivot * vanishingPivot)))
            return false;
        const Complex scale = std::conj(at(best, step)) / square;
        for (std::size_t column = step; column <= m_size; ++column) {
            std::swap(at(best, column), at(step, column));
            at(step, column) *= scale;
        }
        for (std::size_t row = step + 1; row < m_size; ++row) {
            for (std::size_t column = step + 1; column <= m_size; ++column)
                at(row, column) -= at(row, step) * at(step, column);
        }
        return true;
    }

    std::size_t m_size;
    double m_sign;
    std::size_t m_index;
    std::vector<std::span<const Complex>> m_s;
    std::vector<Complex> m_diagonal;
    std::vector<Complex> m_rows; ///< Each with its right-hand side at the end
};

double signOf(const ImmittanceEntry& entry)
{
    Q_ASSERT(entry.form == MatrixForm::Z || entry.form == MatrixForm::Y);
    return entry.form == MatrixForm::Z ? 1 : -1;
}

Complex ohmsOrSiemens(const ImmittanceEntry& entry, const SweepResult& result)
{
    const double mean = std::sqrt(result.references()[entry.row] * result.references()[entry.column]);
    return entry.form == MatrixForm::Z ? mean : mean / (result.impedance(entry.row) * result.impedance(entry.column));
}

} // namespace

std::vector<Complex> ImmittanceEntry::over(const SweepResult& result) const
{
    InverseLine line(result, signOf(*this), column, InverseLine::Along::Column);
    const Complex scale = ohmsOrSiemens(*this, result);
    const Complex own = row == column ? result.impedance(row) / result.references()[row] : 0;
    std::vector<Complex> values(result.points(), Complex(undefined));
    for (std::size_t point = 0; point < values.size(); ++point) {
        if (line.solveAt(point))
            values[point] = (2.0 * line[row] - own) * scale;
    }
    return values;
}

// M′ = σ·M·S′·M
std::vector<Complex> ImmittanceEntry::slopeOver(const SweepResult& result) const
{
    InverseLine left(result, signOf(*this), row, InverseLine::Along::Row);
    InverseLine right(result, signOf(*this), column, InverseLine::Along::Column);
    const Complex scale = 2 * signOf(*this) * ohmsOrSiemens(*this, result);
    std::vector<Complex> slopes(result.points(), Complex(undefined));
    for (std::size_t point = 0; point < slopes.size(); ++point) {
        if (!left.solveAt(point) || !right.solveAt(point))
            continue;
        Complex sum;
        for (std::size_t i = 0; i < result.ports(); ++i) {
            for (std::size_t k = 0; k < result.ports(); ++k)
                sum += left[i] * result.derivative(i, k)[point] * right[k];
        }
        slopes[point] = sum * scale;
    }
    return slopes;
}

} // namespace scatterflow
