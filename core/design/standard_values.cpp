#include "core/design/standard_values.h"

#include "core/edit/slider_steps.h"
#include "core/solve/parallel.h"

#include <atomic>

namespace scatterflow {
namespace {

/// Up to `count` stops within the range, the nearest first.
std::vector<double> stopsNear(const Tuning& range, double value, std::size_t count)
{
    std::vector<double> stops{nearestStop(range, value)};
    for (const bool upwards : {false, true}) {
        double stop = stops.front();
        for (std::size_t step = 1; step < count && (range.series == 0 || stop != 0); ++step) {
            stop = nextStop(range, stop, upwards);
            if (stop >= range.from * (1 - std::copysign(1e-9, range.from)) &&
                stop <= range.to * (1 + std::copysign(1e-9, range.to)))
                stops.push_back(stop);
        }
    }
    std::ranges::stable_sort(stops, {}, [&](double stop) { return std::abs(stop - value); });
    stops.resize(std::min(count, stops.size()));
    return stops;
}

class StopSearch {
public:
    StopSearch(const SearchSpace& space, unsigned threads)
        : m_space(space), m_threads(threads), m_stepped(space.values.size())
    {
        for (std::size_t value = 0; value < m_stepped.size(); ++value) {
            m_stepped[value] = hasStops(space.values[value].range);
            if (m_stepped[value])
                m_order.push_back(value);
        }
    }

    /// A beam search: fixes one value after the other at a stop, optimises the rest, and keeps the best few results.
    [[nodiscard]] std::vector<Candidate> dive(const Candidate& optimum,
                                              const std::function<void(double)>& progress) const
    {
        const std::size_t width = std::clamp<std::size_t>(100 / m_order.size(), 2, 12);
        std::vector<Candidate> ways{optimum};
        std::vector<bool> held(m_stepped.size());
        for (std::size_t level = 0; level < m_order.size(); ++level) {
            const std::size_t value = m_order[level];
            held[value] = true;
            std::vector<Candidate> next;
            for (const Candidate& way : ways) {
                for (const double stop : stopsNear(m_space.values[value].range, way.setting[value], 3))
                    next.emplace_back(Candidate{way.setting}).setting[value] = stop;
            }
            shareOut(next.size(), 1, m_threads, m_space.stop,
                     [&](std::size_t i, std::size_t /*count*/) { next[i] = climb(m_space, next[i].setting, held); });
            std::ranges::stable_sort(next, std::greater(), &Candidate::margin);
            next.resize(std::min(width, next.size()));
            ways = std::move(next);
            progress(static_cast<double>(level + 1) / static_cast<double>(m_order.size() + 1));
        }
        return ways;
    }

    /// Tries every combination of as many neighbours as the time allows.
    [[nodiscard]] Candidate combine(const Setting& centre) const
    {
        const double affordable = std::clamp(2e9 / static_cast<double>(m_space.margins.cost()), 1.0, 2e5);
        const auto each = static_cast<std::size_t>(std::pow(affordable, 1.0 / static_cast<double>(m_order.size())));
        std::vector<std::vector<double>> choices;
        std::size_t total = 1;
        for (const std::size_t value : m_order) {
            choices.push_back(stopsNear(m_space.values[value].range, centre[value], std::min<std::size_t>(each, 24)));
            total *= choices.back().size();
        }
        return bestOf(total, [&](std::size_t number) {
            Setting setting = centre;
            for (std::size_t i = 0; i < m_order.size(); ++i) {
                setting[m_order[i]] = choices[i][number % choices[i].size()];
                number /= choices[i].size();
            }
            return setting;
        });
    }

    /// Moves one or two values to the next stop, while that gains anything. A resonator needs two.
    [[nodiscard]] Candidate polish(Candidate best) const
    {
        while (!m_space.stop.stop_requested()) {
            std::vector<std::pair<std::size_t, double>> moves;
            for (const std::size_t value : m_order) {
                for (const double stop : stopsNear(m_space.values[value].range, best.setting[value], 3))
                    moves.emplace_back(value, stop);
            }
            Candidate moved = bestOf(moves.size() * moves.size(), [&](std::size_t number) {
                Setting setting = best.setting;
                for (const auto& [value, stop] : {moves[number % moves.size()], moves[number / moves.size()]})
                    setting[value] = stop;
                return setting;
            });
            if (!(moved.margin > best.margin))
                break;
            best = climb(m_space, moved.setting, m_stepped);
        }
        return best;
    }

    [[nodiscard]] const std::vector<bool>& stepped() const { return m_stepped; }

private:
    [[nodiscard]] Candidate bestOf(std::size_t total, const std::function<Setting(std::size_t)>& settingOf) const
    {
        std::vector<double> margins(total, Candidate().margin);
        std::atomic<double> best = Candidate().margin;
        shareOut(total, m_space.margins.batch(), m_threads, m_space.stop, [&](std::size_t first, std::size_t count) {
            std::vector<double> settings(m_stepped.size() * count);
            for (std::size_t i = 0; i < count; ++i) {
                const Setting setting = settingOf(first + i);
                for (std::size_t value = 0; value < setting.size(); ++value)
                    settings[value * count + i] = setting[value];
            }
            const std::vector<double> worst = m_space.margins.worst(settings, count, best);
            std::ranges::copy(worst, &margins[first]);
            // If threads overwrite each other here, fewer settings are dropped, and the winner stays the same.
            best = std::max(best.load(), std::ranges::max(worst));
        });
        return m_space.judged(settingOf(static_cast<std::size_t>(std::ranges::max_element(margins) - margins.begin())));
    }

    const SearchSpace& m_space;
    unsigned m_threads;
    std::vector<bool> m_stepped;
    std::vector<std::size_t> m_order; ///< The values with stops
};

} // namespace

Candidate onStops(const SearchSpace& space, const Candidate& optimum, unsigned threads,
                  const std::function<void(double)>& progress)
{
    const StopSearch search(space, threads);
    if (std::ranges::count(search.stepped(), true) == 0)
        return optimum;
    std::vector<Candidate> found = search.dive(optimum, progress);
    found.push_back(climb(space, search.combine(optimum.setting).setting, search.stepped()));
    for (Candidate& candidate : found)
        candidate = search.polish(space.judged(candidate.setting));
    return *std::ranges::max_element(found, {}, &Candidate::margin);
}

} // namespace scatterflow
