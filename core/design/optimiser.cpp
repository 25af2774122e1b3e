#include "core/design/optimiser.h"

#include "core/design/draws.h"
#include "core/design/standard_values.h"
#include "core/edit/slider_steps.h"
#include "core/edit/tuning.h"
#include "core/solve/parallel.h"
#include "core/tr.h"
#include "core/values/format.h"

#include <array>
#include <mutex>
#include <set>
#include <utility>

namespace scatterflow {
namespace {

/// Climbs from the present values, and then from seeded others, until the best peak has been reached often enough.
class Restarts {
public:
    Restarts(const SearchSpace& space, const ParametricDiagram& parametric, const OptimiseOptions& options,
             unsigned threads)
        : m_space(space), m_parametric(parametric), m_options(options), m_threads(threads)
    {
    }

    Candidate run(const Setting& start, const std::function<void(double)>& progress)
    {
        const std::size_t mostRounds = 6 + std::min<std::size_t>(start.size(), 6);
        // A step takes a time of the third power of the number of values, which limits the rounds from 44 values on.
        const double affordableRounds = std::pow(100 / static_cast<double>(start.size()), 3);
        m_best = m_space.judged(start);
        m_shown = m_best.margin;
        for (std::size_t rounds = 1; rounds <= mostRounds && !m_space.stop.stop_requested(); ++rounds) {
            climbRound((rounds - 1) * perRound, start);
            if (isSettled() || static_cast<double>(rounds) >= (m_best.margin >= 0 ? 1 : 8) * affordableRounds)
                break;
            progress(static_cast<double>(rounds) / static_cast<double>(mostRounds));
        }
        // The best climb may have run out of steps.
        const Candidate further = peakFrom(m_best.setting);
        return further.margin > m_best.margin ? further : m_best;
    }

private:
    static constexpr std::size_t perRound = 4;

    /// Once it is known that there are several peaks, half of the starts keep much of the best one.
    void climbRound(std::size_t first, const Setting& start)
    {
        const std::size_t independent = m_misses > 0 ? perRound / 2 : perRound;
        std::array<Candidate, perRound> peaks;
        shareOut(perRound, 1, m_threads, m_space.stop, [&](std::size_t i, std::size_t /*count*/) {
            if (first + i == 0)
                peaks.at(i) = peakFrom(start);
            else
                peaks.at(i) = peakFrom(i < independent ? freshStart(first + i) : startNearBest(first + i));
        });
        for (std::size_t i = 0; i < perRound; ++i) {
            const Candidate& peak = peaks.at(i);
            // Of equal peaks, the one next to the present values stays.
            const bool same =
                std::abs(peak.margin - m_best.margin) <= 1e-5 * std::abs(peak.margin) && std::isfinite(peak.margin);
            if (peak.margin > m_best.margin && (!same || m_hits == 0)) {
                m_best = peak;
                m_misses += std::exchange(m_hits, 1);
            } else if (i < independent) {
                ++(same ? m_hits : m_misses);
            }
        }
    }

    /// Where all starts end alike there is likely one peak. Among many, the best may still be unseen.
    [[nodiscard]] bool isSettled() const
    {
        return m_best.margin == std::numeric_limits<double>::infinity() || (m_hits >= 8 && m_hits >= m_misses / 2) ||
               (m_misses == 0 && m_best.margin >= 0 && m_hits >= perRound);
    }

    Candidate peakFrom(const Setting& start)
    {
        Candidate peak = climb(m_space, start, std::vector<bool>(start.size()), [this](const Candidate& step) {
            const std::scoped_lock lock(m_mutex);
            if (m_options.improved && step.margin > m_shown) {
                m_shown = step.margin;
                m_options.improved(m_space.values, step.setting);
            }
        });
        return m_parametric.networkAt(peak.setting) ? peak : Candidate{};
    }

    /// The best of a few random settings. Every other start takes the first, so that narrow peaks have a chance too.
    [[nodiscard]] Setting freshStart(std::size_t number) const
    {
        Draws draws(m_options.seed, number);
        Candidate best;
        for (int tries = number % 2 == 0 ? 1 : 16; tries > 0; --tries) {
            Setting setting;
            for (const FreeValue& value : m_space.values)
                setting.push_back(value.valueAt(draws.uniform()));
            if (Candidate next = m_space.judged(setting); best.setting.empty() || next.margin > best.margin)
                best = std::move(next);
        }
        return best.setting;
    }

    /// Draws some values anew. A part at the end of its range has often dropped out of the circuit, so it is likelier.
    [[nodiscard]] Setting startNearBest(std::size_t number) const
    {
        Draws draws(m_options.seed, number);
        Setting setting = m_best.setting;
        for (std::size_t i = 0; i < setting.size(); ++i) {
            const double drawn = m_space.values[i].valueAt(draws.uniform());
            const bool isAtEnd = std::abs(m_space.values[i].shareOf(setting[i]) - 0.5) > 0.499;
            if (draws.uniform() < (isAtEnd ? 0.7 : 0.3))
                setting[i] = drawn;
        }
        return setting;
    }

    const SearchSpace& m_space;
    const ParametricDiagram& m_parametric;
    const OptimiseOptions& m_options;
    unsigned m_threads;
    std::mutex m_mutex;
    double m_shown = 0; ///< The best margin that `improved` was called with
    Candidate m_best;
    std::size_t m_hits = 0; ///< How many independent climbs have ended on the best peak
    std::size_t m_misses = 0;
};

void putOnSeries(std::vector<FreeValue>& values, int series, Problems& warnings)
{
    using enum Quantity;
    for (FreeValue& value : values) {
        const bool isPart = std::set{Impedance, Inductance, Capacitance, Number}.contains(value.quantity);
        if (series > 0 && isPart && !hasStops(value.range))
            value.range.series = series;
        if (value.range.series > 0 && value.range.from > 0 &&
            nextStop(value.range, value.range.from * 0.999, true) > value.range.to * 1.001)
            throw InputError(
                Tr::tr("no standard value lies in the range of the slider %1").arg(inQuotes(value.range.target)));
    }
    if (series > 0 && std::ranges::none_of(values, [](const FreeValue& value) { return value.range.series > 0; }))
        warnings.push_back(
            {.severity = Problem::Severity::Warning,
             .cause = Tr::tr(
                 "no free value is a resistance, an inductance or a capacitance, so none takes a standard value")});
}

/// By an ordinary sweep of the diagram as it is written.
void assess(Optimum& optimum)
{
    const Diagram& diagram = optimum.diagram;
    const std::vector<GoalLimits> goals = goalsOf(diagram);
    Problems problems;
    const std::shared_ptr<const Network> network = prepareNetwork(compileNetlist(diagram), problems);
    requireNoError(problems);
    const auto warn = [&](const QString& cause) {
        optimum.warnings.push_back({.severity = Problem::Severity::Warning, .cause = cause});
    };
    optimum.margin = std::numeric_limits<double>::infinity();
    for (std::size_t i = 0; i < goals.size(); ++i) {
        const GoalOutcome outcome =
            judge(goals[i], *network,
                  sweep(*network, network->graph.netlist.sweep.all(), problems, optionsFor({goals[i].trace})));
        optimum.margin = std::min(optimum.margin, goals[i].weight * outcome.margin);
        const QString goal = describeGoal(diagram.view.goals[i]);
        const QString place = formatEngineering(outcome.worstAt, "Hz");
        if (outcome.margin < 0 && std::isinf(outcome.margin))
            warn(Tr::tr("%1 has no finite value at %2").arg(goal, place));
        else if (outcome.margin < 0)
            warn(Tr::tr("%1 is missed by %2 at %3")
                     .arg(goal, formatQuantity(-outcome.margin, goals[i].trace.quantity(), 3), place));
    }
}

QStringList slidersAtEnds(const Diagram& diagram, const std::vector<FreeValue>& values, const Setting& setting)
{
    QStringList names;
    for (std::size_t i = 0; i < values.size(); ++i) {
        const Tuning& range = values[i].range;
        const double share = values[i].shareOf(setting[i]);
        if (share < 1e-4 || share > 1 - 1e-4 || setting[i] == nearestStop(range, range.from) ||
            setting[i] == nearestStop(range, range.to))
            names << describeTarget(diagram, range.target) + " = " + formatQuantity(setting[i], values[i].quantity);
    }
    return names;
}

} // namespace

Optimum assessed(Diagram diagram)
{
    Optimum optimum{std::move(diagram)};
    assess(optimum);
    return optimum;
}

Diagram nearestOptimum(Diagram diagram, const std::stop_token& stop)
{
    const std::vector<FreeValue> values = freeValuesOf(diagram);
    const ParametricDiagram parametric(diagram, parametersFor(values));
    const Margins margins(parametric, TunedTrace::Gradient::Keep);
    const SearchSpace space{margins, values, stop};
    const Candidate peak = climb(space, parametric.present(), std::vector<bool>(values.size()));
    writeSetting(diagram, values, onStops(space, peak, 1, [](double) {}).setting);
    return diagram;
}

Optimum optimise(const Diagram& diagram, const OptimiseOptions& options)
{
    Optimum optimum{diagram};
    static_cast<void>(goalsOf(diagram));
    std::vector<FreeValue> values = freeValuesOf(diagram);
    putOnSeries(values, options.series, optimum.warnings);
    const ParametricDiagram parametric(diagram, parametersFor(values));
    const Margins margins(parametric, TunedTrace::Gradient::Keep);
    const SearchSpace space{margins, values, options.stop};
    const unsigned threads = options.threads > 0 ? options.threads : availableCores();

    Setting start;
    Setting rounded;
    for (const FreeValue& value : values) {
        start.push_back(std::clamp(value.present, value.range.from, value.range.to));
        rounded.push_back(nearestStop(value.range, start.back()));
    }
    const bool stepped = std::ranges::any_of(values, hasStops, &FreeValue::range);
    const auto progressFrom = [&](double done) {
        return [&options, done, part = stepped ? 0.5 : 1.0](double share) {
            if (options.progress)
                options.progress(done + part * share);
        };
    };
    Candidate best = Restarts(space, parametric, options, threads).run(start, progressFrom(0));
    best = onStops(space, best, threads, progressFrom(0.5));
    if (Candidate stays = space.judged(rounded); stays.margin >= best.margin || !parametric.networkAt(best.setting))
        best = std::move(stays);

    writeSetting(optimum.diagram, values, best.setting);
    assess(optimum);
    if (const QStringList ends = slidersAtEnds(diagram, values, best.setting); optimum.margin < 0 && !ends.isEmpty())
        optimum.warnings.push_back({.severity = Problem::Severity::Warning,
                                    .cause = Tr::tr("at the end of its range: %1").arg(ends.join(", "))});
    else if (optimum.margin < 0 && stepped)
        optimum.warnings.push_back(
            {.severity = Problem::Severity::Warning, .cause = Tr::tr("finer steps or looser goals may help")});
    return optimum;
}

} // namespace scatterflow
