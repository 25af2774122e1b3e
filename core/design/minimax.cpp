#include "core/design/minimax.h"

#include "core/design/least_distance.h"

#include <algorithm>
#include <cmath>

namespace scatterflow {
namespace {

using Eigen::Index;
using Eigen::MatrixXd;
using Eigen::VectorXd;

/// Minimises the largest error, which is a falling function of a margin. The unknowns are the moving values, each from
/// 0 to 1 over its range. That scale is linear, since a small part acts in proportion to its value.
///
/// Each step d minimises t + ½·dᵀBd, where t bounds the linearised errors and B is the BFGS estimate of their
/// curvature. B⁻¹ is kept as J·Jᵀ, so that with d = J·u a step is a problem of least distance.
class Climb {
public:
    Climb(const SearchSpace& space, const Setting& start, const std::vector<bool>& held,
          const std::function<void(const Candidate&)>& improved)
        : m_space(space), m_improved(improved), m_nepers(space.margins.nepersPerUnit()), m_here(judged(start))
    {
        for (std::size_t value = 0; value < held.size(); ++value) {
            if (!held[value])
                m_moving.push_back(value);
        }
    }

    /// The curvature that was learnt on the way may not suit the end, so it starts afresh while that gains anything.
    Candidate run()
    {
        for (bool gains = !m_moving.empty(); gains && std::isfinite(m_here.margin) && !hasEnded() && startAfresh();) {
            for (Index left = 100 + 2 * size(); left > 0 && !hasEnded() && step();)
                --left;
            gains = m_here.margin - m_origin > 1e-7 * m_scale;
        }
        return {m_here.setting, m_here.margin};
    }

private:
    struct Point {
        Setting setting;
        double margin;
        std::vector<double> margins; ///< By row
    };

    /// The rows that bind a step, with their Lagrange multipliers and the gradient of their weighted sum.
    struct Binding {
        std::vector<std::size_t> rows;
        VectorXd weights;
        VectorXd slope;
    };

    [[nodiscard]] Index size() const { return std::ssize(m_moving); }

    [[nodiscard]] bool hasEnded() const
    {
        constexpr int mostSteps = 500;
        return m_steps >= mostSteps || m_space.stop.stop_requested();
    }

    /// What the function makes of each moving value, as a share of the width of its range.
    template <typename Function>
    [[nodiscard]] VectorXd sharesOf(Function function) const
    {
        VectorXd all(size());
        std::ranges::transform(m_moving, all.data(), [&](std::size_t value) {
            const FreeValue& free = m_space.values[value];
            return function(free, m_here.setting[value]) / (free.range.to - free.range.from);
        });
        return all;
    }

    [[nodiscard]] Point judged(Setting setting) const
    {
        std::vector<double> margins = m_space.margins.all(setting);
        return {std::move(setting), std::ranges::min(margins), std::move(margins)};
    }

    [[nodiscard]] Point movedBy(const VectorXd& u) const
    {
        const VectorXd step = m_factor * u;
        Setting setting = m_here.setting;
        for (const double* share = step.data(); const std::size_t value : m_moving) {
            const Tuning& range = m_space.values[value].range;
            setting[value] = std::clamp(setting[value] + *share++ * (range.to - range.from), range.from, range.to);
        }
        return judged(std::move(setting));
    }

    /// Decibels plunge at each null, so they are searched as the magnitudes that they stand for. That changes all
    /// margins by one function, and so moves no peak.
    [[nodiscard]] double errorOf(double margin) const
    {
        const double lost = m_origin - margin;
        return m_nepers > 0 ? std::exp(m_nepers * lost) / (m_nepers * m_scale) : std::max(lost / m_scale, -1e9);
    }

    [[nodiscard]] VectorXd errorsAt(const Point& point) const
    {
        VectorXd errors(m_rows.size());
        std::ranges::transform(m_rows, errors.data(), [&](std::size_t row) { return errorOf(point.margins[row]); });
        return errors;
    }

    /// Chooses the rows for the next step, with these first, and takes their errors and slopes.
    void linearise(std::vector<std::size_t> rows)
    {
        m_rows = std::move(rows);
        for (const std::size_t row :
             m_space.margins.worstRows(m_here.margins, std::max<std::size_t>(32, 2 * m_moving.size()))) {
            if (std::ranges::find(m_rows, row) == m_rows.end())
                m_rows.push_back(row);
        }
        m_errors = errorsAt(m_here);
        const std::vector<double> gradients = m_space.margins.gradients(m_here.setting, m_rows);
        const auto all = MatrixXd::Map(gradients.data(), std::ssize(m_here.setting), m_errors.size());
        m_slopes.resize(size(), m_errors.size());
        for (Index i = 0; const std::size_t value : m_moving) {
            const Tuning& range = m_space.values[value].range;
            m_slopes.row(i++) = all.row(static_cast<Index>(value)) * ((range.from - range.to) / m_scale);
        }
        if (m_nepers > 0)
            m_slopes *= (m_errors * (m_nepers * m_scale)).asDiagonal();
    }

    /// The first curvature is low, since BFGS soon raises a low one but is slow to lower a high one. False if the worst
    /// margin has no slope.
    bool startAfresh()
    {
        const double firstStep = std::max(3.0, std::sqrt(static_cast<double>(size()))); // In widths of the ranges
        // In a range of many decades, a small value takes small steps.
        const VectorXd reach =
            sharesOf([](const FreeValue& free, double value) { return 10 * free.slopeAt(value); }).cwiseMin(1);
        m_factor = reach.asDiagonal();
        m_origin = m_here.margin;
        m_scale = 1;
        m_active.clear();
        linearise({});
        Index worst = 0;
        m_errors.maxCoeff(&worst);
        m_scale = m_slopes.col(worst).cwiseProduct(reach).norm() / firstStep;
        m_slopes /= m_scale;
        m_errors = errorsAt(m_here);
        return std::isnormal(m_scale);
    }

    /// The constraints on (u, w) are the ranges' upper ends, their lower ends, and the rows. With t = t₀ + c·(w − c),
    /// ½·w² stands in for t: the two rise alike, as long as a step gains much less than c².
    [[nodiscard]] MatrixXd normalsFor(double c) const
    {
        MatrixXd normals = MatrixXd::Zero(size() + 1, 2 * size() + m_errors.size());
        normals.topLeftCorner(size(), size()) = m_factor.transpose();
        normals.block(0, size(), size(), size()) = -m_factor.transpose();
        normals.topRightCorner(size(), m_errors.size()).noalias() = m_factor.transpose() * m_slopes;
        normals.bottomRightCorner(1, m_errors.size()).setConstant(-c);
        return normals;
    }

    /// Also notes the active constraints, numbered as they will be once the binding rows come first.
    Binding bindingOf(const LeastDistance& problem)
    {
        Binding binding{{}, VectorXd::Zero(size() + 1), VectorXd::Zero(size())};
        m_active.clear();
        for (Index place = 0; const Index constraint : problem.active()) {
            const double multiplier = problem.multiplier(place++);
            const Index column = constraint - 2 * size();
            m_active.push_back(column < 0 ? constraint : 2 * size() + std::ssize(binding.rows));
            if (column < 0)
                continue;
            binding.weights[std::ssize(binding.rows)] = multiplier;
            binding.slope += multiplier * m_slopes.col(column);
            binding.rows.push_back(m_rows[static_cast<std::size_t>(column)]);
        }
        binding.weights.conservativeResize(std::ssize(binding.rows));
        return binding;
    }

    /// False at a peak.
    bool step()
    {
        Index worst = 0;
        const double error = m_errors.maxCoeff(&worst);
        const double c = 3 * (m_factor.transpose() * m_slopes.col(worst)).norm();
        const VectorXd shares = sharesOf([](const FreeValue& free, double value) { return value - free.range.from; });
        LeastDistance problem(normalsFor(c), m_active);
        const auto stepFor = [&](const VectorXd& errors) {
            VectorXd bounds(2 * size() + errors.size());
            bounds << 1 - shares.array(), shares, error - errors.array() - c * c;
            const std::optional<VectorXd> found = problem.solve(bounds);
            return found && found->allFinite() ? VectorXd(found->head(size())) : VectorXd(VectorXd::Zero(size()));
        };
        const auto changeBy = [&](const VectorXd& u) { return VectorXd(m_slopes.transpose() * (m_factor * u)); };
        const auto gainAt = [&](const Point& point) { return error - errorOf(point.margin); };

        const VectorXd straight = stepFor(m_errors);
        const double promised = error - (m_errors + changeBy(straight)).maxCoeff();
        if (!(promised > 1e-10 * (m_nepers > 0 ? error * m_nepers * m_scale : 1)))
            return false;
        const Binding binding = bindingOf(problem);
        // A straight step leaves a curved valley. Solving again with the errors at its end bends it back.
        VectorXd u = straight;
        Point next = movedBy(u);
        for (int left = 4; left > 0 && gainAt(next) < promised / 2 && std::isfinite(next.margin) && !hasEnded();
             --left) {
            const VectorXd corrected = stepFor(errorsAt(next) - changeBy(u));
            Point better = corrected.isZero(0) ? next : movedBy(corrected);
            if (better.margin <= next.margin)
                break;
            u = corrected;
            next = std::move(better);
        }
        const VectorXd bend = u - straight;
        for (double length = 1; !(gainAt(next) > 1e-2 * length * promised); next = movedBy(u)) {
            length *= std::clamp(length * promised / (2 * (length * promised - gainAt(next))), 0.1, 0.5);
            if (!(length > 1e-9) || hasEnded())
                return false;
            u = length * straight + length * length * bend;
        }
        moveTo(std::move(next), u, binding);
        return true;
    }

    /// Updates the curvature by BFGS with Powell's damping. In terms of u, the old B is 1.
    void moveTo(Point next, const VectorXd& u, const Binding& binding)
    {
        ++m_steps;
        m_here = std::move(next);
        if (m_improved)
            m_improved({m_here.setting, m_here.margin});
        linearise(binding.rows);
        const VectorXd slope = m_slopes.leftCols(binding.weights.size()) * binding.weights;
        VectorXd change = m_factor.transpose() * VectorXd((slope - binding.slope) / binding.weights.sum());
        const double square = u.squaredNorm();
        if (const double curvature = u.dot(change); curvature < 0.2 * square)
            change += (0.2 * square - curvature) / (square - curvature) * (u - change);
        const double curvature = u.dot(change);
        if (const VectorXd direction = u / std::sqrt(square * curvature) - change / curvature; direction.allFinite())
            m_factor += VectorXd(m_factor * u).lazyProduct(direction.transpose());
    }

    const SearchSpace& m_space;
    const std::function<void(const Candidate&)>& m_improved;
    double m_nepers;
    Point m_here;
    std::vector<std::size_t> m_moving;
    int m_steps = 0;
    double m_origin = 0;             ///< The margin at the last fresh start
    double m_scale = 1;              ///< The margin that is lost there with an error of 1
    std::vector<std::size_t> m_rows; ///< Those that the next step looks at
    VectorXd m_errors;               ///< Of those rows
    MatrixXd m_slopes;               ///< Of those errors, a column for each
    MatrixXd m_factor;               ///< J
    std::vector<Index> m_active;     ///< The constraints that bound the last step
};

} // namespace

Candidate SearchSpace::judged(Setting setting) const
{
    const double margin = std::ranges::min(margins.all(setting));
    return {std::move(setting), margin};
}

Candidate climb(const SearchSpace& space, const Setting& start, const std::vector<bool>& held,
                const std::function<void(const Candidate&)>& improved)
{
    return Climb(space, start, held, improved).run();
}

} // namespace scatterflow
