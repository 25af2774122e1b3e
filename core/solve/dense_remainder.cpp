#include "core/solve/dense_remainder.h"

#include <Eigen/LU>

namespace scatterflow {
namespace {

using Matrix = Eigen::Matrix<Precise, Eigen::Dynamic, Eigen::Dynamic>;
using RowMajor = Eigen::Matrix<Precise, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;

Matrix toEigen(const PreciseMatrix& matrix)
{
    return Eigen::Map<const RowMajor>(matrix.entries.data(), static_cast<Eigen::Index>(matrix.rows),
                                      static_cast<Eigen::Index>(matrix.columns));
}

struct Peak {
    Extended size = 0;
    Eigen::Index row = 0;
    Eigen::Index column = 0;
};

Peak peakOf(const Matrix& matrix)
{
    Peak peak;
    if (matrix.size() > 0)
        peak.size = std::sqrt(matrix.cwiseAbs2().maxCoeff(&peak.row, &peak.column));
    return peak;
}

} // namespace

DenseSolution solveRemainder(const PreciseMatrix& g, const PreciseMatrix& b, const PreciseMatrix& c)
{
    const auto size = static_cast<Eigen::Index>(g.rows);
    const Matrix system = Matrix::Identity(size, size) - toEigen(g);
    const Matrix drive = toEigen(b);

    // Eigen's threshold is relative to the largest pivot, which may itself be rounding noise.
    Eigen::FullPivLU<Matrix> lu(system);
    lu.setThreshold(lu.maxPivot() > vanishingPivot ? vanishingPivot / std::min(lu.maxPivot(), 1.0L) : 2);
    const Matrix waves = lu.solve(drive);

    DenseSolution solution{{b.rows, b.columns}, lu.isInvertible(), std::nullopt};
    Eigen::Map<RowMajor>(solution.waves.entries.data(), waves.rows(), waves.cols()) = waves;
    if (solution.unique)
        return solution;

    const Matrix free = lu.kernel();
    const Peak residual = peakOf(system.lazyProduct(waves) - drive);
    const Peak seen = peakOf(toEigen(c).lazyProduct(free));
    const Extended excitation = residual.size / std::max(1.0L, peakOf(drive).size);
    const Extended visibility = seen.size / (std::max(1.0L, peakOf(toEigen(c)).size) * peakOf(free).size);
    if (excitation > vanishingCoupling) {
        solution.failure = Failure::Excited;
        solution.culprit = static_cast<std::size_t>(residual.row);
    } else if (visibility > vanishingCoupling) {
        solution.failure = Failure::Ambiguous;
        solution.culprit = static_cast<std::size_t>(peakOf(free.col(seen.column)).row);
    } else if (std::min(excitation, visibility) > 100 * vanishingPivot) {
        solution.failure = Failure::Precision;
        solution.culprit = static_cast<std::size_t>(residual.row);
    }
    // Rounding moves a loop gain's phase far more than its magnitude, so a real offset from 1 is no rounding error.
    const bool missesOne = size == 1 && std::abs(system(0, 0).real()) > faintestCoupling;
    if (solution.failure && missesOne)
        solution.failure = Failure::Precision;
    return solution;
}

} // namespace scatterflow
