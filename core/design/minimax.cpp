#include "core/design/minimax.h"

#include <nlopt.h>

namespace scatterflow {
namespace {

/// Minimises a bound t on all shortfalls, which is smooth where the worst of them is not. The unknowns are the shares
/// of the moving values, and t.
class Climb {
public:
    Climb(const SearchSpace& space, const Setting& start, const std::vector<bool>& held,
          const std::function<void(const Candidate&)>& improved)
        : m_space(space), m_improved(improved), m_best(space.judged(start)), m_nepers(space.margins.nepersPerUnit())
    {
        for (std::size_t value = 0; value < held.size(); ++value) {
            if (!held[value])
                m_moving.push_back(value);
        }
        m_stretches = std::max<std::size_t>(32, 5 * m_moving.size());
    }

    /// The scale that suits the start seldom suits the end, so the search starts afresh while that gains anything.
    Candidate run()
    {
        constexpr int mostRounds = 12;
        for (int round = 0; round < mostRounds && !m_moving.empty() && std::isfinite(m_best.margin); ++round) {
            const double before = m_best.margin;
            descend();
            if (m_space.stop.stop_requested() || m_best.margin - before <= 1e-6 * m_scale / std::max(m_nepers, 1.0))
                break;
        }
        return m_best;
    }

private:
    using Gradient = TunedTrace::Gradient;

    void descend()
    {
        const std::size_t size = m_moving.size() + 1;
        std::vector<double> x(size);
        for (std::size_t i = 0; i < m_moving.size(); ++i)
            x[i] = m_space.values[m_moving[i]].shareOf(m_best.setting[m_moving[i]]);
        const std::size_t count = chooseScale();
        std::vector<double> lower(size, 0);
        std::vector<double> upper(size, 1);
        lower.back() = -HUGE_VAL;
        upper.back() = HUGE_VAL;

        const std::unique_ptr<nlopt_opt_s, decltype(&nlopt_destroy)> search(
            nlopt_create(NLOPT_LD_SLSQP, static_cast<unsigned>(size)), nlopt_destroy);
        if (!search)
            throw std::bad_alloc();
        m_search = search.get();
        nlopt_set_lower_bounds(m_search, lower.data());
        nlopt_set_upper_bounds(m_search, upper.data());
        nlopt_set_min_objective(m_search, bound, nullptr);
        const std::vector<double> slack(count, 1e-9);
        nlopt_add_inequality_mconstraint(m_search, static_cast<unsigned>(count), constrain, this, slack.data());
        nlopt_set_xtol_abs1(m_search, 1e-8);
        nlopt_set_ftol_abs(m_search, 1e-10);
        nlopt_set_maxeval(m_search, static_cast<int>(60 + 10 * size));
        // Whatever ends it, the best point so far is known.
        double reached = 0;
        nlopt_optimize(m_search, x.data(), &reached);
        if (m_failure)
            std::rethrow_exception(m_failure);
    }

    /// So that a first step crosses a fair part of the ranges. Returns the number of constraints.
    std::size_t chooseScale()
    {
        constexpr double firstStep = 0.3;
        const Margins::Stretches here = m_space.margins.stretches(m_best.setting, m_stretches, Gradient::Keep);
        const auto worst = static_cast<std::size_t>(std::ranges::min_element(here.margins) - here.margins.begin());
        m_origin = here.margins[worst];
        double square = 0;
        for (const std::size_t value : m_moving)
            square += std::pow(slopeOf(here, worst, value, m_best.setting), 2);
        m_scale = square > 0 ? std::sqrt(square) / firstStep : 1;
        return here.margins.size();
    }

    [[nodiscard]] double slopeOf(const Margins::Stretches& at, std::size_t row, std::size_t value,
                                 const Setting& setting) const
    {
        return at.gradients[row * setting.size() + value] * m_space.values[value].slopeAt(setting[value]);
    }

    static double bound(unsigned size, const double* x, double* gradient, void* /*data*/)
    {
        if (gradient) {
            std::fill_n(gradient, size, 0);
            gradient[size - 1] = 1;
        }
        return x[size - 1];
    }

    // An exception must not pass through NLopt's C.
    static void constrain(unsigned count, double* results, unsigned size, const double* x, double* gradients,
                          void* data)
    {
        auto& self = *static_cast<Climb*>(data);
        try {
            self.shortfalls({x, size}, {results, count}, gradients);
        } catch (...) {
            self.m_failure = std::current_exception();
        }
        if (self.m_failure || self.m_space.stop.stop_requested())
            nlopt_force_stop(self.m_search);
    }

    /// Decibels plunge at each null, so they are searched as the magnitudes that they stand for. That changes all
    /// margins by one rising function, and so moves no peak.
    void shortfalls(std::span<const double> x, std::span<double> results, double* gradients)
    {
        constexpr double farthest = 1e4;
        Setting setting = m_best.setting;
        for (std::size_t i = 0; i < m_moving.size(); ++i)
            setting[m_moving[i]] = m_space.values[m_moving[i]].valueAt(std::isnan(x[i]) ? 0 : x[i]);
        const Margins::Stretches here =
            m_space.margins.stretches(setting, m_stretches, gradients ? Gradient::Keep : Gradient::Skip);
        for (std::size_t row = 0; row < results.size(); ++row) {
            const double lost = m_origin - here.margins[row];
            const double shortfall = (m_nepers > 0 ? std::expm1(m_nepers * lost) / m_nepers : lost) / m_scale;
            results[row] = std::clamp(shortfall, -farthest, farthest) - x.back();
            if (!gradients)
                continue;
            const double rate = m_nepers > 0 ? std::exp(m_nepers * lost) : 1;
            const double factor = std::abs(shortfall) < farthest ? -rate / m_scale : 0;
            for (std::size_t i = 0; i < m_moving.size(); ++i)
                gradients[row * x.size() + i] = factor * slopeOf(here, row, m_moving[i], setting);
            gradients[row * x.size() + m_moving.size()] = -1;
        }
        if (const double worst = std::ranges::min(here.margins); worst > m_best.margin) {
            m_best = {std::move(setting), worst};
            if (m_improved)
                m_improved(m_best);
        }
    }

    const SearchSpace& m_space;
    const std::function<void(const Candidate&)>& m_improved;
    Candidate m_best;
    double m_nepers;
    std::vector<std::size_t> m_moving;
    std::size_t m_stretches = 0;
    double m_origin = 0;
    double m_scale = 1;
    nlopt_opt m_search = nullptr;
    std::exception_ptr m_failure;
};

} // namespace

Candidate SearchSpace::judged(Setting setting) const
{
    const double margin = margins.worst(setting).front();
    return {std::move(setting), margin};
}

Candidate climb(const SearchSpace& space, const Setting& start, const std::vector<bool>& held,
                const std::function<void(const Candidate&)>& improved)
{
    return Climb(space, start, held, improved).run();
}

} // namespace scatterflow
