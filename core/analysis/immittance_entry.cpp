#include "core/analysis/immittance_entry.h"

#include "core/analysis/immittance_formula.h"
#include "core/solve/dense_remainder.h"

#include <Eigen/LU>

namespace scatterflow {
namespace {

/// Inverts the formula's matrix for one S-matrix after another, in the same memory.
class Inversion {
public:
    Inversion(MatrixForm form, std::span<const double> references, std::span<const double> reactances)
        : m_formula{form == MatrixForm::Z}, m_matrix(references.size(), references.size())
    {
        Q_ASSERT(form == MatrixForm::Z || form == MatrixForm::Y);
        for (std::size_t port = 0; port < references.size(); ++port) {
            m_formula.resistances.emplace_back(references[port]);
            m_formula.z.emplace_back(1, reactances.empty() ? 0 : reactances[port] / references[port]);
        }
    }

    [[nodiscard]] const ImmittanceFormula<Complex>& formula() const { return m_formula; }

    /// False if there is no inverse.
    template <typename EntryOfS>
    bool factorise(EntryOfS s)
    {
        const std::size_t ports = m_formula.z.size();
        for (std::size_t column = 0; column < ports; ++column) {
            for (std::size_t row = 0; row < ports; ++row)
                m_matrix.data()[column * ports + row] = m_formula.toInvert(s(row, column), row, column);
        }
        const auto squares = m_factors.compute(m_matrix).matrixLU().diagonal().array().abs2();
        return (squares > static_cast<double>(vanishingPivot * vanishingPivot)).all();
    }

    /// The inverse times a vector. It is valid until the next call.
    std::span<const Complex> solve(const Eigen::VectorXcd& vector)
    {
        m_solution = m_factors.solve(vector);
        return {m_solution.data(), m_formula.z.size()};
    }

    [[nodiscard]] Eigen::VectorXcd unit(std::size_t port) const
    {
        return Eigen::VectorXcd::Unit(m_matrix.rows(), static_cast<Eigen::Index>(port));
    }

private:
    ImmittanceFormula<Complex> m_formula;
    Eigen::MatrixXcd m_matrix;
    Eigen::PartialPivLU<Eigen::MatrixXcd> m_factors;
    Eigen::VectorXcd m_solution;
};

} // namespace

std::vector<Complex> immittanceMatrix(std::span<const Complex> s, MatrixForm form, std::span<const double> references,
                                      std::span<const double> reactances)
{
    const std::size_t ports = references.size();
    Inversion inversion(form, references, reactances);
    if (ports == 0 ||
        !inversion.factorise([&](std::size_t row, std::size_t column) { return s[row * ports + column]; }))
        return {};
    std::vector<Complex> entries(s.size());
    for (std::size_t column = 0; column < ports; ++column) {
        const std::span<const Complex> inverse = inversion.solve(inversion.unit(column));
        for (std::size_t row = 0; row < ports; ++row)
            entries[row * ports + column] =
                inversion.formula().normalised(inverse[row], row, column) * inversion.formula().scale(row, column);
    }
    return entries;
}

std::vector<Complex> ImmittanceEntry::over(const SweepResult& result) const
{
    Inversion inversion(form, result.references(), result.reactances());
    const Eigen::VectorXcd unit = inversion.unit(column);
    const Complex scale = inversion.formula().scale(row, column);
    std::vector<Complex> values(result.points(), Complex(undefined));
    for (std::size_t point = 0; point < values.size(); ++point) {
        if (inversion.factorise([&](std::size_t i, std::size_t k) { return result.trace(i, k)[point]; }))
            values[point] = inversion.formula().normalised(inversion.solve(unit)[row], row, column) * scale;
    }
    return values;
}

// The inverse M changes by M·S′·M for Z, and by the negative of that for Y.
std::vector<Complex> ImmittanceEntry::slopeOver(const SweepResult& result) const
{
    Inversion inversion(form, result.references(), result.reactances());
    const Eigen::VectorXcd unit = inversion.unit(column);
    const Complex scale = (form == MatrixForm::Z ? 2.0 : -2.0) * inversion.formula().scale(row, column);
    Eigen::VectorXcd change(unit.size());
    std::vector<Complex> slopes(result.points(), Complex(undefined));
    for (std::size_t point = 0; point < slopes.size(); ++point) {
        if (!inversion.factorise([&](std::size_t i, std::size_t k) { return result.trace(i, k)[point]; }))
            continue;
        const std::span<const Complex> inverse = inversion.solve(unit);
        change.setZero();
        for (std::size_t i = 0; i < result.ports(); ++i) {
            for (std::size_t k = 0; k < result.ports(); ++k)
                change.data()[i] += result.derivative(i, k)[point] * inverse[k];
        }
        slopes[point] = inversion.solve(change)[row] * scale;
    }
    return slopes;
}

} // namespace scatterflow
