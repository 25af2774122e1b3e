// What a study's diagram does when its values move: matches, the optimum, sensitivities and the yield.
#include "core/analysis/noise_budget.h"
#include "core/design/matching.h"
#include "core/design/optimiser.h"
#include "core/design/sensitivity.h"
#include "core/design/yield.h"
#include "core/solve/noise_sources.h"
#include "core/study/asking.h"

#include <QElapsedTimer>

namespace scatterflow {
namespace {

/// As withNetwork(), for work that makes networks of its own. Calls `work(problems)`.
template <typename T, typename Work>
Result<T> withValues(const Study& study, Work work)
{
    return attempt<T>(study.wording(), [&](Problems& problems) -> std::optional<T> {
        problems = study.netlist().problems;
        return hasError(problems) ? std::nullopt : std::optional<T>(work(problems));
    });
}

void noteDoubtfulNoise(const Study& study, Problems& problems)
{
    if (!usesNoise(study.diagram()))
        return;
    try {
        Netlist noisy = study.netlist();
        Problems warnings;
        static_cast<void>(noiseSourcesOf(noisy, warnings));
        std::ranges::copy(warnings, std::back_inserter(problems));
    } catch (const InputError&) {
        return; // The work refuses it in turn, if it needs the noise.
    }
}

std::vector<MatchedDiagram> matchedDiagrams(const Diagram& unmatched, std::size_t port, double frequency,
                                            MatchKind kind, const std::function<Diagram(const Match&)>& applied = {})
{
    std::vector<MatchedDiagram> all;
    for (const Match& match : findMatches(unmatched, port, frequency, kind)) {
        Diagram matched = unmatched;
        applyMatch(matched, port, match);
        const MatchedBand band = bandOfMatch(matched, port, frequency);
        all.push_back({applied ? applied(match) : std::move(matched), describeMatch(match), band});
        all.back().diagram.cursor = frequency;
    }
    return all;
}

} // namespace

Result<std::vector<MatchedDiagram>> Study::match(MatchKind kind, std::size_t port,
                                                 std::optional<double> frequency) const
{
    return withValues<std::vector<MatchedDiagram>>(*this, [&](Problems&) {
        return matchedDiagrams(diagram(), port, frequency.value_or(netlist().sweep.middle()), kind);
    });
}

Result<std::vector<MatchedDiagram>> Study::match(MatchKind kind, const Termination& wanted,
                                                 std::optional<double> frequency) const
{
    return withValues<std::vector<MatchedDiagram>>(*this, [&](Problems&) {
        const double hertz = frequency.value_or(netlist().sweep.middle());
        return matchedDiagrams(standInFor(diagram(), wanted, hertz), 0, hertz, kind, [&](const Match& match) {
            Diagram matched = diagram();
            applyMatch(matched, wanted, match);
            return matched;
        });
    });
}

Result<Optimum> Study::optimise(int series, std::uint64_t seed, const Control& control,
                                const std::function<void(const Diagram&)>& improved) const
{
    return withValues<Optimum>(*this, [&](Problems& problems) {
        noteDoubtfulNoise(*this, problems);
        OptimiseOptions options{series, seed, control.threads, control.stop, control.progress};
        QElapsedTimer sinceShown;
        if (improved)
            options.improved = [&](const std::vector<FreeValue>& values, const Setting& setting) {
                if (sinceShown.isValid() && !sinceShown.hasExpired(30))
                    return;
                Diagram better = diagram();
                writeSetting(better, values, setting);
                improved(better);
                sinceShown.start();
            };
        Optimum optimum = scatterflow::optimise(diagram(), options);
        std::ranges::copy(optimum.warnings, std::back_inserter(problems));
        return optimum;
    });
}

Result<std::vector<Sensitivity>> Study::sensitivity(const QString& expression, std::optional<double> frequency) const
{
    return withValues<std::vector<Sensitivity>>(*this, [&](Problems& problems) {
        noteDoubtfulNoise(*this, problems);
        const Trace of = readTrace(expression, diagram(), netlist());
        std::vector<Sensitivity> all =
            sensitivitiesOf(diagram(), of, frequency.value_or(netlist().sweep.orMiddle(diagram().cursor)));
        for (Sensitivity& each : all)
            each.quantity = of.quantity();
        return all;
    });
}

Result<Yield> Study::estimateYield(std::size_t trials, std::uint64_t seed, const Control& control) const
{
    return withValues<Yield>(*this, [&](Problems& problems) {
        noteDoubtfulNoise(*this, problems);
        return unlessStopped(
            control.stop, Trials(diagram(), {seed, control.threads, control.stop, control.progress}).judgeUpTo(trials));
    });
}

} // namespace scatterflow
