#include "core/design/least_distance.h"

#include <Eigen/Jacobi>

#include <cmath>
#include <limits>
#include <utility>

namespace scatterflow {

using Eigen::Index;
using Eigen::MatrixXd;
using Eigen::VectorXd;

LeastDistance::LeastDistance(MatrixXd normals, const std::vector<Index>& likely)
    : m_normals(std::move(normals)), m_q(m_normals.rows(), m_normals.rows()),
      m_r(MatrixXd::Zero(m_normals.rows(), m_normals.rows())), m_multipliers(VectorXd::Zero(m_normals.rows()))
{
    for (const Index constraint : likely) {
        if (const Projection normal = project(constraint); normal.isIndependent)
            activate(constraint, normal);
    }
}

// Gram–Schmidt. Where most of the normal cancels, a second pass takes out what rounding has left.
LeastDistance::Projection LeastDistance::project(Index constraint) const
{
    Projection normal{VectorXd::Zero(count()), m_normals.col(constraint)};
    const double whole = normal.across.squaredNorm();
    for (int pass = 0; pass == 0 || (pass == 1 && normal.across.squaredNorm() < 1e-3 * whole); ++pass) {
        const VectorXd along = m_q.leftCols(count()).transpose() * normal.across;
        normal.across.noalias() -= m_q.leftCols(count()) * along;
        normal.along += along;
    }
    normal.isIndependent = count() < m_q.rows() && normal.across.squaredNorm() > 1e-22 * whole;
    return normal;
}

void LeastDistance::activate(Index constraint, const Projection& normal)
{
    const double length = normal.across.norm();
    m_q.col(count()) = normal.across / length;
    m_r.col(count()).head(count()) = normal.along;
    m_r(count(), count()) = length;
    m_active.push_back(constraint);
}

// The later columns of R move left, and rotations make it a triangle again.
void LeastDistance::release(Index place)
{
    m_active.erase(m_active.begin() + place);
    for (Index column = place; column < count(); ++column) {
        m_r.col(column) = m_r.col(column + 1);
        m_multipliers[column] = m_multipliers[column + 1];
    }
    for (Index column = place; column < count(); ++column) {
        Eigen::JacobiRotation<double> rotation;
        rotation.makeGivens(m_r(column, column), m_r(column + 1, column));
        m_r.middleCols(column, count() - column).applyOnTheLeft(column, column + 1, rotation.adjoint());
        m_q.applyOnTheRight(column, column + 1, rotation);
    }
}

/// The shortest vector on the active constraints, after releasing those with negative multipliers.
VectorXd LeastDistance::solveOnActive(const VectorXd& bounds)
{
    while (count() > 0) {
        const auto r = m_r.topLeftCorner(count(), count());
        const VectorXd along = r.transpose().triangularView<Eigen::Lower>().solve(VectorXd(bounds(m_active)));
        m_multipliers.head(count()) = -r.triangularView<Eigen::Upper>().solve(along);
        Index lowest = 0;
        if (m_multipliers.head(count()).minCoeff(&lowest) >= 0)
            return m_q.leftCols(count()) * along;
        release(lowest);
    }
    return VectorXd::Zero(m_q.rows());
}

/// Moves the point onto a broken constraint, and releases each active one whose multiplier reaches 0 on the way.
bool LeastDistance::enforce(Index constraint, double bound, VectorXd& point)
{
    for (double multiplier = 0;;) {
        const Projection normal = project(constraint);
        const VectorXd rates = m_r.topLeftCorner(count(), count()).triangularView<Eigen::Upper>().solve(normal.along);
        double step = normal.isIndependent
                          ? (m_normals.col(constraint).dot(point) - bound) / normal.across.squaredNorm()
                          : std::numeric_limits<double>::infinity();
        Index blocking = -1;
        for (Index place = 0; place < count(); ++place) {
            if (rates[place] > 0 && m_multipliers[place] < step * rates[place]) {
                step = m_multipliers[place] / rates[place];
                blocking = place;
            }
        }
        if (!std::isfinite(step))
            return false;
        point -= step * normal.across;
        m_multipliers.head(count()) -= step * rates;
        multiplier += step;
        if (blocking < 0) {
            m_multipliers[count()] = multiplier;
            activate(constraint, normal);
            return true;
        }
        release(blocking);
    }
}

std::optional<VectorXd> LeastDistance::solve(const VectorXd& bounds)
{
    VectorXd point = solveOnActive(bounds);
    // Rounding could make the method go round in circles.
    for (Index step = 0; step < 4 * m_normals.cols(); ++step) {
        VectorXd excess = m_normals.transpose() * point - bounds;
        excess -= 1e-13 * (bounds.cwiseAbs().array() + 1e-2).matrix();
        excess(m_active).setZero();
        Index worst = 0;
        if (excess.maxCoeff(&worst) <= 0)
            return point;
        if (!enforce(worst, bounds[worst], point))
            break;
    }
    return std::nullopt;
}

} // namespace scatterflow
