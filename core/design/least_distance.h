// The shortest vector v with N·v ≤ b, by the dual active-set method of Goldfarb and Idnani.
//
// Eigen has no such solver. That of NLopt's SLSQP starts from nothing each time, although one step of a search has
// nearly the same active constraints as the next.
#pragma once

#include <Eigen/Core>

#include <optional>
#include <vector>

namespace scatterflow {

class LeastDistance {
public:
    /// Each column of `normals` is a row of N. `likely` are the constraints that are expected to be active.
    LeastDistance(Eigen::MatrixXd normals, const std::vector<Eigen::Index>& likely);

    /// Starts from the constraints that were active last. Nothing if they contradict each other, also by rounding.
    [[nodiscard]] std::optional<Eigen::VectorXd> solve(const Eigen::VectorXd& bounds);
    [[nodiscard]] const std::vector<Eigen::Index>& active() const { return m_active; }
    /// The Lagrange multiplier of the constraint at this place in active().
    [[nodiscard]] double multiplier(Eigen::Index place) const { return m_multipliers[place]; }

private:
    /// A normal as Q·along + across.
    struct Projection {
        Eigen::VectorXd along;
        Eigen::VectorXd across;
        bool isIndependent = false;
    };

    [[nodiscard]] Eigen::Index count() const { return std::ssize(m_active); }
    [[nodiscard]] Projection project(Eigen::Index constraint) const;
    void activate(Eigen::Index constraint, const Projection& normal);
    void release(Eigen::Index place);
    [[nodiscard]] Eigen::VectorXd solveOnActive(const Eigen::VectorXd& bounds);
    bool enforce(Eigen::Index constraint, double bound, Eigen::VectorXd& point);

    Eigen::MatrixXd m_normals;
    std::vector<Eigen::Index> m_active;
    Eigen::MatrixXd m_q; ///< The active normals are Q·R, with orthonormal columns in Q and an upper triangle in R
    Eigen::MatrixXd m_r;
    Eigen::VectorXd m_multipliers;
};

} // namespace scatterflow
