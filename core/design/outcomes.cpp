#include "core/design/outcomes.h"

#include "core/input_error.h"

namespace scatterflow {
namespace {

std::vector<double> bandFrequencies(const Diagram& diagram)
{
    constexpr std::size_t mostSteps = 1000;
    std::vector<double> all = compileNetlist(diagram).sweep.all();
    if (all.size() <= mostSteps + 1)
        return all;
    std::vector<double> some;
    for (std::size_t step = 0; step <= mostSteps; ++step)
        some.push_back(all[step * (all.size() - 1) / mostSteps]);
    return some;
}

} // namespace

Outcomes outcomesOf(const Diagram& diagram, const std::vector<Trace>& traces, const TrialOptions& options,
                    const std::function<void(const Outcomes&)>& sharpened)
{
    constexpr std::size_t budget = 3'000'000'000;
    constexpr std::array<std::pair<std::size_t, std::size_t>, 5> bandAndYieldTrials{
        {{64, 400}, {256, 1600}, {1024, 6400}, {4096, 25'600}, {4096, 100'000}}};
    Outcomes outcomes;
    try {
        Trials trials(diagram, options);
        const std::vector<double> frequencies = bandFrequencies(diagram);
        std::size_t asked = 0;
        for (const auto& [forBand, forYield] : std::span(bandAndYieldTrials).last(sharpened ? 5 : 1)) {
            if (options.stop.stop_requested())
                return outcomes;
            if (asked > 0)
                sharpened(outcomes);
            for (const Trace& trace : traces) {
                Spread& spread = outcomes.spreads[trace.text()];
                if (spread.trials == asked && asked < forBand && !options.stop.stop_requested())
                    spread = trials.spreadOf(trace, frequencies, forBand, budget / traces.size());
            }
            asked = forBand;
            try {
                if (!diagram.view.goals.empty())
                    outcomes.yield = trials.judgeUpTo(forYield, budget);
            } catch (const InputError& error) {
                outcomes.problem = error.message();
            }
        }
    } catch (const InputError& error) {
        outcomes.problem = error.message();
    }
    outcomes.isFinal = true;
    return outcomes;
}

} // namespace scatterflow
